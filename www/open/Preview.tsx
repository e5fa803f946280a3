// What Baton understood of a file, shown before it replaces the open work.

import "./preview.css";
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { FITTED } from "../canvas/camera.ts";
import type { GraphScene } from "../canvas/graph-scene.ts";
import { runScene } from "../canvas/run-scene.ts";
import { Stage } from "../canvas/Stage.tsx";
import { place } from "../solver/fault.ts";
import type { ReadOptions, Subject } from "../solver/protocol.ts";
import { momentAt } from "../canvas/moment.ts";
import { Dialog } from "../ui/Dialog.tsx";
import { FaultText } from "../ui/FaultText.tsx";
import { amount, counted } from "../ui/numbers.ts";
import { accept, type Candidate, candidate, examine } from "./files.ts";
import { ReadingFields } from "./ReadingFields.tsx";

const FORMATS: Record<string, string> = {
  json: "Instance JSON",
  text: "Instance text",
  csv: "Edge list",
  counted: "Edge list with counts",
  matrix: "Matrix",
  graphml: "GraphML",
  nodelink: "Node-link JSON",
};
const atRest = signal((scene: GraphScene) => runScene(scene, undefined, momentAt([], 0)));

export function Preview(): JSX.Element | null {
  return candidate.value ? <Form key={candidate.value.source.bytes} first={candidate.value} /> : null;
}

function Form({ first }: { first: Candidate }): JSX.Element {
  const [options, setOptions] = useState(first.source.options);
  const [shown, setShown] = useState(first);
  const [confirmed, setConfirmed] = useState(false);
  const form = useRef<HTMLFormElement>(null);
  const { subject, fault } = shown;
  const current = shown.source.options === options;
  useEffect(() => {
    let wanted = !current;
    if (wanted) void examine({ ...first.source, options }, true).then((next) => wanted && setShown(next));
    return () => void (wanted = false);
  }, [options]);
  // Enter in a field changes the reading and confirms it at once, so opening waits for that reading.
  useEffect(() => {
    if (!confirmed || !current) return;
    if (subject) void accept(shown.source);
    else setConfirmed(false);
  }, [confirmed, current]);
  useLayoutEffect(() => form.current!.querySelector<HTMLElement>(".primary")!.focus(), []);
  const change = (changes: ReadOptions): void => setOptions((before) => ({ ...before, ...changes }));
  const close = (): void => void (candidate.value = undefined);
  return (
    <Dialog title={`Open “${options.name}”`} onClose={close} wide>
      <form
        ref={form}
        class="stack"
        aria-busy={!current}
        onSubmit={(event) => {
          event.preventDefault();
          setConfirmed(true);
        }}
        onKeyDown={(event) => {
          if (event.key !== "Enter" || !(event.target instanceof HTMLSelectElement)) return;
          event.preventDefault();
          setConfirmed(true);
        }}
      >
        <div class="preview">
          <div class="preview-picture">
            {subject && <Drawn subject={subject} />}
            {fault && (
              <div class="stack">
                <p class="muted">{place(fault)}</p>
                <FaultText fault={fault.choices?.length ? { message: fault.message } : fault} />
              </div>
            )}
          </div>
          <div class="stack">
            {subject && <Summary subject={subject} />}
            <ReadingFields options={options} shown={shown} change={change} />
          </div>
        </div>
        <div class="row">
          <span class="grow" />
          <button class="soft" type="button" onClick={close}>
            Cancel
          </button>
          <button class="primary" aria-disabled={!subject}>
            Open
          </button>
        </div>
      </form>
    </Dialog>
  );
}

function Drawn({ subject: { picture } }: { subject: Subject }): JSX.Element {
  const view = useMemo(() => signal(FITTED), []);
  return <Stage picture={picture} view={view} layers={atRest} label="The graph as it was read" />;
}

function Summary({ subject: { origin, info, notices, proposed, picture } }: { subject: Subject }): JSX.Element {
  const { path, ids, labels } = picture;
  const [source, target] = [path[0], path[path.length - 1]].map((vertex) => labels[vertex] || ids[vertex]);
  const added = [
    proposed.path && `a long shortest path from ${source} to ${target}`,
    proposed.agents && counted(info.agents, "random agent"),
  ].filter(Boolean);
  const format = origin?.format ?? "";
  return (
    <div class="stack" aria-live="polite">
      <p>
        <b>{FORMATS[format] ?? format.toUpperCase()}</b>
        <br />
        {counted(info.vertices, "vertex", "vertices")} and {counted(info.edges, "edge")}, weighing{" "}
        {amount(info.total_weight)} in all
      </p>
      {notices.length > 0 && (
        <ul aria-label="Notices">
          {notices.map((notice) => (
            <li>{notice}</li>
          ))}
        </ul>
      )}
      {added.length > 0 && (
        <p class="muted">Baton proposes {added.join(" and ")}. Change that later under “Path and agents”.</p>
      )}
    </div>
  );
}
