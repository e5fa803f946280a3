// What the agents of a comparison run on. It knows no browser.

import type { Picture, RunOptions } from "../solver/protocol.ts";

/** No limit, each agent's own budget, or a common range. */
export type Batteries = "off" | "budgets" | number;

export function optionsFor(batteries: Batteries): Pick<RunOptions, "budgets" | "range"> {
  return batteries === "off" ? {} : batteries === "budgets" ? { budgets: true } : { range: batteries };
}

export function allHaveBudgets({ budgets }: Picture): boolean {
  return budgets.length > 0 && !budgets.some(Number.isNaN);
}

export function usualBatteries(picture: Picture): Batteries {
  return allHaveBudgets(picture) ? "budgets" : "off";
}

/** What a link or a record holds, where absence means off. */
export function stored(batteries: Batteries): Exclude<Batteries, "off"> | undefined {
  return batteries === "off" ? undefined : batteries;
}
