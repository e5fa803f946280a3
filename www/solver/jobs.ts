// In the worker: runs, in slices of time, so that they share the thread and hear a request to stop.

import type { Instance, Run } from "../../pkg/baton.js";
import type { Progress, Recording, RunOptions, Step } from "./protocol.ts";
import { held } from "./subjects.ts";

const SLICE_MILLISECONDS = 15;
const REPORT_MILLISECONDS = 120;
/** The page can do nothing else while it unpacks a message. */
const MOST_STEPS_SENT = 200;
const MOST_POINTS_DRAWN = 16;

/** What the page wants of each job under way. */
const wishes = new Map<number, "work" | "stop" | "cancel">();

/** Gives `undefined` if it was cancelled. A long run's first steps go ahead by `report`, and are not in the result. */
export async function solve(
  ticket: number,
  id: number,
  options: RunOptions,
  report: (news: Progress | Step[]) => unknown,
): Promise<Recording | undefined> {
  const job = held(id).start(options);
  wishes.set(ticket, "work");
  try {
    let reported = performance.now();
    while (!job.advance(SLICE_MILLISECONDS)) {
      if (performance.now() - reported > REPORT_MILLISECONDS) {
        report(job.progress());
        reported = performance.now();
      }
      await readMessages();
      if (wishes.get(ticket) === "stop") job.stop();
      if (wishes.get(ticket) === "cancel") {
        job.free();
        return undefined;
      }
    }
    const [run, steps] = [job.finish(), [] as Step[]];
    // Each step costs a search, so a long run's steps are found in slices too.
    for (let step = run.step(), since = performance.now(); step; step = run.step()) {
      steps.push(step);
      if (performance.now() - since < SLICE_MILLISECONDS && steps.length < MOST_STEPS_SENT) continue;
      await report(steps.splice(0));
      if (wishes.get(ticket) === "cancel") return void run.free();
      since = performance.now();
    }
    return record(run, held(id), steps);
  } finally {
    wishes.delete(ticket);
  }
}

export function interrupt(ticket: number, wish: "stop" | "cancel"): void {
  if (wishes.has(ticket)) wishes.set(ticket, wish);
}

/** `steps` are those that were taken already. */
export function record(run: Run, instance: Instance, steps: Step[] = []): Recording {
  try {
    const [solution, points] = [run.solution(), run.points()];
    for (let step = run.step(); step; step = run.step()) steps.push(step);
    const drawn = solution.bottleneck !== undefined && points.length > 0 && points.length <= MOST_POINTS_DRAWN;
    const approaches = drawn ? Array.from(points, (point) => instance.approaches(point)) : undefined;
    return { solution, points, steps, approaches, decision: run.decision() };
  } finally {
    run.free();
  }
}

/** A timer would do, but browsers slow timers down in a tab that is out of sight. */
function readMessages(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}
