// The graph and each lane's schedule as tables, for a screen reader or for copying.

import "./tables.css";
import { ChevronLeft, ChevronRight } from "lucide-preact";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Recording, Subject } from "../../solver/protocol.ts";
import { algorithmNamed } from "../../state/catalogue.ts";
import type { Comparison } from "../../state/comparison.ts";
import { CommandButton } from "../../ui/CommandButton.tsx";
import { Dialog } from "../../ui/Dialog.tsx";
import { FaultText } from "../../ui/FaultText.tsx";
import { amount } from "../../ui/numbers.ts";
import { agents, edges, path, schedule, steps, type Table, vertices } from "./contents.ts";

const PAGE_ROWS = 100;
const OF_A_RUN: Record<string, (title: string, recording: Recording, subject: Subject) => Table> = {
  Schedules: schedule,
  Steps: steps,
};
const OF_THE_GRAPH: Record<string, (picture: Subject["picture"]) => Table> = {
  Agents: agents,
  Path: path,
  Edges: edges,
  Vertices: vertices,
};

export function Tables({ comparison, onClose }: { comparison: Comparison; onClose(): void }): JSX.Element {
  const [tab, choose] = useState("Schedules");
  const subject = comparison.subject.value!;
  const ofLane = (algorithm: string, lane: number): JSX.Element => {
    const title = algorithmNamed(algorithm)?.title ?? algorithm;
    const { recording, fault } = comparison.shown.value[lane].state.value;
    if (fault) return <FaultText fault={fault} />;
    if (!recording) return <p class="muted">{title} is still at work.</p>;
    return <Paged key={`${tab} ${lane}`} table={OF_A_RUN[tab](title, recording, subject)} />;
  };
  return (
    <Dialog title="Tables" onClose={onClose} wide>
      <div class="row table-tabs" role="group" aria-label="What to list">
        {Object.keys({ ...OF_A_RUN, ...OF_THE_GRAPH }).map((name) => (
          <button aria-pressed={name === tab} onClick={() => choose(name)}>
            {name}
          </button>
        ))}
      </div>
      <div class="stack tables" role="group" aria-label={tab} tabIndex={0}>
        {tab in OF_A_RUN ? (
          comparison.lanes.value.map(({ algorithm }, lane) => ofLane(algorithm, lane))
        ) : (
          <Paged key={tab} table={OF_THE_GRAPH[tab](subject.picture)} />
        )}
      </div>
    </Dialog>
  );
}

function Paged({ table: { caption, columns, length, row } }: { table: Table }): JSX.Element {
  const [first, turnTo] = useState(0);
  const end = Math.min(first + PAGE_ROWS, length);
  const style = (column: number): string | undefined => (columns[column].numeric ? "numeric" : undefined);
  const earlier = { title: "Earlier rows", icon: ChevronLeft, enabled: () => first > 0 };
  const later = { title: "Later rows", icon: ChevronRight, enabled: () => end < length };
  return (
    <div class="paged">
      {length > PAGE_ROWS && (
        <div class="row pager">
          <span class="muted" role="status">
            Rows {amount(first + 1)} to {amount(end)} of {amount(length)}
          </span>
          <CommandButton command={{ ...earlier, run: () => turnTo(first - PAGE_ROWS) }} />
          <CommandButton command={{ ...later, run: () => turnTo(end) }} />
        </div>
      )}
      <table>
        <caption>{caption}</caption>
        <thead>
          <tr>
            {columns.map(({ title }, column) => (
              <th scope="col" class={style(column)}>
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {Array.from({ length: end - first }, (_, index) => (
            <tr>
              {row(first + index).map((cell, column) =>
                column === 0 ? (
                  <th scope="row" class={style(column)}>
                    {cell}
                  </th>
                ) : (
                  <td class={style(column)}>{cell}</td>
                ),
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
