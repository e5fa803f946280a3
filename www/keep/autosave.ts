// Keeping the user's own drawings on the shelf, without ever writing over what this tab has not seen.

import { effect, signal, untracked } from "@preact/signals";
import { stored as storedBatteries } from "../state/batteries.ts";
import { dismiss, tell } from "../state/messages.ts";
import { comparison, edits, retitle, work } from "../state/session.ts";
import { type Drawing, MOST_DRAWN, newId, type Work } from "../state/work.ts";
import { amount } from "../ui/numbers.ts";
import { writeLanes } from "./fragment.ts";
import { decodeRecord, encodeRecord, type Saved } from "./record.ts";
import { saveAs } from "./save.ts";
import * as shelf from "./shelf.ts";

/** A drag edits many times a second. Its first edit is saved at once, and the rest at this pace. */
const PAUSE_MILLISECONDS = 250;

const REFUSALS: Record<shelf.Refusal, string> = {
  full: "This browser’s storage is full. Delete some drawings to make room, or download this one.",
  blocked: "This browser’s storage is blocked. You can go on working, but download the drawing before you leave.",
};

/** What this tab last read or wrote of each drawing. */
const seen = new Map<string, Drawing & { revision: string }>();
/** The drawings whose latest state is in this tab only. */
export const unsaved = signal(new Map<string, Work>());
/** For each copy that a clash made, the id that it had before. */
export const copiedFrom = new Map<string, string>();

type Setup = Pick<Saved, "lanes" | "batteries">;

let waiting: { work: Work; setup: Setup } | undefined;
let pause: ReturnType<typeof setTimeout> | undefined;

export function startAutosave(): void {
  if (shelf.embedded) return;
  let before: Work | undefined;
  effect(() => {
    const [now, setup] = [work.value, presentSetup()];
    untracked(() => {
      const switched = now?.id !== before?.id;
      if (switched) flush();
      if (now?.recipe?.source !== before?.recipe?.source) noteSize(now!);
      before = now;
      if (!now?.id) return;
      waiting = { work: now, setup };
      if (switched || pause === undefined) flushAndPause();
    });
  });
  addEventListener("storage", hear);
  addEventListener("pagehide", flush);
  document.addEventListener("visibilitychange", flush);
  addEventListener("beforeunload", (event) => {
    flush();
    if (unsaved.peek().size > 0) event.preventDefault();
  });
}

/** Saves at once whatever is waiting. */
export function flush(): void {
  const due = waiting;
  waiting = undefined;
  if (due) save(due.work, due.setup);
}

/** For when there may be room again. */
export function retry(): void {
  for (const other of unsaved.peek().values()) save(other, untracked(presentSetup));
}

/** Must come before a stored drawing is opened. */
export function takeUp(id: string, { revision, document, text, draft }: Saved): void {
  // Undoing back to this tab's older states must not wipe out what another tab did since.
  if (seen.has(id) && seen.get(id)!.revision !== revision) moveToCopy(id);
  seen.set(id, { revision, document, text, draft });
}

export function setUnsaved(id: string, latest?: Work): void {
  const next = new Map(unsaved.peek());
  if (latest) next.set(id, latest);
  else if (!next.delete(id)) return;
  unsaved.value = next;
  if (next.size === 0) dismiss("autosave");
}

function flushAndPause(): void {
  clearTimeout(pause);
  pause = waiting && setTimeout(flushAndPause, PAUSE_MILLISECONDS);
  flush();
}

function presentSetup(): Setup {
  return { lanes: comparison.lanes.value, batteries: storedBatteries(comparison.batteries.value) };
}

function save(own: Work, setup: Setup): void {
  const [id, { document, text, draft }, title] = [own.id!, own.drawing!, own.title];
  const [known, stored] = [seen.get(id), shelf.read(id)?.content];
  const edited = !known || known.document !== document || known.text !== text || known.draft !== draft;
  if (typeof stored === "string" || (stored && stored.revision !== known?.revision)) {
    if (edited) carryOnAsCopy(own, setup, typeof stored === "string");
    return;
  }
  shelf.markLast(id);
  const same = stored && !edited;
  const sameSetup =
    stored && writeLanes(stored.lanes) === writeLanes(setup.lanes) && stored.batteries === setup.batteries;
  if (same && sameSetup && stored.title === title) return setUnsaved(id);
  const { revision, parent, saved } = same ? stored : { revision: newId(), parent: known?.revision, saved: Date.now() };
  const refusal = shelf.write(id, encodeRecord({ revision, parent, saved, title, ...setup, document, text, draft }));
  if (!refusal) seen.set(id, { revision, document, text, draft });
  else if (!unsaved.peek().has(id)) {
    const action = { title: "Download", run: () => void saveAs("json", unsaved.peek().get(id) ?? own) };
    tell({ tone: "error", topic: "autosave", title: `“${title}” is not saved`, lines: [REFUSALS[refusal]], action });
  }
  setUnsaved(id, refusal && own);
}

function carryOnAsCopy(own: Work, setup: Setup, unreadable = false): void {
  const copy = moveToCopy(own.id!)(own);
  const cause = unreadable ? "can no longer be read from storage" : "was changed in another tab";
  const lines = [`That version is kept as it is. Your work here goes on as “${copy.title}”.`];
  tell({ tone: "note", topic: "clash", title: `“${own.title}” ${cause}`, lines });
  save(copy, setup);
}

function moveToCopy(id: string): (own: Work) => Work {
  const copyId = newId();
  const copy = (own: Work): Work => (own.id === id ? { ...own, id: copyId, title: `${own.title} (copy)` } : own);
  copiedFrom.set(copyId, id);
  setUnsaved(id);
  edits.rewrite(copy);
  return copy;
}

function hear({ key, oldValue, newValue }: StorageEvent): void {
  shelf.changes.value++;
  const [id, now] = [shelf.idOfKey(key), work.peek()];
  if (!id || !seen.has(id) || !oldValue || !newValue) return;
  const [was, is] = [decodeRecord(oldValue), decodeRecord(newValue)];
  if (typeof was === "string" || typeof is === "string") return;
  if (was.revision === is.revision) {
    if (was.title !== is.title) retitle(id, is.title);
  } else if (now?.id === id && was.revision === seen.get(id)!.revision && is.parent !== was.revision) {
    // Storage has no lock, so two tabs can both pass the check in the same instant. The loser learns of it here.
    waiting = undefined;
    carryOnAsCopy(now, presentSetup());
  }
}

function noteSize({ title, recipe, example }: Work): void {
  if (!recipe || example) return dismiss("large");
  const lines = [`The limit is ${amount(MOST_DRAWN)} vertices, edges and agents together. Use Export to keep it.`];
  tell({ tone: "note", topic: "large", title: `“${title}” is too large to be autosaved`, lines });
}
