// The runs that are wanted on one instance: started once each, and cancelled when no longer wanted.

import { type Signal, signal } from "@preact/signals";
import { startRun, type Work } from "../solver/client.ts";
import { type Fault, toFault } from "../solver/fault.ts";
import type { Progress, Recording, RunOptions, Subject } from "../solver/protocol.ts";

/** At most one of `recording` and `fault` is set. With neither, the work is under way. */
export interface RunState {
  recording?: Recording;
  fault?: Fault;
  progress?: Progress;
}

export interface RunHandle {
  state: Signal<RunState>;
  /** Finishes with the best so far. */
  stop(): void;
  /** Starts again, with no time limit. */
  persist(): void;
}

const SEARCH_SECONDS = 20;

export class Runs {
  private readonly known = new Map<string, RunHandle & { cancel(): void }>();

  /** A handle for each of `wanted`. Equal options share one. */
  keep(subject: Subject | undefined, wanted: RunOptions[]): RunHandle[] {
    const keys = wanted.map(({ algorithm, beta, tighten, budgets, range }) =>
      JSON.stringify([subject?.id, algorithm, beta, !!tighten, budgets, range]),
    );
    for (const [key, run] of this.known) {
      if (keys.includes(key)) continue;
      run.cancel();
      this.known.delete(key);
    }
    return keys.map((key, index) => {
      if (!this.known.has(key)) this.known.set(key, begin(subject, wanted[index]));
      return this.known.get(key)!;
    });
  }
}

function begin(subject: Subject | undefined, options: RunOptions): RunHandle & { cancel(): void } {
  const state = signal<RunState>({ fault: subject?.lack });
  let work: Work | undefined;
  const launch = (time_limit?: number): void => {
    if (!subject || subject.lack) return;
    let over = false;
    work = startRun(subject.id, { ...options, time_limit }, (progress) => {
      // Reports travel by a channel of their own, so one can arrive after the result.
      if (!over) state.value = { progress };
    });
    const settle = (outcome: RunState): void => {
      over = true;
      state.value = outcome;
    };
    work.done.then(
      (recording) => settle({ recording: recording && { ...recording, batteries: batteriesOf(subject, options) } }),
      (error) => settle({ fault: toFault(error) }),
    );
  };
  launch(options.algorithm === "optimal" ? SEARCH_SECONDS : undefined);
  return {
    state,
    stop: () => work?.stop(),
    cancel: () => work?.cancel(),
    persist() {
      state.value = { progress: { fraction: 0 } };
      launch();
    },
  };
}

function batteriesOf({ picture }: Subject, { budgets, range }: RunOptions): Recording["batteries"] {
  if (range !== undefined) return picture.budgets.map(() => range);
  return budgets ? picture.budgets : undefined;
}
