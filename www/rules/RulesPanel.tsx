// Choosing the rules of the open work, and showing those that are not the default.

import "./rules.css";
import { Scale } from "lucide-preact";
import type { JSX } from "preact";
import { vet } from "../solver/client.ts";
import { toFault } from "../solver/fault.ts";
import type { Document } from "../solver/protocol.ts";
import { tellFault } from "../state/messages.ts";
import { comparison, edit, restage, work } from "../state/session.ts";
import { Popover } from "../ui/Popover.tsx";
import { withBudget } from "./budgets.ts";
import { EnergyField } from "./EnergyField.tsx";
import { type Departure, DEPARTURES, departuresOf, rulesOf } from "./words.ts";

/** A drawing is a moment ahead of the solver's copy. */
function active(): Departure[] {
  const drawing = work.value?.drawing;
  return departuresOf(drawing ? drawing.document.rules : comparison.subject.value?.info.rules);
}

export function chooseRules(departures: Departure[]): void {
  const drawing = work.peek()?.drawing;
  if (!drawing) {
    restage({ rules: rulesOf(departures) }).catch((error) =>
      tellFault("rules", "The rules could not be changed", toFault(error)),
    );
    return;
  }
  const { rules, ...plain } = drawing.document;
  edit({ document: departures.length > 0 ? { ...plain, rules: rulesOf(departures) } : plain });
}

export function ActiveRules(): JSX.Element | null {
  if (active().length === 0) return null;
  return (
    <ul class="active-rules" aria-label="Active rules">
      {active().map(({ title, meaning }) => (
        <li title={meaning}>{title}</li>
      ))}
    </ul>
  );
}

export function RulesPanel(): JSX.Element {
  const document = work.value?.drawing?.document;
  const toggle = (changed: Departure): void =>
    chooseRules(DEPARTURES.filter((one) => active().includes(one) !== (one === changed)));
  return (
    <Popover label="Rules" icon={Scale}>
      {() => (
        <div class="stack rules">
          {DEPARTURES.map((departure) => (
            <label>
              <input type="checkbox" checked={active().includes(departure)} onChange={() => toggle(departure)} />
              <b>{departure.title}</b>
              <span class="muted">{departure.meaning}</span>
            </label>
          ))}
          {!!document?.agents?.length && <Budgets document={document} />}
        </div>
      )}
    </Popover>
  );
}

function Budgets({ document }: { document: Document }): JSX.Element {
  const agents = document.agents!;
  const budgets = new Set(agents.map(({ budget }) => budget));
  const give = async (budget?: number): Promise<void> => {
    const changed = withBudget(document, agents, budget);
    try {
      await vet(changed);
      const now = work.peek()?.drawing?.document;
      if (now?.agents === agents) edit({ document: { ...now, agents: changed.agents } });
      if (budget === undefined && comparison.batteries.peek() === "budgets") comparison.batteries.value = "off";
    } catch (error) {
      tellFault("rules", "That cannot be a budget", toFault(error));
    }
  };
  return (
    <div class="budgets">
      <b>Budget for every agent</b>
      <EnergyField
        label="Budget for every agent"
        value={budgets.size === 1 ? agents[0].budget : undefined}
        onChange={(budget) => void give(budget)}
      />
      <span class="muted">For just one, select it in Draw and type.</span>
      {agents.some(({ budget }) => budget !== undefined) && (
        <button class="soft" onClick={() => void give()}>
          Remove all budgets
        </button>
      )}
    </div>
  );
}
