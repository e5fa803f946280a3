// What a tap does with each tool, whether it comes from a mouse, a finger or the keyboard.

import { batch } from "@preact/signals";
import type { Point } from "../canvas/camera.ts";
import { sentence, toFault } from "../solver/fault.ts";
import type { Staging } from "../solver/protocol.ts";
import { restage } from "../state/session.ts";
import { counted } from "../ui/numbers.ts";
import { anchor, apply, box, drawn, keyOf, placing, remark, selected, selection, tool, typing } from "./board.ts";
import {
  addAgents,
  addVertex,
  changeAgent,
  connect,
  edgeFrom,
  gapsOf,
  moveWith,
  pointOf,
  remove,
  setPath,
} from "./edits.ts";
import type { Hit } from "./picking.ts";
import { keysOf } from "./selection.ts";

export interface Tap {
  hit?: Hit;
  /** In the graph's coordinates. */
  spot: Point;
  /** Adds to the selection. */
  extend?: boolean;
  /** Without a drag to make edges with, two taps make one. */
  linking?: boolean;
}

export function tap({ hit, spot, extend, linking }: Tap): void {
  const vertex = hit?.kind === "vertex" ? drawn.value.vertices[hit.index].id : undefined;
  batch(() => {
    remark.value = undefined;
    if (placing.value === selection.value) return place(vertex, spot);
    if (extend || tool.value === "select" || (hit && vertex === undefined)) select(hit, extend);
    else if (tool.value === "draw") draw(vertex, spot, linking);
    else if (vertex === undefined) remark.value = "There is no vertex there.";
    else if (tool.value === "agent") apply(addAgents(drawn.value, [vertex]));
    else if (tool.value === "path") walkTo(vertex);
    else chooseEnd(vertex);
    if (hit?.onWeight && !extend) typing.value = {};
  });
}

export function select(hit: Hit | undefined, extend?: boolean): void {
  const keys = new Set(extend ? selection.value : []);
  if (hit && !keys.delete(keyOf(hit))) keys.add(keyOf(hit));
  selection.value = keys;
  if (tool.value === "draw") anchor.value = undefined;
}

/** Selected vertices keep their shape, with the first on the spot. Agents need a vertex. */
function place(vertex: string | undefined, spot: Point): void {
  const { vertices, agents } = selected.value;
  if (vertices.length > 0) {
    apply(moveWith(drawn.value, vertices, pointOf(vertices[0]), spot));
  } else if (vertex === undefined) {
    return void (remark.value = "There is no vertex there.");
  } else {
    apply({ document: agents.reduce((next, { id }) => changeAgent(next, id, { at: vertex }).document, drawn.value) });
  }
  placing.value = anchor.value = undefined;
}

function draw(vertex: string | undefined, spot: Point, linking?: boolean): void {
  const from = linking ? anchor.value : undefined;
  anchor.value = undefined;
  if (vertex === undefined) {
    const added = addVertex(drawn.value, spot);
    apply(from === undefined ? added : connect(added.document, from, added.id));
  } else if (from !== undefined && from !== vertex) {
    apply(connect(drawn.value, from, vertex));
  } else {
    selection.value = keysOf({ vertices: [{ id: vertex }] });
    if (linking && from === undefined) anchor.value = vertex;
  }
}

/** The first tap starts a new path, unless it is on the old one's end. Going back along the path shortens it. */
export function walkTo(vertex: string, gesture?: unknown): void {
  const { path = [] } = drawn.value;
  const walked = anchor.value !== undefined || path.at(-1) === vertex ? path : [];
  const next = walked.includes(vertex) ? walked.slice(0, walked.indexOf(vertex) + 1) : [...walked, vertex];
  anchor.value = vertex;
  if (next.length > Math.max(1, walked.length) && !edgeFrom(drawn.value, walked.at(-1)!, vertex)) {
    if (gesture === undefined) void stage({ path: { through: next } });
  } else if (next.length !== path.length || next[0] !== path[0]) {
    apply(setPath(drawn.value, next), gesture);
  }
}

function chooseEnd(vertex: string): void {
  const source = anchor.value;
  anchor.value = source === undefined ? vertex : undefined;
  selection.value = new Set();
  if (source !== undefined) void stage({ path: { source, target: vertex } });
}

export async function stage(staging: Staging): Promise<void> {
  try {
    await restage(staging);
  } catch (error) {
    const { message, hint } = toFault(error);
    remark.value = `${sentence(message)} ${hint ? sentence(hint) : ""}`;
  }
}

export function finishBox(extend?: boolean): void {
  if (!box.value) return;
  const [[x1, y1], [x2, y2]] = box.value;
  const vertices = drawn.value.vertices.filter((vertex) => {
    const [x, y] = pointOf(vertex);
    return (x - x1) * (x - x2) <= 0 && (y - y1) * (y - y2) <= 0;
  });
  batch(() => {
    selection.value = new Set([...(extend ? selection.value : []), ...keysOf({ vertices })]);
    box.value = undefined;
  });
}

/** Says what went along with the selection. A broken path speaks for itself. */
export function removeSelected(): void {
  const [before, parts] = [drawn.value, selected.value];
  const edited = remove(before, parts);
  const { path = [], agents = [] } = edited.document;
  const lost = (before.agents?.length ?? 0) - agents.length - parts.agents.length;
  const rerouted = path.length > 0 && path.length < (before.path?.length ?? 0) && gapsOf(edited.document).length === 0;
  apply(edited);
  const remarks = [
    rerouted && `The path lost a vertex, and now runs from ${path[0]} to ${path.at(-1)}.`,
    lost > 0 && `${counted(lost, "agent")} went too.`,
  ];
  remark.value = remarks.filter(Boolean).join(" ") || undefined;
}
