// A drawing in the form that the canvas takes. It cannot wait for the worker while a vertex is dragged.

import { type Extent, extentOf } from "../canvas/camera.ts";
import type { Document, Picture } from "../solver/protocol.ts";
import { pointOf } from "./edits.ts";

export function pictureOf({ vertices, edges, path = [], agents = [] }: Document): Picture {
  const indices = new Map(vertices.map(({ id }, index) => [id, index]));
  const indexed = (ids: string[]): Uint32Array => Uint32Array.from(ids, (id) => indices.get(id)!);
  return {
    ids: vertices.map(({ id }) => id),
    labels: vertices.map(({ label }) => label),
    points: Float64Array.from(vertices.flatMap(pointOf)),
    ends: indexed(edges.flatMap(({ from, to }) => [from, to])),
    weights: Float64Array.from(edges, ({ weight }) => weight),
    oneWay: Uint8Array.from(edges, ({ one_way }) => Number(!!one_way)),
    path: indexed(path),
    positions: new Float64Array(),
    agents: agents.map(({ id }) => id),
    homes: indexed(agents.map(({ at }) => at)),
  };
}

/** What to fit on the board: the drawing, with room for the tools and for more. */
export function framing(picture: Picture): Extent {
  const { middle, width, height } = extentOf(picture);
  const span = Math.max(width, height) * Math.max(1, 2.6 / Math.sqrt(picture.ids.length || 1));
  return {
    middle,
    width: Math.max(width * 1.08, picture.ids.length < 7 ? span : 0),
    height: Math.max(height * 1.28, picture.ids.length < 7 ? span * 0.7 : 0),
  };
}
