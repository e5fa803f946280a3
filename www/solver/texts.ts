// In the worker: from the text beside the picture to a document, and back.

import { Instance } from "../../pkg/baton.js";
import type { Document } from "./protocol.ts";

/** Vertices keep their places in the `earlier` documents, of which the newest is first. */
export function readText(text: string, earlier: Document[]): { document: Document; notices: string[] } {
  const instance = Instance.fromEditedText(text, earlier);
  try {
    return { document: instance.toDocument(), notices: instance.notices };
  } finally {
    instance.free();
  }
}

/** The user's text, changed only where the document has moved on. */
export function showText(document: Document, userText = ""): string {
  const instance = Instance.fromDocument(document);
  try {
    return instance.reviseText(userText, false);
  } finally {
    instance.free();
  }
}
