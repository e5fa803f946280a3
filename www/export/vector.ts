// What the vector formats share.

import type { Point } from "../canvas/camera.ts";

/** How far a text's baseline is below its middle, as a share of its size. */
export const BASELINE_DROP = 0.3;

export function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

export function corners(points: number[]): Point[] {
  return Array.from({ length: points.length / 2 }, (_, at) => [points[2 * at], points[2 * at + 1]]);
}

/** The runs of corners that are drawn without lifting the pen. */
export function strokesOf({ kind, points }: { kind: "line" | "segments"; points: number[] }): Point[][] {
  const all = corners(points);
  if (kind === "line") return all.length ? [all] : [];
  return Array.from({ length: all.length / 2 }, (_, at) => all.slice(2 * at, 2 * at + 2));
}
