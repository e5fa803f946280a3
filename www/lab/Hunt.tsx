// The hunt's settings, its rising record, and the worst instance so far.

import { signal } from "@preact/signals";
import { Columns3 } from "lucide-preact";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { FITTED } from "../canvas/camera.ts";
import type { GraphScene } from "../canvas/graph-scene.ts";
import { runScene } from "../canvas/run-scene.ts";
import { Stage } from "../canvas/Stage.tsx";
import { Chart } from "../charts/Chart.tsx";
import { styleOf } from "../charts/styles.ts";
import type { Picture } from "../solver/protocol.ts";
import { algorithms } from "../state/catalogue.ts";
import { momentAt } from "../canvas/moment.ts";
import { amount, counted } from "../ui/numbers.ts";
import { Controls, Field, titleOf } from "./Controls.tsx";
import { huntOptions, setting } from "./settings.ts";
import { compare, hunt, type Hunted, hunted, hunting } from "./work.ts";

const atRest = signal((scene: GraphScene) => runScene(scene, undefined, momentAt([], 0)));

export function HuntControls(): JSX.Element {
  const quarry = algorithms.value.filter(({ name }) => name !== "optimal");
  return (
    <>
      <p class="muted">
        How bad can an algorithm be? The hunt changes weights, edges and agents at random, and keeps what hurts.
      </p>
      <Controls
        bench={hunting}
        action="Start the hunt"
        work={async (stopping) => hunt(huntOptions(), stopping)}
        fraction={hunted.value?.shrunk ? 0 : (hunted.value?.fraction ?? 0)}
      >
        <Field name="algorithm" title="Algorithm" choices={quarry.map(({ name, title }) => [name, title])} />
        <Field
          name="edges"
          title="Edges"
          choices={[
            ["two-way", "Two-way"],
            ["one-way", "One-way too"],
          ]}
        />
        <Field name="max-agents" title="Most agents" />
        <Field name="seconds" title="Seconds" />
        <Field name="seed" title="Seed" />
      </Controls>
      {hunted.value?.shrunk && (
        <p class="muted">
          To repeat it exactly: <code>{command(hunted.value).map((part) => [<span>{part}</span>, " "])}</code>
        </p>
      )}
    </>
  );
}

function command({ options, iterations }: Hunted): string[] {
  const { algorithm, max_agents, seed, one_way } = options;
  const given = Object.entries({ algorithm, "max-agents": max_agents, seed, iterations });
  const flags = given.flatMap(([name, value]) => (value === undefined ? [] : `--${name} ${value}`));
  return ["baton hunt", ...flags, ...(one_way ? ["--one-way"] : [])];
}

export function HuntResults(): JSX.Element {
  const { records = [], iterations = 0, options } = hunted.value ?? {};
  const algorithm = options?.algorithm ?? setting("algorithm");
  const { colour, dot } = styleOf(algorithm);
  const steps = records.flatMap(({ iteration, ratio }, index) =>
    [iteration, records[index + 1]?.iteration ?? iterations].map((x) => ({ x, y: ratio })),
  );
  const dots = records.map(({ iteration, ratio, range, optimum }) => ({
    x: iteration,
    y: ratio,
    label: `${range} / ${optimum} = ${ratio.toFixed(3)}, after ${counted(iteration, "try", "tries")}`,
  }));
  const bound = { matching: options?.one_way ? undefined : 3, checkpoint: 2 }[algorithm];
  return (
    <div class="lab-results hunt">
      <section class="card" aria-label="Worst instance">
        {hunted.value ? (
          <Worst {...hunted.value} />
        ) : (
          <p class="lab-empty muted">Start the hunt, and the worst instance so far appears here.</p>
        )}
      </section>
      <section class="card" aria-label="Record">
        <Chart
          title={`The record against ${titleOf(algorithm)}`}
          x={{ title: "Instances tried", includes: [0, iterations || 1000], whole: true }}
          y={{ title: `Record: ${titleOf(algorithm)}’s range ÷ the optimum`, includes: [1, bound ? bound + 0.3 : 2] }}
          series={[
            { colour, line: "solid", data: steps },
            { colour, dot, data: dots },
          ]}
          levels={bound ? [{ y: bound, name: "The guarantee" }] : []}
        />
      </section>
    </div>
  );
}

function Worst({ options: { algorithm }, records, shrunk, worst, fraction, iterations }: Hunted): JSX.Element {
  const record = records.at(-1)!;
  const { ratio, range, optimum } = shrunk ?? record;
  const { picture, document } = worst!;
  const searching = fraction < 1 ? `${amount(iterations)} instances tried…` : "Shrinking it…";
  return (
    <>
      <header class="row">
        <b class="lab-ratio" style={{ color: styleOf(algorithm).colour }}>
          {ratio.toFixed(3)}×
        </b>
        <div class="grow">
          <h2>
            {titleOf(algorithm)} needs {amount(range)} where {amount(optimum)} is enough
          </h2>
          <p class="muted">
            {shrunk
              ? `${ratio < record.ratio ? `Shrunk from the record, ${record.ratio.toFixed(3)}×` : "Shrunk with no loss"}. The optimum is proven.`
              : searching}
          </p>
        </div>
        <button
          class="soft"
          onClick={() => void compare({ kind: "document", document }, `Bad for ${titleOf(algorithm)}`, algorithm)}
        >
          <Columns3 aria-hidden /> Open in Compare
        </button>
      </header>
      <Drawn picture={picture} />
    </>
  );
}

function Drawn({ picture }: { picture: Picture }): JSX.Element {
  const view = useMemo(() => signal(FITTED), []);
  return (
    <div class="lab-picture">
      <Stage picture={picture} view={view} layers={atRest} label="The worst instance so far" />
    </div>
  );
}
