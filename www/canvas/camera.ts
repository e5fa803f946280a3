// From the graph's coordinates to the screen's.

import type { Picture } from "../solver/protocol.ts";

export type Point = [x: number, y: number];

export interface Size {
  width: number;
  height: number;
}

/** What is looked at, whatever the canvas's size. */
export interface View {
  /** 1 fits the whole graph. */
  zoom: number;
  /** In the graph's coordinates. By default, the graph's middle. */
  centre?: Point;
}

export const FITTED: View = { zoom: 1 };

/** A point is drawn at `point * scale + (x, y)`. */
export interface Camera extends Size {
  scale: number;
  x: number;
  y: number;
  /** How large tokens, lines and type are. They follow the canvas, not the zoom. */
  ink: number;
}

export interface Extent extends Size {
  middle: Point;
}

const extents = new WeakMap<Picture, Extent>();

export function extentOf(picture: Picture): Extent {
  let extent = extents.get(picture);
  if (!extent) {
    const { points } = picture;
    let [left, top, right, bottom] = points.length ? [Infinity, Infinity, -Infinity, -Infinity] : [0, 0, 0, 0];
    for (let at = 0; at < points.length; at += 2) {
      left = Math.min(left, points[at]);
      right = Math.max(right, points[at]);
      top = Math.min(top, points[at + 1]);
      bottom = Math.max(bottom, points[at + 1]);
    }
    extent = { middle: [(left + right) / 2, (top + bottom) / 2], width: right - left, height: bottom - top };
    extents.set(picture, extent);
  }
  return extent;
}

export function cameraFor(extent: Extent, view: View, { width, height }: Size, emphasis = 1): Camera {
  const ink = emphasis * Math.max(0.9, Math.min(1.7, Math.sqrt(width * height) / 450));
  const [across, down] = [Math.max(20, width - 76 * ink), Math.max(20, height - 60 * ink)];
  const fit = Math.min(across / extent.width, down / extent.height);
  const scale = (Number.isFinite(fit) ? fit : 1) * view.zoom;
  const [x, y] = view.centre ?? extent.middle;
  return { width, height, ink, scale, x: width / 2 - x * scale, y: height / 2 - y * scale };
}

export function toScreen({ scale, x, y }: Camera, point: Point): Point {
  return [point[0] * scale + x, point[1] * scale + y];
}

export function toGraph({ scale, x, y }: Camera, point: Point): Point {
  return [(point[0] - x) / scale, (point[1] - y) / scale];
}

export function inView({ width, height }: Size, [x, y]: Point, margin = 0): boolean {
  return x >= -margin && y >= -margin && x <= width + margin && y <= height + margin;
}
