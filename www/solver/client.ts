// The page's end of the worker. Every call rejects with a Fault.

import { proxy, type Remote } from "comlink";
import { call, connect } from "./connection.ts";
import type { Document, Progress, Recording, RunOptions, Step, Subject } from "./protocol.ts";
import type { Calls } from "./worker.ts";

connect();

/** It outlasts any one worker. */
export const solver = new Proxy({} as Remote<Calls>, {
  get:
    (_, name) =>
    (...parameters: unknown[]) =>
      call(name as keyof Calls, parameters),
});

/** What the solver makes of a document, which it does not keep. Rejects if the document is refused. */
export async function vet(document: Document): Promise<Subject> {
  const subject = await solver.load({ kind: "document", document });
  void solver.release(subject.id);
  return subject;
}

export interface Work {
  /** `undefined` if it was cancelled. */
  done: Promise<Recording | undefined>;
  /** Finishes with the best so far. */
  stop(): void;
  cancel(): void;
}

let lastTicket = 0;

export function startRun(subject: number, options: RunOptions, report: (progress: Progress) => void): Work {
  const ticket = ++lastTicket;
  const steps: Step[] = [];
  const hear = (news: Progress | Step[]): void => void (Array.isArray(news) ? steps.push(...news) : report(news));
  return {
    done: solver
      .solve(ticket, subject, options, proxy(hear))
      .then((recording) => recording && { ...recording, steps: steps.concat(recording.steps) }),
    stop: () => void solver.interrupt(ticket, "stop"),
    cancel: () => void solver.interrupt(ticket, "cancel"),
  };
}
