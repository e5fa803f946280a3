// What lies behind a step: the pseudocode, the candidates that were weighed, and Matching's bipartite graph.

import "./details.css";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Algorithm, Recording, Step } from "../solver/protocol.ts";
import { releaseFocus } from "../ui/commands.ts";
import { amount, percent } from "../ui/numbers.ts";
import { Chip } from "../ui/Prose.tsx";
import { Bipartite, hasMatching } from "./Bipartite.tsx";

interface Props {
  algorithm: Algorithm;
  recording: Recording;
  index: number;
  names: string[];
}

export function Details({ algorithm, recording, index, names }: Props): JSX.Element {
  const tabs = [...(hasMatching(recording) ? ["Matching"] : []), "Pseudocode", "Candidates"];
  const [chosen, choose] = useState("");
  const tab = tabs.includes(chosen) ? chosen : tabs[0];
  return (
    <div class="details">
      <div class="row" role="group" aria-label="Details">
        {tabs.map((name) => (
          <button
            aria-pressed={name === tab}
            onClick={(event) => {
              releaseFocus(event);
              choose(name);
            }}
          >
            {name}
          </button>
        ))}
      </div>
      {tab === "Matching" && <Bipartite recording={recording} index={index} names={names} />}
      {tab === "Pseudocode" && <Pseudocode lines={algorithm.pseudocode} current={recording.steps[index]?.line} />}
      {tab === "Candidates" && <Candidates step={lastDecision(recording.steps, index)} names={names} />}
    </div>
  );
}

function Pseudocode({ lines, current }: { lines: string[]; current?: number }): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => {
    const line = list.current?.children[current ?? 0];
    if (line instanceof HTMLElement) list.current!.scrollTop = line.offsetTop - list.current!.clientHeight / 2;
  }, [current]);
  return (
    <ol ref={list} class="pseudocode" tabIndex={0} aria-label="Pseudocode">
      {lines.map((line, index) => (
        <li aria-current={index === current ? "step" : undefined} style={{ "--depth": line.search(/\S/) }}>
          {line.trimStart()}
        </li>
      ))}
    </ol>
  );
}

/** A carry follows from the take before it, so that one's candidates stay in view. */
function lastDecision(steps: Step[], index: number): Step | undefined {
  const step = steps[steps[index]?.event.kind === "carry" ? index - 1 : index];
  return step?.motion && step;
}

function Candidates({ step, names }: { step?: Step; names: string[] }): JSX.Element {
  if (!step?.motion) return <p class="muted">Candidates are weighed wherever the data may change hands.</p>;
  const { event, motion, candidates } = step;
  const kept = event.kind === "keep";
  const carrier = kept
    ? { agent: motion.agent, spent: motion.spent_before }
    : event.kind === "take"
      ? event.carrier
      : undefined;
  const challenger = kept ? event.challenger : undefined;
  const listed =
    !challenger || candidates.some(({ agent }) => agent === challenger.agent)
      ? candidates
      : [...candidates, challenger];
  const rows = [
    ...(carrier
      ? [{ agent: carrier.agent, value: carrier.spent, what: "spent", verdict: kept ? "keeps it" : "hands over" }]
      : []),
    ...listed.map(({ agent, approach }) => {
      const verdict = agent === motion.agent ? "takes it" : agent === challenger?.agent ? "challenges" : "";
      return { agent, value: approach, what: "away", verdict };
    }),
  ];
  const most = Math.max(...rows.map((row) => row.value)) || 1;
  return (
    <div class="candidates" tabIndex={0} role="group" aria-label={`Candidates at position ${amount(motion.from)}`}>
      <table>
        <tbody>
          {rows.map(({ agent, value, what, verdict }) => (
            <tr class={agent === motion.agent ? "chosen" : undefined}>
              <th scope="row">
                <Chip agent={agent} names={names} />
              </th>
              <td>
                <b>{amount(value)}</b> {what}
              </td>
              <td class="bar">
                <div class="meter">
                  <span style={{ width: percent(value / most) }} />
                </div>
              </td>
              <td>{verdict}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
