// In the worker: hunts and experiments. The page asks for each slice of work, so nothing goes on without it.

import { Experiment, Hunt } from "../../pkg/baton.js";
import { nextId } from "./life.ts";
import type { Document, ExperimentOptions, HuntOptions, HuntStatus, Picture, Spread, Trial } from "./protocol.ts";

const SLICE_MILLISECONDS = 100;

const hunts = new Map<number, Hunt>();
const experiments = new Map<number, Experiment>();

export interface HuntReport extends HuntStatus {
  /** Left out if the page has it already. */
  worst?: { picture: Picture; document: Document };
}

export function startHunt(options: HuntOptions): number {
  const id = nextId();
  hunts.set(id, new Hunt(options));
  return id;
}

export function advanceHunt(id: number, stop: boolean, recordsKnown: number): HuntReport {
  const hunt = hunts.get(id)!;
  if (stop) hunt.stop();
  const done = hunt.advance(SLICE_MILLISECONDS);
  const status = hunt.status();
  if (!done && status.records.length === recordsKnown) return status;
  const instance = hunt.instance();
  const worst = { picture: instance.picture(), document: instance.toDocument() };
  instance.free();
  return { ...status, worst };
}

export function startExperiment(options: ExperimentOptions): { id: number; total: number } {
  const experiment = new Experiment(options);
  const id = nextId();
  experiments.set(id, experiment);
  return { id, total: experiment.total };
}

export function advanceExperiment(id: number, trialsKnown: number): { trials: Trial[]; spreads: Spread[] } {
  const experiment = experiments.get(id)!;
  experiment.advance(SLICE_MILLISECONDS);
  return { trials: experiment.trials(trialsKnown), spreads: experiment.spreads() };
}

export function experimentCsv(id: number): string {
  const experiment = experiments.get(id);
  if (!experiment) throw { message: "the solver was restarted after this experiment", hint: "run it again" };
  return experiment.toCsv();
}

export function endLabWork(id: number): void {
  for (const handles of [hunts, experiments]) {
    handles.get(id)?.free();
    handles.delete(id);
  }
}
