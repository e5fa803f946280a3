// The worker's entry: the only thread that loads the wasm modules.

import { expose } from "comlink";
import { toFault } from "./fault.ts";
import { interrupt, solve } from "./jobs.ts";
import * as lab from "./lab.ts";
import { giveUp, isTrap, lifeline } from "./life.ts";
import { algorithms, examples, families, loaded, standings } from "./modules.ts";
import { approachesAt, attempt, exercises, puzzle } from "./play.ts";
import type { Solution, Source } from "./protocol.ts";
import { measure, proof, strideProfile } from "./studies.ts";
import { checkSize, document, load, preview, release, restage, write } from "./subjects.ts";
import { readText, showText } from "./texts.ts";

const calls = {
  algorithms: () => algorithms(),
  examples: () => examples(),
  families: () => families(),
  readText,
  showText,
  standings: (solutions: Solution[]) => standings(solutions),
  load,
  preview,
  checkSize,
  restage,
  document,
  write,
  release,
  solve,
  measure,
  strideProfile,
  proof,
  interrupt,
  ...lab,
  attempt,
  approachesAt,
  exercises,
  puzzle,
};
export type Calls = typeof calls & { lifeline: typeof lifeline };

const STARTER_CALLS = ["algorithms", "examples", "standings", "document", "release", "solve", "interrupt"];
/** The starter is built for size, so a larger instance is worth the wait for the faster module. */
const MOST_STARTER_EDGES = 1000;

function needsWhole(name: string, source: Source): boolean {
  if (name !== "load") return !STARTER_CALLS.includes(name);
  if (source.kind !== "document") return source.kind !== "example";
  const { vertices, edges } = source.document;
  const placed = Array.isArray(vertices) && vertices.every((vertex) => typeof vertex?.x === "number");
  return !placed || edges?.length > MOST_STARTER_EDGES;
}

function guarded(
  name: string,
  call: (...parameters: never[]) => unknown,
): (...parameters: never[]) => Promise<unknown> {
  return async (...parameters) => {
    try {
      await loaded(needsWhole(name, parameters[0]));
      return await call(...parameters);
    } catch (error) {
      if (isTrap(error)) return giveUp("it met a fault of its own, or ran out of memory", error);
      // Comlink keeps only the message of an Error, but all of a plain object.
      throw toFault(error);
    }
  };
}

expose({ ...Object.fromEntries(Object.entries(calls).map(([name, call]) => [name, guarded(name, call)])), lifeline });
