// Names and weights, the most important first, each where there is room for it.

import { amount } from "../ui/numbers.ts";
import type { Point } from "./camera.ts";
import { apart, type Geometry, heading, leftOf, mix, shift } from "./geometry.ts";
import type { Palette } from "../ui/palette.ts";
import { type Box, FAINT, FIRM, Room } from "./room.ts";
import type { Shape } from "./shapes.ts";
import type { SceneOptions, Survey } from "./survey.ts";
import { tokenStretch } from "./tokens.ts";
import { shortened, textWidth } from "./type.ts";

const MOST_NAMED_VERTICES = 70;
const MOST_WEIGHED_EDGES = 130;
const MOST_AVOIDED_EDGES = 500;
/** Below first: the data rides above its carrier. */
const DIRECTIONS = [90, 180, 0, 135, 45, 270, 225, 315, 112, 68, 158, 22, 202, 338].map((degrees): Point => {
  const angle = (degrees * Math.PI) / 180;
  return [Math.cos(angle), Math.sin(angle)];
});

export interface Labels {
  shapes: Shape[];
  /** Where each edge's weight was written. */
  weights: Map<number, Box>;
}

export function labels(
  geometry: Geometry,
  seen: Survey,
  onPath: Set<number>,
  palette: Palette,
  { editable }: SceneOptions,
): Labels {
  const { picture, camera } = geometry;
  const { ink } = camera;
  const room = furnishedRoom(geometry, seen, onPath);
  const result: Labels = { shapes: [], weights: new Map() };
  const write = (
    text: string,
    size: number,
    fill: string,
    bold: boolean,
    spots: (box: Box) => Point[],
  ): Box | undefined => {
    const box: Box = { centre: [0, 0], width: textWidth(text, size, bold) + 2, height: size };
    const found = room.claim(spots(box).map((centre) => ({ ...box, centre })));
    if (!found) return undefined;
    const [x, y] = found.centre;
    result.shapes.push({ kind: "text", x, y, text, size, bold, fill, stroke: palette.paper, width: size * 0.42 });
    return found;
  };
  const around = (vertex: number, gaps: number[]) => (box: Box) =>
    gaps.flatMap((gap) => DIRECTIONS.map((direction) => beside(geometry.vertex(vertex), direction, gap, box)));
  const nameOf = (vertex: number): string => shortened(picture.labels[vertex] ?? picture.ids[vertex]);

  const few = seen.vertices.length <= MOST_NAMED_VERTICES * (editable ? 4 : 1);
  const [path, homes] = [new Set(picture.path), new Set(picture.homes)];
  const ends = new Map<number, string>();
  if (path.size > 0) ends.set(picture.path.at(-1)!, "t").set(picture.path[0], path.size > 1 ? "s" : "s = t");
  const wide = [4, 9, 18].map((gap) => seen.tokenRadius + gap);
  for (const [vertex, role] of ends) {
    const telling = few && nameOf(vertex) !== role && (editable || !isSerial(nameOf(vertex)));
    const text = telling ? `${role} · ${nameOf(vertex)}` : role;
    if (!write(text, 14.5 * ink, palette.ink, true, around(vertex, wide)))
      write(role, 14.5 * ink, palette.ink, true, around(vertex, wide));
  }

  const uniform = !editable && commonWeight(picture.weights) !== undefined;
  const weighed = uniform || seen.edges.length > MOST_WEIGHED_EDGES * (editable ? 4 : 1) ? [] : seen.edges;
  for (const edge of [...weighed.filter((edge) => onPath.has(edge)), ...weighed.filter((edge) => !onPath.has(edge))]) {
    const [from, to] = geometry.edge(edge);
    const [text, bold] = [amount(picture.weights[edge]), onPath.has(edge)];
    const size = (bold ? 12.5 : 11.5) * ink;
    if (apart(from, to) < textWidth(text, size) + 14 * ink) continue;
    const side = leftOf(heading(from, to));
    const found = write(text, size, bold ? palette.ink : palette.weight, bold, (box) =>
      [0.5, 0.38, 0.62, 0.28, 0.72].flatMap((share) =>
        [side, shift([0, 0], side, -1)].map((way) => beside(mix(from, to, share), way, bold ? 5 + 4 * ink : 4.5, box)),
      ),
    );
    if (found) result.weights.set(edge, found);
  }

  // Serial names, such as p17, say little, so they wait until the view is roomy.
  const roomy = editable || (seen.vertices.length <= 16 && seen.spacing > 60);
  const named = few ? seen.vertices.filter((vertex) => !ends.has(vertex) && (roomy || !isSerial(nameOf(vertex)))) : [];
  for (const vertex of named.sort((one, other) => +path.has(other) - +path.has(one))) {
    const gaps =
      !editable && (path.has(vertex) || homes.has(vertex))
        ? wide.slice(0, 2)
        : [5, 10, 18].map((gap) => seen.vertexRadius + gap);
    write(nameOf(vertex), 12 * ink, palette.name, false, around(vertex, gaps));
  }
  return result;
}

/** The weight that every edge has, if there are enough of them for that to be worth saying once. */
export function commonWeight(weights: Float64Array): number | undefined {
  return weights.length > 8 && weights.every((weight) => weight === weights[0]) ? weights[0] : undefined;
}

function isSerial(name: string): boolean {
  return /^[a-z]?[\d_,-]+$/i.test(name);
}

/** The centre of a box whose near side is `gap` from a point. */
function beside(point: Point, direction: Point, gap: number, { width, height }: Box): Point {
  return shift(point, direction, gap + (Math.abs(direction[0]) * width + Math.abs(direction[1]) * height) / 2);
}

function furnishedRoom(geometry: Geometry, seen: Survey, onPath: Set<number>): Room {
  const room = new Room(geometry.camera);
  for (const edge of seen.edges) {
    if (onPath.has(edge)) room.takeLine(...geometry.edge(edge), seen.pathWidth, FIRM);
    else if (seen.edges.length <= MOST_AVOIDED_EDGES) room.takeLine(...geometry.edge(edge), 0, FAINT);
  }
  if (seen.edges.length <= MOST_AVOIDED_EDGES) {
    const width = 2 * seen.vertexRadius;
    for (const vertex of seen.vertices) room.take({ centre: geometry.vertex(vertex), width, height: width });
  }
  for (const [agent, centre] of seen.named ? seen.homes : []) {
    const height = 1.8 * seen.tokenRadius;
    room.take({ centre, height, width: height + tokenStretch(geometry.picture.agents[agent], seen.tokenRadius) });
  }
  return room;
}
