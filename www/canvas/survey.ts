// What is in view, and how much detail there is room for.

import { inView, type Point } from "./camera.ts";
import { apart, type Geometry } from "./geometry.ts";
import { pinned, ringed, TOKEN_RADIUS } from "./tokens.ts";

/** With more agents than this in view, those at home are dots without names. */
const MOST_NAMED_AGENTS = 30;
const SAMPLED_EDGES = 200;

export interface SceneOptions {
  /** Everything is labelled that there is room for, and agents stand beside their vertices, so both can be grabbed. */
  editable?: boolean;
}

export interface Survey {
  vertices: number[];
  edges: number[];
  /** A typical edge's length on the screen. */
  spacing: number;
  /** Where each agent in view stands before it moves. */
  homes: Map<number, Point>;
  named: boolean;
  tokenRadius: number;
  vertexRadius: number;
  pathWidth: number;
}

export function survey(geometry: Geometry, { editable }: SceneOptions): Survey {
  const { picture, camera } = geometry;
  const { width, height, ink } = camera;
  // Which sides of the screen each vertex is beyond. An edge is out of view if its ends are beyond the same one.
  const beyond = new Uint8Array(picture.ids.length);
  const [vertices, edges] = [[] as number[], [] as number[]];
  for (let vertex = 0; vertex < beyond.length; vertex++) {
    const x = picture.points[2 * vertex] * camera.scale + camera.x;
    const y = picture.points[2 * vertex + 1] * camera.scale + camera.y;
    beyond[vertex] = +(x < -20) | (+(x > width + 20) << 1) | (+(y < -20) << 2) | (+(y > height + 20) << 3);
    if (!beyond[vertex]) vertices.push(vertex);
  }
  for (let edge = 0; edge < picture.weights.length; edge++) {
    if (!(beyond[picture.ends[2 * edge]] & beyond[picture.ends[2 * edge + 1]])) edges.push(edge);
  }
  const stride = Math.ceil(edges.length / SAMPLED_EDGES);
  const lengths = edges.filter((_, index) => index % stride === 0).map((edge) => apart(...geometry.edge(edge)));
  const spacing = lengths.sort((one, other) => one - other)[lengths.length >> 1] ?? 100;
  const tokenRadius = TOKEN_RADIUS * ink * (spacing < 30 * ink ? 0.88 : 1);
  const homes = homesInView(geometry, tokenRadius, editable ? pinned : ringed);
  const named = homes.size <= MOST_NAMED_AGENTS * (editable ? 4 : 1);
  if (!named) for (const agent of homes.keys()) homes.set(agent, geometry.vertex(picture.homes[agent]));
  const vertexRadius = spacing < 14 ? 0 : Math.min(4.2 * ink, spacing / 9);
  return {
    vertices,
    edges,
    spacing,
    homes,
    named,
    tokenRadius,
    vertexRadius,
    pathWidth: (spacing < 14 ? 3.4 : 4.6) * ink,
  };
}

function homesInView(geometry: Geometry, radius: number, arrange: typeof ringed): Map<number, Point> {
  const residents = new Map<number, number[]>();
  geometry.picture.homes.forEach((home, agent) => {
    if (!inView(geometry.camera, geometry.vertex(home), 20)) return;
    if (!residents.get(home)?.push(agent)) residents.set(home, [agent]);
  });
  const homes = new Map<number, Point>();
  for (const [home, agents] of residents) {
    agents.forEach((agent, rank) => homes.set(agent, arrange(geometry.vertex(home), rank, agents.length, radius)));
  }
  return homes;
}
