// What the user has open. It is never changed in place, so undoing is going back to an earlier one.

import type { Document, Example, Source, Staging } from "../solver/protocol.ts";

/** With more vertices and edges than this, an instance stays in the worker: it can be run, but not drawn on. */
export const MOST_DRAWN = 20_000;

export interface Drawing {
  /** The solver accepts it, though it may be unfinished, and every vertex has coordinates. */
  document: Document;
  /** The instance text as the user last wrote it, for its comments and order. The document may have moved on. */
  text?: string;
  /** Text that was being typed, and cannot be read yet. */
  draft?: string;
}

export interface Work {
  title: string;
  /** Set for the user's own drawings, which are the ones that are saved. */
  id?: string;
  /** Set until a built-in instance is edited. */
  example?: Example;
  drawing?: Drawing;
  /** How to load it again, if it is too large to have a drawing. */
  recipe?: { source: Source; stagings: Staging[] };
  /** The seeds that its path and agents came from, if any did. */
  seeds?: Staging;
}

export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(9)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}
