// Giving agents their budgets.

import type { Document, DocumentAgent } from "../solver/protocol.ts";

/** Without a `budget`, the chosen agents lose theirs. */
export function withBudget(document: Document, chosen: DocumentAgent[], budget?: number): Document {
  const ids = new Set(chosen.map(({ id }) => id));
  const agents = document.agents?.map((agent) =>
    ids.has(agent.id) ? { id: agent.id, at: agent.at, ...(budget !== undefined && { budget }) } : agent,
  );
  return { ...document, agents };
}
