// A game's picture, in which agents can be picked.

import { useSignal } from "@preact/signals";
import { Maximize } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { FITTED } from "../canvas/camera.ts";
import type { GraphScene } from "../canvas/graph-scene.ts";
import { commonWeight } from "../canvas/labels.ts";
import { type Layers, runScene } from "../canvas/run-scene.ts";
import type { Shape } from "../canvas/shapes.ts";
import { Stage } from "../canvas/Stage.tsx";
import type { Picture, Recording } from "../solver/protocol.ts";
import type { Moment } from "../canvas/moment.ts";
import { amount } from "../ui/numbers.ts";
import { agentNear } from "./picking.ts";

interface Props {
  picture: Picture;
  recording?: Recording;
  moment: Moment;
  /** Positions on the path to draw a ring around. */
  ringed?: number[];
  onPick(agent: number): void;
}

export function Field({ picture, recording, moment, ringed = [], onPick }: Props): JSX.Element {
  const view = useSignal(FITTED);
  const drawn = useRef<GraphScene | undefined>(undefined);
  const draw = (scene: GraphScene): Layers => {
    drawn.current = scene;
    const { under, over } = runScene(scene, recording, moment);
    const { geometry, seen, palette } = scene;
    const points = ringed.flatMap((position) => geometry.position(position).at);
    const ring: Shape = { kind: "dots", points, radius: seen.tokenRadius * 1.7, fill: palette.accent, opacity: 0.25 };
    return { under: [...under, ring], over };
  };
  const layers = useSignal(draw);
  useLayoutEffect(() => void (layers.value = draw));
  const weight = commonWeight(picture.weights);
  return (
    <div
      class="picture"
      onClick={({ target, offsetX, offsetY }) => {
        if (!(target instanceof HTMLCanvasElement) || !drawn.current) return;
        const agent = agentNear(drawn.current, moment, [offsetX, offsetY]);
        if (agent !== undefined) onPick(agent);
      }}
    >
      <Stage picture={picture} view={view} layers={layers} label="The graph, with its agents" />
      {weight !== undefined && <p class="weight-note">Every edge weighs {amount(weight)}</p>}
      {view.value !== FITTED && (
        <button class="icon soft refit" aria-label="Fit the graph" onClick={() => (view.value = FITTED)}>
          <Maximize aria-hidden />
        </button>
      )}
    </div>
  );
}
