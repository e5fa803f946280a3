// The Lab's settings. They live in the address, as they were typed, and the solver judges them.

import { effect } from "@preact/signals";
import type { ExperimentOptions, Family, HuntOptions } from "../solver/protocol.ts";
import { view, viewParameters } from "../state/session.ts";

const DEFAULTS = {
  tab: "hunt",
  algorithm: "matching",
  "max-agents": "6",
  edges: "two-way",
  seconds: "20",
  seed: "1",
  family: "grid",
  vary: "size",
  values: "",
  size: "",
  agents: "",
  trials: "20",
  beside: "unit-trap",
  hide: "",
};
export type Setting = keyof typeof DEFAULTS;

export function setting(name: Setting): string {
  return viewParameters.value[name] ?? DEFAULTS[name];
}

export function change(changes: Partial<Record<Setting, string>>): void {
  const all = Object.entries({ ...viewParameters.value, ...changes });
  viewParameters.value = Object.fromEntries(all.filter(([name, value]) => value !== DEFAULTS[name as Setting]));
}

// A change of view clears the parameters, but the results stay, and so must the settings that made them.
let [remembered, returning] = [viewParameters.peek(), false];
effect(() => {
  const parameters = viewParameters.value;
  if (view.value !== "lab") return void (returning = true);
  if (returning && Object.keys(parameters).length === 0 && parameters !== remembered) viewParameters.value = remembered;
  else remembered = parameters;
  queueMicrotask(() => (returning = view.peek() !== "lab"));
});

/** It throws a Fault if the seconds, or any other setting that must be a whole number, are not. */
export function huntOptions(): HuntOptions {
  const [algorithm, one_way] = [setting("algorithm"), setting("edges") === "one-way"];
  return { algorithm, one_way, max_agents: whole("max-agents"), seconds: whole("seconds"), seed: whole("seed") };
}

export function varied(family?: Family): "size" | "agents" {
  return family?.random && setting("vary") === "agents" ? "agents" : "size";
}

export function experimentOptions(family?: Family): ExperimentOptions {
  const vary = varied(family);
  const values = (setting("values").match(/[^\s,;]+/g) ?? []).map((text) => wholeOf(text, "values"));
  const fixed = vary === "size" ? { agents: whole("agents") } : { size: whole("size") };
  const random = family?.random && { ...fixed, trials: whole("trials"), seed: whole("seed") };
  return { family: setting("family"), vary, values, ...random };
}

function whole(name: Setting): number | undefined {
  return setting(name).trim() ? wholeOf(setting(name).trim(), name) : undefined;
}

function wholeOf(text: string, name: Setting): number {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new Error(`“${text}”, given for ${name.replace("-", " ")}, is not a whole number of at most 9 digits`);
}
