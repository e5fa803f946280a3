// The choices in reading a file. A question that the reader asked stays, so that its answer can be changed.

import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { ReadOptions } from "../solver/protocol.ts";
import { parseAmount } from "../ui/numbers.ts";
import type { Candidate } from "./files.ts";

type Answer = { value: string; title: string };

const TITLES: Record<string, string> = {
  weight: "Weight column",
  table: "The table holds",
  header: "First row",
  ends: "Ends of an edge",
  decimal: "Numbers have",
  encoding: "Encoding",
};
const SCRIPTS = ["Central European", "Cyrillic", "Western", "Greek", "Turkish", "Hebrew", "Arabic", "Baltic"];
const CODE_PAGES = SCRIPTS.map((title, index) => ({ value: `windows-${1250 + index}`, title }));

interface Props {
  options: ReadOptions;
  shown: Candidate;
  change(changes: ReadOptions): void;
}

export function ReadingFields({ options, shown: { subject, fault }, change }: Props): JSX.Element {
  const questions = useRef(new Map<string, Answer[]>()).current;
  const { weight_columns: columns = [], encoding } = subject?.origin ?? {};
  if (fault?.choices?.length) questions.set(fault.choices[0].option, fault.choices);
  if (encoding) questions.set("encoding", CODE_PAGES);
  if (columns.length > 0) {
    const none = { value: "none", title: "none: every edge weighs 1" };
    questions.set("weight", [...columns.map((value) => ({ value, title: value })), none]);
  }
  const chosen: Record<string, unknown> = { weight: subject?.weightColumn, encoding, ...options };
  return (
    <>
      {[...questions].map(([option, answers]) => (
        <label class="field" key={option}>
          <span>{TITLES[option] ?? option}</span>
          <select
            value={String(chosen[option] ?? "")}
            onChange={({ currentTarget }) => change({ [option]: currentTarget.value })}
          >
            {!chosen[option] && <option value="">Choose…</option>}
            {answers.map(({ value, title }) => (
              <option value={value}>{title}</option>
            ))}
          </select>
        </label>
      ))}
      <label class="field">
        <span>Round weights to the unit</span>
        <input
          inputMode="decimal"
          placeholder={subject ? String(subject.info.unit) : "automatic"}
          onChange={({ currentTarget: { value } }) =>
            change({ unit: value.trim() ? (parseAmount(value) ?? NaN) : undefined })
          }
        />
      </label>
      <label class="row">
        <input type="checkbox" onChange={({ currentTarget }) => change({ keep_directions: currentTarget.checked })} />
        Keep directions
      </label>
    </>
  );
}
