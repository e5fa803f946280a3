// Whether some batteries are enough, from a run of the optimum on them.

import "./rules.css";
import type { JSX } from "preact";
import { sentence } from "../solver/fault.ts";
import type { RunHandle } from "../state/runs.ts";
import { groundsText, verdictText } from "./words.ts";

export function Feasibility({ run }: { run: RunHandle }): JSX.Element {
  const { recording, fault, progress } = run.state.value;
  const decision = recording?.decision;
  return (
    <p class="feasibility" role="status" aria-label="Whether delivery is possible">
      {fault && <b class="alarm">{sentence(fault.message)}</b>}
      {!fault && !decision && <span class={progress ? "muted" : "muted late"}>Deciding…</span>}
      {decision && (
        <>
          <b class={decision.feasible === false ? "alarm" : undefined}>{verdictText(decision)}</b>{" "}
          {groundsText(recording, decision)}
        </>
      )}{" "}
      {progress && (
        <button class="soft" onClick={run.stop}>
          Stop
        </button>
      )}
      {decision?.proven === false && (
        <button class="soft" onClick={run.persist}>
          Try longer
        </button>
      )}
    </p>
  );
}
