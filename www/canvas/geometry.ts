// Where vertices, places, positions and walks are on the screen.

import type { Picture, Place, Waypoint } from "../solver/protocol.ts";
import type { Camera, Point } from "./camera.ts";

export function mix(from: Point, to: Point, share: number): Point {
  return [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
}

export function shift(point: Point, direction: Point, distance: number): Point {
  return [point[0] + direction[0] * distance, point[1] + direction[1] * distance];
}

export function apart(from: Point, to: Point): number {
  return Math.hypot(to[0] - from[0], to[1] - from[1]);
}

/** A direction of length 1. Between equal points, it is to the right. */
export function heading(from: Point, to: Point): Point {
  const length = apart(from, to);
  return length > 0 ? [(to[0] - from[0]) / length, (to[1] - from[1]) / length] : [1, 0];
}

export function leftOf([x, y]: Point): Point {
  return [y, -x];
}

/** The point `distance` before the end of a line, or its start if the line is shorter. */
export function backAlong(line: Point[], distance: number): Point {
  for (let index = line.length - 1; index > 0; index--) {
    const length = apart(line[index], line[index - 1]);
    if (length >= distance && length > 0) return mix(line[index], line[index - 1], distance / length);
    distance -= length;
  }
  return line[0];
}

export class Geometry {
  constructor(
    readonly picture: Picture,
    readonly camera: Camera,
  ) {}

  vertex(vertex: number): Point {
    const { points } = this.picture;
    const { scale, x, y } = this.camera;
    return [points[2 * vertex] * scale + x, points[2 * vertex + 1] * scale + y];
  }

  edge(edge: number): [Point, Point] {
    return [this.vertex(this.picture.ends[2 * edge]), this.vertex(this.picture.ends[2 * edge + 1])];
  }

  place({ from, to, fraction }: Place): Point {
    return mix(this.vertex(from), this.vertex(to), fraction);
  }

  /** A position on the path, which must be whole, with the path's direction there. */
  position(position: number): { at: Point; along: Point } {
    const { path, positions } = this.picture;
    let [tail, head] = [0, path.length - 1];
    while (head - tail > 1) {
      const middle = (tail + head) >> 1;
      if (position > 0 && positions[middle] <= position) tail = middle;
      else head = middle;
    }
    const [from, to] = [this.vertex(path[tail]), this.vertex(path[head])];
    const length = positions[head] - positions[tail];
    const share = length > 0 ? (position - positions[tail]) / length : Number(position > 0);
    return { at: mix(from, to, share), along: heading(from, to) };
  }

  /** The path between two positions, in order. */
  stretch(from: number, to: number): Point[] {
    const { path, positions } = this.picture;
    const inner = Array.from(path).filter((_, index) => positions[index] > from && positions[index] < to);
    return [this.position(from).at, ...inner.map((vertex) => this.vertex(vertex)), this.position(to).at];
  }

  /** The first `share` of a walk. An edge of weight 0 takes a little time too, so that nobody jumps. */
  walk(walk: Waypoint[], share: number): Point[] {
    const line = walk.map(({ place }) => this.place(place));
    if (share >= 1 || walk.length < 2) return line;
    const least = walk[walk.length - 1].distance / walk.length / 2 || 1;
    const costs = walk.slice(1).map(({ distance }, index) => distance - walk[index].distance || least);
    let left = share * costs.reduce((sum, cost) => sum + cost);
    let index = 0;
    while (index < costs.length - 1 && left > costs[index]) left -= costs[index++];
    return [...line.slice(0, index + 1), mix(line[index], line[index + 1], left / costs[index])];
  }
}
