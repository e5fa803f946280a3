// The shapes of agents and of the data.

import type { Point } from "./camera.ts";
import { agentColour, CHARGE, DATA, type Palette } from "../ui/palette.ts";
import type { Shape } from "./shapes.ts";
import { shortened, textWidth } from "./type.ts";

export const TOKEN_RADIUS = 12;
const LOW_CHARGE = 0.25;

/** How much wider than a circle a token must be to hold a name. */
export function tokenStretch(name: string, radius: number): number {
  return Math.max(0, textWidth(shortened(name, 9), radius * 0.92, true) - radius * 1.4);
}

export function token(agent: number, name: string, [x, y]: Point, radius: number, palette: Palette): Shape[] {
  const { fill, text } = agentColour(agent);
  // Tokens shrink smoothly, but each new size of type has its letters drawn afresh.
  const size = Math.round(radius * 0.92 * 2) / 2;
  return [
    { kind: "pill", x, y, radius, stretch: tokenStretch(name, radius), fill, stroke: palette.paper, width: radius / 7 },
    { kind: "text", x, y, text: shortened(name, 9), size, bold: true, fill: text },
  ];
}

export function dataToken([x, y]: Point, ink: number): Shape[] {
  const half = 10.5 * ink;
  const points = [x, y - half, x + half, y, x, y + half, x - half, y];
  return [
    { kind: "dots", points: [x, y], radius: 16 * ink, fill: DATA.fill, opacity: 0.3 },
    { kind: "line", points, ...DATA, width: 1.8 * ink },
  ];
}

/** Agents that share a vertex stand in a ring around it. */
export function ringed([x, y]: Point, rank: number, count: number, radius: number): Point {
  if (count === 1) return [x, y];
  const ring = Math.min(radius / Math.sin(Math.PI / count), 3 * radius);
  const angle = Math.PI * (1 + (2 * rank) / count);
  return [x + ring * Math.cos(angle), y + ring * Math.sin(angle)];
}

/** Agents fan out above a vertex, leaving it in view. */
export function pinned([x, y]: Point, rank: number, count: number, radius: number): Point {
  const angle = -Math.PI / 2 + (rank - (count - 1) / 2) * Math.min(1, (2 * Math.PI) / count);
  const reach = radius * Math.min(4, Math.max(2, count / 3));
  return [x + reach * Math.cos(angle), y + reach * Math.sin(angle)];
}

/** A battery at the foot of a token, `share` full. */
export function gauge([x, y]: Point, radius: number, share: number, palette: Palette, stalled: boolean): Shape[] {
  const [half, top, bottom] = [radius * 0.85, y + radius * 0.62, y + radius * 1.24];
  const box = (width: number): number[] => [
    x - half,
    top,
    x - half + width,
    top,
    x - half + width,
    bottom,
    x - half,
    bottom,
  ];
  const stroke = stalled ? palette.alarm : palette.ink;
  const tip = [x + half + radius / 7, top + radius / 4, x + half + radius / 7, bottom - radius / 4];
  return [
    { kind: "line", points: box(2 * half), fill: palette.paper },
    ...(share > 0
      ? [{ kind: "line" as const, points: box(2 * half * share), fill: share > LOW_CHARGE ? CHARGE : palette.alarm }]
      : []),
    { kind: "line", points: [...box(2 * half), x - half, top], stroke, width: radius / 9 },
    { kind: "line", points: tip, stroke, width: radius / 6 },
  ];
}

/** Rings data that can go no farther. */
export function strandedMark([x, y]: Point, ink: number, { alarm, paper }: Palette): Shape[] {
  const size = 12.5 * ink;
  // At the top of the picture there is room only beside it.
  const [across, down] = y < 33 * ink ? [x < 90 * ink ? 48 : -48, 0] : [0, -23];
  return [
    { kind: "dots", points: [x, y], radius: 12.5 * ink, stroke: alarm, width: 2.6 * ink },
    {
      kind: "text",
      x: x + across * ink,
      y: y + down * ink,
      text: "stranded",
      size,
      bold: true,
      fill: alarm,
      stroke: paper,
      width: size * 0.42,
    },
  ];
}
