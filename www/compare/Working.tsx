// A run's progress, with a way to stop it.

import type { JSX } from "preact";
import type { RunHandle } from "../state/runs.ts";
import { amount, percent } from "../ui/numbers.ts";

export function Working({ run }: { run: RunHandle }): JSX.Element {
  const { progress } = run.state.value;
  if (!progress) return <p class="muted late">Solving…</p>;
  const { fraction, best, lower_bound } = progress;
  return (
    <div class="row working">
      <div class="grow">
        <p class="clipped">
          Solving… {best !== undefined && `best so far ${amount(best)}`}
          {lower_bound !== undefined && `, at least ${amount(lower_bound)}`}
        </p>
        <div class="meter" role="progressbar" aria-label="Solving" aria-valuenow={Math.round(fraction * 100)}>
          <span style={{ width: percent(fraction) }} />
        </div>
      </div>
      <button class="soft" onClick={run.stop}>
        Stop
      </button>
    </div>
  );
}
