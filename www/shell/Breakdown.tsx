// What the page says, and offers, while it has no solver.

import "./breakdown.css";
import { Download, RotateCcw } from "lucide-preact";
import type { JSX } from "preact";
import { saveDocument } from "../keep/save.ts";
import { entries } from "../keep/shelf.ts";
import { breakdown, hasWebAssembly } from "../solver/connection.ts";
import { sentence } from "../solver/fault.ts";
import { work } from "../state/session.ts";
import { start } from "./start.ts";

export function Breakdown(): JSX.Element | null {
  if (!breakdown.value) return null;
  const open = work.value;
  const drawings = open
    ? open.drawing
      ? [{ title: open.title, document: open.drawing.document }]
      : []
    : (entries() ?? []).flatMap(({ content }) => (typeof content === "string" ? [] : content));
  return (
    <div class="breakdown">
      <p class="grow" role="alert">
        <b class="alarm">{hasWebAssembly ? "The solver has stopped." : "Baton needs WebAssembly."}</b>{" "}
        {sentence(breakdown.value.message)} {!hasWebAssembly && "Turn it on, or use a recent Firefox or Chrome. "}
        {drawings.length > 0 && (drawings.length > 1 ? "Your drawings are safe." : "Your drawing is safe.")}
      </p>
      {hasWebAssembly && (
        <button class="primary" onClick={start}>
          <RotateCcw aria-hidden /> Restart the solver
        </button>
      )}
      {drawings.map(({ title, document }) => (
        <button class="soft" onClick={() => saveDocument(title, document)}>
          <Download aria-hidden /> <span>Download “{title}”</span>
        </button>
      ))}
    </div>
  );
}
