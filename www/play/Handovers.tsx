// The path, unrolled, with a slider for each handover.

import type { JSX } from "preact";
import { agentColour } from "../ui/palette.ts";
import { amount, percent } from "../ui/numbers.ts";
import { inUserUnits, moved, type Plan } from "./plan.ts";

interface Props {
  plan: Plan;
  names: string[];
  unit: number;
  /** The data's position, while the schedule plays. */
  position?: number;
  onChange(plan: Plan): void;
}

export function Handovers({ plan, names, unit, position, onChange }: Props): JSX.Element {
  const { length, order, handovers } = plan;
  const share = (units: number): number => (length > 0 ? units / length : 0);
  const figure = (units: number): string => amount(inUserUnits(units, unit));
  return (
    <div class="strip handovers">
      <b>s</b>
      <div class="legs">
        {order.map((agent, rank) => {
          const [from, to] = [share(handovers[rank - 1] ?? 0), rank < handovers.length ? share(handovers[rank]) : 1];
          const { fill, text } = agentColour(agent);
          const style = { left: percent(from), width: percent(to - from), "--agent": fill, color: text };
          return (
            <span class="leg done" style={style}>
              {to - from > 0.07 && names[agent]}
            </span>
          );
        })}
        {[0, ...handovers, length].map((units) => (
          <span class="milestone" style={{ left: percent(share(units)) }} aria-hidden>
            {figure(units)}
          </span>
        ))}
        {handovers.map((units, index) => (
          <input
            key={index}
            type="range"
            min={0}
            max={length}
            value={units}
            aria-label={`Handover from ${names[order[index]]} to ${names[order[index + 1]]}`}
            aria-valuetext={`position ${figure(units)}`}
            onInput={({ currentTarget }) => onChange(moved(plan, index, currentTarget.valueAsNumber))}
          />
        ))}
        {position !== undefined && <span class="datum" style={{ left: percent(share(position / unit)) }} />}
      </div>
      <b>t</b>
    </div>
  );
}
