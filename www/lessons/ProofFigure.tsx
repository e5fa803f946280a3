// The optimum's schedule with the proof's construction drawn over it, on the graph and on the unrolled path.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Point } from "../canvas/camera.ts";
import { heading, leftOf, shift } from "../canvas/geometry.ts";
import type { GraphScene } from "../canvas/graph-scene.ts";
import { agentColour } from "../ui/palette.ts";
import type { Layers } from "../canvas/run-scene.ts";
import type { Shape } from "../canvas/shapes.ts";
import type { Proof } from "../solver/protocol.ts";
import { momentAt } from "../canvas/moment.ts";
import { amount, percent } from "../ui/numbers.ts";
import { Still } from "./parts.tsx";
import type { Study } from "./study.ts";

/** How much of the construction there is so far. */
export enum Drawn {
  Legs,
  Pieces,
  Pickups,
  WalksBack,
}

const LEAST_NAMED_SHARE = 0.09;

export function ProofFigure({ study, proof, drawn }: { study: Study; proof?: Proof; drawn: Drawn }): JSX.Element {
  const extra = useMemo(() => proof && ((scene: GraphScene) => construction(scene, proof, drawn)), [proof, drawn]);
  return (
    <Still study={study} steps={Infinity} extra={extra} label="The optimal schedule, with the proof’s construction">
      {proof && <Unrolled study={study} proof={proof} drawn={drawn} />}
    </Still>
  );
}

function construction({ geometry, palette }: GraphScene, { pieces }: Proof, drawn: Drawn): Layers {
  const { ink } = geometry.camera;
  const over = pieces.flatMap(({ from, pickup, agent }): Shape[] => {
    const { at, along } = geometry.position(from);
    const cut = [15, -15].flatMap((side) => shift(at, leftOf(along), side * ink));
    const { fill } = agentColour(agent);
    const shapes: Shape[] =
      drawn >= Drawn.Pieces ? [{ kind: "line", points: cut, stroke: palette.accent, width: 3.5 * ink }] : [];
    if (drawn >= Drawn.WalksBack && pickup > from)
      shapes.push(...arrow(geometry.stretch(from, pickup).reverse(), fill, ink));
    const ring = { points: geometry.position(pickup).at, radius: 5.5 * ink, fill, stroke: palette.ink, width: 2 * ink };
    return drawn >= Drawn.Pickups ? [...shapes, { kind: "dots", ...ring }] : shapes;
  });
  return { under: [], over };
}

/** Runs beside a line, and not on it. */
function arrow(line: Point[], colour: string, ink: number): Shape[] {
  const beside = line.map((point, index) =>
    shift(point, leftOf(heading(line[index - 1] ?? point, line[index + 1] ?? point)), 15 * ink),
  );
  const [tip, along] = [beside.at(-1)!, heading(line.at(-2)!, line.at(-1)!)];
  const head = [tip, ...[5, -5].map((side) => shift(shift(tip, along, -9 * ink), leftOf(along), side * ink))];
  return [
    { kind: "line", points: beside.flat(), stroke: colour, width: 2.6 * ink },
    { kind: "line", points: head.flat(), fill: colour, stroke: colour, width: 2 },
  ];
}

function Unrolled({ study, proof, drawn }: { study: Study; proof: Proof; drawn: Drawn }): JSX.Element {
  const { stretches, position: length } = momentAt(study.recording(0)!.steps, Infinity);
  const names = study.subject!.picture.agents;
  const over = (from: number, to: number): Record<string, string> => ({
    left: percent(from / length),
    width: percent((to - from) / length),
  });
  const fits = (from: number, to: number): boolean => (to - from) / length >= LEAST_NAMED_SHARE;
  return (
    <div class="unrolled" aria-hidden>
      <span>Optimum</span>
      <div class="legs">
        {stretches.map(({ agent, from, to }) => (
          <span
            class="leg done"
            style={{ ...over(from, to), "--agent": agentColour(agent).fill, color: agentColour(agent).text }}
          >
            {fits(from, to) && names[agent]}
          </span>
        ))}
      </div>
      <span>{drawn >= Drawn.Pieces && "Pieces"}</span>
      <div class="pieces">
        {drawn >= Drawn.Pieces &&
          proof.pieces.map(({ from, to, pickup, agent }) => (
            <>
              <span class="piece" style={over(from, to)}>
                {fits(from, to) && amount(from)}
              </span>
              {drawn >= Drawn.WalksBack && pickup > from && (
                <span class="walk-back" style={{ ...over(from, pickup), color: agentColour(agent).fill }} />
              )}
              {drawn >= Drawn.Pickups && (
                <span class="pickup" style={{ left: percent(pickup / length), background: agentColour(agent).fill }} />
              )}
            </>
          ))}
      </div>
    </div>
  );
}
