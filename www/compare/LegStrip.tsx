// The path, unrolled into legs.

import "./strip.css";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { agentColour } from "../ui/palette.ts";
import type { Moment, Stretch } from "../canvas/moment.ts";
import { amount, percent } from "../ui/numbers.ts";
import { type Bar, Bars, MOST_ELEMENTS } from "./Bars.tsx";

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
  const leg = ({ agent, from, to }: Stretch, done: boolean, named: boolean): JSX.Element => {
    const { fill, text } = agentColour(agent);
    const width = length > 0 ? share(to - from) : 1;
    return (
      <span
        class={done ? "leg done" : "leg"}
        style={{ left: percent(share(from)), width: percent(width), "--agent": fill, color: done ? text : undefined }}
        title={`${names[agent]}: ${amount(from)} to ${amount(to)}`}
      >
        {named && width >= LEAST_NAMED_SHARE && names[agent]}
      </span>
    );
  };
  /** A leg under way is named once, on its larger part. */
  const coming = (stretch: Stretch, index: number): JSX.Element => {
    const from = moment.stretches[index]?.to ?? stretch.from;
    return leg({ ...stretch, from }, false, !mostlyDone(index));
  };
  const mostlyDone = (index: number): boolean => {
    const [part, whole] = [moment.stretches[index], end?.stretches[index]];
    return !!part && (!whole || part.to - part.from >= whole.to - part.to);
  };
  const bars = (stretches: Stretch[], tone: Bar["tone"]): Bar[] =>
    stretches.map(({ agent, from, to }) => ({ agent, left: share(from), width: share(to - from), top: 1, tone }));
  const crowded = (end ?? moment).stretches.length > MOST_ELEMENTS;
  const planned = useMemo(() => bars(end?.stretches ?? [], "faint"), [end, length]);
  return (
    <div class="strip" aria-hidden>
      <b>s</b>
      <div class="legs">
        {crowded && <Bars bars={planned} />}
        {crowded && <Bars bars={bars(moment.stretches, "solid")} />}
        {!crowded && end?.stretches.map(coming)}
        {!crowded && moment.stretches.map((stretch, index) => leg(stretch, true, mostlyDone(index)))}
        {points.length <= MOST_TICKS && Array.from(points, (point) => <i style={{ left: percent(share(point)) }} />)}
        <span
          class={moment.stalled === undefined ? "datum" : "datum stranded"}
          style={{ left: percent(moment.finished && moment.stalled === undefined ? 1 : share(moment.position)) }}
        />
      </div>
      <b>t</b>
    </div>
  );
}
