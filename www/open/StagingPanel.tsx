// Choosing another path or other agents for the open graph.

import { Dices, Route } from "lucide-preact";
import type { ComponentProps, JSX } from "preact";
import { useState } from "preact/hooks";
import { type Fault, toFault } from "../solver/fault.ts";
import type { Staging, Subject } from "../solver/protocol.ts";
import { restage, work } from "../state/session.ts";
import { FaultText } from "../ui/FaultText.tsx";
import { Popover } from "../ui/Popover.tsx";

const MOST_SUGGESTED = 2000;

export function StagingPanel({ subject }: { subject: Subject }): JSX.Element {
  return (
    <Popover label="Path and agents" icon={Route}>
      {() => <Forms subject={subject} />}
    </Popover>
  );
}

function Forms({ subject: { id, picture } }: { subject: Subject }): JSX.Element {
  const [fault, setFault] = useState<Fault>();
  const apply = (staging: Staging): void => {
    restage(staging).then(
      () => setFault(undefined),
      (error) => setFault(toFault(error)),
    );
  };
  const submit = (read: (field: (name: string) => string) => Staging) => (event: SubmitEvent) => {
    event.preventDefault();
    const fields = new FormData(event.target as HTMLFormElement);
    apply(read((name) => String(fields.get(name)).trim()));
  };
  const proposed = work.value?.seeds ?? {};
  const seedOf = (choice?: Staging["path" | "agents"]): number => (choice && "seed" in choice ? choice.seed : 1);
  const { ids, labels, path, agents } = picture;
  const field = (title: string, attributes: ComponentProps<"input">): JSX.Element => (
    <label class="field">
      <span>{title}</span>
      <input key={id} required {...attributes} />
    </label>
  );
  const vertexField = (title: string, name: string, vertex?: number): JSX.Element =>
    field(title, {
      name,
      list: "vertices",
      autocomplete: "off",
      defaultValue: vertex === undefined ? "" : ids[vertex],
    });
  const countField = (title: string, name: string, value: number): JSX.Element =>
    field(title, { name, inputMode: "numeric", pattern: "\\d+", title: "A whole number", defaultValue: String(value) });
  return (
    <div class="stack">
      <form
        class="stack"
        onSubmit={submit((field) => ({ path: { source: field("source"), target: field("target") } }))}
      >
        <div class="row">
          {vertexField("From vertex (s)", "source", path.at(0))}
          {vertexField("To vertex (t)", "target", path.at(-1))}
        </div>
        <div class="row">
          <button class="soft grow">Take the shortest path</button>
          <button
            class="soft"
            type="button"
            title="Another long shortest path"
            onClick={() => apply({ path: { seed: seedOf(proposed.path) + 1 } })}
          >
            <Dices aria-hidden /> Another
          </button>
        </div>
        <datalist id="vertices">
          {ids.slice(0, MOST_SUGGESTED).map((name, vertex) => (
            <option value={name}>{labels[vertex]}</option>
          ))}
        </datalist>
      </form>
      <form class="stack" onSubmit={submit((field) => ({ agents: { count: +field("count"), seed: +field("seed") } }))}>
        <div class="row">
          {countField("Agents", "count", agents.length || 5)}
          {countField("Seed", "seed", seedOf(proposed.agents))}
        </div>
        <div class="row">
          <button class="soft grow">Place agents at random</button>
          <button
            class="soft"
            type="button"
            title="The next seed"
            onClick={() => apply({ agents: { count: agents.length || 5, seed: seedOf(proposed.agents) + 1 } })}
          >
            <Dices aria-hidden /> Again
          </button>
        </div>
      </form>
      {fault && <FaultText fault={fault} />}
    </div>
  );
}
