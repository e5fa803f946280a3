// The Lab's work and its results, which outlast the view.

import { signal } from "@preact/signals";
import { solver } from "../solver/client.ts";
import { type Fault, toFault } from "../solver/fault.ts";
import type { HuntReport } from "../solver/lab.ts";
import type { ExperimentOptions, HuntOptions, Source, Spread, Trial } from "../solver/protocol.ts";
import { open, showView } from "../state/session.ts";

/** One kind of work, of which one piece is under way at a time. */
export class Bench {
  readonly state = signal<"idle" | "working" | "stopping">("idle");
  readonly fault = signal<Fault | undefined>(undefined);

  async run(work: (stopping: () => boolean) => Promise<void>): Promise<void> {
    if (this.state.value !== "idle") return;
    [this.state.value, this.fault.value] = ["working", undefined];
    await work(() => this.state.value === "stopping").catch((error) => (this.fault.value = toFault(error)));
    this.state.value = "idle";
  }

  stop(): void {
    if (this.state.value === "working") this.state.value = "stopping";
  }
}

export interface Hunted extends HuntReport {
  options: HuntOptions;
}

export interface Results {
  id: number;
  options: ExperimentOptions;
  total: number;
  trials: Trial[];
  spreads: Spread[];
}

export const [hunting, experimenting] = [new Bench(), new Bench()];
export const hunted = signal<Hunted | undefined>(undefined);
export const typical = signal<Results | undefined>(undefined);
export const trap = signal<Results | undefined>(undefined);

export async function hunt(options: HuntOptions, stopping: () => boolean): Promise<void> {
  const id = await solver.startHunt(options);
  try {
    let known: Hunted | undefined;
    while (!known?.shrunk) {
      const report = await solver.advanceHunt(id, stopping(), known?.records.length ?? 0);
      hunted.value = known = { ...known, ...report, options };
    }
  } finally {
    void solver.endLabWork(id);
  }
}

/** Earlier results stay until the solver has accepted the new options. The worker keeps them too, for their CSV. */
export async function experiment(
  into: typeof typical,
  options: ExperimentOptions | undefined,
  stopping: () => boolean,
): Promise<void> {
  const started = options && { ...(await solver.startExperiment(options)), options, trials: [], spreads: [] };
  if (into.value) void solver.endLabWork(into.value.id);
  into.value = started;
  while (into.value && into.value.trials.length < into.value.total && !stopping()) {
    const known: Results = into.value;
    const { trials, spreads } = await solver.advanceExperiment(known.id, known.trials.length);
    into.value = { ...known, trials: known.trials.concat(trials), spreads };
  }
}

/** The algorithm, a rival and the optimum. */
export async function compare(source: Source, title: string, algorithm: string): Promise<void> {
  const names = [algorithm, algorithm === "matching" ? "greedy" : "matching", "optimal"];
  if (await open(source, title, { lanes: names.map((name) => ({ algorithm: name })) })) showView("compare");
}
