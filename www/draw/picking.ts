// What lies under a point of the board.

import type { Point } from "../canvas/camera.ts";
import { apart, mix } from "../canvas/geometry.ts";
import type { GraphScene } from "../canvas/graph-scene.ts";
import { tokenStretch } from "../canvas/tokens.ts";

/** `index` is into the document's list of that kind. */
export interface Hit {
  kind: "vertex" | "edge" | "agent";
  index: number;
  /** On an edge's written weight. */
  onWeight?: boolean;
}

/** How far from a vertex still counts, in pixels. */
export const REACH = { fine: 15, finger: 24 };

export function pickVertex({ geometry, seen }: GraphScene, point: Point, reach: number): number | undefined {
  return nearest(seen.vertices, reach, (vertex) => apart(geometry.vertex(vertex), point));
}

export function pick(scene: GraphScene, point: Point, reach: number): Hit | undefined {
  const { geometry, seen, labels } = scene;
  const vertex = pickVertex(scene, point, reach);
  const fromAgent = (agent: number): number =>
    apart(seen.homes.get(agent)!, point) - tokenStretch(geometry.picture.agents[agent], seen.tokenRadius) / 3;
  const agent = nearest(seen.named ? seen.homes.keys() : [], Math.max(reach * 0.8, seen.tokenRadius), fromAgent);
  if (agent !== undefined && (vertex === undefined || fromAgent(agent) < apart(geometry.vertex(vertex), point) + 4)) {
    return { kind: "agent", index: agent };
  }
  if (vertex !== undefined) return { kind: "vertex", index: vertex };
  for (const [index, { centre, width, height }] of labels.weights) {
    const onWeight =
      Math.abs(point[0] - centre[0]) <= width / 2 + 4 && Math.abs(point[1] - centre[1]) <= height / 2 + 3;
    if (onWeight) return { kind: "edge", index, onWeight };
  }
  const edge = nearest(seen.edges, reach / 2, (edge) => fromSegment(point, ...geometry.edge(edge)));
  return edge === undefined ? undefined : { kind: "edge", index: edge };
}

export function nearest(
  items: Iterable<number>,
  reach: number,
  distance: (item: number) => number,
): number | undefined {
  let found: number | undefined;
  for (const item of items) {
    const away = distance(item);
    if (away <= reach) [found, reach] = [item, away];
  }
  return found;
}

function fromSegment(point: Point, from: Point, to: Point): number {
  const along = (point[0] - from[0]) * (to[0] - from[0]) + (point[1] - from[1]) * (to[1] - from[1]);
  return apart(point, mix(from, to, Math.max(0, Math.min(1, along / apart(from, to) ** 2 || 0))));
}
