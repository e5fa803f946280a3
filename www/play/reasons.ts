// Why the agent that a student picked does or does not carry next. The decision itself is the solver's.

import type { Recording, Step } from "../solver/protocol.ts";
import { say, type Words } from "../ui/Prose.tsx";

export function isDecision({ event }: Step): boolean {
  return event.kind === "take" || event.kind === "keep";
}

export function placeName(position: number): Words {
  return position === 0 ? ["s"] : say`position ${position}`;
}

/** `step` is one of the recording's decisions, and `approaches` are every agent's to where it is made. */
export function objection(recording: Recording, step: Step, agent: number, approaches: (number | undefined)[]): Words {
  const { event, motion } = step;
  const [picked, where, approach] = [{ agent }, placeName(motion!.from), approaches[agent]];
  if (agent === motion!.agent) return [];
  if (event.kind === "take" && event.carrier?.agent === agent)
    return say`${picked} has spent ${event.carrier.spent}, and keeps the data only if its challenger is at least that far away.`;
  const earlier = recording.steps.slice(0, recording.steps.indexOf(step));
  if (earlier.some((other) => other.motion?.agent === agent))
    return say`${picked} has carried already, and nobody carries twice.`;
  if (approach === undefined) return say`${picked} cannot get to ${where} at all.`;

  const away = say`${picked} is ${approach} from ${where}`;
  const challenger = event.kind === "keep" ? event.challenger?.agent : motion!.agent;
  if (challenger === agent)
    return say`${picked} is the challenger, but its walk of ${approach} is not less than the carrier’s ${motion!.spent_before}.`;
  const plan = recording.steps.map((other) => other.event).find((other) => other.kind === "assign");
  const matched = plan?.pairs.findIndex((pair) => pair.agent === agent) ?? -1;
  if (matched >= 0 && recording.points[matched] < motion!.from)
    return say`${away}, but was passed over at its own point, ${recording.points[matched]}, and stays home.`;
  if (plan && approach > plan.bottleneck) return say`${away}, which is more than the bottleneck, ${plan.bottleneck}.`;
  if (challenger === undefined) return say`${away}.`;
  const rival = { agent: challenger };
  const lead = approaches[challenger]! - approach || challenger - agent;
  // Naming the point that it is kept for would give away a later answer.
  if (plan && lead > 0)
    return say`${away}, but without it the later points could not all have an agent within ${plan.bottleneck}.`;
  if (approach === approaches[challenger]) return say`${away}, like ${rival}. Of equals, the first listed challenges.`;
  return say`${away}, and ${rival} is nearer.`;
}
