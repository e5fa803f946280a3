// The part of the picture that a run changes: its points, the agents with their trails, and the data.

import type { Motion, Recording } from "../solver/protocol.ts";
import { chargeOf, type Moment } from "./moment.ts";
import type { Point } from "./camera.ts";
import { apart, backAlong, mix, shift } from "./geometry.ts";
import type { GraphScene } from "./graph-scene.ts";
import { agentColour } from "../ui/palette.ts";
import { planShapes, pointShapes } from "./plan-scene.ts";
import type { Shape } from "./shapes.ts";
import { dataToken, gauge, strandedMark, token } from "./tokens.ts";

const RESTING_SIZE = 0.8;

/** Labels go between the two. */
export interface Layers {
  under: Shape[];
  over: Shape[];
}

/** One agent's way from its home, or from where it last put the data down. */
interface Outing {
  agent: number;
  approach: Point[];
  carry: Point[];
  /** How much of the approach is done. */
  share: number;
  /** It never gets to the data. */
  stalls: boolean;
  /** Kept once it is over, since a long run has thousands. */
  trail?: Trail;
  rest?: Stand;
}

interface Trail {
  approach: Shape[];
  leg: Shape;
}

export function runScene(scene: GraphScene, recording: Recording | undefined, moment: Moment): Layers {
  const { geometry, seen, palette } = scene;
  const { picture, camera } = geometry;
  const outings = outingsOf(scene, moment);
  const under = [...routeShapes(scene, recording), ...trails(scene, outings)];
  if (recording) under.push(...pointShapes(scene, recording, moment), ...planShapes(scene, recording, moment));

  const over: Shape[] = [];
  const batteries = recording?.batteries;
  const figure = (agent: number, at: Point, radius: number): Shape[] => {
    const shapes = token(agent, picture.agents[agent], at, radius, palette);
    if (!batteries) return shapes;
    const share = chargeOf(moment, batteries, agent) / (batteries[agent] || 1);
    return [...shapes, ...gauge(at, radius, share, palette, agent === moment.stalled)];
  };
  const idleRadius = seen.tokenRadius * (outings.length > 0 ? 0.9 : 1);
  for (const [agent, home] of seen.named ? seen.homes : []) {
    if (!moment.efforts.has(agent)) over.push(...figure(agent, home, idleRadius));
  }
  const [stands, rests] = [[] as Stand[], new Map<number, Point>()];
  outings.forEach((outing, index) => {
    const origin = rests.get(outing.agent) ?? seen.homes.get(outing.agent);
    const [relief, resting] = [outings[index + 1], index + 2 < outings.length];
    if (resting) stands.push((outing.rest ??= standOf(scene, outing, origin, relief, false)));
    else stands.push(standOf(scene, outing, origin, relief, true));
    rests.set(outing.agent, stands[index].at);
  });
  const latest = new Map(outings.map(({ agent }, index) => [agent, index]));
  let lastNamed: Point | undefined;
  const tokens: Shape[][] = [];
  // From the carrier backward, so that in a crowd the latest agents keep their names.
  for (let rank = 0; rank < outings.length; rank++) {
    const index = outings.length - 1 - rank;
    const { agent } = outings[index];
    const { at, size } = stands[index];
    if (latest.get(agent) !== index) continue;
    if (rank > 1 && lastNamed && apart(lastNamed, at) < seen.tokenRadius * (outings.length > 14 ? 4 : 1.2)) continue;
    lastNamed = at;
    tokens.push(figure(agent, at, seen.tokenRadius * size));
  }
  over.push(...tokens.reverse().flat());
  if (picture.path.length > 0) {
    const data = dataPoint(scene, stands, moment.handover);
    over.push(...dataToken(data, camera.ink));
    if (moment.stalled !== undefined) over.push(...strandedMark(data, camera.ink, palette));
  }
  return { under, over };
}

const routes = new WeakMap<string[], number[]>();

/** The data's own route, as a band that the bold path can be told from. */
function routeShapes({ geometry, seen, palette }: GraphScene, recording?: Recording): Shape[] {
  const route = recording?.solution.route;
  if (!route) return [];
  if (!routes.has(route)) {
    const indices = new Map(geometry.picture.ids.map((id, index) => [id, index]));
    routes.set(
      route,
      route.map((id) => indices.get(id)!),
    );
  }
  const points = routes.get(route)!.flatMap((vertex) => geometry.vertex(vertex));
  return [
    { kind: "line", points, stroke: palette.accent, width: seen.pathWidth + 11 * geometry.camera.ink, opacity: 0.28 },
  ];
}

/** The outings that are over, by their approaches. */
const pasts = new WeakMap<GraphScene, WeakMap<Motion, Outing>>();

function outingsOf(scene: GraphScene, { moves }: Moment): Outing[] {
  if (!pasts.has(scene)) pasts.set(scene, new WeakMap());
  const [past, outings] = [pasts.get(scene)!, [] as Outing[]];
  const latest = moves.findLastIndex((move) => !move.carrying);
  let known: Outing | undefined;
  moves.forEach(({ motion, carrying, share, stalls }, index) => {
    if (!carrying) known = index < latest ? past.get(motion) : undefined;
    if (known) return void (carrying || outings.push(known));
    const line = scene.geometry.walk(motion.walk, share);
    if (carrying) for (const point of line) outings.at(-1)?.carry.push(point);
    else {
      const outing = { agent: motion.agent, approach: line, carry: [], share, stalls };
      outings.push(outing);
      if (index < latest) past.set(motion, outing);
    }
  });
  return outings;
}

function trails(scene: GraphScene, outings: Outing[]): Shape[] {
  const [approaches, legs] = [[] as Shape[], [] as Shape[]];
  outings.forEach((outing, index) => {
    const over = index < outings.length - 1;
    const { approach, leg } = over ? (outing.trail ??= trailOf(scene, outing, true)) : trailOf(scene, outing, false);
    approaches.push(...approach);
    legs.push(leg);
  });
  return approaches.concat(legs);
}

function trailOf({ geometry, seen, palette }: GraphScene, { agent, approach, carry }: Outing, over: boolean): Trail {
  const { ink } = geometry.camera;
  const [stroke, radius] = [agentColour(agent).fill, (seen.named ? 5 : 3) * ink];
  const [walked, carried] = over ? [{ sheet: "approaches" }, { sheet: "legs" }] : [];
  return {
    approach: [
      { kind: "line", points: coordinates(approach), stroke, width: 2.6 * ink, dash: [4.5 * ink, 5 * ink], ...walked },
      { kind: "dots", points: approach[0], radius, fill: palette.paper, stroke, width: 2 * ink, ...walked },
    ],
    leg: { kind: "line", points: coordinates(carry), stroke, width: seen.pathWidth + 3 * ink, ...carried },
  };
}

/** Many times faster than `flat()`. */
function coordinates(line: Point[]): number[] {
  const flat: number[] = [];
  for (const point of line) flat.push(point[0], point[1]);
  return flat;
}

interface Stand {
  at: Point;
  size: number;
}

/** An agent makes way for the one who relieves it, by stepping back along its own leg, and rests there. */
function standOf(
  { seen }: GraphScene,
  outing: Outing,
  origin: Point | undefined,
  relief: Outing | undefined,
  reliefIsLatest: boolean,
): Stand {
  const way = [...outing.approach, ...outing.carry];
  const end = way[way.length - 1];
  if (!relief) {
    // It sets out from its place among those who share its home, or from where it rested.
    const home = origin ?? way[0];
    return { at: shift(end, [home[0] - way[0][0], home[1] - way[0][1]], 1 - outing.share), size: 1 };
  }
  const gap = seen.tokenRadius * (1 + RESTING_SIZE);
  const arriving = reliefIsLatest && (relief.share < 1 || relief.stalls);
  const nearness = arriving ? Math.min(relief.share * 2, 1.6 - apart(relief.approach.at(-1)!, end) / gap / 1.5) : 1;
  const aside = Math.max(0, Math.min(1, nearness));
  return { at: backAlong(way, gap * aside), size: 1 - (1 - RESTING_SIZE) * aside };
}

function dataPoint({ geometry, seen }: GraphScene, stands: Stand[], handover: number): Point {
  const { picture, camera } = geometry;
  const held = ({ at, size }: Stand): Point => shift(at, [0, -1], seen.tokenRadius * size + 6.5 * camera.ink);
  const source = geometry.vertex(picture.path[0]);
  const lying = seen.named && picture.homes.includes(picture.path[0]) ? held({ at: source, size: 1 }) : source;
  const [giver, taker] = [stands.at(-2), stands.at(-1)];
  if (!taker) return lying;
  const passed = mix(giver ? held(giver) : lying, held(taker), handover);
  return handover < 1 ? shift(passed, [0, -1], Math.sin(Math.PI * handover) * 12 * camera.ink) : passed;
}
