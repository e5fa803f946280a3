// The canvas that is drawn on, with its tools floating over it.

import { computed, effect } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { navigate } from "../canvas/navigation.ts";
import { palette } from "../canvas/Stage.tsx";
import { Surface } from "../canvas/surface.ts";
import { CommandButton } from "../ui/CommandButton.tsx";
import { isSwitchedOff, useCommands } from "../ui/commands.ts";
import { camera, cursor, drawn, followDrawing, hovered, scene, selected, size, tool, typing, view } from "./board.ts";
import { boardCommands, cursorCommands, historyCommands, selectionCommands, tools } from "./commands.ts";
import { describeCursor } from "./cursor.ts";
import { InPlace } from "./InPlace.tsx";
import { grid, overlay } from "./overlay.ts";
import { followPointer, movesCamera } from "./pointer.ts";
import { sizeOf } from "./selection.ts";

const MOST_REPAINTED_EDGES = 200;
const TOOL_LABELS = { draw: "Draw", select: "Move", path: "Path", shortest: "s to t", agent: "Agents" };

export function Board(): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useCommands("Tools", tools);
  useCommands("The selection", selectionCommands);
  useCommands("The board", boardCommands);
  useCommands("Drawing by keyboard", cursorCommands);
  useLayoutEffect(() => mount(canvas.current!), []);
  const grabbable = hovered.value?.kind === "agent" || (hovered.value && tool.value === "select");
  return (
    <div class="board card">
      <canvas
        ref={canvas}
        class="stage"
        style={{
          cursor: grabbable ? "move" : hovered.value ? "pointer" : tool.value === "draw" ? "crosshair" : "default",
        }}
        tabIndex={0}
        role="application"
        aria-label="Drawing board. The arrow keys move a cursor, Space taps, and the question mark lists every key."
      />
      <Spoken />
      {drawn.value.vertices.length === 0 && <p class="invitation">Put a first vertex anywhere.</p>}
      <div class="palette top-middle" role="group" aria-label="Tools">
        {(Object.keys(tools) as (keyof typeof tools)[]).map((name) => (
          <CommandButton command={tools[name]} label={TOOL_LABELS[name]} always />
        ))}
      </div>
      <div class="palette bottom-left">
        <CommandButton command={historyCommands.undo} />
        <CommandButton command={historyCommands.redo} />
      </div>
      <div class="palette bottom-right">
        <CommandButton command={boardCommands.snap} />
        <CommandButton command={boardCommands.layOut} />
        <CommandButton command={boardCommands.zoomOut} class="wide-only" />
        <CommandButton command={boardCommands.zoomIn} class="wide-only" />
        <CommandButton command={boardCommands.fit} />
      </div>
      <SelectionBar />
      {typing.value && sizeOf(selected.value) > 0 && (
        <InPlace onDone={() => canvas.current!.focus({ preventScroll: true })} />
      )}
    </div>
  );
}

function mount(canvas: HTMLCanvasElement): () => void {
  const surface = new Surface(canvas);
  const navigation = navigate(canvas, view, movesCamera);
  const dots = computed(() => grid(camera.value, palette.value));
  // A small drawing is painted over the grid's bitmap, which its edits then leave as it is.
  const small = computed(() => drawn.value.edges.length <= MOST_REPAINTED_EDGES);
  const ground = computed(() => (small.value ? dots.value : [...dots.value, ...scene.value.ground]));
  addEventListener("keydown", startNumber, true);
  const stops = [
    effect(() => void (size.value = surface.size.value)),
    followDrawing(),
    followPointer(canvas),
    effect(() => {
      const { under, over } = overlay(scene.value);
      navigation.follow(scene.value.geometry.camera);
      surface.draw(ground.value, [
        ...(small.value ? scene.value.ground : []),
        ...under,
        ...scene.value.labels.shapes,
        ...over,
      ]);
    }),
    // Space must tap, and not press whichever button had the focus.
    effect(() => void (cursor.value && !typing.peek() && canvas.focus({ preventScroll: true }))),
    () => removeEventListener("keydown", startNumber, true),
    navigation.dispose,
    surface.dispose,
  ];
  return () => stops.forEach((stop) => stop());
}

/** Typing a number replaces the weight of selected edges, or the budget of selected agents. */
function startNumber(event: KeyboardEvent): void {
  const { edges, agents } = selected.value;
  const count = edges.length || agents.length;
  if (!(event.target as Element).matches("body, .board > canvas") || isSwitchedOff(event)) return;
  if (
    count === 0 ||
    count < sizeOf(selected.value) ||
    (agents.length > 0 && !/\d/.test(event.key) && !typing.value) ||
    event.ctrlKey ||
    event.metaKey ||
    !/^[\d.,-]$/.test(event.key)
  )
    return;
  event.preventDefault();
  // The field may not have the focus yet when the next digit comes.
  typing.value = { text: (typing.value?.text ?? "") + event.key, budget: agents.length > 0 };
}

function Spoken(): JSX.Element {
  return (
    <p class="unseen" aria-live="polite">
      {describeCursor()}
    </p>
  );
}

function SelectionBar(): JSX.Element | null {
  const { retype, budget, oneWay, reverse, split, place, duplicate, remove } = selectionCommands;
  if (sizeOf(selected.value) === 0) return null;
  const offered = {
    [selected.value.edges.length > 0 ? "Weight" : "Rename"]: retype,
    Budget: budget,
    "One-way": oneWay,
    Reverse: reverse,
    Split: split,
    "Move to": place,
    Duplicate: duplicate,
    Delete: remove,
  };
  return (
    <div class="palette bottom-middle" role="group" aria-label="Selection">
      {Object.entries(offered).map(
        ([label, command]) => command.enabled() && <CommandButton key={label} command={command} label={label} />,
      )}
    </div>
  );
}
