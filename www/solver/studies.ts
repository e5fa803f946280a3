// In the worker: the many small runs behind the lessons' charts.

import { Instance, standings } from "../../pkg/baton.js";
import type { Info, Proof, RunOptions, Solution, Standing } from "./protocol.ts";
import { held } from "./subjects.ts";

const MOST_STRIDES = 240;
/** A chart of a large instance makes do with the strides that were reached in this time, which are evenly spread. */
const PROFILE_MILLISECONDS = 2000;

function solutionOf(instance: Instance, options: RunOptions): Solution {
  const run = instance.solve(options);
  const solution = run.solution();
  run.free();
  return solution;
}

/** An algorithm's ratio to the optimum on an example. */
export function measure(example: string, options: RunOptions): { info: Info; standing: Standing } {
  const instance = Instance.example(example);
  try {
    const solutions = [options, { algorithm: "optimal" }].map((one) => solutionOf(instance, one));
    return { info: instance.info(), standing: standings(solutions)![0] };
  } finally {
    instance.free();
  }
}

export interface StrideRanges {
  beta: number;
  greedy: number;
  /** Missing where Matching refuses the stride. */
  matching?: number;
}

/** `also` is a stride that must be among them. */
export function strideProfile(id: number, also: number): { ranges: StrideRanges[]; complete: boolean } {
  const instance = held(id);
  const { unit, path_length = 0 } = instance.info();
  const [units, started, ranges] = [
    Math.max(1, Math.round(path_length / unit)),
    performance.now(),
    new Map<number, StrideRanges>(),
  ];
  const count = Math.min(units, MOST_STRIDES);
  const strides = Array.from({ length: count }, (_, index) =>
    Number((Math.ceil(((index + 1) * units) / count) * unit).toPrecision(15)),
  );
  for (const gap of [16, 4, 1]) {
    for (const beta of [also, ...strides.filter((_, index) => (count - 1 - index) % gap === 0)]) {
      if (ranges.has(beta) || (beta !== also && performance.now() - started > PROFILE_MILLISECONDS)) continue;
      ranges.set(beta, {
        beta,
        greedy: solutionOf(instance, { algorithm: "greedy", beta }).range,
        matching: matchingRange(instance, beta),
      });
    }
  }
  return { ranges: [...ranges.values()].sort((one, other) => one.beta - other.beta), complete: ranges.size === units };
}

function matchingRange(instance: Instance, beta: number): number | undefined {
  try {
    return solutionOf(instance, { algorithm: "matching", beta }).range;
  } catch (error) {
    if ((error as { location?: { field?: string } }).location?.field === "beta") return undefined;
    throw error;
  }
}

export function proof(id: number, optimum: Solution): Proof {
  return held(id).proof(optimum);
}
