// A set of exercises as the parameters of an address. They hold no answer.

import type { Fault } from "../../solver/fault.ts";
import type { Difficulty, ExerciseSet } from "../../solver/play.ts";

export const DIFFICULTIES: Record<Difficulty, string> = { easy: "Easy", medium: "Medium", hard: "Hard" };
export const LIMITS = { seed: { min: 0, max: 999_999_999 }, count: { min: 1, max: 20 } };
/** Links rely on these, so they never change. */
export const USUAL = { seed: "1", count: "4", difficulty: "easy" };

export function readSet(parameters: Record<string, string>): ExerciseSet | Fault {
  const given = { ...USUAL, ...parameters };
  for (const name of ["seed", "count"] as const) {
    const [text, { min, max }] = [given[name], LIMITS[name]];
    if (!/^\d+$/.test(text) || +text < min || +text > max)
      return { message: `the ${name} cannot be “${text}”`, hint: `use a whole number from ${min} to ${max}` };
  }
  if (!Object.hasOwn(DIFFICULTIES, given.difficulty))
    return { message: `there is no difficulty “${given.difficulty}”`, hint: "use easy, medium or hard" };
  return { seed: +given.seed, count: +given.count, difficulty: given.difficulty as Difficulty };
}

export function studentParameters({ seed, count, difficulty }: ExerciseSet): Record<string, string> {
  return { play: "exercises", seed: String(seed), count: String(count), difficulty, for: "students" };
}
