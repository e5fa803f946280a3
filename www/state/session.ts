// The instance that is open, and how another takes its place.

import { batch, signal } from "@preact/signals";
import { solver } from "../solver/client.ts";
import { toFault } from "../solver/fault.ts";
import type { Algorithm, Example, Source, Staging, Subject } from "../solver/protocol.ts";
import { Comparison, type LaneOptions } from "./comparison.ts";
import { dismiss, tellFault } from "./messages.ts";

const FIRST_EXAMPLE = "first-relay";

export const algorithms = signal<Algorithm[]>([]);
export const examples = signal<Example[]>([]);
export const comparison = new Comparison();
export const title = signal("");
/** The name of what is being opened, while it is. */
export const opening = signal<string | undefined>(undefined);

let lastRequest = 0;

export async function start(): Promise<void> {
  try {
    [algorithms.value, examples.value] = await Promise.all([solver.algorithms(), solver.examples()]);
  } catch (error) {
    return tellFault("solver", "The solver could not start", toFault(error));
  }
  addEventListener("hashchange", () => void followAddress());
  await followAddress();
}

async function followAddress(): Promise<void> {
  const name = new URLSearchParams(location.hash.slice(1)).get("example") ?? FIRST_EXAMPLE;
  await open({ kind: "example", name }, name);
  if (!comparison.subject.value) await replace({ kind: "example", name: FIRST_EXAMPLE }, FIRST_EXAMPLE);
}

/** Gives what was opened. If that fails, it says why, and leaves the open instance as it was. */
export async function open(source: Source, name: string): Promise<Subject | undefined> {
  dismiss("open");
  dismiss("opened");
  return replace(source, name);
}

async function replace(source: Source, name: string): Promise<Subject | undefined> {
  const request = ++lastRequest;
  opening.value = name;
  try {
    const subject = await solver.load(source);
    if (request !== lastRequest) return void solver.release(subject.id);
    batch(() => {
      title.value = subject.example?.title ?? name;
      adopt(subject, usualLanes(subject.example));
    });
    return subject;
  } catch (error) {
    tellFault("open", `“${name}” could not be opened`, toFault(error));
    return undefined;
  } finally {
    if (request === lastRequest) opening.value = undefined;
  }
}

/** Gives the open instance another path or other agents. It rejects with a Fault. */
export async function restage(staging: Staging): Promise<void> {
  const before = comparison.subject.value;
  if (!before) return;
  const subject = await solver.restage(before.id, staging);
  if (comparison.subject.value !== before) return solver.release(subject.id);
  adopt({ ...subject, proposed: { ...before.proposed, ...staging } }, comparison.lanes.value);
}

function adopt(subject: Subject, lanes: LaneOptions[]): void {
  const before = comparison.subject.value;
  comparison.show(subject, lanes);
  if (before) void solver.release(before.id);
  if (!subject.example && location.hash) history.pushState(null, "", location.pathname + location.search);
}

function usualLanes(example?: Example): LaneOptions[] {
  return [
    { algorithm: example?.greedy ?? "greedy", beta: example?.beta },
    { algorithm: "matching" },
    { algorithm: "optimal" },
  ];
}

export function algorithmNamed(name: string): Algorithm | undefined {
  return algorithms.value.find((algorithm) => algorithm.name === name);
}
