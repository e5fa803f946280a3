// A finished figure, as every format reads it. It knows no browser.

import { inView, type Point, type Size } from "../canvas/camera.ts";
import type { Shape } from "../canvas/shapes.ts";
import { corners, strokesOf } from "./vector.ts";

/** A scene with its own origin, cut off at its edges. */
export interface Panel extends Size {
  x: number;
  y: number;
  shapes: Shape[];
}

export interface Sheet extends Size {
  background: string;
  panels: Panel[];
}

/** More than any token or stroke reaches. */
const MARGIN = 60;

/** Drops what lies far outside. A close-up's lines can run for millions of pixels, which TeX cannot count. */
export function cropped(shapes: Shape[], size: Size): Shape[] {
  const near = (point: Point): boolean => inView(size, point, MARGIN);
  return shapes.flatMap((shape): Shape[] => {
    if (shape.kind === "text" || shape.kind === "pill") return near([shape.x, shape.y]) ? [shape] : [];
    const inside = corners(shape.points).filter(near);
    if (shape.points.length === 2 * inside.length) return inside.length > 0 ? [shape] : [];
    if (shape.kind === "dots") return inside.length > 0 ? [{ ...shape, points: inside.flat() }] : [];
    if (shape.fill) return inside.length > 0 ? [shape] : [];
    const runs = strokesOf(shape).flatMap((line) => runsInside(line, size));
    if (shape.kind === "line") return runs.map((run) => ({ ...shape, points: run.flat() }));
    return runs.length > 0 ? [{ ...shape, points: runs.flat(2) }] : [];
  });
}

function runsInside(line: Point[], size: Size): Point[][] {
  const runs: Point[][] = [];
  let joined = false;
  for (let at = 1; at < line.length; at++) {
    const [from, to] = [line[at - 1], line[at]];
    let [enter, leave] = [0, 1];
    [size.width, size.height].forEach((side, axis) => {
      // For a line along the other axis these are infinite, with the signs that keep or drop it whole.
      const shares = [-MARGIN, side + MARGIN].map((edge) => (edge - from[axis]) / (to[axis] - from[axis]));
      [enter, leave] = [Math.max(enter, Math.min(...shares)), Math.min(leave, Math.max(...shares))];
    });
    const along = (share: number): Point => [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
    const seen = enter <= leave;
    if (seen && joined) runs.at(-1)!.push(along(leave));
    else if (seen) runs.push([along(enter), along(leave)]);
    joined = seen && leave === 1;
  }
  return runs;
}
