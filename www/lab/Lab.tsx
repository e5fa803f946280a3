// The Lab: a hunt for bad instances, and experiments on typical ones.

import "./lab.css";
import type { JSX } from "preact";
import { ExperimentControls, ExperimentResults } from "./Experiment.tsx";
import { HuntControls, HuntResults } from "./Hunt.tsx";
import { change, setting } from "./settings.ts";

const TABS = [
  { name: "hunt", title: "Hunt", Form: HuntControls, Results: HuntResults },
  { name: "experiment", title: "Experiment", Form: ExperimentControls, Results: ExperimentResults },
];

export function Lab(): JSX.Element {
  const shown = TABS.find(({ name }) => name === setting("tab")) ?? TABS[0];
  return (
    <div class="lab">
      <section class="lab-controls card stack" aria-label="Settings">
        <h1 class="unseen">Lab: {shown.title}</h1>
        <div class="row" role="group" aria-label="Kind of work">
          {TABS.map((tab) => (
            <button class="grow" aria-pressed={tab === shown} onClick={() => change({ tab: tab.name })}>
              {tab.title}
            </button>
          ))}
        </div>
        <shown.Form />
      </section>
      <shown.Results />
    </div>
  );
}
