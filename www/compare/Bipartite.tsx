// Matching's bipartite graph of points and agents, with the threshold coming down to the bottleneck.

import "./bipartite.css";
import type { JSX } from "preact";
import { agentColour } from "../ui/palette.ts";
import { shortened } from "../canvas/type.ts";
import type { Candidate, Recording } from "../solver/protocol.ts";
import { amount } from "../ui/numbers.ts";

const [WIDTH, GAUGE, TOP] = [400, 96, 36];
const MOST_AGENTS = 16;
const MOST_EXCERPTED = 10;

interface Trial {
  index: number;
  threshold: number;
  pairs: (Candidate | undefined)[];
  name: string;
}

function trialsOf({ steps }: Recording): Trial[] {
  return steps.flatMap(({ event }, index): Trial[] => {
    if (event.kind === "assign")
      return [{ index, threshold: event.bottleneck, pairs: event.pairs, name: "bottleneck" }];
    if (event.kind !== "threshold") return [];
    const pairs = event.pairs.map((pair) => pair ?? undefined);
    return [{ index, threshold: event.threshold ?? Infinity, pairs, name: "threshold" }];
  });
}

export function hasMatching({ steps }: Recording): boolean {
  return steps.some(({ event }) => event.kind === "assign");
}

interface Props {
  recording: Recording;
  /** The step that is shown. */
  index: number;
  names: string[];
  tall?: boolean;
}

export function Bipartite({ recording, index, names, tall }: Props): JSX.Element {
  const bottom = tall ? 250 : 132;
  const { approaches, points, steps } = recording;
  const trials = trialsOf(recording);
  const { threshold, pairs, name } = trials.findLast((trial) => trial.index <= index) ?? { ...trials[0], pairs: [] };
  const final = trials.at(-1)!;
  const walk = (point: number): number =>
    pairs.length ? (pairs[point]?.approach ?? Infinity) : final.pairs[point]!.approach;
  const all = [...final.pairs.keys()];
  const shown = approaches
    ? all
    : all
        .sort((one, other) => walk(other) - walk(one) || 0)
        .slice(0, MOST_EXCERPTED)
        .sort((one, other) => one - other);
  const agentsOf = (list: Trial["pairs"]): number[] => shown.flatMap((point) => list[point]?.agent ?? []);
  const matched = approaches ? new Set(trials.flatMap((trial) => agentsOf(trial.pairs))) : new Set(agentsOf(pairs));
  const agents =
    names.length <= MOST_AGENTS ? [...names.keys()] : matched.size <= MOST_AGENTS ? [...matched] : agentsOf(pairs);
  const spread = (rank: number, count: number): number => ((rank + 0.5) / count) * (WIDTH - GAUGE);
  const pointX = (point: number): number => spread(shown.indexOf(point), shown.length);
  const agentX = (agent: number): number => spread(agents.indexOf(agent), agents.length);
  const radius = Math.min(11, (WIDTH - GAUGE) / agents.length / 2 - 0.5);
  const figures = shown.length * (amount(points.at(-1) ?? 0).length + 1) <= 48;

  const top = trials[0].pairs.reduce((most, pair) => Math.max(most, pair?.approach ?? 0), 0) || 1;
  const levelY = (value: number): number => bottom - Math.min(1.08, value / top) * (bottom - TOP);
  const failing = pairs.includes(undefined);
  const current = steps[index]?.motion?.from;
  return (
    <svg
      class="bipartite"
      viewBox={`0 0 ${WIDTH} ${bottom + 18}`}
      role="img"
      aria-label={`Points matched to agents, with the ${name} at ${Number.isFinite(threshold) ? amount(threshold) : "no limit"}`}
    >
      <text class="caption" x={4} y={10}>
        {approaches
          ? "Each point’s position and, below it, its agent’s walk"
          : `The ${shown.length} of ${amount(final.pairs.length)} points with the longest walks`}
      </text>
      {shown.flatMap((point) =>
        agents.map((agent) => {
          const allowed = (approaches?.[point][agent] ?? NaN) <= threshold;
          return (
            approaches && (
              <line
                key={`${point} ${agent}`}
                class="allowed"
                opacity={+allowed}
                x1={pointX(point)}
                y1={TOP}
                x2={agentX(agent)}
                y2={bottom}
              />
            )
          );
        }),
      )}
      {shown.map((point) => {
        const pair = pairs[point];
        return (
          pair && (
            <line
              stroke={agentColour(pair.agent).fill}
              stroke-width={3}
              x1={pointX(point)}
              y1={TOP}
              x2={agentX(pair.agent)}
              y2={bottom}
            />
          )
        );
      })}
      {shown.map((point, rank) => {
        const [x, pair] = [pointX(point), pairs[point]];
        const lowered = figures || rank % 2 === 0 ? 0 : 12;
        return (
          <g>
            <rect
              class={failing && !pair ? "point unmatched" : points[point] === current ? "point current" : "point"}
              x={x - 4.5}
              y={TOP - 4.5}
              width={9}
              height={9}
              rx={2}
            />
            {points.length > 0 && (figures || rank % 2 === 0) && (
              <text x={x} y={TOP - 10}>
                {amount(points[point])}
              </text>
            )}
            {pair && (
              <text class="walk" x={x} y={TOP + 19 + lowered}>
                {amount(pair.approach)}
              </text>
            )}
          </g>
        );
      })}
      {agents.map((agent) => (
        <g>
          <circle cx={agentX(agent)} cy={bottom} r={radius} fill={agentColour(agent).fill} />
          <text
            class="agent"
            x={agentX(agent)}
            y={bottom + 3.3}
            style={{ fill: agentColour(agent).text, fontSize: `${radius * (names[agent].length > 3 ? 0.62 : 0.85)}px` }}
          >
            {shortened(names[agent], 5)}
          </text>
        </g>
      ))}
      <g transform={`translate(${WIDTH - GAUGE + 14} 0)`}>
        <line class="gauge" y1={TOP - 10} y2={bottom} />
        {trials.map(
          (trial) =>
            trial.index < index && (
              <line class="tried" x1={-4} x2={4} y1={levelY(trial.threshold)} y2={levelY(trial.threshold)} />
            ),
        )}
        <g class={failing ? "needle failing" : "needle"} style={{ transform: `translateY(${levelY(threshold)}px)` }}>
          <line x1={-7} x2={7} />
          <text x={12} y={-2}>
            {name}
          </text>
          <text x={12} y={12} font-weight={650}>
            {Number.isFinite(threshold) ? amount(threshold) : "none"}
          </text>
        </g>
      </g>
    </svg>
  );
}
