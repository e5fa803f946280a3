// Each lane's range, against the optimum and against its guarantee.

import type { JSX } from "preact";
import type { Solution } from "../solver/protocol.ts";
import type { Comparison } from "../state/comparison.ts";
import { algorithmNamed } from "../state/catalogue.ts";
import { amount, percent } from "../ui/numbers.ts";
import "./scoreboard.css";
import { Working } from "./Working.tsx";

export function Scoreboard({ comparison }: { comparison: Comparison }): JSX.Element {
  const [lanes, runs] = [comparison.lanes.value, comparison.runs.value];
  const listed = lanes.some(({ algorithm }) => algorithm === "optimal") ? lanes : [...lanes, { algorithm: "optimal" }];
  const floor = comparison.optimum.value?.lower_bound;
  return (
    <ul class="scoreboard" aria-label="Scoreboard">
      {listed.map(({ algorithm }, index) => {
        const run = runs[index];
        const { recording, fault, progress } = run.state.value;
        const solution = recording?.solution;
        const standing = solution && comparison.standings.value.get(solution);
        const title = algorithmNamed(algorithm)?.title;
        const width = (range: number): string => percent(range / comparison.scale.value);
        if (progress && (index >= lanes.length || (comparison.focus.value ?? index) !== index)) {
          return (
            <li class="score card" aria-label={title}>
              <Working run={run} />
            </li>
          );
        }
        return (
          <li class="score card" aria-label={title}>
            <div class="figures">
              <span class="title clipped">{solution?.proven === false ? "Best found" : title}</span>
              <b class="range" title="The range: what the busiest agent spends">
                {solution ? amount(solution.range) : fault ? "–" : "…"}
              </b>
              {standing && (
                <b class={standing.high === 1 ? "ratio best" : "ratio"} title="The range divided by the optimum">
                  {standing.text}×
                </b>
              )}
              <span class="promise clipped">{solution && promise(solution)}</span>
              {solution?.stopped && (
                <button class="soft" onClick={run.persist}>
                  Try longer
                </button>
              )}
            </div>
            <div class="gap" aria-hidden>
              {solution && <span class="excess" style={{ width: width(solution.range) }} />}
              {solution && <span class="needed" style={{ width: width(floor ?? 0) }} />}
            </div>
          </li>
        );
      })}
    </ul>
  );
}

function promise({ proven, lower_bound, guarantee, stopped }: Solution): string {
  if (proven !== undefined) return proven ? "proven" : `optimum ≥ ${amount(lower_bound ?? 0)}`;
  if (guarantee !== undefined) return `guaranteed ≤ ${guarantee}×`;
  return stopped ? "stopped: no guarantee" : "no guarantee";
}
