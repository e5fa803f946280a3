// The field in which a name, a weight or a budget is typed, right where it stands in the picture.

import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Point } from "../canvas/camera.ts";
import { mix } from "../canvas/geometry.ts";
import { drawn, scene, selected, typing } from "./board.ts";
import { currentBudget, currentText, retype, retypeBudget } from "./retyping.ts";
import type { Parts } from "./selection.ts";

export function InPlace({ onDone }: { onDone(): void }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const [parts] = useState(selected.value);
  const budget = typing.value?.budget;
  const { text = budget ? currentBudget(parts) : currentText(parts), refusal } = typing.value ?? {};
  useLayoutEffect(() => {
    input.current!.focus({ preventScroll: true });
    // A first digit that opened the field is typed on from. Anything else is typed over.
    if (typing.value?.text === undefined || refusal) input.current!.select();
    else input.current!.setSelectionRange(text.length, text.length);
  }, []);
  const commit = (): boolean => {
    if (!typing.value) return true;
    const typed = input.current!.value;
    const refusal = budget ? retypeBudget(parts, typed) : retype(parts, typed);
    typing.value = refusal === undefined ? undefined : { text: typed, refusal, budget };
    return refusal === undefined;
  };
  const [x, y] = whereabouts(parts);
  const { width, height } = scene.value.geometry.camera;
  const weighing = parts.edges.length > 0;
  return (
    <div
      class="in-place"
      style={{
        left: `${Math.max(100, Math.min(x, width - 100))}px`,
        top: `${Math.max(70, Math.min(y, height - 90))}px`,
      }}
    >
      <input
        ref={input}
        aria-label={budget ? "Budget" : weighing ? "Weight" : "Name"}
        aria-invalid={!!refusal}
        inputMode={weighing || budget ? "decimal" : "text"}
        autocomplete="off"
        autocapitalize="off"
        style={{ width: `${Math.min(22, Math.max(3, text.length) + 3)}ch` }}
        value={text}
        onInput={({ currentTarget }) => (typing.value = { text: currentTarget.value, budget })}
        onBlur={commit}
        onKeyDown={(event) => {
          if (event.isComposing || !["Enter", "Escape"].includes(event.key)) return;
          event.preventDefault();
          if (event.key === "Escape") typing.value = undefined;
          if (commit()) onDone();
        }}
      />
      {refusal && <p role="alert">{refusal}</p>}
    </div>
  );
}

function whereabouts({ vertices: [vertex], edges: [edge], agents: [agent] }: Parts): Point {
  const { geometry, labels, seen } = scene.value;
  if (edge) {
    const index = drawn.value.edges.findIndex(({ from, to }) => from === edge.from && to === edge.to);
    return labels.weights.get(index)?.centre ?? mix(...geometry.edge(index), 0.5);
  }
  if (agent) return seen.homes.get(geometry.picture.agents.indexOf(agent.id)) ?? [0, 0];
  const [x, y] = geometry.vertex(geometry.picture.ids.indexOf(vertex.id));
  return [x, y + 28];
}
