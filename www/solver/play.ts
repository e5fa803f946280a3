// In the worker: what the games and exercises ask of the solver.

import { Instance } from "../../pkg/baton.js";
import { record } from "./jobs.ts";
import type { Document, Picture, ProposedLeg, Recording } from "./protocol.ts";
import { held } from "./subjects.ts";

export type Difficulty = Parameters<typeof Instance.exercise>[2];

export interface ExerciseSet {
  seed: number;
  count: number;
  difficulty: Difficulty;
}

/** Greedy and Matching run with the same stride. */
export interface Exercise extends Record<"greedy" | "matching" | "optimal", Recording> {
  picture: Picture;
}

export function attempt(id: number, legs: ProposedLeg[], tighten = false): Recording {
  return record(held(id).attempt(legs, tighten), held(id));
}

export function approachesAt(id: number, position: number): (number | undefined)[] {
  return held(id).approaches(position);
}

export function puzzle(seed: number): Document {
  // Sets count from 1, so a puzzle gives away none of their exercises.
  const instance = Instance.exercise(seed, 0, "medium");
  try {
    return instance.toDocument();
  } finally {
    instance.free();
  }
}

export function exercises({ seed, count, difficulty }: ExerciseSet): Exercise[] {
  return Array.from({ length: count }, (_, index) => {
    const instance = Instance.exercise(seed, index + 1, difficulty);
    const run = (algorithm: string, beta?: number): Recording => record(instance.solve({ algorithm, beta }), instance);
    try {
      const greedy = run("greedy");
      const matching = run("matching", greedy.solution.beta);
      return { picture: instance.picture(), greedy, matching, optimal: run("optimal") };
    } finally {
      instance.free();
    }
  });
}
