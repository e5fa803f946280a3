// The algorithms and examples that the solver offers.

import { signal } from "@preact/signals";
import { solver } from "../solver/client.ts";
import type { Algorithm, Example } from "../solver/protocol.ts";

export const algorithms = signal<Algorithm[]>([]);
export const examples = signal<Example[]>([]);

export async function loadCatalogue(): Promise<void> {
  [algorithms.value, examples.value] = await Promise.all([solver.algorithms(), solver.examples()]);
}

export function algorithmNamed(name: string): Algorithm | undefined {
  return algorithms.value.find((algorithm) => algorithm.name === name);
}
