// One run, stopped before each decision. Only what has already happened is drawn.

import "../compare/compare.css";
import "../compare/lane.css";
import { ArrowRight, Check, RotateCcw, X } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { agentColour } from "../ui/palette.ts";
import { EnergyBars } from "../compare/EnergyBars.tsx";
import { LegStrip } from "../compare/LegStrip.tsx";
import { narrate } from "../compare/narration.ts";
import { solver } from "../solver/client.ts";
import type { Recording, Solution, Subject } from "../solver/protocol.ts";
import { momentAt } from "../canvas/moment.ts";
import { Prose, say, type Words } from "../ui/Prose.tsx";
import { Field } from "./Field.tsx";
import { usePlayer, useReply } from "./hooks.ts";
import { isDecision, objection, placeName } from "./reasons.ts";

interface Props {
  subject: Subject;
  recording: Recording;
  onAgain(): void;
}

export function Quiz({ subject, recording, onAgain }: Props): JSX.Element {
  const { agents: names, positions } = subject.picture;
  // Matching's planning would show the answers.
  const steps = useMemo(() => recording.steps.filter((step) => step.motion), []);
  const decisions = useMemo(() => [...steps.keys()].filter((index) => isDecision(steps[index])), []);
  const [picks, setPicks] = useState<number[]>([]);
  const [turn, setTurn] = useState(0);
  const [step, picked] = [steps[decisions[turn]], picks.at(turn)];
  const [answered, over] = [picked !== undefined, picks.length === decisions.length];
  const { from: position } = step.motion!;
  const approaches = useReply(() => solver.approachesAt(subject.id, position), [position]);

  const player = usePlayer(steps, recording.solution);
  const goal = decisions[picks.length] ?? steps.length;
  const time = player.time.value;
  useEffect(() => void (time < goal && time === player.target.value && player.step(1)), [time, goal]);
  const moment = momentAt(steps, player.cursors.value[0]);
  const before = steps[decisions[turn] - 1]?.motion;

  const [onward, choices] = [useRef<HTMLButtonElement>(null), useRef<HTMLDivElement>(null)];
  useLayoutEffect(() => {
    if (answered) onward.current!.focus();
    else if (turn > 0) choices.current!.focus();
  }, [answered]);
  const pick = (agent: number): void => void (!answered && setPicks([...picks, agent]));
  const next = (): void => {
    player.seek(goal);
    setTurn(turn + 1);
  };

  const results = picks.map((agent, at) => agent === steps[decisions[at]].motion!.agent);
  const holder = before
    ? say`${before} brings the data to ${placeName(position)}, having spent ${before.spent}.`
    : ["The data lies at s."];
  const why =
    picked !== undefined &&
    !approaches.stale &&
    approaches.value &&
    objection(recording, step, picked, approaches.value);
  const prose = (words: Words): JSX.Element => <Prose words={words} names={names} />;
  return (
    <div class="game">
      <section class="card play-board" aria-label="The run">
        <Field
          picture={subject.picture}
          recording={recording}
          moment={moment}
          ringed={answered ? [] : [position]}
          onPick={pick}
        />
        <LegStrip moment={moment} points={recording.points} length={positions.at(-1)!} names={names} />
        <div class="question">
          <p>
            {prose(holder)} <b>Who carries it from there?</b>
          </p>
          <div class="chips" role="group" aria-label="Who carries next" tabIndex={-1} ref={choices}>
            {names.map((name, agent) => (
              <button
                class={agent === picked ? "agent-chip picked" : "agent-chip"}
                style={{ background: agentColour(agent).fill, color: agentColour(agent).text }}
                disabled={answered}
                onClick={() => pick(agent)}
              >
                <span class="clipped">{agent === before?.agent ? `${name} keeps it` : name}</span>
              </button>
            ))}
          </div>
        </div>
      </section>
      <section class="card play-side" aria-label="Result">
        <EnergyBars moment={moment} names={names} unit={subject.info.unit} scale={recording.solution.range || 1} />
        <div class="commentary stack" aria-live="polite">
          {!answered && <p class="muted">{prose(rule(recording.solution))}</p>}
          {why && (
            <>
              <p>
                {results[turn] ? <b class="good">Right.</b> : <b class="alarm">Not quite.</b>} {prose(why)}
              </p>
              <p>{prose(narrate(recording, recording.steps.indexOf(step)))}</p>
            </>
          )}
        </div>
        {over && (
          <p class="outcome" role="status">
            {prose(
              say`You predicted ${results.filter(Boolean).length} of ${results.length}. The range is ${recording.solution.range}.`,
            )}
          </p>
        )}
        <div class="actions">
          <button class="primary" ref={onward} disabled={!answered} onClick={over ? onAgain : next}>
            {over ? <RotateCcw aria-hidden /> : <ArrowRight aria-hidden />} {over ? "Play again" : "Next decision"}
          </button>
        </div>
        <div class="tally">
          {results.map((right) =>
            right ? (
              <Check class="good" role="img" aria-label="right" />
            ) : (
              <X class="alarm" role="img" aria-label="wrong" />
            ),
          )}
        </div>
      </section>
    </div>
  );
}

function rule({ beta = 1, bottleneck }: Solution): Words {
  const contest = "It takes over if its walk is shorter than what the carrier has spent.";
  if (bottleneck === undefined)
    return say`At each point (β = ${beta}), the nearest agent that has not carried challenges; of equals, the first listed. ${contest}`;
  return say`Each point (β = ${beta}) has a challenger of its own: the nearest that leaves every later point one within ${bottleneck}, the bottleneck. ${contest}`;
}
