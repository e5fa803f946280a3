// What can be asked of a comparison.

import {
  ChevronFirst,
  ChevronLast,
  ChevronLeft,
  ChevronRight,
  Minus,
  Plus,
  Scan,
  ZoomIn,
  ZoomOut,
} from "lucide-preact";
import type { Signal } from "@preact/signals";
import { FITTED, type Point, type View } from "../canvas/camera.ts";
import { zoomed } from "../canvas/navigation.ts";
import { type Player, SPEEDS } from "../state/player.ts";
import type { Command } from "../ui/commands.ts";

export function playerCommands(
  player: Player,
): Record<"play" | "back" | "step" | "start" | "end" | "slower" | "faster", Command> {
  const begun = (): boolean => player.target.value > 0;
  const unfinished = (): boolean => player.playing.value || player.target.value < player.last.value;
  return {
    play: { title: "Play or pause", keys: [" "], run: () => player.toggle(), enabled: () => player.last.value > 0 },
    back: {
      title: "Step back",
      keys: ["ArrowLeft", "PageUp"],
      icon: ChevronLeft,
      run: () => player.step(-1),
      enabled: begun,
    },
    step: {
      title: "Step",
      keys: ["ArrowRight", "PageDown"],
      icon: ChevronRight,
      run: () => player.step(1),
      enabled: unfinished,
    },
    start: { title: "To the start", keys: ["Home"], icon: ChevronFirst, run: () => player.toStart(), enabled: begun },
    end: {
      title: "To the end",
      keys: ["End"],
      icon: ChevronLast,
      run: () => player.seek(Infinity),
      enabled: () => player.time.value < player.last.value,
    },
    slower: {
      title: "Slower",
      keys: ["-"],
      icon: Minus,
      run: () => player.changeSpeed(-1),
      enabled: () => player.speed.value > SPEEDS[0],
    },
    faster: {
      title: "Faster",
      keys: ["+", "="],
      icon: Plus,
      run: () => player.changeSpeed(1),
      enabled: () => player.speed.value < SPEEDS.at(-1)!,
    },
  };
}

export const ARROWS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowUp: [0, -1],
  ArrowRight: [1, 0],
  ArrowDown: [0, 1],
};

export function arrowOf(key = ""): Point {
  return ARROWS[key.replace("Shift+", "")];
}

export function cameraCommands(view: Signal<View>): Record<"zoomIn" | "zoomOut" | "fit", Command> {
  return {
    zoomIn: { title: "Zoom in", keys: ["."], icon: ZoomIn, run: () => (view.value = zoomed(view.value, 1.5)) },
    zoomOut: { title: "Zoom out", keys: [","], icon: ZoomOut, run: () => (view.value = zoomed(view.value, 1 / 1.5)) },
    fit: { title: "Fit the graph", keys: ["f"], icon: Scan, run: () => (view.value = FITTED) },
  };
}
