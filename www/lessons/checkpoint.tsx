import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { narrate } from "../compare/narration.ts";
import type { Event } from "../solver/protocol.ts";
import { releaseFocus } from "../ui/commands.ts";
import { amount, counted } from "../ui/numbers.ts";
import { Chip, Prose } from "../ui/Prose.tsx";
import { chosenInstance, Idea, InstanceChoice, type Lesson, Runs, Still } from "./parts.tsx";
import { figure, type Study, useStudy } from "./study.ts";

const EXAMPLE = "matching-gap-5";
const CHECKPOINT = { algorithm: "checkpoint" };
const choice = <InstanceChoice usual={EXAMPLE} />;

type Trial = Extract<Event, { kind: "marks" }> & { index: number };

function trialsOf(study: Study): Trial[] {
  const trials = (study.recording(0)?.steps ?? []).flatMap(({ event }, index) =>
    event.kind === "marks" ? { ...event, index } : [],
  );
  return [...new Map(trials.toReversed().map((trial) => [trial.energy, trial])).values()].sort(
    (one, other) => one.energy - other.energy,
  );
}

function Marks(): JSX.Element {
  const study = useStudy(chosenInstance(EXAMPLE), [CHECKPOINT]);
  return (
    <>
      <Idea controls={choice}>
        <b>Checkpoint</b> guesses a battery B, here {figure(study.recording(0)?.solution.lower_bound)}, and puts a mark
        every B from s. It then gives each mark its own agent that is less than B away. If that works, each agent walks
        less than B and carries at most B, so the range is below 2B. It is {study.range(0)}.
      </Idea>
      <Runs study={study} />
    </>
  );
}

function Shortage(): JSX.Element {
  const study = useStudy(chosenInstance(EXAMPLE), [CHECKPOINT]);
  const [trials, recording, names] = [trialsOf(study), study.recording(0), study.subject?.picture.agents ?? []];
  const [chosen, choose] = useState<number>();
  const trial =
    trials.find(({ energy }) => energy === chosen) ?? trials.findLast(({ shortage }) => shortage) ?? trials.at(0);
  const { marks = [], agents = [] } = trial?.shortage ?? {};
  return (
    <>
      <Idea controls={choice}>
        And if it does not work? With a battery of B, nobody can carry past two marks, and whoever carries past one must
        have come from less than B away. So a set of marks with too few such agents between them, ringed in red,{" "}
        <b>proves</b> that the optimum is above B. You can check it by eye.
      </Idea>
      <div class="exhibits proof">
        <Still study={study} steps={(trial?.index ?? -1) + 1} label="Marks, and the agents that are near them" />
        <div class="card exhibit sums" tabIndex={0} role="group" aria-label="The trials">
          <div class="trials" role="group" aria-label="Batteries tried">
            {trials.map(({ energy, shortage }) => (
              <button
                class="soft"
                aria-pressed={energy === trial?.energy}
                onClick={(event) => {
                  releaseFocus(event);
                  choose(energy);
                }}
              >
                B = {amount(energy)} {shortage ? "fails" : "works"}
              </button>
            ))}
          </div>
          {trial?.shortage && (
            <>
              <p>
                <b>{counted(marks.length, "mark")}</b>, at {marks.map(amount).join(", ")}
              </p>
              <p>
                <b>{counted(agents.length, "agent")}</b> less than {amount(trial.energy)} from any of them{" "}
                {agents.map((agent) => (
                  <>
                    <Chip agent={agent} names={names} />{" "}
                  </>
                ))}
              </p>
            </>
          )}
          {trial && recording && (
            <p>
              <Prose words={narrate(recording, trial.index)} names={names} />
            </p>
          )}
        </div>
      </div>
    </>
  );
}

function Squeeze(): JSX.Element {
  const study = useStudy(chosenInstance(EXAMPLE), [CHECKPOINT, { algorithm: "matching" }]);
  const { lower_bound, certificate } = study.recording(0)?.solution ?? {};
  return (
    <>
      <Idea controls={choice}>
        Bisection finds a B that works just above one that fails
        {certificate && `: ${figure(lower_bound)} and ${amount(certificate.energy)}`}. So the optimum is at least B, and
        the range is below 2B: within <b>twice</b> the optimum, even on one-way edges. Here the ratio is{" "}
        {study.ratio(0)}, and Matching’s is {study.ratio(1)}.
      </Idea>
      <Runs study={study} />
    </>
  );
}

export const checkpoint: Lesson = {
  name: "checkpoint",
  title: "From 3 to 2",
  screens: [
    { title: "Guess the battery", Page: Marks },
    { title: "A failed guess is a proof", Page: Shortage },
    { title: "Squeeze the two together", Page: Squeeze },
  ],
};
