// The worker's entry: the only thread that loads the wasm module.

import { expose } from "comlink";
import init, { algorithms, examples, families, standings } from "../../pkg/baton.js";
import { toFault } from "./fault.ts";
import { interrupt, solve } from "./jobs.ts";
import * as lab from "./lab.ts";
import { approachesAt, attempt, exercises, puzzle } from "./play.ts";
import { measure, proof, strideProfile } from "./studies.ts";
import { checkSize, document, load, preview, release, restage, write } from "./subjects.ts";
import { readText, showText } from "./texts.ts";

const calls = {
  algorithms,
  examples,
  families,
  readText,
  showText,
  standings,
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
export type Calls = typeof calls;

const ready = init();

function guarded(call: (...parameters: never[]) => unknown): (...parameters: never[]) => Promise<unknown> {
  return async (...parameters) => {
    try {
      await ready;
      return await call(...parameters);
    } catch (error) {
      // Comlink keeps only the message of an Error, but all of a plain object.
      throw toFault(error);
    }
  };
}

expose(Object.fromEntries(Object.entries(calls).map(([name, call]) => [name, guarded(call)])));
