// Tying the solver's answers and a player to a component's life.

import { computed } from "@preact/signals";
import { useEffect, useMemo, useState } from "preact/hooks";
import { type Fault, toFault } from "../solver/fault.ts";
import type { Solution, Step } from "../solver/protocol.ts";
import { Player } from "../state/player.ts";
import { buildTimeline } from "../state/timeline.ts";

export interface Reply<Value> {
  value?: Value;
  fault?: Fault;
  /** It answers an earlier question, and is kept so that nothing flickers. */
  stale: boolean;
}

export function useReply<Value>(ask: () => Promise<Value> | undefined, inputs: unknown[]): Reply<Value> {
  const question = useMemo(() => ({ asked: Promise.resolve(ask()) }), inputs);
  const [reply, setReply] = useState<{ to?: object; value?: Value; fault?: Fault }>({});
  // The worker answers in order, so during a drag every answer is newer than the one on screen.
  useMemo(() => {
    question.asked.then(
      (value) => setReply({ to: question, value }),
      (error) => setReply({ to: question, fault: toFault(error) }),
    );
  }, [question]);
  return { ...reply, stale: reply.to !== question };
}

/** Its time counts steps. It begins again when they change. */
export function usePlayer(steps: Step[] | undefined, solution: Solution | undefined): Player {
  const player = useMemo(
    () => new Player(computed(() => buildTimeline([steps && solution && { steps, solution }]))),
    [steps],
  );
  useEffect(() => player.dispose, [player]);
  return player;
}
