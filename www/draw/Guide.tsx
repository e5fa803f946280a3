// What the drawing still lacks, or what is wrong with it, and how the tool in hand is used.

import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { Feasibility } from "../rules/Feasibility.tsx";
import { sentence } from "../solver/fault.ts";
import { usualBatteries } from "../state/batteries.ts";
import { Runs } from "../state/runs.ts";
import { comparison, view } from "../state/session.ts";
import { releaseFocus } from "../ui/commands.ts";
import { stage } from "./actions.ts";
import { anchor, apply, chooseTool, cursor, drawn, remark, selected, tool } from "./board.ts";
import { bridgeGaps, gapsOf } from "./edits.ts";

const coarse = matchMedia("(pointer: coarse)");

function Offer({ title, run, primary }: { title: string; run(): void; primary?: boolean }): JSX.Element {
  const click = (event: MouseEvent): void => {
    releaseFocus(event);
    run();
  };
  return (
    <button class={primary ? "primary" : "soft"} onClick={click}>
      {title}
    </button>
  );
}

export function Guide(): JSX.Element {
  return (
    <div class="guide card">
      <p class={remark.value ? "grow hint remark" : "grow hint muted"} role="status">
        {remark.value ?? hint()}
      </p>
      <Budgets />
      <div class="row verdict" role="status" aria-label="What the drawing lacks">
        <Verdict />
      </div>
    </div>
  );
}

/** Decides afresh at every edit, once any agent has a budget. */
function Budgets(): JSX.Element | null {
  const pool = useMemo(() => new Runs(), []);
  useEffect(() => () => void pool.keep(undefined, []), []);
  const subject = comparison.subject.value;
  const asked = subject && !subject.lack && !subject.picture.budgets.every(Number.isNaN);
  const [run] = pool.keep(subject, asked ? [{ algorithm: "optimal", budgets: true }] : []);
  return run ? <Feasibility run={run} /> : null;
}

function Verdict(): JSX.Element {
  const { edges, path = [], agents = [] } = drawn.value;
  const lack = comparison.subject.value?.lack;
  const [gap] = gapsOf(drawn.value);
  if (gap || new Set(path).size < path.length) {
    return (
      <>
        <b class="alarm">
          {gap ? `The path is broken between ${gap[0]} and ${gap[1]}.` : "The path visits a vertex twice."}
        </b>
        <Offer title="Reroute it" run={() => void stage({ path: { through: path } })} />
        {gap && <Offer title="Add the edge" run={() => apply(bridgeGaps(drawn.value))} />}
      </>
    );
  }
  const lacking = [
    edges.length === 0 && path.length === 0 && "edges",
    path.length === 0 && "a path",
    agents.length === 0 && "agents",
  ].filter((part) => part !== false);
  if (lacking.length > 0) {
    return (
      <>
        <b>It still needs {new Intl.ListFormat("en-GB").format(lacking)}.</b>
        {edges.length > 0 && path.length === 0 && tool.value !== "path" && (
          <Offer title="Trace a path" run={() => chooseTool("path")} />
        )}
        {path.length > 0 && tool.value !== "agent" && <Offer title="Drop agents" run={() => chooseTool("agent")} />}
      </>
    );
  }
  if (lack) return <b class="alarm">{sentence(lack.message)}</b>;
  return <Offer title="Watch it run" primary run={watch} />;
}

function watch(): void {
  const { batteries, subject } = comparison;
  if (subject.value && typeof batteries.value !== "number") batteries.value = usualBatteries(subject.value.picture);
  view.value = "compare";
}

function hint(): string {
  const tap = cursor.value ? "Press Space on" : coarse.matches ? "Tap" : "Click";
  const held = anchor.value !== undefined;
  switch (tool.value) {
    case "draw":
      if (held) return `${tap} another vertex, or empty space, for an edge from ${anchor.value}.`;
      if (selected.value.edges.length > 0 && !coarse.matches) return "Type a number to replace the weight.";
      if (selected.value.agents.length > 0 && !coarse.matches) return "Type a number to give it a budget.";
      if (cursor.value || coarse.matches)
        return `${tap} empty space for a vertex, and two vertices in turn for an edge.`;
      return "Click for a vertex, and drag for an edge. Shift-drag moves or selects, and right-drag pans.";
    case "select":
      return "Drag a vertex to move it, or empty space to select with a box.";
    case "path":
      return held
        ? `${tap} the next vertex. A distant one is joined by a shortest route.`
        : `${tap} the vertex where the data starts.`;
    case "shortest":
      return held ? `${tap} the target, t.` : `${tap} the source, s.`;
    case "agent":
      return `${tap} a vertex to drop an agent. Drag an agent to see the scores change.`;
  }
}
