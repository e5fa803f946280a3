// One autosaved drawing as text. It knows no browser.

import * as v from "valibot";
import { batteries, document, lanes, parsed } from "./schema.ts";

const VERSION = 1;
const LATEST_DATE = 8.64e15;

const shape = v.object({
  /** Changes with the drawing, but not with its title, lanes or batteries. */
  revision: v.string(),
  /** The revision that its writer meant to replace. */
  parent: v.optional(v.string()),
  saved: v.pipe(v.number(), v.minValue(0), v.maxValue(LATEST_DATE)),
  title: v.string(),
  lanes,
  batteries,
  document,
  text: v.optional(v.string()),
  draft: v.optional(v.string()),
});

export type Saved = v.InferOutput<typeof shape>;
export type RecordFlaw = "damaged" | "newer";

export function encodeRecord(saved: Saved): string {
  return JSON.stringify({ version: VERSION, ...saved });
}

export function decodeRecord(raw: string): Saved | RecordFlaw {
  const { version, ...rest } = parsed(v.looseObject({ version: v.number() }), raw) ?? { version: 0 };
  if (version > VERSION) return "newer";
  const result = v.safeParse(shape, rest);
  return version === VERSION && result.success ? result.output : "damaged";
}
