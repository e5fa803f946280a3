// Exercises: the lecturer's desk, where a set is made, and the page that its link opens.

import "../play.css";
import "./exercises.css";
import { Dices, Link, Printer } from "lucide-preact";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { writeFragment } from "../../keep/fragment.ts";
import { solver } from "../../solver/client.ts";
import type { ExerciseSet } from "../../solver/play.ts";
import { tell } from "../../state/messages.ts";
import { view, viewParameters } from "../../state/session.ts";
import { FaultText } from "../../ui/FaultText.tsx";
import { randomSeed } from "../GamePage.tsx";
import { useReply } from "../hooks.ts";
import { DIFFICULTIES, LIMITS, readSet, studentParameters, USUAL } from "./set.ts";
import { Sheet, usePrinted } from "./Sheet.tsx";
import { Worksheet } from "./Worksheet.tsx";

export function Exercises(): JSX.Element {
  const forStudents = viewParameters.value.for === "students";
  const [keyChosen, setKeyChosen] = useState(false);
  const read = readSet(viewParameters.value);
  const set = "message" in read ? undefined : read;
  const reply = useReply(async () => set && { set, exercises: await solver.exercises(set) }, [JSON.stringify(set)]);
  const fault = "message" in read ? read : reply.fault;
  const sheet = set && reply.value && { ...reply.value, answers: keyChosen && !forStudents };
  usePrinted(sheet);
  const printer = (
    <button class={forStudents ? "soft" : "primary"} disabled={!sheet || reply.stale} onClick={() => print()}>
      <Printer aria-hidden /> Print the {sheet?.answers ? "key" : "sheet"}
    </button>
  );
  const name = sheet ? `${DIFFICULTIES[sheet.set.difficulty]}, set ${sheet.set.seed}` : "";
  return (
    <div class="play-page">
      <header class="play-header">
        <div class="grow">
          <h1>Exercises</h1>
          <p class="muted">{forStudents ? name : "Make a set for a class. The same seed always gives the same set."}</p>
        </div>
        {forStudents ? printer : <Choices />}
      </header>
      {set && !forStudents && (
        <div class="card handout">
          <StudentLink set={set} />
          <div class="row" role="group" aria-label="Paper">
            {["Sheet", "Answer key"].map((title, index) => (
              <button aria-pressed={keyChosen === index > 0} onClick={() => setKeyChosen(index > 0)}>
                {title}
              </button>
            ))}
            {printer}
          </div>
        </div>
      )}
      {fault && (
        <div class="card unplayable">
          <FaultText fault={fault} />
        </div>
      )}
      {sheet && forStudents && <Worksheet exercises={sheet.exercises} name={name} />}
      {sheet && !forStudents && (
        <div class="exercise-list" role="region" aria-label="Preview" tabIndex={0}>
          <Sheet {...sheet} />
        </div>
      )}
    </div>
  );
}

function Choices(): JSX.Element {
  const given = { ...USUAL, ...viewParameters.value };
  const choose = (name: string, value: string): void =>
    void (viewParameters.value = { ...viewParameters.value, [name]: value });
  const field = (title: string, name: keyof typeof LIMITS): JSX.Element => (
    <label class="field">
      <span>{title}</span>
      <input
        type="number"
        {...LIMITS[name]}
        value={given[name]}
        onChange={({ currentTarget }) => choose(name, currentTarget.value)}
      />
    </label>
  );
  return (
    <div class="row choices">
      <label class="field">
        <span>Difficulty</span>
        <select value={given.difficulty} onChange={({ currentTarget }) => choose("difficulty", currentTarget.value)}>
          {Object.entries(DIFFICULTIES).map(([name, title]) => (
            <option value={name}>{title}</option>
          ))}
        </select>
      </label>
      {field("Count", "count")}
      {field("Seed", "seed")}
      <button
        class="icon soft"
        aria-label="Random seed"
        title="Random seed"
        onClick={() => choose("seed", String(randomSeed()))}
      >
        <Dices aria-hidden />
      </button>
    </div>
  );
}

function StudentLink({ set }: { set: ExerciseSet }): JSX.Element {
  const link = new URL(writeFragment({ view: view.value, parameters: studentParameters(set) }), location.href).href;
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link);
      tell({ tone: "note", topic: "exercises", title: "The students’ link is copied", fleeting: true });
    } catch {
      tell({
        tone: "error",
        topic: "exercises",
        title: "The browser would not copy the link",
        lines: ["Select it, and copy it yourself."],
      });
    }
  };
  return (
    <div class="row grow">
      <input
        class="grow"
        readOnly
        aria-label="Students’ link"
        value={link}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      <button class="soft" onClick={() => void copy()}>
        <Link aria-hidden /> Copy students’ link
      </button>
    </div>
  );
}
