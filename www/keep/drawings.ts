// What can be done with a saved drawing: opening, renaming, deleting and rescuing it.

import { dismiss, tell } from "../state/messages.ts";
import { edits, open, retitle, work } from "../state/session.ts";
import { download } from "../ui/download.ts";
import { flush, retry, setUnsaved, takeUp, unsaved } from "./autosave.ts";
import { encodeRecord, type RecordFlaw } from "./record.ts";
import * as shelf from "./shelf.ts";

const FIRST_EXAMPLE = "first-relay";

const FLAWS: Record<RecordFlaw, { title: string; lines: string[] }> = {
  damaged: {
    title: "A saved drawing is damaged",
    lines: ["It is left as it is. Download it to rescue what remains."],
  },
  newer: {
    title: "A drawing was saved by a newer version of Baton",
    lines: ["It is left as it is. Reload the page to get that version."],
  },
};

/** Gives whether it opened. If not, it has said why. */
export async function openDrawing(id: string): Promise<boolean> {
  flush();
  const held = unsaved.peek().get(id);
  if (held) {
    edits.push(held);
    return true;
  }
  const entry = shelf.read(id);
  if (!entry) {
    const lines = ["It was deleted, or made in another browser. To pass a drawing on, use Share."];
    const title = shelf.entries() ? "That drawing is not in this browser" : "This browser’s storage is blocked";
    tell({ tone: "error", topic: "open", title, lines: shelf.entries() && lines });
    return false;
  }
  const action = { title: "Download the record", run: () => rescue(entry) };
  if (typeof entry.content === "string") {
    tell({ tone: "error", topic: "record", ...FLAWS[entry.content], action });
    return false;
  }
  const { title, document, text, draft, lanes, batteries = "off" } = entry.content;
  takeUp(id, entry.content);
  return !!(await open({ kind: "document", document }, title, { id, text, draft, lanes, batteries, remedy: action }));
}

/** What a plain visit opens. */
export async function openLast(): Promise<void> {
  const entry = shelf.last();
  if (!entry || !(await openDrawing(entry.id))) await openFirstExample();
}

export function rescue({ id, raw }: shelf.Entry): void {
  download(`baton-record-${id}.txt`, raw, "text/plain");
}

export function rename(id: string, title: string): void {
  flush();
  const content = shelf.read(id)?.content;
  if (typeof content === "object" && shelf.write(id, encodeRecord({ ...content, title }))) {
    const lines = ["This browser’s storage is full or blocked."];
    return tell({ tone: "error", topic: "rename", title: `“${content.title}” could not be renamed`, lines });
  }
  retitle(id, title);
}

export async function discard(id: string): Promise<void> {
  const wasOpen = work.peek()?.id === id;
  // An open drawing would be saved again at once.
  if (wasOpen) await openFirstExample();
  const entry = shelf.read(id);
  if (!entry || shelf.remove(id)) return;
  setUnsaved(id);
  const topic = `deleted ${id}`;
  const restore = (): void => {
    // Undo, or another tab, may have brought it back already.
    if (!shelf.read(id) && shelf.write(id, entry.raw)) {
      const action = { title: "Download the record", run: () => rescue(entry) };
      return tell({ tone: "error", topic, title: "There is no room to bring it back", action });
    }
    dismiss(topic);
    if (wasOpen) void openDrawing(id);
  };
  const title = typeof entry.content === "string" ? "Deleted the record" : `Deleted “${entry.content.title}”`;
  tell({ tone: "note", topic, title, action: { title: "Bring it back", run: restore } });
  retry();
}

async function openFirstExample(): Promise<void> {
  await open({ kind: "example", name: FIRST_EXAMPLE }, FIRST_EXAMPLE);
}
