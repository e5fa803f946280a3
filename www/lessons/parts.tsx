// What lesson screens are built from.

import { computed } from "@preact/signals";
import type { ComponentChildren, ComponentType, JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { GraphScene } from "../canvas/graph-scene.ts";
import { type Layers, runScene } from "../canvas/run-scene.ts";
import { Stage } from "../canvas/Stage.tsx";
import { Lane } from "../compare/Lane.tsx";
import { TablesButton } from "../compare/tables/TablesButton.tsx";
import { Transport } from "../compare/Transport.tsx";
import { Working } from "../compare/Working.tsx";
import { departuresOf } from "../rules/words.ts";
import { algorithmNamed, examples } from "../state/catalogue.ts";
import { momentAt } from "../canvas/moment.ts";
import { viewParameters, work } from "../state/session.ts";
import { FaultText } from "../ui/FaultText.tsx";
import { amount } from "../ui/numbers.ts";
import { OWN, type Study, useSubject } from "./study.ts";

export interface Lesson {
  /** In addresses. */
  name: string;
  title: string;
  screens: { title: string; Page: ComponentType }[];
}

/** The screen's one idea, with the controls that play with it. */
export function Idea({
  children,
  controls,
}: {
  children: ComponentChildren;
  controls?: ComponentChildren;
}): JSX.Element {
  return (
    <div class="idea">
      <p>{children}</p>
      {controls && <div class="controls">{controls}</div>}
    </div>
  );
}

export function Score({ study, lane }: { study: Study; lane: number }): JSX.Element {
  const { algorithm } = study.comparison.lanes.value[lane];
  const beta = study.recording(lane)?.solution.beta;
  return (
    <header class="lane-score figures">
      <span class="title clipped">
        {algorithmNamed(algorithm)?.title} {beta !== undefined && <span class="muted">β = {amount(beta)}</span>}
      </span>
      <span class="grow" />
      <span class="muted">range</span>
      <b class="range">{study.range(lane)}</b>
      {study.ratio(lane) !== "…" && (
        <b class={study.ratio(lane) === "1.00" ? "ratio best" : "ratio"}>{study.ratio(lane)}×</b>
      )}
    </header>
  );
}

/** The study's first `count` lanes, with `children` beside them and the timeline below. */
export function Runs({
  study,
  count = Infinity,
  children,
}: {
  study: Study;
  count?: number;
  children?: ComponentChildren;
}): JSX.Element | null {
  const { comparison, subject } = study;
  if (!subject) return null;
  return (
    <>
      <div class="exhibits">
        {comparison.lanes.value.slice(0, count).map((_, lane) => (
          <Lane
            key={lane}
            comparison={comparison}
            subject={subject}
            lane={lane}
            header={<Score study={study} lane={lane} />}
          />
        ))}
        {children && <div class="card exhibit">{children}</div>}
      </div>
      <Transport player={comparison.player}>
        <TablesButton comparison={comparison} />
      </Transport>
    </>
  );
}

interface StillProps {
  study: Study;
  /** How many of the first lane's steps are done. */
  steps: number;
  label: string;
  /** Drawn over the run's trails. */
  extra?: (scene: GraphScene) => Layers;
  children?: ComponentChildren;
}

/** One moment of the study's first lane. */
export function Still({ study, steps, label, extra, children }: StillProps): JSX.Element {
  const [recording, run] = [study.recording(0), study.comparison.runs.value[0]];
  const layers = useMemo(() => {
    const moment = momentAt(recording?.steps ?? [], steps);
    return computed(() => (scene: GraphScene) => {
      // Agents are shown at home, where they hide nothing that is drawn on the path.
      const [{ under }, { over }] = [moment, momentAt([], 0)].map((one) => runScene(scene, recording, one));
      const more = extra?.(scene);
      return { under: [...under, ...(more?.under ?? [])], over: [...(more?.over ?? []), ...over] };
    });
  }, [recording, steps, extra]);
  const { fault } = run.state.value;
  return (
    <div class="card exhibit">
      <div class="picture">
        {study.subject && (
          <Stage picture={study.subject.picture} view={study.comparison.view} layers={layers} label={label} />
        )}
      </div>
      {fault ? <FaultText fault={fault} /> : recording ? children : <Working run={run} />}
    </div>
  );
}

interface SliderProps {
  name: string;
  values: number[];
  value: number;
  onChange(value: number): void;
}

export function Slider({ name, values, value, onChange }: SliderProps): JSX.Element {
  const index = values.indexOf(value);
  return (
    <label class="field">
      <b>
        {name} = {amount(value)}
      </b>
      <input
        type="range"
        aria-label={name}
        aria-valuetext={amount(value)}
        max={values.length - 1}
        value={index}
        style={{ "--filled": `${(100 * index) / (values.length - 1)}%` }}
        onInput={({ currentTarget }) => onChange(values[currentTarget.valueAsNumber])}
      />
    </label>
  );
}

export function Switch({
  name,
  on,
  onChange,
}: {
  name: string;
  on: boolean;
  onChange(on: boolean): void;
}): JSX.Element {
  return (
    <label class="row switch">
      <input
        type="checkbox"
        role="switch"
        checked={on}
        onChange={({ currentTarget }) => onChange(currentTarget.checked)}
      />
      <b>{name}</b>
    </label>
  );
}

/** The instance that the address chooses for this lesson. */
export function chosenInstance(usual: string): string {
  return viewParameters.value.on ?? usual;
}

export function InstanceChoice({ usual }: { usual: string }): JSX.Element {
  return (
    <label class="field">
      <span>Instance</span>
      <select
        value={chosenInstance(usual)}
        onChange={({ currentTarget }) => (viewParameters.value = { ...viewParameters.value, on: currentTarget.value })}
      >
        <option value={OWN}>Yours: {work.value?.title}</option>
        {examples.value.map(({ name, title }) => (
          <option value={name}>{title}</option>
        ))}
      </select>
    </label>
  );
}

/** The lessons' claims are about the default rules, so a chosen instance with others gets a notice instead. */
export function UnderDefaultRules({ children }: { children: ComponentChildren }): JSX.Element {
  const { on } = viewParameters.value;
  const departures = departuresOf(useSubject(on ?? OWN)?.info.rules);
  if (on === undefined || departures.length === 0) return <>{children}</>;
  return (
    <Idea controls={<InstanceChoice usual={on} />}>
      This lesson needs the default rules, and the chosen instance has others:{" "}
      {departures.map(({ title }) => title.toLowerCase()).join(", ")}. Choose another instance, or change yours with{" "}
      <b>Rules</b> in Compare.
    </Idea>
  );
}
