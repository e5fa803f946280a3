// node fuzz/link.mjs SECONDS [SEED]: mutates a link as text, as packed bytes and as JSON. The decoder must never throw.

import { readFileSync } from "node:fs";
import { crc32, deflateRawSync, inflateRawSync } from "node:zlib";
import { runnerImport } from "vite";

const { decodeLink } = (await runnerImport(`${import.meta.dirname}/../www/keep/link.ts`)).module;
const saved = readFileSync(`${import.meta.dirname}/../tests/fixtures/version-1/link.txt`, "utf8");
const [link, data] = /1\.([\w-]+)\.[\da-f]{8}/.exec(saved);
const packed = Buffer.from(data, "base64url");
const json = inflateRawSync(packed);
const WORDS = ["null", "[", "{", '"', "-1", "1e999", '"__proto__":', "\\ud800", ".", ","];

let state = Number(process.argv[3] ?? 1);
const below = (bound) => (state = (state * 48271) % 2147483647) % bound;

function mutate(bytes) {
  const at = below(bytes.length + 1);
  const put = [Buffer.of(), Buffer.of(below(256)), Buffer.from(WORDS[below(WORDS.length)])][below(3)];
  const changed = Buffer.concat([bytes.subarray(0, at), put, bytes.subarray(at + below(4))]);
  return below(2) ? changed : mutate(changed);
}

/** A right checksum lets the input reach the inner layers. */
function seal(bytes) {
  const body = `1.${bytes.toString("base64url")}`;
  return `${body}.${crc32(body).toString(16).padStart(8, "0")}`;
}

const layers = [
  () => mutate(Buffer.from(link)).toString(),
  () => seal(mutate(packed)),
  () => seal(deflateRawSync(mutate(json))),
];
const outcomes = {};
for (const end = Date.now() + 1000 * Number(process.argv[2] ?? 120); Date.now() < end;) {
  const input = layers[below(layers.length)]();
  try {
    const result = decodeLink(input);
    const outcome = typeof result === "string" ? result : "read";
    outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
  } catch (cause) {
    throw new Error(`The decoder threw on ${input}`, { cause });
  }
}
console.log("link:", outcomes);
