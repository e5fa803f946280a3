// The state of the drawing board: its tool, its selection, its camera, and what is half done.

import { batch, computed, effect, signal } from "@preact/signals";
import {
  cameraFor,
  type Extent,
  FITTED,
  inView,
  type Point,
  type Size,
  toGraph,
  toScreen,
  type View,
} from "../canvas/camera.ts";
import { graphScene } from "../canvas/graph-scene.ts";
import { palette } from "../canvas/Stage.tsx";
import { fontsLoaded } from "../canvas/type.ts";
import type { Document } from "../solver/protocol.ts";
import { edit, work } from "../state/session.ts";
import { BLANK, type Edited, exact, pointOf, pointsOf } from "./edits.ts";
import type { Hit } from "./picking.ts";
import { framing, pictureOf } from "./picture.ts";
import { agentKey, edgeKey, type Key, keysOf, partsOf, type Selection, vertexKey } from "./selection.ts";

export type Tool = "draw" | "select" | "path" | "shortest" | "agent";

const MOST_INK = 1.3;
/** Pixels that the tools cover, above and below. */
const TOOL_ROOM = 58;
const LEAST_GRID_PIXELS = 24;

export const tool = signal<Tool>("draw");
export const snapping = signal(false);
export const selection = signal<Selection>(new Set());
/** The vertex that the next tap starts from: an edge's first end, a shortest path's source, or the path's tip. */
export const anchor = signal<string | undefined>(undefined);
/** While this is the selection, the next tap moves it. That does without dragging. */
export const placing = signal<Selection | undefined>(undefined);
/** The keyboard's pointer, in the graph's coordinates. It shows only while the keyboard is in use. */
export const cursor = signal<Point | undefined>(undefined);
export const hovered = signal<Hit | undefined>(undefined);
/** The first corner of a box-selection and the present one, in the graph's coordinates. */
export const box = signal<[Point, Point] | undefined>(undefined);
/** What the drag under way would make of the drawing. */
export const preview = signal<Document | undefined>(undefined);
/** A name, a weight or a budget that is being typed in place. */
export const typing = signal<{ text?: string; refusal?: string; budget?: boolean } | undefined>(undefined);
/** What the last action had to say. It lasts until the next. */
export const remark = signal<string | undefined>(undefined);

export const drawn = computed(() => work.value?.drawing?.document ?? BLANK);
export const selected = computed(() => partsOf(drawn.value, selection.value));
export const shown = computed(() => preview.value ?? drawn.value);
const picture = computed(() => pictureOf(shown.value));

export const size = signal<Size>({ width: 0, height: 0 });
export const view = signal<View>(FITTED);
/** It does not follow each edit, or the drawing would move under the pointer. */
const frame = signal<Extent>(framing(picture.peek()));
export const camera = computed(() => {
  const { width, height } = size.value;
  const fitted = cameraFor(frame.value, view.value, { width, height: Math.max(1, height - 2 * TOOL_ROOM) });
  return { ...fitted, height, y: height / 2 + fitted.y - fitted.height / 2, ink: Math.min(fitted.ink, MOST_INK) };
});
export const scene = computed(() => {
  void fontsLoaded.value;
  return graphScene(picture.value, camera.value, palette.value, { editable: true });
});

/** In the graph's coordinates. It halves and doubles with the zoom. */
export const gridStep = computed(() => 10 * 2 ** Math.ceil(Math.log2(LEAST_GRID_PIXELS / camera.value.scale / 10)));

let lastApplied = drawn.peek();

export function fit(): void {
  batch(() => {
    frame.value = framing(picture.peek());
    view.value = FITTED;
  });
}

export function chooseTool(next: Tool): void {
  batch(() => {
    tool.value = next;
    anchor.value = remark.value = box.value = undefined;
  });
}

export function apply({ document, made }: Edited, gesture?: unknown): void {
  batch(() => {
    preview.value = remark.value = hovered.value = undefined;
    if (document !== drawn.peek()) edit({ document: (lastApplied = document) }, gesture);
    if (made) selection.value = keysOf(made);
  });
}

/** On the grid if snapping is on, and otherwise with no more digits than the screen can show. */
export function settled(point: Point): Point {
  const step = snapping.value ? gridStep.value : 10 ** -Math.max(0, Math.ceil(Math.log10(camera.value.scale) - 0.5));
  return [exact(Math.round(point[0] / step) * step), exact(Math.round(point[1] / step) * step)];
}

export function spotAt(screen: Point): Point {
  return settled(toGraph(camera.value, screen));
}

export function keyOf({ kind, index }: Hit): Key {
  const { vertices, edges, agents = [] } = shown.value;
  return kind === "vertex"
    ? vertexKey(vertices[index].id)
    : kind === "edge"
      ? edgeKey(edges[index])
      : agentKey(agents[index].id);
}

/** Follows changes that come from elsewhere: the text, undoing, another file. Returns how to stop. */
export function followDrawing(): () => void {
  fit();
  lastApplied = drawn.peek();
  return effect(() => {
    const [before, after] = [lastApplied, drawn.value];
    if (before === after) return;
    lastApplied = after;
    const old = pointsOf(before);
    const stayed = after.vertices.filter((vertex) => String(old.get(vertex.id)) === String(pointOf(vertex))).length;
    const replaced =
      stayed < Math.min(before.vertices.length, after.vertices.length) / 2 ||
      (before.vertices.length === 0 && after.vertices.length > 2);
    const strays =
      view.peek() === FITTED &&
      after.vertices.some((vertex) => !inView(camera.peek(), toScreen(camera.peek(), pointOf(vertex)), -20));
    batch(() => {
      hovered.value = preview.value = typing.value = remark.value = undefined;
      if (!after.vertices.some(({ id }) => id === anchor.peek())) anchor.value = undefined;
      if (replaced || strays) fit();
    });
  });
}
