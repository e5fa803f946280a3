// Which agent a click on the picture means.

import type { Point } from "../canvas/camera.ts";
import { apart } from "../canvas/geometry.ts";
import type { GraphScene } from "../canvas/graph-scene.ts";
import type { Moment } from "../canvas/moment.ts";

/** An agent answers at its home, and at the end of its leg. */
export function agentNear({ geometry, seen }: GraphScene, { stretches }: Moment, point: Point): number | undefined {
  const stands = stretches.map(({ agent, to }): [number, Point] => [agent, geometry.position(to).at]);
  const near = [...stands.reverse(), ...seen.homes]
    .map(([agent, at]) => ({ agent, distance: apart(at, point) }))
    .filter(({ distance }) => distance <= Math.max(24, seen.tokenRadius * 2));
  return near.sort((one, other) => one.distance - other.distance)[0]?.agent;
}
