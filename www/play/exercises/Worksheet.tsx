// A set on screen, for a student. Answers are checked, and a working shows only once its answer is found.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { palette } from "../../canvas/Stage.tsx";
import type { Exercise } from "../../solver/play.ts";
import { parseAmount } from "../../ui/numbers.ts";
import { Figure } from "./Figure.tsx";
import { type Question, questionsOf, RULES, setting } from "./questions.ts";

interface Props {
  exercises: Exercise[];
  /** Names the set, so that its answers are still there after a visit to a lesson. */
  name: string;
}

const checkedAnswers = new Map<string, string>();

export function Worksheet({ exercises, name }: Props): JSX.Element {
  const [, setChecks] = useState(0);
  const keyOf = (exercise: number, question: number): string => `${name} ${exercise} ${question}`;
  const all = exercises.map(questionsOf);
  const marks = all.flatMap((questions, index) =>
    questions.map((question, at) => isRight(question, checkedAnswers.get(keyOf(index, at)))),
  );
  return (
    <>
      <p class="outcome" role="status">
        <b>{marks.filter(Boolean).length}</b> of <b>{marks.length}</b> answers found
      </p>
      <div class="exercise-list">
        <div class="card stack rules">
          {RULES.map((rule) => (
            <p>{rule}</p>
          ))}
        </div>
        {exercises.map((exercise, index) => (
          <section class="card exercise" aria-label={`Exercise ${index + 1}`}>
            <div>
              <h2>Exercise {index + 1}</h2>
              <p class="muted">{setting(exercise)}</p>
              <Figure exercise={exercise} palette={palette.value} />
            </div>
            <div class="stack">
              {all[index].map((question, at) => (
                <Answer
                  key={keyOf(index, at)}
                  question={question}
                  checked={checkedAnswers.get(keyOf(index, at))}
                  onCheck={(text) => {
                    checkedAnswers.set(keyOf(index, at), text);
                    setChecks((checks) => checks + 1);
                  }}
                />
              ))}
            </div>
          </section>
        ))}
      </div>
    </>
  );
}

function isRight({ answer }: Question, text = ""): boolean {
  return parseAmount(text) === answer;
}

interface AnswerProps {
  question: Question;
  checked?: string;
  onCheck(text: string): void;
}

function Answer({ question, checked, onCheck }: AnswerProps): JSX.Element {
  const [text, setText] = useState(checked ?? "");
  const right = isRight(question, checked);
  const wrong = !right && checked === text;
  return (
    <form
      class="answer"
      aria-label={question.name}
      onSubmit={(event) => {
        event.preventDefault();
        onCheck(text);
      }}
    >
      <p>{question.text}</p>
      <div class="row">
        <input
          inputMode="numeric"
          autocomplete="off"
          aria-label={question.name}
          aria-invalid={wrong}
          readOnly={right}
          value={text}
          onInput={({ currentTarget }) => setText(currentTarget.value)}
        />
        {!right && <button class="soft">Check</button>}
        <span aria-live="polite">
          {right && <b class="good">Right.</b>}
          {wrong && (
            <span class="alarm">{parseAmount(text) === undefined ? "Type a number." : `Not ${text}. Try again.`}</span>
          )}
        </span>
      </div>
      {right && <p class="muted">{question.working}</p>}
    </form>
  );
}
