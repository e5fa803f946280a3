// Taps and drags on the board. Two fingers, the wheel and the other mouse buttons are the camera's.

import { batch } from "@preact/signals";
import { type Point, toGraph } from "../canvas/camera.ts";
import { apart } from "../canvas/geometry.ts";
import { finishBox, select, tap, walkTo } from "./actions.ts";
import {
  anchor,
  apply,
  box,
  camera,
  cursor,
  drawn,
  hovered,
  keyOf,
  preview,
  scene,
  selected,
  selection,
  settled,
  spotAt,
  tool,
  typing,
} from "./board.ts";
import { addVertex, changeAgent, connect, type Edited, moveWith, pointOf } from "./edits.ts";
import { type Hit, pick, pickVertex, REACH } from "./picking.ts";

/** A press that strays no farther than this is a tap. */
const SLOP = { fine: 5, finger: 10 };
const AGENT_REACH = 70;

interface Press {
  start: Point;
  hit?: Hit;
  shift: boolean;
  grip: "fine" | "finger";
}

interface Drag {
  move(to: Point): void;
  end?(at: Point): void;
}

export function movesCamera(event: Event): boolean {
  if (event.type === "touchstart") return (event as TouchEvent).touches.length > 1;
  return event.type === "wheel" || (event as MouseEvent).button !== 0;
}

/** Returns how to stop. */
export function followPointer(canvas: HTMLCanvasElement): () => void {
  const listening = new AbortController();
  let active: { id: number; press: Press; drag?: Drag } | undefined;
  let tappedAgain = false;
  let lastTapped: string | undefined;
  const at = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = canvas.getBoundingClientRect();
    return [clientX - left, clientY - top];
  };
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => canvas.addEventListener(type, (event) => batch(() => listener(event)), { signal: listening.signal });
  const abandon = (): void => void (active = preview.value = box.value = undefined);

  on("pointerdown", (event) => {
    if (!event.isPrimary || event.button !== 0) return abandon();
    // What is being typed is committed by this, before the drawing is looked at.
    canvas.focus({ preventScroll: true });
    canvas.setPointerCapture(event.pointerId);
    typing.value = cursor.value = undefined;
    const [start, grip] = [at(event), event.pointerType === "touch" ? "finger" : "fine"] as const;
    active = {
      id: event.pointerId,
      press: { start, grip, hit: pick(scene.value, start, REACH[grip]), shift: event.shiftKey },
    };
  });
  on("pointermove", (event) => {
    if (!active) return hover(event.pointerType === "touch" ? undefined : pick(scene.value, at(event), REACH.fine));
    if (event.pointerId !== active.id) return;
    if (!active.drag && apart(active.press.start, at(event)) > SLOP[active.press.grip])
      active.drag = begin(active.press);
    active.drag?.move(at(event));
  });
  on("pointerup", (event) => {
    if (event.pointerId !== active?.id) return;
    const { drag, press } = active;
    active = undefined;
    if (drag) return drag.end?.(at(event));
    const key = press.hit && keyOf(press.hit);
    [tappedAgain, lastTapped] = [key !== undefined && key === lastTapped, key];
    tap({ hit: press.hit, spot: spotAt(press.start), extend: press.shift, linking: press.grip === "finger" });
  });
  on("dblclick", () => void (tappedAgain && ["draw", "select"].includes(tool.value) && (typing.value = {})));
  // The board has the focus already, and must not take it back from a weight that a tap has opened.
  on("mousedown", (event) => event.preventDefault());
  on("keydown", ({ key }) => void (key === "Escape" && abandon()));
  on("pointercancel", abandon);
  on("pointerleave", () => hover(undefined));
  on("contextmenu", (event) => event.preventDefault());
  return () => listening.abort();
}

function hover(hit: Hit | undefined): void {
  if (JSON.stringify(hit) !== JSON.stringify(hovered.value)) hovered.value = hit;
}

function begin(press: Press): Drag {
  const { hit, shift } = press;
  hovered.value = undefined;
  if (hit?.kind === "agent") return agentDrag(hit.index);
  if (tool.value === "path" && !shift) return pathDrag(press);
  if (tool.value === "draw" && !shift) return edgeDrag(press);
  return hit ? moveDrag(press, hit) : boxDrag(press);
}

/** Shows what an edit would do, and makes it at the end. */
function previewed(edited: (at: Point) => Edited): Drag {
  return { move: (to) => void (preview.value = edited(to).document), end: (at) => apply(edited(at)) };
}

function edgeDrag({ start, hit, grip }: Press): Drag {
  const [before, origin] = [scene.value, spotAt(start)];
  anchor.value = undefined;
  selection.value = new Set();
  return previewed((at) => {
    const existing = (index?: number): (Edited & { id: string }) | undefined =>
      index === undefined ? undefined : { document: drawn.value, id: drawn.value.vertices[index].id };
    const from = existing(hit?.kind === "vertex" ? hit.index : undefined) ?? addVertex(drawn.value, origin);
    const target = existing(pickVertex(before, at, REACH[grip] * 1.3));
    if (target) return connect(from.document, from.id, target.id);
    const taken = from.document.vertices.find(
      (vertex) => apart(pointOf(vertex), spotAt(at)) * camera.value.scale < REACH[grip],
    );
    if (taken) return taken.id === from.id ? from : connect(from.document, from.id, taken.id);
    const to = addVertex(from.document, spotAt(at));
    return connect(to.document, from.id, to.id);
  });
}

function moveDrag({ start }: Press, hit: Hit): Drag {
  if (!selection.value.has(keyOf(hit))) select(hit);
  const ends = new Set(selected.value.edges.flatMap(({ from, to }) => [from, to]));
  const vertices = [...selected.value.vertices, ...drawn.value.vertices.filter(({ id }) => ends.has(id))];
  // The vertex in hand lands on the grid, and the others keep their places around it.
  const lead = pointOf(hit.kind === "vertex" ? drawn.value.vertices[hit.index] : vertices[0]);
  const from = toGraph(camera.value, start);
  return previewed((at) => {
    const to = toGraph(camera.value, at);
    const landing = settled([lead[0] + to[0] - from[0], lead[1] + to[1] - from[1]]);
    return moveWith(drawn.value, vertices, lead, landing);
  });
}

/** The agent moves at once, so that the scores follow it. */
function agentDrag(index: number): Drag {
  const gesture = Symbol();
  select({ kind: "agent", index });
  return {
    move(to) {
      const [vertex, agent] = [pickVertex(scene.value, to, AGENT_REACH), drawn.value.agents?.[index]];
      const at = vertex === undefined ? undefined : drawn.value.vertices[vertex].id;
      if (agent && at !== undefined && at !== agent.at) apply(changeAgent(drawn.value, agent.id, { at }), gesture);
    },
  };
}

function pathDrag({ start, grip }: Press): Drag {
  const gesture = Symbol();
  const pass = (point: Point): void => {
    const vertex = pickVertex(scene.value, point, REACH[grip]);
    if (vertex !== undefined) walkTo(drawn.value.vertices[vertex].id, gesture);
  };
  pass(start);
  return { move: pass };
}

function boxDrag({ start, shift }: Press): Drag {
  const corner = toGraph(camera.value, start);
  return { move: (to) => void (box.value = [corner, toGraph(camera.value, to)]), end: () => finishBox(shift) };
}
