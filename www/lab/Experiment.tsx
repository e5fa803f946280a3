// The experiment's settings, and its typical and worst cases side by side.

import { signal } from "@preact/signals";
import { Download } from "lucide-preact";
import type { JSX } from "preact";
import { Chart } from "../charts/Chart.tsx";
import { styleOf } from "../charts/styles.ts";
import { solver } from "../solver/client.ts";
import { restarts } from "../solver/connection.ts";
import { toFault } from "../solver/fault.ts";
import type { Family } from "../solver/protocol.ts";
import { algorithms } from "../state/catalogue.ts";
import { download } from "../ui/download.ts";
import { amount, counted } from "../ui/numbers.ts";
import { Controls, Field } from "./Controls.tsx";
import { seriesOf } from "./series.ts";
import { change, experimentOptions, setting, varied } from "./settings.ts";
import { experiment, experimenting, type Results, trap, typical } from "./work.ts";

const families = signal<Family[]>([]);
restarts.subscribe(
  () =>
    void solver.families().then(
      (all) => (families.value = all),
      (error) => (experimenting.fault.value = toFault(error)),
    ),
);

const familyNamed = (name: string): Family | undefined => families.value.find((family) => family.name === name);
const capital = (text: string): string => text[0].toUpperCase() + text.slice(1);
const hidden = (): string[] => setting("hide").split(",").filter(Boolean);

async function run(stopping: () => boolean): Promise<void> {
  // The form can be sent while the module is still on its way.
  if (families.value.length === 0) families.value = await solver.families();
  const options = experimentOptions(familyNamed(setting("family")));
  const beside = familyNamed(setting("beside"));
  // The trap takes no time, and shows what the typical cases are up against.
  await experiment(trap, beside?.random === false ? { family: beside.name } : undefined, stopping);
  await experiment(typical, options, stopping);
}

export function ExperimentControls(): JSX.Element {
  const family = familyNamed(setting("family"));
  const choices = (list: Family[]): [string, string][] => list.map(({ name, title }) => [name, title]);
  const size = capital(family?.size_counts ?? "size");
  const { trials = [], total = 1 } = typical.value ?? {};
  return (
    <>
      <p class="muted">How bad is it usually? Every algorithm runs on many seeded instances, as one thing grows.</p>
      <Controls bench={experimenting} action="Run the experiment" work={run} fraction={trials.length / total}>
        <Field name="family" title="Family" wide choices={choices(families.value)} clears={["values", "size"]} />
        {family?.random && (
          <>
            <Field
              name="vary"
              title="What grows"
              choices={[
                ["size", "Size"],
                ["agents", "Agents"],
              ]}
              clears={["values"]}
            />
            {varied(family) === "size" ? (
              <Field key="agents" name="agents" title="Agents" placeholder="auto" />
            ) : (
              <Field key="size" name="size" title={size} placeholder={String(family.usual_size)} />
            )}
          </>
        )}
        <Field
          name="values"
          title={`${varied(family) === "size" ? size : "Agents"}, as a list`}
          wide
          placeholder="auto, or such as 3, 5, 9"
        />
        {family?.random && <Field name="trials" title="Instances each" />}
        {family?.random && <Field name="seed" title="First seed" />}
        <Field
          name="beside"
          title="Beside it, the paper’s"
          wide
          choices={[...choices(families.value.filter(({ random }) => !random)), ["none", "Nothing"]]}
        />
      </Controls>
    </>
  );
}

export function ExperimentResults(): JSX.Element {
  const toggle = (name: string): void =>
    change({ hide: (hidden().includes(name) ? hidden().filter((one) => one !== name) : [...hidden(), name]).join() });
  return (
    <div class="lab-results experiment">
      {typical.value ? (
        <>
          <div class="lab-key card row" role="group" aria-label="Algorithms shown">
            {algorithms.value
              .filter(({ name }) => name !== "optimal")
              .map(({ name, title }) => (
                <label class="row">
                  <input
                    type="checkbox"
                    style={{ accentColor: styleOf(name).colour }}
                    checked={!hidden().includes(name)}
                    onChange={() => toggle(name)}
                  />
                  {title}
                </label>
              ))}
            <p class="muted">
              A dot is one instance: click to open it. Solid lines are medians, dashed ones the worst.
            </p>
          </div>
          <Outcome results={typical.value} />
          {trap.value && <Outcome results={trap.value} against={typical.value} />}
        </>
      ) : (
        <section class="card">
          <p class="lab-empty muted">Run the experiment, and each instance’s ratio to the optimum appears here.</p>
        </section>
      )}
    </div>
  );
}

function Outcome({ results, against }: { results: Results; against?: Results }): JSX.Element | null {
  const { id, options, trials, total } = results;
  const family = familyNamed(options.family);
  if (!family) return null;
  const unproven = trials.filter((trial) => !trial.proven).length;
  // The two charts have their own scales, so one shows how far the other reaches.
  const rivals = against?.spreads.filter(({ algorithm }) => !hidden().includes(algorithm)) ?? [];
  const reach = {
    y: Math.max(...rivals.map(({ worst }) => worst)),
    name: `Worst on ${familyNamed(against?.options.family ?? "")?.title}`,
  };
  const save = (): Promise<void> =>
    solver.experimentCsv(id).then(
      (csv) => download(`${family.name}.csv`, csv, "text/csv"),
      (error) => void (experimenting.fault.value = toFault(error)),
    );
  return (
    <section class="card" aria-label={family.title}>
      <header class="row">
        <div class="grow">
          <h2>
            {family.random ? "Typical" : "Built to be bad"}: {family.title}
          </h2>
          <p class="muted">
            {trials.length < total && `${amount(trials.length)} of `}
            {counted(total, "instance")}.{" "}
            {unproven === 0
              ? "Every optimum is proven."
              : `The optimum of ${amount(unproven)} is unproven: bars show their ratios, and lines use the low end.`}
          </p>
        </div>
        <button class="soft" aria-label={`Download ${family.title} as CSV`} onClick={() => void save()}>
          <Download aria-hidden /> CSV
        </button>
      </header>
      <Chart
        title={`Ratios on ${family.title}`}
        x={{ title: options.vary === "agents" ? "Agents" : capital(family.size_counts), whole: true }}
        y={{ title: "Range ÷ the optimum", includes: [1, 2] }}
        series={seriesOf(results, family, hidden())}
        levels={rivals.length > 0 ? [reach] : []}
      />
    </section>
  );
}
