// A student's schedule while it is being made. It knows the order and the handovers, and no costs.

import type { Leg, ProposedLeg } from "../solver/protocol.ts";

/** Positions count units, so that a slider's steps are exact. Every leg is at least one unit long. */
export interface Plan {
  /** The path's length. */
  length: number;
  order: number[];
  /** One between each two agents of the order. */
  handovers: number[];
}

export function evenPlan(length: number, order: number[]): Plan {
  return { length, order, handovers: order.slice(1).map((_, at) => Math.round(((at + 1) * length) / order.length)) };
}

/** Legs stay equal until the student moves a handover. After that, they change as little as they can. */
function isEven({ length, order, handovers }: Plan): boolean {
  return evenPlan(length, order).handovers.every((position, at) => position === handovers[at]);
}

export function hasRoom({ length, order }: Plan): boolean {
  return order.length < Math.max(1, length);
}

/** Puts an agent at `rank` in the order, whether or not it was in it. */
export function placed(plan: Plan, agent: number, rank = plan.order.length): Plan {
  const order = plan.order.filter((other) => other !== agent).toSpliced(rank, 0, agent);
  if (order.length === plan.order.length) return { ...plan, order };
  if (!hasRoom(plan)) return plan;
  const split = Math.min(rank, plan.handovers.length);
  const [from, to] = [plan.handovers[split - 1] ?? 0, plan.handovers[split] ?? plan.length];
  if (isEven(plan) || to - from < 2) return evenPlan(plan.length, order);
  return { ...plan, order, handovers: plan.handovers.toSpliced(split, 0, Math.round((from + to) / 2)) };
}

export function without(plan: Plan, agent: number): Plan {
  const rank = plan.order.indexOf(agent);
  if (rank < 0) return plan;
  const order = plan.order.toSpliced(rank, 1);
  if (isEven(plan)) return evenPlan(plan.length, order);
  return { ...plan, order, handovers: plan.handovers.toSpliced(Math.max(0, rank - 1), 1) };
}

export function toggled(plan: Plan, agent: number): Plan {
  return plan.order.includes(agent) ? without(plan, agent) : placed(plan, agent);
}

/** A handover pushes its neighbours ahead of it. */
export function moved(plan: Plan, index: number, wanted: number): Plan {
  const position = Math.max(index + 1, Math.min(wanted, plan.length - plan.handovers.length + index));
  const handovers = plan.handovers.map((old, at) => {
    const pushed = position + at - index;
    return at === index ? position : at < index ? Math.min(old, pushed) : Math.max(old, pushed);
  });
  return { ...plan, handovers };
}

/** Rounding takes away the error of the product, which the solver would refuse. */
export function inUserUnits(units: number, unit: number): number {
  return Number((units * unit).toPrecision(15));
}

export function legsOf({ length, order, handovers }: Plan, names: string[], unit: number): ProposedLeg[] {
  return order.map((agent, rank) => ({ agent: names[agent], to: inUserUnits(handovers[rank] ?? length, unit) }));
}

export function planOf(legs: Leg[], names: string[], unit: number): Plan {
  const ends = legs.map(({ to }) => Math.round(to / unit));
  return { length: ends.at(-1)!, order: legs.map(({ agent }) => names.indexOf(agent)), handovers: ends.slice(0, -1) };
}
