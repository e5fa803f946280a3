// What is drawn over the text: its colours, and the line under a fault. Neither decides what the text means.

import { StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, MatchDecorator, ViewPlugin } from "@codemirror/view";
import type { Fault } from "../solver/fault.ts";

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
const TOKENS = {
  name: QUOTED,
  comment: String.raw`(?<![^\s"])#.*`,
  keyword: String.raw`^\s*[a-z]+\s*:`,
  sign: String.raw`<->|->|<-|--|→|\b[a-z]+=`,
  number: String.raw`(?<=[\s=])-?[\d.]+(?=\s|$)`,
};

const matcher = new MatchDecorator({
  regexp: new RegExp(
    Object.entries(TOKENS)
      .map(([kind, pattern]) => `(?<${kind}>${pattern})`)
      .join("|"),
    "gi",
  ),
  decoration: ({ groups, input, index }) => {
    const kind = Object.keys(TOKENS).find((name) => groups![name] !== undefined);
    return kind === "number" && !isAmount(input.slice(0, index)) ? null : Decoration.mark({ class: `text-${kind}` });
  },
});

/** Vertices are often called 1, 2, 3, and those are names. */
function isAmount(before: string): boolean {
  if (/(=|^\s*unit:\s*)$/.test(before)) return true;
  return (
    !/^\s*[a-z]+\s*:/i.test(before) &&
    before
      .replace(/<->|->|<-|--|→/, " ")
      .trim()
      .split(/\s+/).length > 1
  );
}

export const colours = ViewPlugin.define(
  (view) => ({
    marks: matcher.createDeco(view),
    update(update) {
      this.marks = matcher.updateDeco(update, this.marks);
    },
  }),
  { decorations: ({ marks }) => marks },
);

/** The word at a fault's column, or else its whole line. */
export function faultSpan(text: Text, { location }: Fault): { from: number; to: number } | undefined {
  if (!location?.line || location.line > text.lines) return undefined;
  const line = text.line(location.line);
  // The solver counts characters, and the editor UTF-16 units.
  const start = [...line.text].slice(0, (location.column ?? Infinity) - 1).join("").length;
  const word = new RegExp(`^(?:${QUOTED}|\\S+)`).exec(line.text.slice(start));
  return word ? { from: line.from + start, to: line.from + start + word[0].length } : { from: line.from, to: line.to };
}

export const markFault = StateEffect.define<Fault | undefined>();

export const underline = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const effect = effects.find((each) => each.is(markFault));
    if (!effect) return marks.map(changes);
    const span = effect.value && faultSpan(newDoc, effect.value);
    if (!span || span.from === span.to) return Decoration.none;
    return Decoration.set(Decoration.mark({ class: "text-fault" }).range(span.from, span.to));
  },
  provide: (field) => EditorView.decorations.from(field),
});
