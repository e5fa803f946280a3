import fc from "fast-check";
import { deflateSync, strToU8 } from "fflate";
import { readFileSync } from "node:fs";
import { crc32 } from "node:zlib";
import { expect, test } from "vitest";
import { readFragment, writeFragment } from "../../www/keep/fragment.ts";
import { decodeLink, encodeLink, MOST_UNPACKED_BYTES } from "../../www/keep/link.ts";
import { decodeRecord, encodeRecord } from "../../www/keep/record.ts";
import { Instance } from "./module.ts";

const check = (property, numRuns = 200) => fc.assert(property, { seed: 3, numRuns });
const record = (fields, requiredKeys) => fc.record(fields, { requiredKeys, noNullPrototype: true });
const AWKWARD = [" ", '"', "\\", "#", "->", "path:", "<b>", "&", "=", "%", "+", "\n", "港", "שלום", "🚚", "__proto__"];
const name = fc.oneof(
  fc.array(fc.constantFrom(...AWKWARD), { maxLength: 4 }).map((parts) => parts.join("")),
  fc.string({ unit: "binary" }),
);
// JSON has one zero.
const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
const document = record(
  {
    baton: fc.constant(1),
    vertices: fc.array(record({ id: name, x: number, y: number, label: name }, ["id"])),
    edges: fc.array(record({ from: name, to: name, weight: number, one_way: fc.boolean() }, ["from", "to", "weight"])),
    unit: number,
    path: fc.array(name),
    agents: fc.array(record({ id: name, at: name, budget: number }, ["id", "at"])),
    rules: fc.constant({ handover: "vertices", pickups: "many", route: "free" }),
  },
  ["baton", "vertices", "edges"],
);
const lane = record({ algorithm: fc.constantFrom("greedy1", "optimal"), beta: number, tighten: fc.constant(true) }, [
  "algorithm",
]);
const lanes = fc.array(lane, { minLength: 1, maxLength: 3 });
const parameters = fc.dictionary(fc.constantFrom("lesson", "a b", "é&="), name, { noNullPrototype: true });
const scene = { lanes, step: number.filter(Boolean), view: name, parameters, focus: fc.constant(0) };
const shared = record({ title: name, document, text: name, ...scene }, ["title", "document", "lanes", "step", "view"]);
const saved = record(
  { revision: name, parent: name, saved: fc.nat(), title: name, lanes, document, text: name, draft: name },
  ["revision", "saved", "title", "lanes", "document"],
);

const fragmentOf = (content) => writeFragment({ place: { kind: "link", name: encodeLink(content) }, parameters: {} });
const opened = (fragment) => decodeLink(readFragment(fragment).place.name);
const fixture = (file) => readFileSync(new URL(`../fixtures/version-1/${file}`, import.meta.url));
const instance = JSON.parse(fixture("instance.json"));
const plain = { title: "", document: instance, lanes: [{ algorithm: "greedy" }], step: 0, view: "compare" };

/** A link made as docs/storage.md describes, without the page's encoder. */
function linkOf(text) {
  const body = `1.${Buffer.from(deflateSync(strToU8(text))).toString("base64url")}`;
  return `${body}.${crc32(body).toString(16).padStart(8, "0")}`;
}

test("a link loses nothing", () => {
  check(fc.property(shared, (content) => void expect(opened(fragmentOf(content))).toEqual(content)));
});

test("an autosave loses nothing", () => {
  check(fc.property(saved, (content) => void expect(decodeRecord(encodeRecord(content))).toEqual(content)));
});

test("an address loses nothing", () => {
  const place = record({ kind: fc.constantFrom("example", "drawing"), name }, ["kind", "name"]);
  const address = record({ place, embed: fc.boolean(), ...scene }, ["parameters", "embed"]);
  check(
    fc.property(address, (given) => void expect(readFragment(writeFragment(given))).toEqual({ ...given, unread: [] })),
  );
});

test("what an address gets wrong is named", () => {
  expect(readFragment("#example=x&lanes=a,b,c,d&focus=3&step=soon").unread).toEqual(["lanes", "focus", "step"]);
  expect(readFragment("#example=x&lanes=greedy:1.2.3").unread).toEqual(["lanes"]);
});

test("every truncation of a link is reported as cut off", () => {
  const property = fc.property(shared, (content) => {
    const fragment = fragmentOf(content);
    const verdicts = Array.from({ length: fragment.length - 2 }, (_, cut) => opened(fragment.slice(0, cut + 2)));
    expect(new Set(verdicts)).toEqual(new Set(["cut off"]));
  });
  check(property, 30);
});

test("a link with any one character changed is reported as damaged", () => {
  const link = encodeLink(plain);
  for (let at = 2; at < link.length; at++) {
    if (link[at] === ".") continue;
    expect(decodeLink(link.slice(0, at) + (link[at] === "a" ? "b" : "a") + link.slice(at + 1))).toBe("damaged");
  }
});

test("a link survives line breaks and a sentence's punctuation", () => {
  expect(decodeLink(`${encodeLink(plain).replace(/.{70}/g, "$&\n")}).`)).toEqual(plain);
});

test("newer links and records say so", () => {
  expect(decodeLink("2.anything at all")).toBe("newer");
  expect(decodeRecord('{"version":2}')).toBe("newer");
});

test("a link with a sound check is still validated", () => {
  expect(decodeLink(linkOf(JSON.stringify(plain)))).toEqual(plain);
  const wrongs = [{ title: 1 }, { lanes: [] }, { focus: 1 }, { step: "0" }, { document: { ...instance, edges: [1] } }];
  for (const wrong of wrongs) expect(decodeLink(linkOf(JSON.stringify({ ...plain, ...wrong })))).toBe("damaged");
  for (const text of ["null", "[]", "{"]) expect(decodeLink(linkOf(text))).toBe("damaged");
});

test("links are bounded, packed and unpacked", () => {
  const bloated = { ...plain, text: " ".repeat(MOST_UNPACKED_BYTES) };
  expect(encodeLink(bloated)).toBeUndefined();
  expect(decodeLink(linkOf(JSON.stringify(bloated)))).toBe("too large");
  expect(encodeLink({ ...plain, text: fc.sample(fc.uuid(), { seed: 3, numRuns: 4000 }).join() })).toBeUndefined();
});

test("every truncation of an autosave is reported as damaged", () => {
  const raw = fixture("autosave.txt").toString().trim();
  for (let cut = 0; cut < raw.length; cut++) expect(decodeRecord(raw.slice(0, cut))).toBe("damaged");
});

test("the files, link and autosave of version 1 open whole", () => {
  for (const file of ["instance.json", "instance.txt"])
    expect(Instance.read(fixture(file)).toDocument()).toEqual(instance);
  const lanes = [{ algorithm: "greedy", beta: 1.5, tighten: true }, { algorithm: "optimal" }];
  const common = { title: "Mill & “harbour”", document: instance, text: fixture("instance.txt").toString(), lanes };
  const shown = { focus: 1, step: 1, view: "compare", parameters: {} };
  expect(opened(fixture("link.txt").toString().trim())).toEqual({ ...common, ...shown });
  const kept = { revision: "b2", parent: "a1", saved: 1_790_000_000_000, draft: 's "Old' };
  expect(decodeRecord(fixture("autosave.txt").toString())).toEqual({ ...common, ...kept });
});
