// Every change to a drawing, as a function from one document to the next. Each keeps it one that the solver accepts.

import type { Point } from "../canvas/camera.ts";
import { apart, mix } from "../canvas/geometry.ts";
import type { Document, DocumentEdge, DocumentVertex } from "../solver/protocol.ts";
import { edgeKey, type Parts } from "./selection.ts";

/** In a new drawing, an edge this long weighs 1. */
const USUAL_LENGTH = 40;

/** `made` is what the user will most likely work on next. */
export interface Edited {
  document: Document;
  made?: Partial<Parts>;
}

export const BLANK: Document = { baton: 1, vertices: [], edges: [], path: [], agents: [] };

export function pointOf({ x = 0, y = 0 }: DocumentVertex): Point {
  return [x, y];
}

export function pointsOf({ vertices }: Document): Map<string, Point> {
  return new Map(vertices.map((vertex) => [vertex.id, pointOf(vertex)]));
}

export function edgeFrom({ edges }: Document, from: string, to: string): DocumentEdge | undefined {
  return edges.find(
    (edge) => (edge.from === from && edge.to === to) || (!edge.one_way && edge.from === to && edge.to === from),
  );
}

export function addVertex(document: Document, [x, y]: Point): Edited & { id: string } {
  const vertex = { id: vertexNames(document).next().value!, x, y };
  return {
    id: vertex.id,
    document: { ...document, vertices: [...document.vertices, vertex] },
    made: { vertices: [vertex] },
  };
}

export function connect(document: Document, from: string, to: string): Edited {
  const existing = edgeFrom(document, from, to);
  if (existing || from === to) return { document, made: { edges: existing ? [existing] : [] } };
  const points = pointsOf(document);
  const edge: DocumentEdge = { from, to, weight: weightFor(document, apart(points.get(from)!, points.get(to)!)) };
  if (edgeFrom(document, to, from)) edge.one_way = true;
  return { document: { ...document, edges: [...document.edges, edge] }, made: { edges: [edge] } };
}

/** The weight for a drawn length, on the scale of the edges that are there. */
function weightFor(document: Document, length: number): number {
  const points = pointsOf(document);
  const rates = document.edges.map(({ from, to, weight }) => weight / apart(points.get(from)!, points.get(to)!));
  const usable = rates.filter((rate) => rate > 0 && rate < Infinity).sort((one, other) => one - other);
  const weight = length * (usable[usable.length >> 1] ?? 1 / USUAL_LENGTH);
  const whole = document.edges.every((edge) => Number.isInteger(edge.weight));
  const step = document.unit ?? (whole ? 1 : Math.min(1, 10 ** Math.max(-6, Math.floor(Math.log10(weight)) - 1)));
  return exact(Math.max(1, Math.round(weight / step)) * step);
}

export function setWeight(document: Document, edges: DocumentEdge[], weight: number): Edited {
  return changeEdges(document, edges, (edge) => [{ ...edge, weight }]);
}

/** All become two-way if all were one-way. A two-way edge takes the place of one that ran against it. */
export function toggleOneWay(document: Document, edges: DocumentEdge[]): Edited {
  if (!edges.every((edge) => edge.one_way)) return changeEdges(document, edges, (edge) => [{ ...edge, one_way: true }]);
  const doomed = new Set<string>();
  for (const edge of edges) if (!doomed.has(edgeKey(edge))) doomed.add(edgeKey(reversed(edge)));
  const pruned = { ...document, edges: document.edges.filter((edge) => !doomed.has(edgeKey(edge))) };
  return changeEdges(pruned, edges, ({ one_way, ...edge }) => [edge]);
}

/** Two opposite one-way edges turn together. */
export function reverse(document: Document, edges: DocumentEdge[]): Edited {
  return changeEdges(document, [...edges, ...edges.map(reversed)], (edge) => [reversed(edge)]);
}

/** Puts a vertex in the middle of each edge. The halves add up to its weight, and the path follows them. */
export function split(document: Document, edges: DocumentEdge[]): Edited {
  const [points, names, vertices] = [pointsOf(document), vertexNames(document), [] as DocumentVertex[]];
  const middles = new Map<string, string>();
  const halved = changeEdges(document, edges, (edge) => {
    const [x, y] = mix(points.get(edge.from)!, points.get(edge.to)!, 0.5);
    const id = names.next().value!;
    vertices.push({ id, x, y });
    middles.set(edgeKey(edge), id);
    if (!edge.one_way) middles.set(edgeKey(reversed(edge)), id);
    const first = halfOf(edge.weight, document.unit);
    return [
      { ...edge, to: id, weight: first },
      { ...edge, from: id, weight: exact(edge.weight - first) },
    ];
  }).document;
  const path = (document.path ?? []).flatMap((from, index, all) => {
    const middle = middles.get(edgeKey({ from, to: all[index + 1] }));
    return middle === undefined ? [from] : [from, middle];
  });
  return { document: { ...halved, vertices: [...document.vertices, ...vertices], path }, made: { vertices } };
}

export function move(document: Document, vertices: DocumentVertex[], to: (point: Point) => Point): Edited {
  const ids = new Set(vertices.map(({ id }) => id));
  const moved = document.vertices.map((vertex) => {
    if (!ids.has(vertex.id)) return vertex;
    const [x, y] = to(pointOf(vertex));
    return { ...vertex, x, y };
  });
  return { document: { ...document, vertices: moved } };
}

/** A vertex takes its edges and its agents with it, and leaves the path. */
export function remove(document: Document, parts: Parts): Edited {
  const [vertices, agents] = [parts.vertices, parts.agents].map((list) => new Set(list.map(({ id }) => id)));
  const edges = new Set(parts.edges.map(edgeKey));
  return {
    made: {},
    document: {
      ...document,
      vertices: document.vertices.filter(({ id }) => !vertices.has(id)),
      edges: document.edges.filter(
        (edge) => !vertices.has(edge.from) && !vertices.has(edge.to) && !edges.has(edgeKey(edge)),
      ),
      path: document.path?.filter((id) => !vertices.has(id)),
      agents: document.agents?.filter(({ id, at }) => !agents.has(id) && !vertices.has(at)),
    },
  };
}

/** Copies vertices with the edges between them and the agents on them. An edge brings its ends. */
export function duplicate(document: Document, parts: Parts, [right, down]: Point): Edited {
  const ids = new Set([...parts.vertices.map(({ id }) => id), ...parts.edges.flatMap(({ from, to }) => [from, to])]);
  const [names, freshAgents] = [vertexNames(document), agentNames(document)];
  const copies = new Map([...ids].map((id) => [id, names.next().value!]));
  const vertices = document.vertices.flatMap((vertex) => {
    const [x, y] = pointOf(vertex);
    return ids.has(vertex.id) ? [{ id: copies.get(vertex.id)!, x: exact(x + right), y: exact(y + down) }] : [];
  });
  const inner = document.edges.filter(({ from, to }) => ids.has(from) && ids.has(to));
  const edges = inner.map((edge) => ({ ...edge, from: copies.get(edge.from)!, to: copies.get(edge.to)! }));
  const chosen = new Set(parts.agents.map(({ id }) => id));
  const originals = (document.agents ?? []).filter(({ id, at }) => ids.has(at) || chosen.has(id));
  const agents = originals.map((agent) => ({
    ...agent,
    id: freshAgents.next().value!,
    at: copies.get(agent.at) ?? agent.at,
  }));
  return {
    made: vertices.length > 0 ? { vertices } : { agents },
    document: {
      ...document,
      vertices: [...document.vertices, ...vertices],
      edges: [...document.edges, ...edges],
      agents: [...(document.agents ?? []), ...agents],
    },
  };
}

/** Changes what is shown: the label if there is one, and otherwise the id, which must be free. */
export function renameVertex(document: Document, old: DocumentVertex, name: string): Edited {
  const vertex = old.label === undefined ? { ...old, id: name } : { ...old, label: name };
  const swap = (id: string): string => (id === old.id ? vertex.id : id);
  return {
    made: { vertices: [vertex] },
    document: {
      ...document,
      vertices: document.vertices.map((other) => (other.id === old.id ? vertex : other)),
      edges: document.edges.map((edge) => ({ ...edge, from: swap(edge.from), to: swap(edge.to) })),
      path: document.path?.map(swap),
      agents: document.agents?.map((agent) => ({ ...agent, at: swap(agent.at) })),
    },
  };
}

export function addAgents(document: Document, homes: string[]): Edited {
  const names = agentNames(document);
  const agents = homes.map((at) => ({ id: names.next().value!, at }));
  return { document: { ...document, agents: [...(document.agents ?? []), ...agents] }, made: { agents } };
}

export function changeAgent(document: Document, id: string, changes: Partial<Parts["agents"][number]>): Edited {
  const agents = (document.agents ?? []).map((agent) => (agent.id === id ? { ...agent, ...changes } : agent));
  return {
    document: { ...document, agents },
    made: { agents: agents.filter((agent) => agent.id === (changes.id ?? id)) },
  };
}

/** Moves the vertices as far as it is from `lead` to `landing`. */
export function moveWith(document: Document, vertices: DocumentVertex[], lead: Point, landing: Point): Edited {
  return move(document, vertices, ([x, y]) => [exact(x - lead[0] + landing[0]), exact(y - lead[1] + landing[1])]);
}

export function setPath(document: Document, path: string[]): Edited {
  return { document: { ...document, path }, made: {} };
}

/** The steps of the path that no edge takes. */
export function gapsOf({ edges, path = [] }: Document): [string, string][] {
  const arcs = new Set(edges.flatMap((edge) => (edge.one_way ? [edge] : [edge, reversed(edge)])).map(edgeKey));
  return path
    .slice(1)
    .flatMap((to, index): [string, string][] =>
      arcs.has(edgeKey({ from: path[index], to })) ? [] : [[path[index], to]],
    );
}

export function bridgeGaps(document: Document): Edited {
  const bridge = (before: Document, [from, to]: [string, string]): Document => {
    const against = edgeFrom(before, to, from);
    return (against ? toggleOneWay(before, [against]) : connect(before, from, to)).document;
  };
  return { document: gapsOf(document).reduce(bridge, document), made: {} };
}

function changeEdges(
  document: Document,
  edges: DocumentEdge[],
  change: (edge: DocumentEdge) => DocumentEdge[],
): Edited {
  const [keys, made] = [new Set(edges.map(edgeKey)), [] as DocumentEdge[]];
  const changed = document.edges.flatMap((edge) => {
    if (!keys.has(edgeKey(edge))) return [edge];
    const results = change(edge);
    made.push(...results);
    return results;
  });
  return { document: { ...document, edges: changed }, made: { edges: made } };
}

function reversed(edge: DocumentEdge): DocumentEdge {
  return { ...edge, from: edge.to, to: edge.from };
}

/** Needs no finer digit than the weight has, since that would change the unit, and with it Greedy1. */
function halfOf(weight: number, unit?: number): number {
  const step = unit ?? [1, 0.1, 0.01, 1e-3, 1e-4, 1e-5].find((step) => Number.isInteger(exact(weight / step))) ?? 1e-6;
  return exact(Math.ceil(exact(weight / step) / 2) * step);
}

/** Drops the error that binary arithmetic leaves in the last digits. */
export function exact(value: number): number {
  return Number(value.toPrecision(14)) + 0;
}

/** a, b, c, … but never s or t, which would pass for the path's ends. Then a2, b2, … */
function* vertexNames({ vertices }: Document): Generator<string, void> {
  const taken = new Set(vertices.map(({ id }) => id));
  for (let round = 1; ; round++) {
    for (const letter of "abcdefghijkmnpruvwxyz") {
      const name = round === 1 ? letter : letter + round;
      if (!taken.has(name)) yield name;
    }
  }
}

function* agentNames({ agents = [] }: Document): Generator<string, void> {
  const taken = new Set(agents.map(({ id }) => id));
  for (let number = 1; ; number++) if (!taken.has(`q${number}`)) yield `q${number}`;
}
