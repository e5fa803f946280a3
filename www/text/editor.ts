// The CodeMirror editor. It has no history of its own, and leaves Tab to the browser.

import "./styles.ts";
import { insertNewline, standardKeymap, toggleComment } from "@codemirror/commands";
import { Annotation, EditorState } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { edits } from "../state/session.ts";
import { type } from "./link.ts";
import { colours, underline } from "./marks.ts";

const EXAMPLE = "# Type or paste a graph:\ns a 4\na t 6\nh -> a 1\npath: s a t\nagents: s h";

const notTyped = Annotation.define<true>();

function handled(action: (view: EditorView) => void): (view: EditorView) => true {
  return (view) => {
    action(view);
    return true;
  };
}

const [undo, redo] = [handled(() => edits.undo()), handled(() => edits.redo())];

export function createEditor(parent: HTMLElement, describedBy: string): EditorView {
  const extensions = [
    lineNumbers(),
    placeholder(EXAMPLE),
    colours,
    underline,
    EditorView.lineWrapping,
    EditorView.scrollMargins.of(() => ({ top: 8, bottom: 8 })),
    EditorView.contentAttributes.of({ "aria-label": "Instance text", "aria-describedby": describedBy, tabindex: "0" }),
    EditorState.languageData.of(() => [{ commentTokens: { line: "#" } }]),
    keymap.of([
      { key: "Mod-z", run: undo },
      { key: "Mod-Shift-z", run: redo },
      { key: "Mod-y", run: redo },
      { key: "Mod-/", run: toggleComment },
      { key: "Enter", run: insertNewline },
      { key: "Escape", run: handled((view) => view.contentDOM.blur()) },
      ...standardKeymap,
    ]),
    EditorView.domEventHandlers({
      // The browser's own menu, and a phone's undo gesture.
      beforeinput: ({ inputType }, view) =>
        inputType === "historyUndo" ? undo(view) : inputType === "historyRedo" && redo(view),
      // A dropped file is for the page to open.
      drop: ({ dataTransfer }) => !!dataTransfer?.files.length,
    }),
    EditorView.updateListener.of(({ transactions, state }) => {
      if (transactions.some((each) => each.docChanged && !each.annotation(notTyped))) type(state.doc.toString());
    }),
  ];
  return new EditorView({ parent, extensions });
}

/** Replaces only the part that differs, so that the cursor and the scroll stay. An undo moves the cursor to it. */
export function showInEditor(view: EditorView, text: string): void {
  const [old, wanted] = [view.state.doc.toString(), view.state.toText(text).toString()];
  if (old === wanted) return;
  const most = Math.min(old.length, wanted.length);
  let [from, tail] = [0, 0];
  while (from < most && old[from] === wanted[from]) from++;
  while (from + tail < most && old.at(-1 - tail) === wanted.at(-1 - tail)) tail++;
  const follow = view.hasFocus && old !== "";
  view.dispatch({
    changes: { from, to: old.length - tail, insert: wanted.slice(from, wanted.length - tail) },
    selection: follow ? { anchor: wanted.length - tail } : undefined,
    scrollIntoView: follow,
    annotations: notTyped.of(true),
  });
}
