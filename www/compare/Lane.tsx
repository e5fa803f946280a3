// One algorithm's run: the picture, the legs, the energy, and why the step happened.

import "./lane.css";
import { computed, type ReadonlySignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { GraphScene } from "../canvas/graph-scene.ts";
import { pointsAt } from "../canvas/plan-scene.ts";
import { type Layers, runScene } from "../canvas/run-scene.ts";
import { Stage } from "../canvas/Stage.tsx";
import type { Recording, Subject } from "../solver/protocol.ts";
import { type Comparison, MOST_LANES } from "../state/comparison.ts";
import { lengthOf, type Moment, momentAt } from "../canvas/moment.ts";
import { algorithmNamed } from "../state/catalogue.ts";
import { FaultText } from "../ui/FaultText.tsx";
import { Prose } from "../ui/Prose.tsx";
import { Details } from "./Details.tsx";
import { EnergyBars } from "./EnergyBars.tsx";
import { LegStrip } from "./LegStrip.tsx";
import { introduce, narrate } from "./narration.ts";
import { Working } from "./Working.tsx";

/** On a longer timeline, steps pass faster than anyone reads, so the lanes take turns to update their accounts. */
const MOST_FOLLOWED_STOPS = 500;
/** Speech would fall minutes behind a longer timeline, so while that plays, only the step where it stops is spoken. */
const MOST_SPOKEN_STOPS = 40;

interface Props {
  comparison: Comparison;
  subject: Subject;
  lane: number;
  details?: boolean;
  header: ComponentChildren;
  /** Said before the first step, in place of the algorithm's summary. */
  opening?: string;
  /** Goes over the canvas. */
  children?: ComponentChildren;
}

export function Lane({ comparison, subject, lane, details, header, opening, children }: Props): JSX.Element {
  const { now, layers } = useMemo(() => watch(comparison, lane), [comparison, lane]);
  const algorithm = algorithmNamed(comparison.lanes.value[lane].algorithm);
  const title = algorithm?.title ?? "Lane";
  return (
    <section class={details ? "lane card detailed" : "lane card"} aria-label={title}>
      {header}
      <div class="picture">
        <Stage
          picture={subject.picture}
          view={comparison.view}
          layers={layers}
          label={`The graph, with ${title}’s agents`}
        />
        {children}
      </div>
      <Account comparison={comparison} subject={subject} lane={lane} details={details} opening={opening} now={now} />
    </section>
  );
}

type Now = ReadonlySignal<{ recording?: Recording; moment: Moment; end: Moment }>;

function watch(
  comparison: Comparison,
  lane: number,
): { now: Now; layers: ReadonlySignal<(scene: GraphScene) => Layers> } {
  const recording = computed(() => comparison.shown.value[lane]?.state.value.recording);
  const cursor = computed(() => comparison.cursors.value[lane] ?? 0);
  const end = computed(() => momentAt(recording.value?.steps ?? [], Infinity));
  const now = computed(() => {
    return { recording: recording.value, moment: momentAt(recording.value?.steps ?? [], cursor.value), end: end.value };
  });
  const layers = computed(() => {
    const { recording, moment } = now.value;
    return (scene: GraphScene) => runScene(scene, recording, moment);
  });
  let [turn, told] = [lane, now.peek()];
  const account = computed(() => {
    const { playing, last } = comparison.player;
    const hurried = playing.value && last.value > MOST_FOLLOWED_STOPS && now.value.recording === told.recording;
    if (!hurried || ++turn % MOST_LANES === 0) told = now.value;
    return told;
  });
  return { now: account, layers };
}

/** The part that changes with every frame, kept apart so that the header does not. */
function Account({
  comparison,
  subject,
  lane,
  details,
  opening,
  now,
}: Omit<Props, "header"> & { now: Now }): JSX.Element {
  const { recording, moment, end } = now.value;
  const { agents: names, positions } = subject.picture;
  const run = comparison.shown.value[lane];
  const { fault } = run.state.value;
  const algorithm = algorithmNamed(comparison.lanes.value[lane].algorithm);
  const optimum = comparison.optimum.value;
  const level = optimum?.proven ? { value: optimum.range, name: "optimum" } : undefined;
  const { playing, speed, last } = comparison.player;
  const rushed = playing.value && (speed.value > 1 || last.value > MOST_SPOKEN_STOPS);
  const words =
    recording && moment.index >= 0
      ? narrate(recording, moment.index, moment.finished)
      : introduce(opening ?? algorithm?.summary ?? "", recording);
  return (
    <>
      <LegStrip
        moment={moment}
        end={end}
        points={recording ? pointsAt(recording, moment) : []}
        length={recording ? lengthOf(recording) : (positions.at(-1) ?? 0)}
        names={names}
      />
      <EnergyBars
        moment={moment}
        end={end}
        names={names}
        scale={comparison.scale.value}
        unit={subject.info.unit}
        level={level}
        batteries={recording?.batteries}
      />
      <div
        class="why"
        role="group"
        aria-label="This step"
        tabIndex={0}
        aria-live="polite"
        aria-atomic
        aria-busy={!fault && (!recording || rushed)}
      >
        <span class="unseen">{algorithm?.title}: </span>
        {fault && <FaultText fault={fault} />}
        {!fault && !recording && <Working run={run} />}
        {recording && (
          <p>
            <Prose words={words} names={names} />
          </p>
        )}
      </div>
      {details &&
        (recording && algorithm ? (
          <Details algorithm={algorithm} recording={recording} index={moment.index} names={names} />
        ) : (
          <div class="details" />
        ))}
    </>
  );
}
