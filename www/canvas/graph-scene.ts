// The part of the picture that stands still during a run: edges, the path, vertices and labels.

import type { Picture } from "../solver/protocol.ts";
import type { Camera } from "./camera.ts";
import { apart, Geometry, heading, leftOf, mix, shift } from "./geometry.ts";
import { type Labels, labels } from "./labels.ts";
import { agentColour, type Palette } from "../ui/palette.ts";
import type { Shape } from "./shapes.ts";
import { type SceneOptions, type Survey, survey } from "./survey.ts";

export interface GraphScene {
  geometry: Geometry;
  seen: Survey;
  palette: Palette;
  /** What lies under a run's trails. */
  ground: Shape[];
  /** What lies over them, and under the agents. */
  labels: Labels;
}

export function graphScene(picture: Picture, camera: Camera, palette: Palette, options: SceneOptions = {}): GraphScene {
  const geometry = new Geometry(picture, camera);
  const seen = survey(geometry, options);
  const { ink } = camera;
  const onPath = pathEdges(picture);
  const [streets, path] = [[] as number[], [] as number[]];
  const [{ points, ends }, { scale, x, y }] = [picture, camera];
  for (const edge of seen.edges) {
    const list = onPath.has(edge) ? path : streets;
    for (let end = 2 * edge; end < 2 * edge + 2; end++) {
      list.push(points[2 * ends[end]] * scale + x, points[2 * ends[end] + 1] * scale + y);
    }
  }
  const ground: Shape[] = [
    { kind: "segments", points: streets, stroke: palette.edge, width: seen.spacing < 14 ? 1 : 1.6 * ink },
    { kind: "segments", points: path, stroke: palette.ink, width: seen.pathWidth },
    ...arrows(geometry, seen, onPath, palette),
    ...vertices(geometry, seen, palette),
    ...(seen.named ? [] : crowd(seen, ink)),
  ];
  return { geometry, seen, palette, ground, labels: labels(geometry, seen, onPath, palette, options) };
}

const knownPathEdges = new WeakMap<Picture, Set<number>>();

function pathEdges(picture: Picture): Set<number> {
  if (!knownPathEdges.has(picture)) {
    const { path, ends, oneWay } = picture;
    const next = new Int32Array(picture.ids.length).fill(-1);
    for (let index = 1; index < path.length; index++) next[path[index - 1]] = path[index];
    const edges = new Set<number>();
    for (let edge = 0; edge < oneWay.length; edge++) {
      const [from, to] = [ends[2 * edge], ends[2 * edge + 1]];
      if (next[from] === to || (next[to] === from && !oneWay[edge])) edges.add(edge);
    }
    knownPathEdges.set(picture, edges);
  }
  return knownPathEdges.get(picture)!;
}

function arrows(geometry: Geometry, seen: Survey, onPath: Set<number>, palette: Palette): Shape[] {
  if (seen.spacing < 22) return [];
  return seen.edges.flatMap((edge): Shape[] => {
    if (!geometry.picture.oneWay[edge]) return [];
    const [from, to] = geometry.edge(edge);
    const size = (onPath.has(edge) ? 8 : 5) * geometry.camera.ink;
    if (apart(from, to) < 4 * size) return [];
    const [along, base] = [heading(from, to), mix(from, to, 0.68)];
    const points = [
      shift(base, along, size * 1.2),
      ...[1, -1].map((side) => shift(shift(base, along, -size * 0.6), leftOf(along), side * size * 0.85)),
    ];
    return [{ kind: "line", points: points.flat(), fill: onPath.has(edge) ? palette.ink : palette.vertex }];
  });
}

function vertices(geometry: Geometry, seen: Survey, palette: Palette): Shape[] {
  const { path } = geometry.picture;
  const { ink } = geometry.camera;
  const at = (list: number[]): number[] => list.flatMap((vertex) => geometry.vertex(vertex));
  const hollow = { fill: palette.paper, stroke: palette.ink };
  const shapes: Shape[] = [];
  if (seen.vertexRadius > 0) {
    const stations = new Set(path);
    shapes.push(
      { kind: "dots", points: at(seen.vertices), radius: seen.vertexRadius, fill: palette.vertex },
      {
        kind: "dots",
        points: at(seen.vertices.filter((vertex) => stations.has(vertex))),
        radius: seen.vertexRadius + 0.6,
        ...hollow,
        width: 1.8 * ink,
      },
    );
  }
  if (path.length > 0) {
    const [source, target] = [path[0], path[path.length - 1]];
    shapes.push(
      { kind: "dots", points: at([source, target]), radius: 6.8 * ink, ...hollow, width: 2.2 * ink },
      { kind: "dots", points: at([target]), radius: 3.2 * ink, fill: palette.ink },
    );
  }
  return shapes;
}

/** Agents at home, where there are too many to name. */
function crowd({ homes }: Survey, ink: number): Shape[] {
  const byColour = new Map<string, number[]>();
  for (const [agent, point] of homes) {
    const { fill } = agentColour(agent);
    if (!byColour.get(fill)?.push(...point)) byColour.set(fill, [...point]);
  }
  const [radius, opacity] = homes.size > 400 ? [1.5 * ink, 0.5] : [2.8 * ink, 0.75];
  return [...byColour].map(([fill, points]) => ({ kind: "dots", points, radius, fill, opacity }));
}
