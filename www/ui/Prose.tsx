// Sentences whose agents show in their colours and whose numbers stand out. Names only ever become text nodes.

import type { JSX } from "preact";
import { agentColour } from "./palette.ts";
import { amount } from "./numbers.ts";

type Word = string | number | { agent: number };
export type Words = Word[];

/** A template tag. */
export function say(texts: TemplateStringsArray, ...values: (Word | Words)[]): Words {
  return texts.flatMap((text, index) => [text, values[index] ?? []].flat());
}

export function Chip({ agent, names }: { agent: number; names: string[] }): JSX.Element {
  const { fill, text } = agentColour(agent);
  return (
    <span class="chip" style={{ background: fill, color: text }}>
      {names[agent]}
    </span>
  );
}

export function Prose({ words, names }: { words: Words; names: string[] }): JSX.Element {
  const shown = words.map((word) => {
    if (typeof word === "number") return <b>{amount(word)}</b>;
    return typeof word === "string" ? word : <Chip agent={word.agent} names={names} />;
  });
  return <>{shown}</>;
}

export function plainly(words: Words, nameOf: (agent: number) => string): string {
  return words
    .map((word) => (typeof word === "number" ? amount(word) : typeof word === "string" ? word : nameOf(word.agent)))
    .join("");
}
