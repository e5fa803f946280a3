// Delivering the data by hand: the student orders the agents and moves the handovers, and the solver costs it.

import "../compare/compare.css";
import "../compare/lane.css";
import "./play.css";
import { Eye, Lightbulb, Pause, Play, RotateCcw } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { EnergyBars } from "../compare/EnergyBars.tsx";
import { narrate } from "../compare/narration.ts";
import { Working } from "../compare/Working.tsx";
import { solver } from "../solver/client.ts";
import type { Recording, Subject } from "../solver/protocol.ts";
import { momentAt } from "../canvas/moment.ts";
import { Runs } from "../state/runs.ts";
import { usualLanes } from "../state/session.ts";
import { FaultText } from "../ui/FaultText.tsx";
import { Prose, say, type Words } from "../ui/Prose.tsx";
import { Field } from "./Field.tsx";
import { Handovers } from "./Handovers.tsx";
import { usePlayer, useReply } from "./hooks.ts";
import { Lineup } from "./Lineup.tsx";
import { evenPlan, legsOf, type Plan, planOf, toggled } from "./plan.ts";
import { Playable } from "./Playable.tsx";
import { Ranking, verdict } from "./Ranking.tsx";

const INVITATION =
  "Pick the agents who carry the data, in order. Then drag the handovers, so that the busiest agent spends as little as it can.";
/** Room above the tallest bar, so that it can be seen to grow. */
const HEADROOM = 1.15;

interface Props {
  subject: Subject;
  /** Whether the algorithms compete, and the optimum can be shown. */
  ranked?: boolean;
}

/** Fills a flex column. */
export function Delivery({ subject, ranked }: Props): JSX.Element {
  return (
    <Playable subject={subject}>
      <Game key={subject.id} subject={subject} ranked={ranked} />
    </Playable>
  );
}

function Game({ subject, ranked }: Props): JSX.Element {
  const { agents: names, positions } = subject.picture;
  const { unit } = subject.info;
  const empty = useMemo(() => evenPlan(Math.round(positions.at(-1)! / unit), []), []);
  const [ownPlan, setOwnPlan] = useState(empty);
  const [peeking, setPeeking] = useState(false);
  const [hint, setHint] = useState<{ plan: Plan; words: Words } | undefined>(undefined);

  const pool = useMemo(() => new Runs(), []);
  const runs = pool.keep(subject, ranked ? usualLanes(subject.example) : []);
  useEffect(() => () => void pool.keep(undefined, []), []);
  const rivals = runs.flatMap((run) => run.state.value.recording?.solution ?? []);
  const unfinished = runs.find(({ state }) => !state.value.recording && !state.value.fault);
  const optimum = runs.at(-1)?.state.value.recording;

  const legs = legsOf(ownPlan, names, unit);
  const own = useReply(() => (legs.length > 0 ? solver.attempt(subject.id, legs) : undefined), [ownPlan]);
  const recording = peeking ? optimum : own.value;
  const plan = peeking ? planOf(optimum!.solution.legs, names, unit) : ownPlan;
  const steps = useMemo(() => recording?.steps.filter((step) => step.motion), [recording]);
  const player = usePlayer(steps, recording?.solution);
  const [time, playing] = [player.time.value, player.playing.value];
  const watching = playing || (time > 0 && time < player.last.value);
  const end = momentAt(steps ?? [], Infinity);
  const moment = watching ? momentAt(steps ?? [], player.cursors.value[0]) : end;

  // While a handover is dragged the scale only grows, or the tallest bar would seem to stand still.
  const tallest = useMemo(() => ({ range: 0 }), [ownPlan.order.join()]);
  if (!own.stale) tallest.range = Math.max(tallest.range, own.value?.solution.range ?? 0);
  const ranges = [tallest.range, recording?.solution.range ?? 0, ...rivals.map(({ range }) => range)];

  const change = (next: Plan): void => {
    setPeeking(false);
    setOwnPlan(next);
  };
  const tighten = async (): Promise<void> => {
    const before = (await solver.attempt(subject.id, legs)).solution.range;
    const { solution } = await solver.attempt(subject.id, legs, true);
    const better = solution.range < before ? planOf(solution.legs, names, unit) : ownPlan;
    const beatable = optimum && optimum.solution.range < solution.range;
    const gain =
      better === ownPlan
        ? say`No handovers do better than ${before} with this order.`
        : say`With the best handovers for your order, the range falls from ${before} to ${solution.range}.`;
    change(better);
    setHint({ plan: better, words: say`${gain}${beatable ? " To do better, change who carries, or when." : ""}` });
  };

  const words = (): Words => {
    if (!recording) return [INVITATION];
    if (watching) return narrate({ ...recording, steps: steps! }, Math.max(0, moment.index));
    if (peeking) return say`The best schedule${optimum!.solution.proven ? "" : " found"}. ${busiest(recording)}`;
    const said = hint?.plan === ownPlan ? hint.words : busiest(recording);
    return say`${said} ${verdict(recording.solution, rivals)}`;
  };

  return (
    <div class="game">
      <section class="card play-board" aria-label="Your schedule">
        <Field picture={subject.picture} moment={moment} onPick={(agent) => change(toggled(plan, agent))} />
        <Handovers
          plan={plan}
          names={names}
          unit={unit}
          position={watching ? moment.position : undefined}
          onChange={change}
        />
        <Lineup plan={plan} names={names} onChange={change} />
      </section>
      <section class="card play-side" aria-label="Result">
        <EnergyBars
          moment={moment}
          end={end}
          names={names}
          unit={unit}
          scale={Math.max(...ranges) * HEADROOM || 1}
          level={optimum?.solution.proven ? { value: optimum.solution.range, name: "optimum" } : undefined}
        />
        <div class="commentary" aria-live={playing ? "off" : "polite"}>
          {own.fault && !peeking ? (
            <FaultText fault={own.fault} />
          ) : (
            <p>
              <Prose words={words()} names={names} />
            </p>
          )}
        </div>
        <div class="actions">
          <button class="primary" disabled={!recording} onClick={() => player.toggle()}>
            {playing ? <Pause aria-hidden /> : <Play aria-hidden />} {playing ? "Pause" : "Watch"}
          </button>
          <button class="soft" disabled={ownPlan.order.length === 0} onClick={() => change(empty)}>
            <RotateCcw aria-hidden /> Clear
          </button>
          <button
            class="soft"
            title="Keep your order, and move the handovers to their best places"
            disabled={!own.value || peeking}
            onClick={() => void tighten().catch(() => setHint(undefined))}
          >
            <Lightbulb aria-hidden /> Hint
          </button>
          {ranked && (
            <button class="soft" aria-pressed={peeking} disabled={!optimum} onClick={() => setPeeking(!peeking)}>
              <Eye aria-hidden /> Show the {optimum?.solution.proven === false ? "best found" : "optimum"}
            </button>
          )}
        </div>
        {ranked && <Ranking own={own.value?.solution} rivals={rivals} />}
        {unfinished && <Working run={unfinished} />}
      </section>
    </div>
  );
}

function busiest({ solution: { range }, steps }: Recording): Words {
  const carry = steps.find(({ event, motion }) => event.kind === "carry" && motion!.spent === range)!.motion!;
  return say`The range is ${range}: ${carry} walks ${carry.spent_before}, then carries from ${carry.from} to ${carry.to}.`;
}
