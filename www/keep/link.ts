// An instance and its view as one word: VERSION.DATA.CHECK. It knows no browser.

import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import * as v from "valibot";
import { batteries, document, finite, lanes, parsed } from "./schema.ts";

const VERSION = 1;
/** Well under what any current browser takes in its address bar. */
const MOST_CHARACTERS = 60_000;
export const MOST_UNPACKED_BYTES = 4_000_000;
/** DEFLATE grows at most about a thousandfold, so a piece cannot overshoot the limit by much. */
const PIECE_BYTES = 512;

const shape = v.pipe(
  v.object({
    title: v.string(),
    document,
    text: v.optional(v.string()),
    lanes,
    batteries,
    focus: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0))),
    step: finite,
    view: v.string(),
    parameters: v.optional(v.record(v.string(), v.string())),
  }),
  v.check(({ focus = 0, lanes }) => focus < lanes.length),
);

export type Shared = v.InferOutput<typeof shape>;
export type LinkFlaw = "cut off" | "damaged" | "newer" | "too large";

/** Gives `undefined` if it is too large for a link. */
export function encodeLink(shared: Shared): string | undefined {
  const bytes = strToU8(JSON.stringify(shared));
  if (bytes.length > MOST_UNPACKED_BYTES) return undefined;
  const base64 = btoa(strFromU8(deflateSync(bytes, { level: 9 }), true));
  const body = `${VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
  const link = `${body}.${checksum(body)}`;
  return link.length <= MOST_CHARACTERS ? link : undefined;
}

export function decodeLink(given: string): Shared | LinkFlaw {
  if (given.length > MOST_CHARACTERS) return "too large";
  // Mail programs wrap lines, and a sentence's punctuation is often copied along.
  const link = given.replace(/\s/g, "").replace(/[.,;:!?)\]>"'…]{1,8}$/, "");
  if (Number(/^\d+(?=\.)/.exec(link)?.[0]) > VERSION) return "newer";
  // The check comes last, so every cut takes some of it away.
  if (/^(\d*|\d+\.[\w-]*(\.[\da-f]{0,7})?)$/.test(link)) return "cut off";
  const [, body, data, check] = /^(1\.([\w-]+))\.([\da-f]{8})$/.exec(link) ?? [];
  if (!body || checksum(body) !== check) return "damaged";
  try {
    const json = unpack(strToU8(atob(data.replaceAll("-", "+").replaceAll("_", "/")), true));
    return json === undefined ? "too large" : (parsed(shape, json) ?? "damaged");
  } catch {
    return "damaged";
  }
}

function unpack(packed: Uint8Array): string | undefined {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let [text, size] = ["", 0];
  const inflate = new Inflate((bytes, last) => {
    size += bytes.length;
    text += decoder.decode(bytes, { stream: !last });
  });
  for (let at = 0; at < packed.length; at += PIECE_BYTES) {
    inflate.push(packed.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= packed.length);
    if (size > MOST_UNPACKED_BYTES) return undefined;
  }
  return text;
}

/** CRC-32, which fflate does not export. */
function checksum(ascii: string): string {
  let sum = ~0;
  for (const character of ascii) {
    sum ^= character.charCodeAt(0);
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (sum & 1 ? 0xedb88320 : 0);
  }
  return (~sum >>> 0).toString(16).padStart(8, "0");
}
