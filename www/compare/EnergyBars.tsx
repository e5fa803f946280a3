// What each agent has spent, as columns on the scale that all lanes share.

import "./energy.css";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { agentColour } from "../ui/palette.ts";
import { chargeOf, type Moment } from "../canvas/moment.ts";
import { amount, percent, rounded } from "../ui/numbers.ts";
import { type Bar, Bars, MOST_ELEMENTS } from "./Bars.tsx";

/** With more agents than this, only those that carry get a column. */
const MOST_LISTED = 14;

interface Props {
  moment: Moment;
  /** What is still to be spent is shown faintly. */
  end?: Moment;
  names: string[];
  scale: number;
  unit: number;
  /** A level to draw a line at, such as the optimum. */
  level?: { value: number; name: string };
  /** With these, the columns show what is left. */
  batteries?: ArrayLike<number>;
}

export function EnergyBars(props: Props): JSX.Element {
  const { moment, end, names, scale, batteries } = props;
  const agents = names.length <= MOST_LISTED ? [...names.keys()] : [...(end ?? moment).efforts.keys()];
  const gauge = batteries ? charges(props, batteries, agents) : spending(props, agents);
  const [labelled, crowded] = [agents.length <= MOST_LISTED, agents.length > MOST_ELEMENTS];
  // Numbers that would run into each other are left to the tooltips.
  const allFigures = agents.length * (amount(gauge.most).length + 1) <= 44;
  const whole = useMemo(() => barsOf(agents, gauge.whole), [end ?? moment, names, scale, batteries]);
  return (
    <div class={labelled ? "energy" : "energy dense"}>
      <div class="columns" role="list" aria-label={gauge.title}>
        {gauge.line}
        {crowded && <Bars bars={whole} />}
        {crowded && <Bars bars={barsOf(agents, gauge.present)} />}
        {(crowded ? [gauge.notable ?? agents[0]] : agents).map((agent) => {
          const { text, body } = gauge.column(agent, allFigures || agent === gauge.notable);
          return (
            <div
              key={agent}
              class={crowded ? "column lone" : "column"}
              role="listitem"
              aria-label={text}
              title={text}
              style={columnStyle(agent, agents)}
            >
              {body}
              {labelled && <span class="name clipped">{names[agent]}</span>}
            </div>
          );
        })}
      </div>
      <div class="key" aria-hidden>
        {Object.entries(gauge.key).map(([style, meaning]) => (
          <span>
            <i class={style} /> {meaning}
          </span>
        ))}
        {agents.length < names.length && <span>{amount(names.length - agents.length)} stay home</span>}
      </div>
    </div>
  );
}

/** What the columns measure. */
interface Gauge {
  title: string;
  /** The value at the full height. */
  most: number;
  /** The agent whose figure is shown even in a crowd. */
  notable?: number;
  line?: JSX.Element;
  /** What each class of mark means. */
  key: Record<string, string>;
  /** In a crowd, the parts of a column that stay as they are during a run, and those that change. */
  whole(agent: number): Part[];
  present(agent: number): Part[];
  column(agent: number, figured: boolean): { text: string; body: JSX.Element };
}

function spending({ moment, end, names, scale, unit, level }: Props, agents: number[]): Gauge {
  const spent = (agent: number): number => moment.efforts.get(agent)?.spent ?? 0;
  const busiest = agents.reduce((one, other) => (spent(other) > spent(one) ? other : one), agents[0]);
  const height = (value: number): string => percent(Math.min(1, value / scale));
  return {
    title: "Energy spent",
    most: scale,
    notable: busiest,
    line: level && <span class="level" style={{ bottom: height(level.value) }} aria-hidden />,
    key: { carried: "carrying", walked: "walking", ...(level && { level: level.name }) },
    whole: (agent) => [{ top: (end?.efforts.get(agent)?.spent ?? 0) / scale, tone: "faint" }],
    present(agent) {
      const effort = moment.efforts.get(agent);
      if (!effort) return [];
      const walked = (effort.spent - effort.carried) / scale;
      return [
        { top: walked, tone: "hatched" },
        { bottom: walked, top: effort.spent / scale, tone: "solid" },
      ];
    },
    column(agent, figured) {
      const [effort, figure] = [moment.efforts.get(agent), rounded(spent(agent), unit)];
      const body = (
        <>
          <span class="coming" style={{ height: height(end?.efforts.get(agent)?.spent ?? 0) }} />
          <span class="walked" style={{ height: height(spent(agent)) }}>
            <span class="carried" style={{ height: percent(effort?.spent ? effort.carried / effort.spent : 0) }} />
            {effort && figured && <span class={agent === busiest ? "figure most" : "figure"}>{figure}</span>}
          </span>
        </>
      );
      return { text: `${names[agent]} has spent ${figure}`, body };
    },
  };
}

function charges({ moment, names, unit }: Props, batteries: ArrayLike<number>, agents: number[]): Gauge {
  const most = Math.max(...agents.map((agent) => batteries[agent])) || 1;
  return {
    title: "Energy left",
    most,
    notable: moment.moves.at(-1)?.motion.agent,
    key: { carried: "energy left" },
    whole: (agent) => [{ top: batteries[agent] / most, tone: "faint" }],
    present: (agent) => [{ top: chargeOf(moment, batteries, agent) / most, tone: "solid" }],
    column(agent, figured) {
      const [figure, stalled] = [chargeText(moment, batteries, agent, unit), agent === moment.stalled];
      const share = chargeOf(moment, batteries, agent) / (batteries[agent] || 1);
      const body = (
        <span class={stalled ? "cell stalled" : "cell"} style={{ height: percent(batteries[agent] / most) }}>
          <span class="charge" style={{ height: percent(share) }} />
          {figured && <span class={stalled ? "figure most" : "figure"}>{figure}</span>}
        </span>
      );
      return { text: `${names[agent]} has ${figure} of ${amount(batteries[agent])} left`, body };
    },
  };
}

type Part = Pick<Bar, "bottom" | "top" | "tone">;

function barsOf(agents: number[], parts: (agent: number) => Part[]): Bar[] {
  const [width, bars] = [1 / agents.length, [] as Bar[]];
  agents.forEach((agent, index) => {
    for (const { bottom, top, tone } of parts(agent))
      bars.push({ agent, left: index * width, width, bottom, top, tone });
  });
  return bars;
}

/** In a crowd, the one column that has a figure stands over its bar. */
function columnStyle(agent: number, agents: number[]): Record<string, string | undefined> {
  const left = agents.length > MOST_ELEMENTS ? percent((agents.indexOf(agent) + 0.5) / agents.length) : undefined;
  return { "--agent": agentColour(agent).fill, left };
}

/** A battery's charge as text: exact at rest, and in whole units while it drains. */
export function chargeText(moment: Moment, batteries: ArrayLike<number>, agent: number, unit: number): string {
  const [charge, move] = [chargeOf(moment, batteries, agent), moment.moves.at(-1)];
  return move?.motion.agent === agent && move.share < 1 ? rounded(charge, unit) : amount(charge);
}
