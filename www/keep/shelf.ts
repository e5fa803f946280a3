// The browser's storage, with one key for each drawing. It is localStorage because a write there is done before a
// reload can cut in.

import { signal } from "@preact/signals";
import { readFragment } from "./fragment.ts";
import { decodeRecord, type RecordFlaw, type Saved } from "./record.ts";

const PREFIX = "baton.drawing.";
const LAST = "baton.last";
const KEYS = "baton.character-keys";

/** In someone else's page, nothing is read from storage or written to it. */
export const embedded = !!readFragment(location.hash).embed;
/** Counts the changes to the shelf, by this tab or another. */
export const changes = signal(0);

export type Refusal = "full" | "blocked";

export interface Entry {
  id: string;
  raw: string;
  content: Saved | RecordFlaw;
}

export function idOfKey(key: string | null): string | undefined {
  return key?.startsWith(PREFIX) ? key.slice(PREFIX.length) : undefined;
}

export function read(id: string): Entry | undefined {
  const raw = look((storage) => storage.getItem(PREFIX + id));
  return typeof raw === "string" ? { id, raw, content: decodeRecord(raw) } : undefined;
}

/** The newest first, or `undefined` if storage is blocked. */
export function entries(): Entry[] | undefined {
  const time = ({ content }: Entry): number => (typeof content === "string" ? 0 : content.saved);
  return look((storage) => Object.keys(storage))
    ?.flatMap((key) => idOfKey(key) ?? [])
    .flatMap((id) => read(id) ?? [])
    .sort((first, second) => time(second) - time(first));
}

/** A refused write leaves what was there. */
export function write(id: string, raw: string): Refusal | undefined {
  return change((storage) => storage.setItem(PREFIX + id, raw));
}

export function remove(id: string): Refusal | undefined {
  return change((storage) => storage.removeItem(PREFIX + id));
}

/** The drawing that was open last or, if that is gone, the newest. */
export function last(): Entry | undefined {
  const id = look((storage) => storage.getItem(LAST));
  return (id ? read(id) : undefined) ?? entries()?.[0];
}

export function markLast(id: string): void {
  look((storage) => storage.setItem(LAST, id));
}

export function readCharacterKeys(): boolean {
  return look((storage) => storage.getItem(KEYS)) !== "off";
}

export function writeCharacterKeys(on: boolean): void {
  look((storage) => (on ? storage.removeItem(KEYS) : storage.setItem(KEYS, "off")));
}

/** Where storage is blocked, even naming it throws. */
function look<Value>(use: (storage: Storage) => Value): Value | undefined {
  try {
    return embedded ? undefined : use(localStorage);
  } catch {
    return undefined;
  }
}

function change(use: (storage: Storage) => void): Refusal | undefined {
  if (embedded) return "blocked";
  try {
    use(localStorage);
  } catch (error) {
    return error instanceof DOMException && error.name === "QuotaExceededError" ? "full" : "blocked";
  }
  changes.value = changes.peek() + 1;
  return undefined;
}
