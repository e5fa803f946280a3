// The Lab in wasm gives the bytes that the command line prints, which tests/lab.rs holds to the same files.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Experiment, Hunt, thrown } from "./module.ts";

const fixture = (name) => readFileSync(new URL(`../fixtures/lab/${name}`, import.meta.url), "utf8");

test("a hunt with a budget of iterations finds what the command line does", () => {
  const hunt = new Hunt({ algorithm: "matching", iterations: 3000, seed: 7 });
  while (!hunt.advance(5));
  expect(hunt.instance().write("json")).toBe(fixture("hunt.json"));
}, 60_000);

test("an experiment writes the command line's CSV", () => {
  const experiment = new Experiment({ family: "geometric", values: [10, 20], trials: 2 });
  while (!experiment.advance(5));
  expect(experiment.toCsv()).toBe(fixture("experiment.csv"));
});

test("a misspelt option is refused", () => {
  expect(thrown(() => new Hunt({ algorithm: "greedy", agents: 3 })).location.field).toBe("agents");
});
