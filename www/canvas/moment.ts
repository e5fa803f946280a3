// How far each of a run's motions has got at a cursor. It depends on nothing else, so stepping back is exact.

import type { Event, Motion, Recording, Step } from "../solver/protocol.ts";

/** The part of a take that is the walk. In the rest, the data changes hands. */
const WALK_SHARE = 0.72;

export interface Move {
  motion: Motion;
  /** With the data, and not on the way to it. */
  carrying: boolean;
  /** How much of the walk is done, from 0 to 1. */
  share: number;
  /** It ends short of where it was going. */
  stalls: boolean;
}

/** A stretch of the path that one agent has carried. */
export interface Stretch {
  agent: number;
  from: number;
  to: number;
}

export interface Effort {
  spent: number;
  /** The part of it that went on carrying. */
  carried: number;
}

export interface Moment {
  /** The step under way or just done, from 0, or -1 before the first. */
  index: number;
  step?: Step;
  moves: Move[];
  /** How far the data has gone from one agent's hands to the next's. It is 1 unless somebody is on the way to it. */
  handover: number;
  position: number;
  stretches: Stretch[];
  efforts: Map<number, Effort>;
  finished: boolean;
  /** The agent that has stalled, once the data is stranded. */
  stalled?: number;
}

export function isApproach(event: Event): boolean {
  return event.kind === "take" || (event.kind === "stall" && !event.carrying);
}

/** The length of the data's whole way, be that the path or a route of its own, however far the steps get. */
export function lengthOf(recording?: Pick<Recording, "solution">): number {
  return recording?.solution.legs.at(-1)?.to ?? 0;
}

export function momentAt(steps: Step[], cursor: number): Moment {
  const index = Math.min(Math.ceil(cursor), steps.length) - 1;
  const progress = Math.min(1, cursor - index);
  const step: Step | undefined = steps[index];
  const taking = step?.event.kind === "take";
  const moves: Move[] = [];
  for (let at = 0; at <= index; at++) {
    const { motion, event } = steps[at];
    const share = at < index ? 1 : taking ? ease(progress / WALK_SHARE) : progress;
    if (motion) moves.push({ motion, carrying: !isApproach(event), share, stalls: event.kind === "stall" });
  }
  const [stretches, efforts] = [[] as Stretch[], new Map<number, Effort>()];
  let position = 0;
  for (const { motion, carrying, share } of moves) {
    const { agent, from } = motion;
    position = between(from, motion.to, share);
    const carried = (efforts.get(agent)?.carried ?? 0) + position - from;
    efforts.set(agent, { spent: between(motion.spent_before, motion.spent, share), carried });
    const last = stretches.at(-1);
    if (carrying && last?.agent === agent) last.to = position;
    else if (carrying) stretches.push({ agent, from, to: position });
  }
  const handover = taking ? ease((progress - WALK_SHARE) / (1 - WALK_SHARE)) : Number(!step || !isApproach(step.event));
  const finished = index >= 0 && cursor >= steps.length;
  const stalled = finished && step.event.kind === "stall" ? step.motion?.agent : undefined;
  return { index, step, moves, handover, position, stretches, efforts, finished, stalled };
}

/** What is left of an agent's battery. */
export function chargeOf({ efforts }: Moment, batteries: ArrayLike<number>, agent: number): number {
  // Subtraction leaves an error in the last places of the larger number.
  const left = batteries[agent] - (efforts.get(agent)?.spent ?? 0);
  return Math.max(
    0,
    Number(left.toFixed(Math.max(0, Math.min(20, 12 - Math.ceil(Math.log10(batteries[agent] || 1)))))),
  );
}

/** Exact at both ends, so that the solver's numbers show as they are. */
export function between(from: number, to: number, share: number): number {
  return share >= 1 ? to : from + (to - from) * share;
}

function ease(share: number): number {
  const clamped = Math.max(0, Math.min(1, share));
  return clamped * clamped * (3 - 2 * clamped);
}
