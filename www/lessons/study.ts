// A lesson's own comparison, which leaves the user's open instance alone.

import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import { solver } from "../solver/client.ts";
import { type Fault, toFault } from "../solver/fault.ts";
import type { Recording, Rules, Subject } from "../solver/protocol.ts";
import type { Batteries } from "../state/batteries.ts";
import { Comparison, type LaneOptions } from "../state/comparison.ts";
import { tellFault } from "../state/messages.ts";
import { comparison as userComparison } from "../state/session.ts";
import { amount } from "../ui/numbers.ts";

/** In place of an example's name: the instance that the user has open. */
export const OWN = "own";

/** Marks on the timeline. */
export const AT = { planning: -Infinity, start: 0, end: Infinity };

export interface Study {
  comparison: Comparison;
  subject?: Subject;
  recording(lane: number): Recording | undefined;
  /** As text, with an ellipsis until the solver has answered. */
  range(lane: number): string;
  ratio(lane: number): string;
}

export function figure(value: number | undefined): string {
  return value === undefined ? "…" : amount(value);
}

async function loadExample(name: string, rules?: Rules): Promise<Subject> {
  const subject = await solver.load({ kind: "example", name });
  return rules ? solver.restage(subject.id, { rules }).finally(() => solver.release(subject.id)) : subject;
}

/** `rules` replace an example's own. */
export function useSubject(example: string, rules?: Rules): Subject | undefined {
  const [loaded, setLoaded] = useState<Subject>();
  useEffect(() => {
    if (example === OWN) return;
    let wanted = true;
    loadExample(example, rules).then(
      (subject) => (wanted ? setLoaded(subject) : solver.release(subject.id)),
      (error) => tellFault("lesson", "The lesson’s instance could not be opened", toFault(error)),
    );
    return () => void (wanted = false);
  }, [example, JSON.stringify(rules)]);
  useEffect(() => () => void (loaded && solver.release(loaded.id)), [loaded]);
  return example === OWN ? userComparison.subject.value : loaded;
}

export function useStudy(
  example: string,
  lanes: LaneOptions[],
  mark = AT.start,
  { rules, batteries = "off" }: { rules?: Rules; batteries?: Batteries } = {},
): Study {
  const comparison = useMemo(() => new Comparison(), []);
  const wanted = useSubject(example, rules);
  useEffect(() => () => comparison.dispose(), []);
  useLayoutEffect(() => {
    if (!wanted) return;
    comparison.show(wanted, lanes, batteries);
    comparison.player.seekMark(mark);
  }, [wanted, JSON.stringify(lanes), mark, batteries]);
  const recording = (lane: number): Recording | undefined => comparison.runs.value[lane]?.state.value.recording;
  return {
    comparison,
    subject: comparison.subject.value,
    recording,
    range: (lane) => figure(recording(lane)?.solution.range),
    ratio: (lane) => (recording(lane) && comparison.standings.value.get(recording(lane)!.solution)?.text) ?? "…",
  };
}

/** The worker's answer to the question that `inputs` describe. `ask` gives nothing until it has all that it needs. */
export function useAnswer<Value>(
  ask: () => Promise<Value> | undefined,
  inputs: unknown[],
): { value?: Value; fault?: Fault } {
  const question = useMemo(() => ({}), inputs);
  const [answer, setAnswer] = useState<{ to?: object; value?: Value; fault?: Fault }>({});
  useEffect(() => {
    let wanted = true;
    ask()?.then(
      (value) => wanted && setAnswer({ to: question, value }),
      (error) => wanted && setAnswer({ to: question, fault: toFault(error) }),
    );
    return () => void (wanted = false);
  }, [question]);
  return answer.to === question ? answer : {};
}
