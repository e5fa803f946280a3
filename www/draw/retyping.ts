// Taking a typed name, weight or budget for the selection, or refusing it with the reason.

import { withBudget } from "../rules/budgets.ts";
import { readEnergy } from "../rules/EnergyField.tsx";
import { vet } from "../solver/client.ts";
import { sentence, toFault } from "../solver/fault.ts";
import { amount, parseAmount } from "../ui/numbers.ts";
import { apply, drawn, selection, typing } from "./board.ts";
import { changeAgent, renameVertex, setWeight } from "./edits.ts";
import { keysOf, type Parts } from "./selection.ts";

export function currentText({ vertices, edges, agents }: Parts): string {
  return edges.length > 0 ? String(edges[0].weight) : (vertices[0]?.label ?? (vertices[0] ?? agents[0]).id);
}

/** Gives the reason if it is refused at once. */
export function retype(parts: Parts, typed: string): string | undefined {
  const [text, [vertex], [agent], document] = [typed.trim(), parts.vertices, parts.agents, drawn.value];
  if (typed === currentText(parts) && parts.edges.length < 2) return undefined;
  if (parts.edges.length > 0) {
    const weight = parseAmount(text);
    if (weight === undefined) return `“${text}” is not a number. Type one such as 4 or 2.5.`;
    if (weight < 0) return "A weight cannot be negative.";
    void weigh(parts, weight + 0, typed);
    return undefined;
  }
  if (text === "") return "A name cannot be empty.";
  const rivals = vertex ? (vertex.label === undefined ? document.vertices : []) : (document.agents ?? []);
  if (rivals.some(({ id }) => id === text && id !== (vertex ?? agent).id))
    return `Another ${vertex ? "vertex" : "agent"} is called “${text}”.`;
  apply(vertex ? renameVertex(document, vertex, text) : changeAgent(document, agent.id, { id: text }));
  return undefined;
}

/** Only the solver knows whether a weight fits the unit and the limits. If it does not, the field opens again. */
async function weigh({ edges }: Parts, weight: number, text: string): Promise<void> {
  let refusal: string | undefined;
  try {
    const { document } = setWeight(drawn.value, edges, weight);
    const { picture, info } = await vet(document);
    if (document.edges.some((edge, index) => edge.weight !== picture.weights[index])) {
      refusal = `With ${text}, not every weight is a multiple of the unit, ${amount(info.unit)}.`;
    }
  } catch (error) {
    refusal = sentence(toFault(error).message);
  }
  if (refusal === undefined) return apply({ document: setWeight(drawn.value, edges, weight).document });
  selection.value = keysOf({ edges });
  typing.value = { text, refusal };
}

export function currentBudget({ agents }: Parts): string {
  return String(agents[0].budget ?? "");
}

/** An empty field takes the budget away. Gives the reason if it is refused at once. */
export function retypeBudget(parts: Parts, typed: string): string | undefined {
  const budget = typed.trim() ? readEnergy(typed) : undefined;
  if (typeof budget === "string") return budget;
  if (parts.agents.some((agent) => agent.budget !== budget)) void fund(parts, budget, typed);
  return undefined;
}

async function fund({ agents }: Parts, budget: number | undefined, text: string): Promise<void> {
  try {
    await vet(withBudget(drawn.value, agents, budget));
    apply({ document: withBudget(drawn.value, agents, budget) });
  } catch (error) {
    selection.value = keysOf({ agents });
    typing.value = { text, refusal: sentence(toFault(error).message), budget: true };
  }
}
