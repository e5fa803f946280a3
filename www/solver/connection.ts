// The worker's life, as the page sees it. When it ends, every call rejects until another is started.

import { signal } from "@preact/signals";
import { type Remote, wrap } from "comlink";
import { type Fault, toFault } from "./fault.ts";
import { spawn } from "./spawn.ts";
import type { Calls } from "./worker.ts";

const STOPPED: Fault = { message: "the solver has stopped" };
/** What these would end has ended with the worker. */
const ENDINGS: (keyof Calls)[] = ["release", "interrupt", "endLabWork"];

export const hasWebAssembly = typeof WebAssembly === "object";
/** Why there is no solver, while there is none. */
export const breakdown = signal<Fault | undefined>(undefined);
/** Counts the times that a new worker has taken up the open work. */
export const restarts = signal(0);

let live: { worker: Worker; remote: Remote<Calls> } | undefined;
const waiting = new Set<() => void>();

export function connect(): void {
  if (live) return;
  if (!hasWebAssembly) return breakDown({ message: "this browser has no WebAssembly, or has it turned off" });
  try {
    const worker = spawn();
    live = { worker, remote: wrap<Calls>(worker) };
    breakdown.value = undefined;
    const end = (message: string): void => void (live?.worker === worker && breakDown({ message }));
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      end(event.message?.replace(/^(Uncaught )?(Error: )?/, "") || "its code could not be fetched");
    });
    worker.addEventListener("messageerror", () => end("its answer could not be read"));
    live.remote
      .lifeline()
      .then((lock) => navigator.locks.request(lock, () => end("the browser ended it, perhaps for lack of memory")))
      // Without locks, as on plain HTTP, only an end that comes with an error is noticed.
      .catch(() => undefined);
  } catch (error) {
    breakDown(toFault(error));
  }
}

export function call(name: keyof Calls, parameters: unknown[]): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const abandon = (): void => (ENDINGS.includes(name) ? resolve(undefined) : reject(STOPPED));
    if (!live) return abandon();
    waiting.add(abandon);
    const method = live.remote[name] as (...parameters: unknown[]) => Promise<unknown>;
    void method(...parameters)
      .then(resolve, reject)
      .finally(() => waiting.delete(abandon));
  });
}

function breakDown(cause: Fault): void {
  live?.worker.terminate();
  live = undefined;
  breakdown.value = cause;
  for (const abandon of waiting) abandon();
  waiting.clear();
}
