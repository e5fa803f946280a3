// What the board shows beyond the graph: the grid, the selection, the agents, gaps in the path, and the cursor.

import { type Camera, type Point, toScreen } from "../canvas/camera.ts";
import type { GraphScene } from "../canvas/graph-scene.ts";
import { agentColour, CHARGE, type Palette } from "../ui/palette.ts";
import type { Layers } from "../canvas/run-scene.ts";
import type { Shape } from "../canvas/shapes.ts";
import { token, tokenStretch } from "../canvas/tokens.ts";
import { textWidth } from "../canvas/type.ts";
import { amount } from "../ui/numbers.ts";
import { anchor, box, cursor, gridStep, hovered, keyOf, selection, shown, snapping } from "./board.ts";
import { gapsOf, pointsOf } from "./edits.ts";
import type { Hit } from "./picking.ts";

export function grid(camera: Camera, palette: Palette): Shape[] {
  const step = gridStep.value * camera.scale;
  const points: number[] = [];
  for (let x = camera.x % step; x < camera.width; x += step) {
    for (let y = camera.y % step; y < camera.height; y += step) points.push(x, y);
  }
  return [
    { kind: "dots", points, radius: snapping.value ? 1.5 : 1, fill: snapping.value ? palette.vertex : palette.edge },
  ];
}

export function overlay(scene: GraphScene): Layers {
  const { geometry, seen, palette } = scene;
  const { camera, picture } = geometry;
  const visible: Hit[] =
    selection.value.size === 0
      ? []
      : [
          ...seen.edges.map((index) => ({ kind: "edge" as const, index })),
          ...seen.vertices.map((index) => ({ kind: "vertex" as const, index })),
          ...[...seen.homes.keys()].map((index) => ({ kind: "agent" as const, index })),
        ];
  const under = visible.flatMap((hit) => (selection.value.has(keyOf(hit)) ? glow(scene, hit, 0.3) : []));
  if (hovered.value) under.push(...glow(scene, hovered.value, 0.13));

  const points = pointsOf(shown.value);
  const at = (id: string): Point => toScreen(camera, points.get(id)!);
  const gaps = gapsOf(shown.value).flatMap((ends) => ends.flatMap(at));
  under.push({
    kind: "segments",
    points: gaps,
    stroke: palette.alarm,
    width: 3 * camera.ink,
    dash: [2, 8 * camera.ink],
  });

  const over: Shape[] = [];
  for (const [agent, pin] of seen.named ? seen.homes : []) {
    const stem = [...geometry.vertex(picture.homes[agent]), ...pin];
    under.push({ kind: "line", points: stem, stroke: agentColour(agent).fill, width: 3 * camera.ink });
    over.push(...token(agent, picture.agents[agent], pin, seen.tokenRadius, palette));
    if (!Number.isNaN(picture.budgets[agent])) over.push(...budgetTag(scene, agent, pin));
  }
  const accent = { stroke: palette.accent, width: 2 };
  if (anchor.value !== undefined && points.has(anchor.value)) {
    over.push({ kind: "dots", points: at(anchor.value), radius: 14 * camera.ink, ...accent, dash: [4, 5] });
  }
  if (box.value) {
    const [[left, top], [right, bottom]] = box.value.map((corner) => toScreen(camera, corner));
    const corners = [left, top, right, top, right, bottom, left, bottom, left, top];
    over.push(
      { kind: "line", points: corners, fill: palette.accent, opacity: 0.1 },
      { kind: "line", points: corners, ...accent, width: 1 },
    );
  }
  if (cursor.value) {
    const [x, y] = toScreen(camera, cursor.value);
    const arms = [-1, 1].flatMap((side) => [x + 8 * side, y, x + 18 * side, y, x, y + 8 * side, x, y + 18 * side]);
    over.push({ kind: "segments", points: arms, ...accent, width: 2.5 });
  }
  return { under, over };
}

function budgetTag({ geometry, seen, palette }: GraphScene, agent: number, pin: Point): Shape[] {
  const [text, radius] = [amount(geometry.picture.budgets[agent]), seen.tokenRadius * 0.66];
  const size = radius * 1.4;
  const stretch = Math.max(radius / 2, textWidth(text, size, true) - radius * 0.8);
  const beside = (tokenStretch(geometry.picture.agents[agent], seen.tokenRadius) + stretch) / 2;
  const [x, y] = [pin[0] + beside + seen.tokenRadius + radius * 0.6, pin[1] - radius * 0.6];
  return [
    { kind: "pill", x, y, radius, stretch, fill: palette.paper, stroke: CHARGE, width: radius / 4 },
    { kind: "text", x, y, text, size, bold: true, fill: palette.ink },
  ];
}

function glow({ geometry, seen, palette }: GraphScene, { kind, index }: Hit, opacity: number): Shape[] {
  const { ink } = geometry.camera;
  if (kind === "edge")
    return [{ kind: "line", points: geometry.edge(index).flat(), stroke: palette.accent, width: 12 * ink, opacity }];
  if (kind === "vertex")
    return [{ kind: "dots", points: geometry.vertex(index), radius: 12 * ink, fill: palette.accent, opacity }];
  const [x, y] = seen.homes.get(index) ?? geometry.vertex(geometry.picture.homes[index]);
  const stretch = tokenStretch(geometry.picture.agents[index], seen.tokenRadius);
  return [{ kind: "pill", x, y, stretch, radius: seen.tokenRadius + 5 * ink, fill: palette.accent, opacity }];
}
