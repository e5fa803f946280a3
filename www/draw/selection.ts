// Naming the parts of a drawing in a way that outlasts edits and undoing.

import type { Document, DocumentAgent, DocumentEdge, DocumentVertex } from "../solver/protocol.ts";

export type Key = string;
export type Selection = ReadonlySet<Key>;

export const vertexKey = (id: string): Key => `v${id}`;
export const edgeKey = ({ from, to }: Pick<DocumentEdge, "from" | "to">): Key => `e${JSON.stringify([from, to])}`;
export const agentKey = (id: string): Key => `a${id}`;

export interface Parts {
  vertices: DocumentVertex[];
  edges: DocumentEdge[];
  agents: DocumentAgent[];
}

/** The selected parts that the document still has. */
export function partsOf({ vertices, edges, agents = [] }: Document, selection: Selection): Parts {
  if (selection.size === 0) return { vertices: [], edges: [], agents: [] };
  return {
    vertices: vertices.filter(({ id }) => selection.has(vertexKey(id))),
    edges: edges.filter((edge) => selection.has(edgeKey(edge))),
    agents: agents.filter(({ id }) => selection.has(agentKey(id))),
  };
}

export function keysOf({ vertices = [], edges = [], agents = [] }: Partial<Parts>): Selection {
  return new Set([
    ...vertices.map(({ id }) => vertexKey(id)),
    ...edges.map(edgeKey),
    ...agents.map(({ id }) => agentKey(id)),
  ]);
}

export function sizeOf({ vertices, edges, agents }: Parts): number {
  return vertices.length + edges.length + agents.length;
}
