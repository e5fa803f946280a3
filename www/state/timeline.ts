// One timeline for several runs, keyed to the data's position, so that they can be compared at any moment.

import type { Recording, Step } from "../solver/protocol.ts";
import { isApproach, lengthOf } from "../canvas/moment.ts";

/** A moment at which playing can rest. Between two stops, every cursor moves evenly. */
export interface Stop {
  /** For each run, how many of its steps are done. A fraction is a carry that another run's stop cuts into. */
  cursors: number[];
  /** Seconds from the first stop, at normal speed. */
  seconds: number;
  /**
   * Grows along the timeline, and means the same moment whatever the runs: planning counts up to 0, and the delivery
   * is the share of the way that the data has come, with a handover just after the data's arrival.
   */
  mark: number;
}

export interface Timeline {
  stops: Stop[];
  /** The stop where planning is over and the data lies at s. */
  origin: number;
}

const SECONDS = { plan: 1.2, take: 1.3, wholePath: 7, shortestCarry: 0.35, longestDelivery: 45 };
const JUST_AFTER = 2 ** -50;

function plannedSteps(steps: Step[]): number {
  return steps.filter((step) => !step.motion).length;
}

export function buildTimeline(recordings: (Pick<Recording, "steps" | "solution"> | undefined)[]): Timeline {
  const runs = recordings.map((recording) => recording?.steps ?? []);
  const plans = runs.map(plannedSteps);
  const origin = Math.max(0, ...plans);
  const stops: Stop[] = Array.from({ length: origin + 1 }, (_, index) => ({
    cursors: plans.map((plan) => Math.min(plan, index)),
    seconds: index * SECONDS.plan,
    mark: index - origin,
  }));
  const delivery = deliveryStops(runs, plans, recordings.map(lengthOf));
  const pace = Math.min(1, SECONDS.longestDelivery / (delivery.at(-1)?.seconds ?? 1));
  for (const stop of delivery) stops.push({ ...stop, seconds: origin * SECONDS.plan + stop.seconds * pace });
  return { stops, origin };
}

function deliveryStops(runs: Step[][], plans: number[], lengths: number[]): Stop[] {
  const done = [...plans];
  /** The share of the way before and after a run's next step. */
  const span = (run: number): [number, number] | undefined => {
    const motion = runs[run][done[run]]?.motion;
    if (!motion) return undefined;
    const isTake = isApproach(runs[run][done[run]].event);
    return lengths[run] > 0 ? [motion.from / lengths[run], motion.to / lengths[run]] : [0, isTake ? 0 : 1];
  };
  const stops: Stop[] = [];
  for (let share = 0, seconds = 0, mark = 0; ;) {
    const spans = runs.map((_, run) => span(run));
    const next = Math.min(...spans.map((ends) => ends?.[1] ?? Infinity));
    if (next === Infinity) return stops;
    const cursors = spans.map((ends, run) => {
      if (ends?.[1] === next) return ++done[run];
      return ends && next > ends[0] ? done[run] + (next - ends[0]) / (ends[1] - ends[0]) : done[run];
    });
    seconds += next > share ? Math.max(SECONDS.shortestCarry, (next - share) * SECONDS.wholePath) : SECONDS.take;
    mark = Math.max(next, mark + JUST_AFTER);
    share = next;
    stops.push({ cursors, seconds, mark });
  }
}

/** `time` counts stops, and may lie between two. */
export function cursorsAt({ stops }: Timeline, time: number): number[] {
  const [before, after, share] = around(stops, time);
  return before.cursors.map((cursor, run) => cursor + (after.cursors[run] - cursor) * share);
}

export function secondsAt({ stops }: Timeline, time: number): number {
  const [before, after, share] = around(stops, time);
  return before.seconds + (after.seconds - before.seconds) * share;
}

export function timeAt({ stops }: Timeline, seconds: number): number {
  const index = stops.findIndex((stop) => stop.seconds > seconds);
  if (index <= 0) return index < 0 ? stops.length - 1 : 0;
  const [before, after] = [stops[index - 1], stops[index]];
  return index - 1 + (seconds - before.seconds) / (after.seconds - before.seconds);
}

/** The last stop that is not after `mark`. */
export function stopAt({ stops }: Timeline, mark: number): number {
  return Math.max(
    0,
    stops.findLastIndex((stop) => stop.mark <= mark),
  );
}

function around(stops: Stop[], time: number): [Stop, Stop, number] {
  const index = Math.max(0, Math.min(Math.floor(time), stops.length - 1));
  return [stops[index], stops[index + 1] ?? stops[index], time - index];
}
