// The keyboard's pointer, with which everything on the board can be reached.

import { batch } from "@preact/signals";
import { inView, type Point, toGraph, toScreen } from "../canvas/camera.ts";
import { apart, mix, shift } from "../canvas/geometry.ts";
import { amount } from "../ui/numbers.ts";
import { finishBox, tap } from "./actions.ts";
import {
  apply,
  box,
  camera,
  cursor,
  drawn,
  gridStep,
  hovered,
  keyOf,
  scene,
  selected,
  selection,
  settled,
  view,
} from "./board.ts";
import { changeAgent, exact, move, pointOf, pointsOf } from "./edits.ts";
import { type Hit, nearest, pick, REACH } from "./picking.ts";

const MARGIN = 50;

function here(): Point {
  const { width, height } = camera.value;
  const middle = toGraph(camera.value, [width / 2, height / 2]);
  return (
    cursor.value ?? [
      Math.round(middle[0] / gridStep.value) * gridStep.value,
      Math.round(middle[1] / gridStep.value) * gridStep.value,
    ]
  );
}

function place(point: Point, hit?: Hit): void {
  batch(() => {
    cursor.value = point;
    if (box.value) box.value = [box.value[0], point];
    if (!inView(camera.value, toScreen(camera.value, point), -MARGIN)) view.value = { ...view.value, centre: point };
    hovered.value = hit ?? pick(scene.value, toScreen(camera.value, point), REACH.fine);
  });
}

/** One step of the grid, or onto a vertex that is about there. */
export function moveCursor(direction: Point): void {
  const [from, step] = [here(), gridStep.value];
  const [to, points] = [shift(from, direction, step), drawn.value.vertices.map(pointOf)];
  const ahead = (point: Point): boolean =>
    (point[0] - from[0]) * direction[0] + (point[1] - from[1]) * direction[1] > step / 100;
  const index = nearest(points.keys(), step * 0.72, (vertex) =>
    ahead(points[vertex]) ? apart(points[vertex], to) : Infinity,
  );
  if (index === undefined) place(to);
  else place(points[index], { kind: "vertex", index });
}

/** Jumps to the next or the previous part of a kind. An edge or an agent is selected too, having nothing to tap. */
export function jump(kind: Hit["kind"], direction: 1 | -1): void {
  const { vertices, edges, agents = [] } = drawn.value;
  const count = { vertex: vertices, edge: edges, agent: agents }[kind].length;
  if (count === 0) return;
  const current = hovered.value?.kind === kind ? hovered.value.index : direction > 0 ? -1 : 0;
  const hit = { kind, index: (current + direction + count) % count };
  const points = pointsOf(drawn.value);
  if (kind === "vertex") return place(pointOf(vertices[hit.index]), hit);
  selection.value = new Set([keyOf(hit)]);
  if (kind === "agent") place(points.get(agents[hit.index].at)!, hit);
  else place(mix(points.get(edges[hit.index].from)!, points.get(edges[hit.index].to)!, 0.5), hit);
}

export function tapCursor(extend?: boolean): void {
  const spot = here();
  if (box.value) return finishBox(extend);
  const hit = (cursor.value && hovered.value) ?? pick(scene.value, toScreen(camera.value, spot), REACH.fine);
  tap({ hit, spot: settled(spot), extend, linking: true });
  place(spot, hit);
}

export function toggleBox(): void {
  if (box.value) return finishBox();
  place(here());
  box.value = [here(), here()];
}

/** Vertices go one step of the grid. An agent goes to the nearest vertex that way. */
export function nudge(direction: Point): void {
  const { vertices, agents } = selected.value;
  if (vertices.length > 0) {
    const [right, down] = shift([0, 0], direction, gridStep.value);
    apply(move(drawn.value, vertices, ([x, y]) => [exact(x + right), exact(y + down)]));
    if (cursor.value) place(shift(cursor.value, direction, gridStep.value));
  } else if (agents.length === 1) {
    const [from, all] = [pointsOf(drawn.value).get(agents[0].at)!, drawn.value.vertices];
    const index = nearest(all.keys(), Number.MAX_VALUE, (vertex) => {
      const [x, y] = pointOf(all[vertex]);
      const along = (x - from[0]) * direction[0] + (y - from[1]) * direction[1];
      return along > 0 ? apart(from, [x, y]) ** 2 / along : Infinity;
    });
    if (index === undefined) return;
    apply(changeAgent(drawn.value, agents[0].id, { at: all[index].id }));
    place(pointOf(all[index]), {
      kind: "agent",
      index: drawn.value.agents!.findIndex(({ id }) => id === agents[0].id),
    });
  }
}

/** What the cursor is on, for a screen reader. */
export function describeCursor(): string {
  const [point, hit, { vertices, edges, agents = [] }] = [cursor.value, hovered.value, drawn.value];
  if (!point) return "";
  if (!hit) return `Empty, at ${amount(exact(point[0]))}, ${amount(exact(point[1]))}`;
  const state = selection.value.has(keyOf(hit)) ? ", selected" : "";
  if (hit.kind === "vertex") return `Vertex ${vertices[hit.index].label ?? vertices[hit.index].id}${state}`;
  if (hit.kind === "agent") {
    const { id, at, budget } = agents[hit.index];
    return `Agent ${id}, at ${at}${budget === undefined ? "" : `, budget ${amount(budget)}`}${state}`;
  }
  const { from, to, weight, one_way } = edges[hit.index];
  return `${one_way ? "One-way edge" : "Edge"} from ${from} to ${to}, weight ${amount(weight)}${state}`;
}
