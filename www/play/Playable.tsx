// What stands in for a game on an instance that cannot be played.

import type { ComponentChildren, JSX } from "preact";
import { chooseRules } from "../rules/RulesPanel.tsx";
import { departuresOf } from "../rules/words.ts";
import type { Subject } from "../solver/protocol.ts";
import { FaultText } from "../ui/FaultText.tsx";
import { amount, counted } from "../ui/numbers.ts";

const MOST_AGENTS = 24;
const MOST_VERTICES = 1000;

export function Playable({ subject, children }: { subject: Subject; children: ComponentChildren }): JSX.Element {
  const { lack, info } = subject;
  const departures = departuresOf(info.rules);
  if (!lack && departures.length > 0) {
    return (
      <div class="card unplayable stack">
        <h2>The games need the default rules</h2>
        <p>This instance has others: {departures.map(({ title }) => title.toLowerCase()).join(", ")}.</p>
        <button class="soft" onClick={() => chooseRules([])}>
          Use the default rules
        </button>
      </div>
    );
  }
  if (!lack && info.agents <= MOST_AGENTS && info.vertices <= MOST_VERTICES) return <>{children}</>;
  return (
    <div class="card unplayable stack">
      <h2>This instance is {lack ? "unfinished" : "too large to play"}</h2>
      {lack ? (
        <FaultText fault={lack} />
      ) : (
        <p>
          It has {counted(info.agents, "agent")} and {counted(info.vertices, "vertex", "vertices")}. A game takes up to{" "}
          {MOST_AGENTS} agents and {amount(MOST_VERTICES)} vertices.
        </p>
      )}
    </div>
  );
}
