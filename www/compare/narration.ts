// Why a step happened, in words, with its own numbers.

import type { Candidate, Event, Motion, Recording, Step } from "../solver/protocol.ts";
import { lengthOf } from "../canvas/moment.ts";
import { counted } from "../ui/numbers.ts";
import { say, type Words } from "../ui/Prose.tsx";

type Kind<Name> = Extract<Event, { kind: Name }>;

/** What is said before the first step. */
export function introduce(summary: string, recording?: Recording): Words {
  if (recording?.decision)
    return say`Plans for the batteries. If no schedule delivers, it takes the data as far as it can.`;
  if (!recording?.solution.route) return [summary];
  return say`The data leaves the bold path for the shaded route, which is ${lengthOf(recording)} long.`;
}

/** `done` is false while the step is still under way. */
export function narrate(recording: Recording, index: number, done = true): Words {
  const { steps, solution } = recording;
  const step = steps[index];
  const words = explain(step, recording);
  if (index === steps.length - 1) {
    if (!done || step.event.kind === "stall") return words;
    if (recording.batteries) return say`${words} Delivered, within the batteries.`;
    return say`${words} Delivered, with a range of ${solution.range}.`;
  }
  const endsPlan = !step.motion && steps[index + 1].motion;
  if (endsPlan && step.event.kind === "marks") return say`${words} No smaller B was found to work.`;
  return words;
}

function explain({ event, motion }: Step, recording: Recording): Words {
  switch (event.kind) {
    case "sweep": {
      const { first, last, beta, range, complete } = event;
      if (!complete)
        return say`The sweep was stopped. Of the strides tried, β = ${beta} is best, with a range of ${range}.`;
      return say`Of every stride from ${first} to ${last}, β = ${beta} gives the least range, ${range}.`;
    }
    case "threshold":
      return threshold(event);
    case "assign":
      return say`The plan: ${each(event.pairs.length, "point")} has an agent of its own, at most ${event.bottleneck} away. That is the bottleneck.`;
    case "marks":
      return marks(event, recording);
    case "bounds":
      return bounds(event);
    case "tighten":
      if (event.after === event.before)
        return say`Tighten finds no better handovers, so the range stays ${event.before}.`;
      return say`Tighten keeps the order and moves the handovers. The range falls from ${event.before} to ${event.after}.`;
    case "take":
      return take(event, motion!, recording);
    case "carry":
      return say`${motion!} carries the data from ${motion!.from} to ${motion!.to}, and has then spent ${motion!.spent}.`;
    case "stall":
      return stall(event, motion!);
    case "keep":
      return keep(event, motion!);
  }
}

function each(count: number, noun: string): string {
  return count === 1 ? `the one ${noun}` : `each of the ${counted(count, noun)}`;
}

function threshold({ threshold, pairs }: Kind<"threshold">): Words {
  const matched = pairs.filter((pair): pair is Candidate => !!pair);
  const longest = matched.reduce((most, pair) => Math.max(most, pair.approach), 0);
  if (threshold === undefined)
    return say`A first matching gives ${each(pairs.length, "point")} an agent. Its longest walk is ${longest}.`;
  if (matched.length === pairs.length) {
    return say`With walks of at most ${threshold}, every point still gets an agent. The longest is now ${longest}.`;
  }
  return say`With walks of at most ${threshold}, only ${matched.length} of ${counted(pairs.length, "point")} can have an agent: too low.`;
}

function marks({ energy, marks, shortage }: Kind<"marks">, { solution }: Recording): Words {
  if (!shortage)
    return say`With B = ${energy}, ${each(marks.length, "mark")} gets an agent of its own that is nearer than B.`;
  const [needy, near] = [shortage.marks.length, shortage.agents.length];
  const supply = near === 0 ? "no agent" : `only ${counted(near, "agent")}`;
  // The solver gives no bound under rules where a shortage proves nothing.
  const moral = solution.lower_bound === undefined ? say`this B fails` : say`the optimum is above ${energy}`;
  return say`With B = ${energy}, ${counted(needy, "mark has", "marks have")} ${supply} near enough, so ${moral}.`;
}

function bounds({ energy, lower, upper }: Kind<"bounds">): Words {
  const known =
    lower === upper ? say`the optimum is exactly ${upper}` : say`the optimum lies between ${lower} and ${upper}`;
  if (energy === undefined) return say`A first lower bound and a known schedule show that ${known}.`;
  return say`With a range of ${energy}, ${energy < lower ? "no" : "some"} order of agents reaches t, so ${known}.`;
}

function take({ approach, carrier, contested }: Kind<"take">, motion: Motion, { solution }: Recording): Words {
  const matched = solution.bottleneck !== undefined;
  const where = motion.from === 0 ? ["s"] : say`position ${motion.from}`;
  if (motion.spent_before > 0)
    return say`${motion} comes back: having spent ${motion.spent_before}, it walks ${approach} from where it left the data, and takes it again at ${where}.`;
  if (!contested) {
    if (!carrier) return say`${motion} goes first: it walks ${approach} to s and picks the data up.`;
    return say`${carrier} stops at ${where}, having spent ${carrier.spent}. As planned, ${motion} walks ${approach} and takes over.`;
  }
  if (!carrier)
    return say`${motion} is ${matched ? "matched to" : "nearest to"} s. It walks ${approach} and picks the data up.`;
  const who = matched ? say`is matched to ${where}` : say`is the nearest fresh agent to ${where}`;
  return say`${motion} ${who}. It is ${approach} away and ${carrier} has spent ${carrier.spent}, so ${motion} takes over.`;
}

function stall({ battery, needed, carrying }: Kind<"stall">, motion: Motion): Words {
  const where = motion.to === 0 ? ["s"] : say`position ${motion.to}`;
  const lack = say`${motion} needs ${needed} in all to ${carrying ? "finish this carry" : "get to the data"}, but its battery holds ${battery}.`;
  if (!carrying) return say`${lack} It stalls on the way, and the data is stranded at ${where}.`;
  const reason = motion.spent < battery ? "It cannot reach the next vertex" : "It stalls";
  return say`${lack} ${reason}, and the data is stranded at ${where}.`;
}

function keep({ points, challenger }: Kind<"keep">, motion: Motion): Words {
  const { from, to, spent_before, spent } = motion;
  const onward = say`${points > 1 ? ` for ${counted(points, "point")},` : ""} up to ${to}, and has then spent ${spent}`;
  if (!challenger) return say`No fresh agent can come to position ${from}, so ${motion} keeps the data${onward}.`;
  const tie = challenger.approach === spent_before ? " too" : "";
  return say`${challenger} is ${challenger.approach} away and ${motion} has spent ${tie ? "" : "only "}${spent_before}${tie}, so ${motion} keeps the data${onward}.`;
}
