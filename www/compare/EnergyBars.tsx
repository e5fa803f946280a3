// What each agent has spent, as columns on the scale that all lanes share.

import type { JSX } from "preact";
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

export function EnergyBars({ moment, end, names, scale, unit, level, batteries }: Props): JSX.Element {
  const agents = names.length <= MOST_LISTED ? [...names.keys()] : [...(end ?? moment).efforts.keys()];
  const labelled = agents.length <= MOST_LISTED;
  if (batteries) return <Charges moment={moment} names={names} unit={unit} batteries={batteries} agents={agents} />;
  const spent = (agent: number): number => moment.efforts.get(agent)?.spent ?? 0;
  const busiest = agents.reduce((one, other) => (spent(other) > spent(one) ? other : one), agents[0]);
  // Numbers that would run into each other are left to the tooltips.
  const allFigures = agents.length * (amount(scale).length + 1) <= 44;
  const crowded = agents.length > MOST_ELEMENTS;
  const stack = (agent: number): Stack => {
    const top = spent(agent) / scale;
    const walked = top - (moment.efforts.get(agent)?.carried ?? 0) / scale;
    return [(end?.efforts.get(agent)?.spent ?? 0) / scale, walked, top];
  };
  const height = (value: number): string => percent(Math.min(1, value / scale));
  return (
    <div class={labelled ? "energy" : "energy dense"}>
      <div class="columns" role="list" aria-label="Energy spent">
        {level && <span class="level" style={{ bottom: height(level.value) }} aria-hidden />}
        {crowded && <Bars bars={barsOf(agents, stack)} />}
        {(crowded ? [busiest] : agents).map((agent) => {
          const effort = moment.efforts.get(agent);
          const figure = rounded(spent(agent), unit);
          const text = `${names[agent]} has spent ${figure}`;
          return (
            <div
              key={agent}
              class={crowded ? "column lone" : "column"}
              role="listitem"
              aria-label={text}
              title={text}
              style={columnStyle(agent, agents)}
            >
              <span class="coming" style={{ height: height(end?.efforts.get(agent)?.spent ?? 0) }} />
              <span class="walked" style={{ height: height(spent(agent)) }}>
                <span class="carried" style={{ height: percent(effort?.spent ? effort.carried / effort.spent : 0) }} />
                {effort && (allFigures || agent === busiest) && (
                  <span class={agent === busiest ? "figure most" : "figure"}>{figure}</span>
                )}
              </span>
              {labelled && <span class="name clipped">{names[agent]}</span>}
            </div>
          );
        })}
      </div>
      <div class="key" aria-hidden>
        <span>
          <i class="carried" /> carrying
        </span>
        <span>
          <i class="walked" /> walking
        </span>
        {level && (
          <span>
            <i class="level" /> {level.name}
          </span>
        )}
        {agents.length < names.length && <span>{amount(names.length - agents.length)} stay home</span>}
      </div>
    </div>
  );
}

/** The tops of a column's three parts, as shares of the full height. */
type Stack = [faint: number, hatched: number, solid: number];

function barsOf(agents: number[], stack: (agent: number) => Stack): Bar[] {
  const [width, bars] = [1 / agents.length, [] as Bar[]];
  agents.forEach((agent, index) => {
    const [[faint, hatched, solid], left] = [stack(agent), index * width];
    bars.push({ agent, left, width, top: faint, tone: "faint" });
    if (hatched > 0) bars.push({ agent, left, width, top: hatched, tone: "hatched" });
    if (solid > 0) bars.push({ agent, left, width, bottom: hatched, top: solid, tone: "solid" });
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

interface ChargesProps extends Pick<Props, "moment" | "names" | "unit"> {
  batteries: ArrayLike<number>;
  agents: number[];
}

function Charges({ moment, names, unit, batteries, agents }: ChargesProps): JSX.Element {
  const most = Math.max(...agents.map((agent) => batteries[agent])) || 1;
  const labelled = agents.length <= MOST_LISTED;
  const allFigures = agents.length * (amount(most).length + 1) <= 44;
  const crowded = agents.length > MOST_ELEMENTS;
  const stack = (agent: number): Stack => [batteries[agent] / most, 0, chargeOf(moment, batteries, agent) / most];
  return (
    <div class={labelled ? "energy" : "energy dense"}>
      <div class="columns" role="list" aria-label="Energy left">
        {crowded && <Bars bars={barsOf(agents, stack)} />}
        {(crowded ? [moment.moves.at(-1)?.motion.agent ?? agents[0]] : agents).map((agent) => {
          const figure = chargeText(moment, batteries, agent, unit);
          const text = `${names[agent]} has ${figure} of ${amount(batteries[agent])} left`;
          const stalled = agent === moment.stalled;
          return (
            <div
              key={agent}
              class={crowded ? "column lone" : "column"}
              role="listitem"
              aria-label={text}
              title={text}
              style={columnStyle(agent, agents)}
            >
              <span class={stalled ? "cell stalled" : "cell"} style={{ height: percent(batteries[agent] / most) }}>
                <span
                  class="charge"
                  style={{ height: percent(chargeOf(moment, batteries, agent) / (batteries[agent] || 1)) }}
                />
                {(allFigures || agent === moment.moves.at(-1)?.motion.agent) && (
                  <span class={stalled ? "figure most" : "figure"}>{figure}</span>
                )}
              </span>
              {labelled && <span class="name clipped">{names[agent]}</span>}
            </div>
          );
        })}
      </div>
      <div class="key" aria-hidden>
        <span>
          <i class="carried" /> energy left
        </span>
        {agents.length < names.length && <span>{amount(names.length - agents.length)} stay home</span>}
      </div>
    </div>
  );
}
