// The path, unrolled into legs.

import type { JSX } from "preact";
import { agentColour } from "../canvas/palette.ts";
import type { Moment, Stretch } from "../state/moment.ts";
import { amount, percent } from "../ui/numbers.ts";

const MOST_TICKS = 48;
const LEAST_NAMED_SHARE = 0.065;

interface Props {
  moment: Moment;
  /** Legs that are still to come are shown faintly. */
  end?: Moment;
  points: ArrayLike<number>;
  length: number;
  names: string[];
}

export function LegStrip({ moment, end, points, length, names }: Props): JSX.Element {
  const share = (position: number): number => (length > 0 ? position / length : 0);
  const leg = ({ agent, from, to }: Stretch, done: boolean): JSX.Element => {
    const { fill, text } = agentColour(agent);
    const width = length > 0 ? share(to - from) : 1;
    return (
      <span
        class={done ? "leg done" : "leg"}
        style={{ left: percent(share(from)), width: percent(width), "--agent": fill, color: done ? text : undefined }}
        title={`${names[agent]}: ${amount(from)} to ${amount(to)}`}
      >
        {width >= LEAST_NAMED_SHARE && names[agent]}
      </span>
    );
  };
  return (
    <div class="strip" aria-hidden>
      <b>s</b>
      <div class="legs">
        {end?.stretches.map((stretch) => leg(stretch, false))}
        {moment.stretches.map((stretch) => leg(stretch, true))}
        {points.length <= MOST_TICKS && Array.from(points, (point) => <i style={{ left: percent(share(point)) }} />)}
        <span class="datum" style={{ left: percent(moment.finished ? 1 : share(moment.position)) }} />
      </div>
      <b>t</b>
    </div>
  );
}
