// The real wasm module, loaded once for a test file.

import { readFileSync } from "node:fs";
import { initSync } from "../../pkg/baton.js";

initSync({ module: readFileSync(new URL("../../pkg/baton_bg.wasm", import.meta.url)) });

export * from "../../pkg/baton.js";

export function cases(set) {
  const lines = readFileSync(new URL(`../cases/${set}.jsonl`, import.meta.url), "utf8");
  return lines
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

export function stepsOf(run) {
  run.seek(0);
  return Array.from({ length: run.stepCount }, () => run.step());
}

export function thrown(act) {
  try {
    act();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}
