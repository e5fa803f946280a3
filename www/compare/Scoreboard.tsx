// Each lane's range, against the optimum and against its guarantee.

import "./scoreboard.css";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { priceText } from "../rules/words.ts";
import type { Solution, Standing } from "../solver/protocol.ts";
import { algorithmNamed } from "../state/catalogue.ts";
import type { Comparison } from "../state/comparison.ts";
import { amount, percent } from "../ui/numbers.ts";
import { Working } from "./Working.tsx";

/** `alone` says that no lanes are on the page to show their own progress. */
export function Scoreboard({ comparison, alone }: { comparison: Comparison; alone?: boolean }): JSX.Element {
  const lanes = comparison.lanes.value;
  const listed = lanes.some(({ algorithm }) => algorithm === "optimal") ? lanes : [...lanes, { algorithm: "optimal" }];
  return (
    <ul class="scoreboard" aria-label="Scoreboard">
      {listed.map(({ algorithm }, index) => {
        const hidden = alone || index >= lanes.length || (comparison.focus.value ?? index) !== index;
        return (
          <Score
            key={`${index} ${algorithm}`}
            comparison={comparison}
            index={index}
            algorithm={algorithm}
            showsProgress={hidden}
          />
        );
      })}
    </ul>
  );
}

interface Figures {
  solution?: Solution;
  standing?: Standing;
  floor: number;
  scale: number;
}

interface Props {
  comparison: Comparison;
  index: number;
  algorithm: string;
  showsProgress: boolean;
}

function Score({ comparison, index, algorithm, showsProgress }: Props): JSX.Element {
  const run = comparison.runs.value[index];
  const { recording, fault, progress } = run.state.value;
  const fresh: Figures = {
    solution: recording?.solution,
    standing: recording && comparison.standings.value.get(recording.solution),
    floor: comparison.optimum.value?.lower_bound ?? 0,
    scale: comparison.scale.value,
  };
  // While an agent is dragged, answers come within a frame or two. Blanking the figures for that long would flicker.
  const last = useRef(fresh);
  const slow = comparison.runs.value.some(({ state }) => state.value.progress);
  const stale = !fault && !slow && !fresh.standing;
  if (!stale) last.current = fresh;
  const { solution, standing, floor, scale } = last.current;
  const title = algorithmNamed(algorithm)?.title;
  if (progress && showsProgress) {
    return (
      <li class="score card" aria-label={title}>
        <Working run={run} />
      </li>
    );
  }
  return (
    <li class={stale ? "score card stale" : "score card"} aria-label={title}>
      <div class="figures">
        <span class="title clipped">{solution?.proven === false ? "Best found" : title}</span>
        <b class="range" title="The range: what the busiest agent spends when no battery limits it">
          {solution ? amount(solution.range) : fault ? "–" : "…"}
        </b>
        {standing && (
          <b class={standing.high === 1 ? "ratio best" : "ratio"} title="The range divided by the optimum">
            {standing.text}×
          </b>
        )}
        <span class="promise clipped" title={fault?.message ?? (solution && promise(solution))}>
          {solution ? promise(solution) : fault?.location?.field === "beta" && "β is refused"}
        </span>
        {solution?.stopped && (
          <button class="soft" onClick={run.persist}>
            Try longer
          </button>
        )}
      </div>
      <div class="gap" aria-hidden>
        {solution && solution.range > floor && (
          <span class="excess" style={{ width: percent(solution.range / scale) }} />
        )}
        {solution && <span class="needed" style={{ width: percent(floor / scale) }} />}
      </div>
    </li>
  );
}

function promise({ proven, lower_bound, guarantee, stopped, fixed_path }: Solution): string {
  if (fixed_path) return priceText(fixed_path);
  if (proven !== undefined) return proven ? "proven" : `optimum ≥ ${amount(lower_bound ?? 0)}`;
  if (guarantee !== undefined) return `guaranteed ≤ ${guarantee}×`;
  return stopped ? "stopped: no guarantee" : "no guarantee";
}
