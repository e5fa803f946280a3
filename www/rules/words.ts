// The rules and what follows from them, in words.

import type { Decision, FixedPath, Recording, Rules } from "../solver/protocol.ts";
import { lengthOf } from "../canvas/moment.ts";
import { amount } from "../ui/numbers.ts";

/** Each rule's one departure from its default. */
export const DEPARTURES = [
  {
    rule: "handover",
    value: "vertices",
    title: "Handovers at vertices",
    meaning: "The data never changes hands inside an edge.",
  },
  {
    rule: "pickups",
    value: "many",
    title: "Many pickups",
    meaning: "An agent may carry again, and pays for the walk between its legs.",
  },
  {
    rule: "route",
    value: "free",
    title: "Free route",
    meaning: "The optimum may take any route from s to t. The others keep to the path.",
  },
] as const;

export type Departure = (typeof DEPARTURES)[number];

export function departuresOf(rules?: Rules): Departure[] {
  return DEPARTURES.filter(({ rule, value }) => rules?.[rule] === value);
}

export function rulesOf(departures: Departure[]): Rules {
  return Object.fromEntries(departures.map(({ rule, value }) => [rule, value]));
}

export function priceText({ range, price }: FixedPath): string {
  return `the fixed path needs ${amount(range)}${price === undefined ? "" : `: ${price.toFixed(2)}×`}`;
}

export function fraction([above, below]: [number, number]): string {
  return below === 1 ? amount(above) : `${amount(above)}/${amount(below)}`;
}

export function verdictText({ feasible }: Decision): string {
  if (feasible === true) return "Delivery is possible.";
  return feasible === false ? "Delivery is impossible." : "The search stopped before it could decide.";
}

/** The least scale, and how far the data can get if that is not all the way. */
export function groundsText(recording: Recording, { scale, proven, lower_bound, reach }: Decision): string {
  const grounds = [];
  if (!scale) grounds.push(proven ? "No multiple of the batteries is enough." : "No multiple was found to be enough.");
  else if (proven) grounds.push(`The least scale is ${fraction(scale)} of the batteries.`);
  else grounds.push(`The least scale lies between ${fraction(lower_bound ?? [0, 1])} and ${fraction(scale)}.`);
  if (reach !== undefined) {
    const way = recording.solution.route ? " along the route that comes nearest to t" : "";
    grounds.push(
      `The data can get ${proven ? "as far as" : "at least to"} ${amount(reach)} of ${amount(lengthOf(recording))}${way}.`,
    );
  }
  return grounds.join(" ");
}
