// A set on paper: the students' sheet, or its answer key.

import { type JSX, render } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { LIGHT } from "../../ui/palette.ts";
import type { Exercise, ExerciseSet } from "../../solver/play.ts";
import { Figure } from "./Figure.tsx";
import { questionsOf, RULES, setting } from "./questions.ts";
import { DIFFICULTIES } from "./set.ts";

interface Props {
  set: ExerciseSet;
  exercises: Exercise[];
  answers?: boolean;
}

export function Sheet({ set, exercises, answers }: Props): JSX.Element {
  return (
    <article class={answers ? "sheet answers" : "sheet"} aria-label={answers ? "Answer key" : "Sheet"}>
      <header>
        <h2>{answers ? "Answer key" : "Data delivery"}</h2>
        <span class="grow">
          {DIFFICULTIES[set.difficulty]}, set {set.seed}
        </span>
        {!answers && <span class="blank wide">Name</span>}
      </header>
      {answers ? (
        <p>Each picture shows an optimal schedule. Other schedules and matchings may do equally well.</p>
      ) : (
        RULES.map((rule) => <p>{rule}</p>)
      )}
      {exercises.map((exercise, index) => (
        <section>
          <p class="setting">
            <b>Exercise {index + 1}.</b> {setting(exercise)}
          </p>
          <Figure exercise={exercise} palette={LIGHT} solved={answers} />
          <ol type="a">
            {questionsOf(exercise).map(({ text, name, answer, working }) => (
              <li>
                {answers ? (
                  <>
                    <b>
                      {name}: {answer}.
                    </b>{" "}
                    {working}
                  </>
                ) : (
                  <>
                    {text} <span class="blank" />
                  </>
                )}
              </li>
            ))}
          </ol>
          {!answers && <div class="workspace" />}
        </section>
      ))}
    </article>
  );
}

/** While the caller is on the page, printing gives this sheet and nothing else. */
export function usePrinted(sheet: Props | undefined): void {
  useLayoutEffect(() => {
    if (!sheet) return;
    const paper = document.body.appendChild(document.createElement("div"));
    paper.className = "printed";
    render(<Sheet {...sheet} />, paper);
    return () => {
      render(null, paper);
      paper.remove();
    };
  }, [sheet?.exercises, sheet?.answers]);
}
