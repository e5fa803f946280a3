// The work that is open: opening, editing and undoing it, and keeping the solver's copy up to date.

import { batch, effect, signal } from "@preact/signals";
import { solver } from "../solver/client.ts";
import { breakdown } from "../solver/connection.ts";
import { toFault } from "../solver/fault.ts";
import type { Document, Example, Source, Staging, Subject } from "../solver/protocol.ts";
import { type Batteries, usualBatteries } from "./batteries.ts";
import { Comparison, type LaneOptions } from "./comparison.ts";
import { History } from "./history.ts";
import { dismiss, type Message, tellFault } from "./messages.ts";
import { type Drawing, MOST_DRAWN, newId, type Work } from "./work.ts";

export const VIEW_NAMES = ["compare", "draw", "lessons", "lab"] as const;
export type ViewName = (typeof VIEW_NAMES)[number];

export const view = signal<ViewName>("compare");
/** The view's own part of the address. Each change is a history entry, and a change of view clears it. */
export const viewParameters = signal<Record<string, string>>({});
export const edits = new History<Work>();
export const work = edits.present;
/** Its subject follows the work, a moment behind. */
export const comparison = new Comparison();
/** The name of what is being opened, while it is. */
export const opening = signal<string | undefined>(undefined);

/** The document or recipe that the comparison's subject was made from. */
const loaded = signal<object | undefined>(undefined);
let lastRequest = 0;
let catchingUp = false;

export interface OpenOptions extends Pick<Work, "id">, Omit<Drawing, "document"> {
  lanes?: LaneOptions[];
  batteries?: Batteries;
  /** Offered if it cannot be opened. */
  remedy?: Message["action"];
}

let parametersOf = view.peek();
view.subscribe((name) => {
  if (name !== parametersOf) showView(name);
});

/** Changes the view and its parameters together. */
export function showView(name: ViewName, parameters: Record<string, string> = {}): void {
  parametersOf = name;
  batch(() => {
    view.value = name;
    viewParameters.value = parameters;
  });
}

/** Gives what was opened. If that fails, it says why, and leaves the open work as it was. */
export async function open(source: Source, name: string, options: OpenOptions = {}): Promise<Subject | undefined> {
  const request = ++lastRequest;
  opening.value = name;
  dismiss("opened");
  try {
    const subject = await solver.load(source);
    const document = ownDocument(source, options) ?? (await documentOf(subject));
    if (request !== lastRequest) return void solver.release(subject.id);
    const { example, proposed: seeds } = subject;
    const { id, text = subject.text, draft, lanes = usualLanes(example) } = options;
    const content = document ? { id, drawing: { document, text, draft } } : { recipe: { source, stagings: [] } };
    batch(() => {
      if (work.value) dismiss("open");
      edits.push({ title: example?.title ?? name, example, seeds, ...content });
      adopt(subject, work.value!, lanes, options.batteries ?? usualBatteries(subject.picture));
    });
    return subject;
  } catch (error) {
    tellFault("open", `“${name}” could not be opened`, toFault(error), options.remedy);
    return undefined;
  } finally {
    if (request === lastRequest) opening.value = undefined;
  }
}

/** Editing an example or a link makes a copy that is the user's own. See `History.push` for `gesture`. */
export function edit(changes: Partial<Drawing>, gesture?: unknown): void {
  const before = work.peek();
  if (!before?.drawing) return;
  const title = before.example ? `${before.title} (copy)` : before.title;
  const own: Work = before.id ? before : { title, id: newId(), drawing: before.drawing, seeds: before.seeds };
  batch(() => {
    if (own !== before) edits.rewrite((other) => (other === before ? own : other));
    // A change to the picture replaces text that could not be read.
    edits.push({ ...own, drawing: { ...before.drawing!, draft: undefined, ...changes } }, gesture);
  });
}

/** A title belongs to the drawing, and not to one of its states, so undoing leaves it. */
export function retitle(id: string, title: string): void {
  edits.rewrite((other) => (other.id === id ? { ...other, title } : other));
}

/** Has the solver change the open work: its path, its agents, its rules or its layout. It rejects with a Fault. */
export async function restage(staging: Staging): Promise<void> {
  const before = work.peek();
  if (!before) return;
  const base = before.drawing ? await solver.load(sourceOf(before.drawing)) : comparison.subject.peek()!;
  const subject = await solver.restage(base.id, staging).finally(() => before.drawing && solver.release(base.id));
  const document = before.drawing && (await solver.document(subject.id));
  if (work.peek() !== before) return solver.release(subject.id);
  batch(() => {
    if (document) edit({ document });
    else
      edits.push({
        ...before,
        example: undefined,
        recipe: { ...before.recipe!, stagings: [...before.recipe!.stagings, staging] },
      });
    const after = work.value;
    edits.rewrite((other) => (other === after ? { ...other, seeds: { ...before.seeds, ...staging } } : other));
    adopt(subject, work.value!);
  });
}

/** Whether the comparison shows the work as it is now. */
function upToDate(): boolean {
  return !!work.value && loaded.value === contentOf(work.value);
}

/** Gives the open work to a new worker, and says whether there was any. It rejects with a Fault. */
export async function reopen(): Promise<boolean> {
  const wanted = work.peek();
  if (wanted) adopt(await load(wanted), wanted);
  return !!wanted;
}

effect(() => void (work.value && !upToDate() && catchUp()));

/** One load at a time, so that a drag's many edits do not queue up. */
async function catchUp(): Promise<void> {
  if (catchingUp) return;
  catchingUp = true;
  for (let wanted = work.peek()!; loaded.peek() !== contentOf(wanted); wanted = work.peek()!) {
    try {
      const subject = await load(wanted);
      // Something else was opened meanwhile.
      if (loaded.peek() === contentOf(work.peek()!)) void solver.release(subject.id);
      else adopt(subject, wanted);
    } catch (error) {
      loaded.value = contentOf(wanted);
      if (!breakdown.peek()) tellFault("open", "The solver cannot take this instance", toFault(error));
    }
  }
  catchingUp = false;
}

async function load({ drawing, recipe }: Work): Promise<Subject> {
  let subject = await solver.load(drawing ? sourceOf(drawing) : recipe!.source);
  for (const staging of recipe?.stagings ?? []) {
    const { id } = subject;
    subject = await solver.restage(id, staging).finally(() => solver.release(id));
  }
  return subject;
}

function adopt(subject: Subject, from: Work, lanes = comparison.lanes.peek(), batteries?: Batteries): void {
  const before = comparison.subject.peek();
  batch(() => {
    loaded.value = contentOf(from);
    comparison.show(subject, lanes, batteries);
  });
  if (before) void solver.release(before.id);
}

/** A saved or shared drawing comes back exactly as it was left, and not as the solver would write it. */
function ownDocument(source: Source, { id }: OpenOptions): Document | undefined {
  if (source.kind !== "document") return undefined;
  const { vertices, edges, agents = [] } = source.document;
  const fits = !!id || vertices.length + edges.length + agents.length <= MOST_DRAWN;
  return fits && vertices.every(({ x, y }) => x !== undefined && y !== undefined) ? source.document : undefined;
}

async function documentOf({ id, info }: Subject): Promise<Document | undefined> {
  return info.vertices + info.edges + info.agents <= MOST_DRAWN ? solver.document(id) : undefined;
}

function sourceOf({ document }: Drawing): Source {
  return { kind: "document", document };
}

function contentOf({ drawing, recipe }: Work): object | undefined {
  return drawing?.document ?? recipe;
}

export function usualLanes(example?: Example): LaneOptions[] {
  return [
    { algorithm: example?.greedy ?? "greedy", beta: example?.beta },
    { algorithm: "matching" },
    { algorithm: "optimal" },
  ];
}
