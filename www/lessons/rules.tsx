import type { ComponentChildren, ComponentType } from "preact";
import { useState } from "preact/hooks";
import { fraction } from "../rules/words.ts";
import type { Batteries } from "../state/batteries.ts";
import { lengthOf } from "../canvas/moment.ts";
import { Idea, type Lesson, Runs, Switch } from "./parts.tsx";
import { AT, figure, type Study, useStudy } from "./study.ts";

const LANES = [{ algorithm: "matching" }, { algorithm: "optimal" }];

/** `idea` gets the example's studies with its rule and without. */
function screen(
  example: string,
  name: string,
  idea: (on: Study, off: Study) => ComponentChildren,
  batteries?: Batteries,
): ComponentType {
  return () => {
    const [ruled, setRuled] = useState(true);
    const on = useStudy(example, LANES, AT.start, { batteries });
    const off = useStudy(example, LANES, AT.start, { rules: {} });
    return (
      <>
        <Idea controls={<Switch name={name} on={ruled} onChange={setRuled} />}>{idea(on, off)}</Idea>
        <Runs key={String(ruled)} study={ruled ? on : off} />
      </>
    );
  };
}

function budgets(on: Study, off: Study): ComponentChildren {
  const [matching, optimum] = on.comparison.shown.value.map((run) => run.state.value.recording);
  const scale = optimum?.decision?.scale;
  return (
    <>
      With equal batteries, {off.range(1)} each is enough here. Now give each agent its own <b>budget</b>:{" "}
      {Array.from(on.subject?.picture.budgets ?? [], figure).join(", ")}. Matching still shares the work evenly, and
      strands the data at position {figure(matching?.steps.at(-1)?.motion?.to)}. A plan made for the budgets delivers,
      and would with only {scale ? fraction(scale) : "…"} of them: the least <b>scale</b>.
    </>
  );
}

function handovers(on: Study, off: Study): ComponentChildren {
  return (
    <>
      So far agents could meet inside an edge. If the data may change hands <b>at vertices only</b>, somebody must carry
      it over the whole of the longest edge. The optimum rises from {off.range(1)} to {on.range(1)}. Selection points
      move back to vertices, so the proof of Matching’s guarantee no longer applies.
    </>
  );
}

function pickups(on: Study, off: Study): ComponentChildren {
  return (
    <>
      With <b>many pickups</b> an agent may hand the data over, take a short cut, and carry again. Watch the optimum’s
      first agent in the tunnel: the range falls from {off.range(1)} to {on.range(1)}. Matching calls nobody twice and
      needs {on.range(0)}, but on two-way edges it stays within three times even this optimum.
    </>
  );
}

function route(on: Study, off: Study): ComponentChildren {
  const optimum = on.recording(1);
  return (
    <>
      With a <b>free route</b> the data may go any way from s to t. The shaded route is longer than the path,{" "}
      {figure(optimum && lengthOf(optimum))} against {figure(on.subject?.info.path_length)}, but it passes the agents’
      homes. The optimum falls from {off.range(1)} to {on.range(1)}, so the <b>price of the fixed path</b> is{" "}
      {optimum?.solution.fixed_path?.price?.toFixed(2) ?? "…"}. Matching keeps to the path, and has no guarantee.
    </>
  );
}

export const rules: Lesson = {
  name: "rules",
  title: "Other rules",
  screens: [
    { title: "Each agent has its own battery", Page: screen("budgets", "Budgets", budgets, "budgets") },
    { title: "Hand over at vertices only", Page: screen("vertex-handovers", "At vertices only", handovers) },
    { title: "An agent may come back", Page: screen("many-pickups", "Many pickups", pickups) },
    { title: "Let the data leave the path", Page: screen("free-route", "Free route", route) },
  ],
};
