// What can be asked of the drawing board.

import { batch } from "@preact/signals";
import {
  ArrowLeftRight,
  ArrowRight,
  BatteryMedium,
  Copy,
  Eraser,
  FilePlus,
  Flag,
  Grid3x3,
  MousePointer2,
  Move,
  PenLine,
  Redo2,
  Route,
  Scan,
  Split,
  TextCursorInput,
  Trash2,
  Undo2,
  UserRoundPlus,
  WandSparkles,
} from "lucide-preact";
import { arrowOf, ARROWS, cameraCommands } from "../compare/commands.ts";
import { edits, open } from "../state/session.ts";
import type { Command } from "../ui/commands.ts";
import { removeSelected, stage } from "./actions.ts";
import {
  anchor,
  apply,
  box,
  chooseTool,
  drawn,
  fit,
  gridStep,
  placing,
  remark,
  selected,
  selection,
  snapping,
  type Tool,
  tool,
  typing,
  view,
} from "./board.ts";
import { jump, moveCursor, nudge, tapCursor, toggleBox } from "./cursor.ts";
import { BLANK, duplicate, reverse, split, toggleOneWay } from "./edits.ts";
import { keysOf, sizeOf } from "./selection.ts";

function toolCommand(name: Tool, title: string, key: string, icon: Command["icon"]): Command {
  return { title, keys: [key], icon, on: () => tool.value === name, run: () => chooseTool(name) };
}

export const tools: Record<Tool, Command> = {
  draw: toolCommand("draw", "Draw vertices and edges", "d", PenLine),
  select: toolCommand("select", "Select and move", "m", MousePointer2),
  path: toolCommand("path", "Trace the path", "p", Route),
  shortest: toolCommand("shortest", "Choose s and t for a shortest path", "s", Flag),
  agent: toolCommand("agent", "Drop agents", "a", UserRoundPlus),
};

const some = (): boolean => sizeOf(selected.value) > 0;
const edges = (): boolean => selected.value.edges.length > 0;

export const selectionCommands = {
  retype: {
    title: "Edit the name or the weight",
    keys: ["Enter", "F2"],
    icon: TextCursorInput,
    enabled: () => sizeOf(selected.value) === (selected.value.edges.length || 1),
    run: () => (typing.value = {}),
  },
  budget: {
    title: "Edit the budget",
    keys: ["u"],
    icon: BatteryMedium,
    enabled: () => some() && sizeOf(selected.value) === selected.value.agents.length,
    run: () => (typing.value = { budget: true }),
  },
  oneWay: {
    title: "Make it one-way, or two-way again",
    keys: ["o"],
    icon: ArrowRight,
    enabled: edges,
    on: () => selected.value.edges.every((edge) => edge.one_way),
    run: () => apply(toggleOneWay(drawn.value, selected.value.edges)),
  },
  reverse: {
    title: "Reverse a one-way edge",
    keys: ["r"],
    icon: ArrowLeftRight,
    enabled: () => selected.value.edges.some((edge) => edge.one_way),
    run: () => apply(reverse(drawn.value, selected.value.edges)),
  },
  split: {
    title: "Split the edge",
    keys: ["x"],
    icon: Split,
    enabled: edges,
    run: () => apply(split(drawn.value, selected.value.edges)),
  },
  place: {
    title: "Put it where the next tap is",
    keys: ["w"],
    icon: Move,
    enabled: () => some() && !edges(),
    on: () => placing.value === selection.value,
    run() {
      placing.value = placing.value === selection.value ? undefined : selection.value;
      remark.value = placing.value && "Tap its new place.";
    },
  },
  duplicate: {
    title: "Duplicate",
    keys: ["Mod+d"],
    icon: Copy,
    enabled: some,
    run: () => apply(duplicate(drawn.value, selected.value, [gridStep.value, gridStep.value])),
  },
  remove: { title: "Delete", keys: ["Delete", "Backspace"], icon: Trash2, enabled: some, run: removeSelected },
  all: {
    title: "Select all",
    keys: ["Mod+a"],
    run: () => (selection.value = keysOf({ vertices: drawn.value.vertices })),
  },
  none: {
    title: "Let go",
    keys: ["Escape"],
    run: () =>
      batch(() => {
        selection.value = new Set();
        anchor.value = box.value = remark.value = undefined;
      }),
  },
} satisfies Record<string, Command>;

const anything = (): boolean => drawn.value.vertices.length > 0;

export const boardCommands = {
  ...cameraCommands(view),
  fit: { title: "Fit the graph", keys: ["f"], icon: Scan, run: fit },
  snap: {
    title: "Snap to the grid",
    keys: ["g"],
    icon: Grid3x3,
    on: () => snapping.value,
    run: () => (snapping.value = !snapping.value),
  },
  layOut: {
    title: "Lay out automatically",
    keys: ["l"],
    icon: WandSparkles,
    enabled: anything,
    run: () => void stage({ layOut: true }).then(fit),
  },
  clear: {
    title: "Clear the drawing",
    icon: Eraser,
    enabled: anything,
    run: () => apply({ document: BLANK, made: {} }),
  },
  blank: {
    title: "Start a new drawing",
    keys: ["n"],
    icon: FilePlus,
    run: () =>
      void open({ kind: "document", document: BLANK }, "Untitled").then(() => {
        chooseTool("draw");
        fit();
        document.querySelector<HTMLElement>(".board > canvas")?.focus({ preventScroll: true });
      }),
  },
} satisfies Record<string, Command>;

/** Their keys work in every view, so the frame offers those. */
export const historyCommands = {
  undo: { title: "Undo", icon: Undo2, enabled: () => edits.canUndo.value, run: () => edits.undo() },
  redo: { title: "Redo", icon: Redo2, enabled: () => edits.canRedo.value, run: () => edits.redo() },
} satisfies Record<string, Command>;

const order = (key = ""): 1 | -1 => (key.startsWith("Shift") ? -1 : 1);

export const cursorCommands = {
  move: { title: "Move the cursor", keys: Object.keys(ARROWS), run: (key) => moveCursor(arrowOf(key)) },
  tap: { title: "Tap (two taps make an edge)", keys: [" "], run: () => tapCursor() },
  extend: { title: "Add to the selection", keys: ["Shift+ "], run: () => tapCursor(true) },
  vertex: { title: "To the next or previous vertex", keys: ["v", "Shift+v"], run: (key) => jump("vertex", order(key)) },
  edge: { title: "To the next or previous edge", keys: ["e", "Shift+e"], run: (key) => jump("edge", order(key)) },
  agent: { title: "To the next or previous agent", keys: ["q", "Shift+q"], run: (key) => jump("agent", order(key)) },
  nudge: {
    title: "Move the selection",
    keys: Object.keys(ARROWS).map((key) => `Shift+${key}`),
    run: (key) => nudge(arrowOf(key)),
  },
  box: { title: "Start or end a box", keys: ["b"], run: toggleBox },
} satisfies Record<string, Command>;
