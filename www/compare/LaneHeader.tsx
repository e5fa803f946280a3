// A lane's algorithm and β, and what can be done with the lane alone.

import { ChevronLeft, ChevronRight, Ellipsis, Maximize2, Minimize2, Trash2 } from "lucide-preact";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Solution } from "../solver/protocol.ts";
import type { Comparison, LaneOptions } from "../state/comparison.ts";
import { algorithmNamed, algorithms } from "../state/catalogue.ts";
import { CommandButton } from "../ui/CommandButton.tsx";
import { amount, parseAmount } from "../ui/numbers.ts";
import { Popover } from "../ui/Popover.tsx";

export function LaneHeader({ comparison, lane }: { comparison: Comparison; lane: number }): JSX.Element {
  const options = comparison.lanes.value[lane];
  const solution = comparison.runs.value[lane].state.value.recording?.solution;
  const algorithm = algorithmNamed(options.algorithm);
  const change = (changes: Partial<LaneOptions>): void => comparison.setLane(lane, { ...options, ...changes });
  const alone = comparison.focus.value === lane;
  const maximise = {
    title: alone ? "Show all lanes" : "Maximise this lane",
    icon: alone ? Minimize2 : Maximize2,
    run: () => (comparison.focus.value = alone ? undefined : lane),
  };
  return (
    <header class="lane-header">
      <select
        aria-label="Algorithm"
        title={algorithm?.summary}
        value={options.algorithm}
        onChange={({ currentTarget: { value } }) =>
          change({ algorithm: value, beta: algorithmNamed(value)?.takes_beta ? options.beta : undefined })
        }
      >
        {algorithms.value.map(({ name, title }) => (
          <option value={name}>{title}</option>
        ))}
      </select>
      {algorithm?.takes_beta ? (
        <Stride beta={options.beta} solution={solution} onChange={(beta) => change({ beta })} />
      ) : (
        <span class="muted clipped">{remark(solution)}</span>
      )}
      {options.tighten && <span class="muted clipped">tightened</span>}
      <span class="grow" />
      <CommandButton
        command={{ title: "Step this lane back", icon: ChevronLeft, run: () => comparison.stepAlone(lane, -1) }}
        class="wide-only step-alone"
      />
      <CommandButton
        command={{ title: "Step this lane alone", icon: ChevronRight, run: () => comparison.stepAlone(lane, 1) }}
        class="wide-only step-alone"
      />
      {comparison.lanes.value.length > 1 && <CommandButton command={maximise} class="wide-only" />}
      <Popover label="Lane options" icon={Ellipsis} iconOnly>
        {(close) => (
          <div class="stack">
            <p class="muted">{algorithm?.summary}</p>
            <label class="row">
              <input
                type="checkbox"
                checked={!!options.tighten}
                onChange={({ currentTarget }) => change({ tighten: currentTarget.checked })}
              />
              Tighten: move the handovers to their best places
            </label>
            <button
              class="soft"
              disabled={comparison.lanes.value.length === 1}
              onClick={() => {
                close();
                comparison.removeLane(lane);
              }}
            >
              <Trash2 aria-hidden /> Remove this lane
            </button>
          </div>
        )}
      </Popover>
    </header>
  );
}

export function remark(solution?: Solution): string {
  if (solution?.proven !== undefined) return solution.proven ? "proven" : "not proven";
  if (solution?.beta !== undefined) return `β = ${amount(solution.beta)}`;
  return solution?.lower_bound === undefined ? "" : `B = ${amount(solution.lower_bound)}`;
}

interface StrideProps {
  beta?: number;
  solution?: Solution;
  onChange(beta?: number): void;
}

function Stride({ beta, solution, onChange }: StrideProps): JSX.Element {
  const [typed, setTyped] = useState<string>();
  const unreadable = !!typed?.trim() && parseAmount(typed) === undefined;
  const commit = (): void => {
    if (typed === undefined || unreadable) return;
    onChange(parseAmount(typed));
    setTyped(undefined);
  };
  const chosen = beta === undefined && solution?.beta !== undefined ? ` ${amount(solution.beta)}` : "";
  const placeholder = `${solution?.bottleneck === undefined || solution.stopped ? "auto" : "best"}${chosen}`;
  const value = typed ?? (beta === undefined ? "" : String(beta));
  return (
    <label
      class="stride"
      title={
        unreadable ? "β must be a number" : "The stride between selection points. Leave it empty to have it chosen."
      }
    >
      β
      <input
        aria-label="Stride β"
        aria-invalid={unreadable}
        inputMode="decimal"
        style={{ width: `${Math.max(4, (value || placeholder).length) + 2}ch` }}
        placeholder={placeholder}
        value={value}
        onInput={({ currentTarget }) => setTyped(currentTarget.value)}
        onBlur={commit}
        onKeyDown={({ key, currentTarget }) => key === "Enter" && currentTarget.blur()}
      />
      {unreadable && (
        <span class="alarm clipped" role="alert">
          not a number
        </span>
      )}
    </label>
  );
}
