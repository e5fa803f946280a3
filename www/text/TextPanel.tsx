// The instance as text, beside the picture.

import "./text.css";
import type { EditorView } from "@codemirror/view";
import { effect, useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { type Fault, sentence } from "../solver/fault.ts";
import { work } from "../state/session.ts";
import { createEditor, showInEditor } from "./editor.ts";
import { currentText, reading } from "./link.ts";
import { faultSpan, markFault } from "./marks.ts";

const CRIB = [
  ["a b 4", "an edge of weight 4"],
  ["a -> b 4", "a one-way edge"],
  ["path: s a t", "the data's path"],
  ["agents: s h", "q1 at s, q2 at h"],
  ["agent: Ada at=h", "a named agent"],
  ["vertex: a x=0 y=9", "a vertex's place"],
  ['"New York" b', "a name with spaces"],
  ["# by ferry", "a comment"],
];

export function TextPanel(): JSX.Element {
  const [host, editor, statusId] = [useRef<HTMLDivElement>(null), useRef<EditorView>(null), useId()];
  const drawn = useComputed(() => !!work.value?.drawing).value;
  // While the next draft is being read, the last fault stays, so that the message does not blink.
  const fault = useComputed(() => (work.value?.drawing?.draft === undefined ? undefined : reading.value?.fault));
  const notices = useComputed(() => (reading.value?.text === currentText() ? reading.value?.notices?.join(" ") : ""));

  useLayoutEffect(() => {
    const view = (editor.current = createEditor(host.current!, statusId));
    // Typing into an editor that has no text yet would replace the drawing.
    view.dom.style.visibility = "hidden";
    const stop = effect(() => {
      const [text, last] = [currentText(), reading.value];
      if (text === undefined) return;
      view.dom.style.visibility = "";
      showInEditor(view, text);
      if (!fault.value || last?.text === text) view.dispatch({ effects: markFault.of(fault.value) });
    });
    // A message takes room from the editor, and must not hide the line that is being typed.
    const resizes = new ResizeObserver(() => view.hasFocus && view.dispatch({ scrollIntoView: true }));
    resizes.observe(host.current!);
    return () => {
      resizes.disconnect();
      stop();
      view.destroy();
    };
  }, []);

  const goTo = (fault: Fault): void => {
    const view = editor.current!;
    const span = faultSpan(view.state.doc, fault);
    if (span) view.dispatch({ selection: { anchor: span.from, head: span.to }, scrollIntoView: true });
    view.focus();
  };
  const shown = fault.value;
  return (
    <div class="text-panel">
      <div ref={host} class="text-editor" hidden={!drawn} />
      {!drawn && <p class="text-note muted">This instance is too large to edit as text here.</p>}
      <div id={statusId} class="text-status" aria-live="polite">
        {shown && (
          <p class="text-note text-problem">
            {shown.location?.line && (
              <button title="Go to the fault" onClick={() => goTo(shown)}>
                Line {shown.location.line}
              </button>
            )}{" "}
            <span class="alarm">{sentence(shown.message)}</span> {shown.hint && sentence(shown.hint)}
          </p>
        )}
        {!shown && notices.value && <p class="text-note muted">{notices.value}</p>}
      </div>
      <details class="text-crib">
        <summary>How to write it</summary>
        <dl>
          {CRIB.map(([line, meaning]) => (
            <>
              <dt>{line}</dt>
              <dd>{meaning}</dd>
            </>
          ))}
        </dl>
      </details>
    </div>
  );
}
