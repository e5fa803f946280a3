// A run's selection points or marks, and the pairings that it tries while it plans.

import type { Recording } from "../solver/protocol.ts";
import type { Moment } from "./moment.ts";
import { inView, type Point } from "./camera.ts";
import { apart } from "./geometry.ts";
import type { GraphScene } from "./graph-scene.ts";
import { agentColour } from "../ui/palette.ts";
import type { Shape } from "./shapes.ts";

/** Points that would be nearer than this on average are left out. */
const LEAST_GAP = 7;

/** The positions in play: a trial's own marks, or else those of the result. */
export function pointsAt({ points }: Recording, { step }: Moment): ArrayLike<number> {
  return step?.event.kind === "marks" && step.event.shortage ? step.event.marks : points;
}

export function pointShapes({ geometry, palette }: GraphScene, recording: Recording, moment: Moment): Shape[] {
  const { camera, picture } = geometry;
  const points = pointsAt(recording, moment);
  const way = Array.from(picture.path, (vertex) => geometry.vertex(vertex));
  const length = way.reduce((sum, point, index) => sum + apart(way[index - 1] ?? point, point), 0);
  if (points.length * LEAST_GAP > length) return [];
  const radius = Math.min(4.6 * camera.ink, length / points.length / 3.2);
  return Array.from(points).flatMap((position): Shape[] => {
    const { at } = geometry.position(position);
    if (position === 0 || !inView(camera, at, radius)) return [];
    const [x, y] = at;
    const corners = [x - radius, y - radius, x + radius, y - radius, x + radius, y + radius, x - radius, y + radius];
    return [{ kind: "line", points: corners, fill: palette.accent, stroke: palette.paper, width: radius / 3 }];
  });
}

export function planShapes({ geometry, seen, palette }: GraphScene, { points }: Recording, { step }: Moment): Shape[] {
  const { ink } = geometry.camera;
  const homeOf = (agent: number): Point => seen.homes.get(agent) ?? geometry.vertex(geometry.picture.homes[agent]);
  const alarms = (centres: Point[], radius: number): Shape => {
    return { kind: "dots", points: centres.flat(), radius, stroke: palette.alarm, width: 2.4 * ink };
  };
  const event = step?.event;
  if (event?.kind === "marks" && event.shortage) {
    const { marks, agents } = event.shortage;
    const radius = seen.named ? seen.tokenRadius + 4 * ink : 6 * ink;
    return [
      alarms(
        marks.map((mark) => geometry.position(mark).at),
        radius,
      ),
      { ...alarms(agents.map(homeOf), radius), dash: [3 * ink, 5 * ink] },
    ];
  }
  if (event?.kind !== "threshold" && event?.kind !== "assign") return [];
  return event.pairs.slice(0, points.length).flatMap((pair, index): Shape[] => {
    const { at } = geometry.position(points[index]);
    if (!pair) return [alarms([at], 13 * ink)];
    const { fill } = agentColour(pair.agent);
    return [
      { kind: "line", points: [...homeOf(pair.agent), ...at], stroke: fill, width: 2.2 * ink, dash: [0.1, 5 * ink] },
      { kind: "dots", points: at, radius: (seen.named ? 5.5 : 3) * ink, fill, stroke: palette.paper, width: 1.5 * ink },
    ];
  });
}
