// What goes under a lane's picture, as shapes: the leg strip, the energy bars and the sentence.

import { agentColour, DATA, type Palette } from "../ui/palette.ts";
import type { Shape } from "../canvas/shapes.ts";
import { shortened, textWidth } from "../canvas/type.ts";
import { chargeText } from "../compare/EnergyBars.tsx";
import type { Recording, Subject } from "../solver/protocol.ts";
import { chargeOf, lengthOf, type Moment, type Stretch } from "../canvas/moment.ts";
import { amount, rounded } from "../ui/numbers.ts";
import { plainly, type Words } from "../ui/Prose.tsx";

export const HEIGHTS = { strip: 44, energy: 104, key: 24, line: 19 };
const [MOST_TICKS, MOST_LISTED, SENTENCE_SIZE] = [48, 14, 14];

export interface Account {
  subject: Subject;
  palette: Palette;
  width: number;
  moment: Moment;
  end: Moment;
  recording?: Recording;
}

export function text(words: string, x: number, y: number, size: number, fill: string, bold?: boolean): Shape {
  return { kind: "text", text: words, x, y, size, fill, bold };
}

function box(left: number, top: number, right: number, bottom: number, fill: string, stroke?: string): Shape {
  return { kind: "line", points: [left, top, right, top, right, bottom, left, bottom], fill, stroke };
}

/** A solid colour, since some printers and journals refuse transparency. */
function tint(colour: string, { paper }: Palette, share: number): string {
  const channel = (hex: string, at: number): number => parseInt(hex.slice(at, at + 2), 16);
  const mixed = [1, 3, 5].map((at) => Math.round(channel(colour, at) * share + channel(paper, at) * (1 - share)));
  return `#${mixed.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}

/** As much of a name as fits, or nothing. */
function fitted(name: string, room: number, size: number): string | undefined {
  const tries = [22, 14, 9, 6, 4].map((longest) => shortened(name, longest));
  return tries.find((short) => textWidth(short, size, true) <= room);
}

export function strip(
  { subject, palette, width, moment, end, recording }: Account,
  points: ArrayLike<number>,
): Shape[] {
  const { agents, positions } = subject.picture;
  const length = recording ? lengthOf(recording) : (positions.at(-1) ?? 0);
  const x = (position: number): number => 20 + (width - 40) * (length > 0 ? position / length : 0);
  const leg = ({ agent, from, to }: Stretch, share: number): Shape => {
    const fill = tint(agentColour(agent).fill, palette, share);
    return box(x(from), 10, x(to), 32, fill, x(to) - x(from) > 3 ? palette.paper : undefined);
  };
  const names = end.stretches.flatMap(({ agent, from, to }, index): Shape[] => {
    // A leg under way is named on its larger part, where the type has one background.
    const reached = moment.stretches[index]?.to ?? from;
    const done = reached - from >= to - reached;
    const [left, right] = done ? [x(from), x(reached)] : [x(reached), x(to)];
    const name = fitted(agents[agent], right - left - 4, 13);
    return name ? [text(name, (left + right) / 2, 21, 13, done ? agentColour(agent).text : palette.ink, true)] : [];
  });
  const ticks = points.length <= MOST_TICKS ? Array.from(points, x) : [];
  const datum = x(moment.position);
  return [
    text("s", 7, 21, 15, palette.ink, true),
    text("t", width - 7, 21, 15, palette.ink, true),
    box(20, 10, width - 20, 32, tint(palette.edge, palette, 0.3)),
    ...end.stretches.map((stretch) => leg(stretch, 0.22)),
    ...moment.stretches.map((stretch) => leg(stretch, 1)),
    ...names,
    ...ticks.map((at) => box(at - 2.5, 35, at + 2.5, 40, palette.accent)),
    { kind: "line", points: [datum, 2, datum + 7, 9, datum, 16, datum - 7, 9], ...DATA, width: 1.4 },
  ];
}

function hatched(
  left: number,
  top: number,
  right: number,
  bottom: number,
  colour: string,
  { paper }: Palette,
): Shape[] {
  const points: number[] = [];
  for (let sum = left + top + 3; sum < right + bottom; sum += 5) {
    const [from, to] = [Math.max(left, sum - bottom), Math.min(right, sum - top)];
    points.push(from, sum - from, to, sum - to);
  }
  return [box(left, top, right, bottom, paper, colour), { kind: "segments", points, stroke: colour, width: 1.2 }];
}

function level(left: number, right: number, y: number, palette: Palette): Shape {
  return { kind: "line", points: [left, y, right, y], stroke: palette.weight, width: 1.2, dash: [4, 3] };
}

export function energy(
  { subject, palette, width, moment, end, recording }: Account,
  scale: number,
  optimum?: number,
): Shape[] {
  const names = subject.picture.agents;
  const agents = names.length <= MOST_LISTED ? [...names.keys()] : [...end.efforts.keys()];
  const [floor, pitch] = [HEIGHTS.energy - 20, (width - 40) / agents.length];
  const batteries = recording?.batteries;
  const most = batteries ? Math.max(...agents.map((agent) => batteries[agent])) || 1 : scale;
  const y = (value: number): number => floor - (floor - 20) * Math.min(1, value / most);
  const spent = (agent: number): number => moment.efforts.get(agent)?.spent ?? 0;
  const busiest = agents.reduce((one, other) => (spent(other) > spent(one) ? other : one), agents[0]);
  const allFigures = textWidth(amount(most), 13, true) + 6 <= pitch;
  const [bars, labels] = [[] as Shape[], [] as Shape[]];
  agents.forEach((agent, index) => {
    const [middle, half] = [20 + (index + 0.5) * pitch, Math.min(19, pitch * 0.36)];
    const [left, right, { fill }] = [middle - half, middle + half, agentColour(agent)];
    const [effort, coming] = [moment.efforts.get(agent), end.efforts.get(agent)];
    const name = fitted(names[agent], pitch - 2, 12);
    if (name) labels.push(text(name, middle, floor + 11, 12.5, palette.name));
    if (batteries) {
      const [top, colour] = [y(batteries[agent]), agent === moment.stalled ? palette.alarm : fill];
      bars.push(
        box(left, top, right, floor, palette.paper, colour),
        box(left, y(chargeOf(moment, batteries, agent)), right, floor, colour),
      );
      if (allFigures || agent === moment.moves.at(-1)?.motion.agent)
        labels.push(text(chargeText(moment, batteries, agent, subject.info.unit), middle, top - 9, 13, palette.ink));
      return;
    }
    if (coming) bars.push(box(left, y(coming.spent), right, floor, tint(fill, palette, 0.22)));
    if (!effort) return;
    const walked = y(effort.spent - effort.carried);
    if (walked < floor) bars.push(...hatched(left, walked, right, floor, fill, palette));
    if (effort.carried > 0) bars.push(box(left, y(effort.spent), right, walked, fill, fill));
    if (!allFigures && agent !== busiest) return;
    const figure = rounded(effort.spent, subject.info.unit);
    const shape = text(figure, middle, y(effort.spent) - 9, 13, palette.ink, agent === busiest);
    labels.push({ ...shape, stroke: palette.paper, width: 5 });
  });
  return [
    { kind: "line", points: [20, floor, width - 20, floor], stroke: palette.edge },
    ...bars,
    ...(optimum === undefined ? [] : [level(20, width - 20, y(optimum), palette)]),
    ...labels,
  ];
}

/** The bars' key, once for all lanes. */
export function energyKey(width: number, palette: Palette, optimum: boolean, batteries: boolean): Shape[] {
  const marks: [string, (left: number) => Shape[]][] = [
    [
      batteries ? "energy left" : "energy spent carrying",
      (left) => [box(left, 7, left + 18, 17, palette.weight, palette.weight)],
    ],
  ];
  if (!batteries)
    marks.push(["walking to the data", (left) => hatched(left, 7, left + 18, 17, palette.weight, palette)]);
  if (optimum) marks.push(["optimum", (left) => [level(left, left + 18, 12, palette)]]);
  let next = (width - marks.reduce((sum, [name]) => sum + textWidth(name, 13) + 46, -24)) / 2;
  return marks.flatMap(([name, mark]) => {
    const [left, room] = [next, textWidth(name, 13)];
    next += room + 46;
    return [...mark(left), text(name, left + 22 + room / 2, 12, 13, palette.name)];
  });
}

export function wrapped(words: Words, names: string[], width: number): string[] {
  const whole = plainly(words, (agent) => shortened(names[agent]));
  const full = broken(whole, width - 12);
  // Lines of even length leave no word alone on the last.
  const even = broken(whole, Math.min(width - 12, textWidth(whole, SENTENCE_SIZE) / full.length + 40));
  return even.length === full.length ? even : full;
}

function broken(whole: string, room: number): string[] {
  const lines: string[] = [];
  for (const word of whole.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, SENTENCE_SIZE) <= room) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

export function sentence(lines: string[], { width, palette }: Account): Shape[] {
  return lines.map((line, row) => text(line, width / 2, (row + 0.7) * HEIGHTS.line, SENTENCE_SIZE, palette.ink));
}
