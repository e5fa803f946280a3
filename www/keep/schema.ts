// The shapes that links and autosaves share. Whether an instance makes sense is for the solver to say.

import * as v from "valibot";
import type { Document } from "../solver/protocol.ts";

export const finite = v.pipe(v.number(), v.finite());

const lane = v.object({ algorithm: v.string(), beta: v.optional(finite), tighten: v.optional(v.boolean()) });
export const lanes = v.pipe(v.array(lane), v.minLength(1), v.maxLength(3));

/** Absent when they are off. */
export const batteries = v.optional(v.union([v.literal("budgets"), v.pipe(finite, v.minValue(0))]));

// Loose, so that a field that only the solver knows reaches it.
const documentShape = v.looseObject({
  baton: finite,
  vertices: v.array(v.looseObject({ id: v.string(), x: v.optional(finite), y: v.optional(finite) })),
  edges: v.array(v.looseObject({ from: v.string(), to: v.string(), weight: finite })),
  path: v.optional(v.array(v.string())),
  agents: v.optional(v.array(v.looseObject({ id: v.string(), at: v.string() }))),
});
export const document = v.custom<Document>((value) => v.is(documentShape, value));

/** Gives `undefined` for anything but JSON of that shape. */
export function parsed<Shape extends v.GenericSchema>(shape: Shape, json: string): v.InferOutput<Shape> | undefined {
  try {
    return v.parse(shape, JSON.parse(json));
  } catch {
    return undefined;
  }
}
