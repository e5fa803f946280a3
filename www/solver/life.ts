// In the worker: how the page learns of its end, and how its handles differ from those of an earlier worker.

import { toFault } from "./fault.ts";

/** Counting from the clock means that an id from before a restart names nothing. */
let lastId = Date.now() * 1000;

export function nextId(): number {
  return ++lastId;
}

/** The name of a lock that is held for as long as the worker lives. A browser ends a worker without any event. */
export function lifeline(): Promise<string> {
  const name = `baton solver ${crypto.randomUUID()}`;
  return new Promise((resolve, reject) => {
    navigator.locks.request(name, () => new Promise(() => resolve(name))).catch(reject);
  });
}

/** After a trap the module's memory cannot be trusted. Freeing what was in use then fails too, and hides the trap. */
export function isTrap(error: unknown): boolean {
  if (error instanceof WebAssembly.RuntimeError) return true;
  return error instanceof Error && /^(recursive use of an object|attempted to take ownership)/.test(error.message);
}

/** The page hears an uncaught error, ends the worker, and rejects every call that is waiting, this one included. */
export function giveUp(what: string, error: unknown): Promise<never> {
  reportError(new Error(`${what} (${toFault(error).message})`));
  return new Promise(() => undefined);
}
