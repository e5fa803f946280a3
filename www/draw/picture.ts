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
    budgets: Float64Array.from(agents, ({ budget }) => budget ?? NaN),
  };
}

/** What to fit on the board. A few vertices are not blown up to fill it, so that there is room for more. */
export function framing(picture: Picture): Extent {
  const extent = extentOf(picture);
  if (picture.ids.length >= 7) return extent;
  const span = (Math.max(extent.width, extent.height) * 2.6) / Math.sqrt(picture.ids.length || 1);
  return { ...extent, width: span, height: Math.max(extent.height, span * 0.6) };
}
