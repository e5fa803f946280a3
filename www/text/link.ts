// Keeps the text and the document in step, through a worker that answers when it can.
//
// A keystroke goes into the history at once, as a draft, so nothing that happens while the worker reads can lose it.
// The answer then settles that same entry, and is no step of its own.

import { signal } from "@preact/signals";
import { solver } from "../solver/client.ts";
import { breakdown } from "../solver/connection.ts";
import { type Fault, toFault } from "../solver/fault.ts";
import type { Document } from "../solver/protocol.ts";
import { edit, edits, work } from "../state/session.ts";
import { type Drawing, MOST_DRAWN } from "../state/work.ts";

const BURST_MILLISECONDS = 1500;
/** After an edit to the picture the scores come first, and a busy editor would hold them up. */
const SHOW_DELAY_MILLISECONDS = 50;
const MOST_RECALLED = 12;

export interface Reading {
  text: string;
  fault?: Fault;
  notices?: string[];
}

/** What the worker last made of a text. */
export const reading = signal<Reading | undefined>(undefined);

/** The text of each drawing that has been shown, so that undoing need not wait for the worker. */
const texts = new WeakMap<Drawing, string>();
const answered = signal(0);
let burst = { last: -Infinity };
/** The drawing that typing last led to, and the documents that its recent bursts began with, the newest first. */
let typed: Drawing | undefined;
let recalled: Document[] = [];
let busy = false;

export function type(text: string): void {
  const before = work.peek()?.drawing;
  if (!before) return;
  if (before !== typed) recalled = [];
  if (before !== typed || performance.now() - burst.last > BURST_MILLISECONDS) {
    burst = { last: 0 };
    const { vertices, edges } = before.document;
    const room = Math.min(MOST_RECALLED, MOST_DRAWN / (vertices.length + edges.length));
    recalled = [...new Set([before.document, ...recalled])].slice(0, room);
  }
  burst.last = performance.now();
  edit({ draft: text }, burst);
  typed = work.peek()!.drawing;
}

/** The open drawing's text, or `undefined` until the worker has given it. It subscribes, as a signal does. */
export function currentText(): string | undefined {
  void [answered.value, breakdown.value];
  const drawing = work.value?.drawing;
  queueMicrotask(() => void catchUp());
  return drawing && (drawing.draft ?? texts.get(drawing));
}

/** One question at a time, so that fast typing or a drag does not queue up. */
async function catchUp(): Promise<void> {
  if (busy) return;
  busy = true;
  for (let drawing; (drawing = work.peek()?.drawing) && !isSettled(drawing) && !breakdown.peek(); answered.value++) {
    await (drawing.draft === undefined ? show(drawing) : read(drawing, drawing.draft));
  }
  busy = false;
}

function isSettled(drawing: Drawing): boolean {
  const last = reading.peek();
  return drawing.draft === undefined ? texts.has(drawing) : last?.text === drawing.draft && !!last.fault;
}

async function show(drawing: Drawing): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, SHOW_DELAY_MILLISECONDS));
  try {
    texts.set(drawing, await solver.showText(drawing.document, drawing.text));
  } catch (error) {
    if (breakdown.peek()) return;
    texts.set(drawing, drawing.text ?? "");
    reading.value = { text: drawing.text ?? "", fault: toFault(error) };
  }
}

async function read(asked: Drawing, text: string): Promise<void> {
  const run = asked === typed ? burst : undefined;
  try {
    const answer = await solver.readText(text, [...new Set([asked.document, ...(run ? recalled : [])])]);
    const { vertices, edges, agents = [] } = answer.document;
    if (vertices.length + edges.length + agents.length > MOST_DRAWN)
      throw { message: "this instance is too large to draw on", hint: "save the text as a file, and open that" };
    // An edit to a comment leaves the document the same object, so that nothing is solved again.
    const same = JSON.stringify(answer.document) === JSON.stringify(asked.document);
    const settled = { document: same ? asked.document : answer.document, text };
    texts.set(settled, text);
    // If the typing has gone on, this is still the last valid picture.
    const later = run === burst && typed !== asked ? typed : undefined;
    const replacements = new Map<Drawing | undefined, Drawing>([[asked, settled]]);
    if (later) replacements.set(later, { ...settled, draft: later.draft });
    typed = replacements.get(typed) ?? typed;
    reading.value = { text, notices: answer.notices };
    edits.rewrite((each) =>
      replacements.has(each.drawing) ? { ...each, drawing: replacements.get(each.drawing) } : each,
    );
  } catch (error) {
    if (!breakdown.peek()) reading.value = { text, fault: toFault(error) };
  }
}
