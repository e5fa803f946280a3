// Presenter mode: full screen, large type and a clicker's keys. Views adapt by the root's class `presenting`.

import "./presenter.css";
import { signal } from "@preact/signals";
import { Presentation, X } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { presenting } from "../ui/preferences.ts";
import { comparison } from "../state/session.ts";
import { CommandButton } from "../ui/CommandButton.tsx";
import { type Command, isSwitchedOff, useCommands } from "../ui/commands.ts";

const blank = signal(false);

export const presentCommand: Command = {
  title: "Present",
  keys: ["Shift+p"],
  icon: Presentation,
  run() {
    presenting.value = !presenting.value;
    // Where full screen is refused, the talk goes on in the window.
    if (presenting.value) document.documentElement.requestFullscreen?.().catch(() => undefined);
  },
};

const commands = {
  blank: { title: "Blank the screen", keys: ["b", "."], run: blankScreen },
  leave: { title: "Stop presenting", keys: ["Escape"], icon: X, run: () => (presenting.value = false) },
} satisfies Record<string, Command>;

function blankScreen(): void {
  if (comparison.player.playing.value) comparison.player.toggle();
  blank.value = true;
}

/** Runs before the view's own keys, which give some of a clicker's other meanings. */
function intercept(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  const busy = isSwitchedOff(event) || (event.target instanceof Element && event.target.closest(TYPING));
  if (blank.value) blank.value = false;
  else if (!busy && commands.blank.keys.includes(key)) commands.blank.run();
  else if (!busy && key === "Escape") commands.leave.run();
  // A clicker's "start" button sends F5, which would reload the page in mid-talk.
  else if (key !== "F5") return;
  event.preventDefault();
  event.stopImmediatePropagation();
}

const TYPING = "dialog, :popover-open, textarea, [contenteditable], input:not([type=range], [type=checkbox])";

export function Presenter(): JSX.Element {
  useCommands("Presenting", commands);
  useLayoutEffect(() => {
    const listening = new AbortController();
    const root = document.documentElement;
    root.classList.add("presenting");
    (document.activeElement as HTMLElement | null)?.blur();
    addEventListener("keydown", intercept, { capture: true, signal: listening.signal });
    // In full screen the browser keeps Esc to itself. News of an earlier talk's exit can come after this one began.
    let filledScreen = false;
    const followScreen = (): void => {
      if (document.fullscreenElement) filledScreen = true;
      else if (filledScreen) commands.leave.run();
    };
    document.addEventListener("fullscreenchange", followScreen, { signal: listening.signal });
    return () => {
      listening.abort();
      root.classList.remove("presenting");
      blank.value = false;
      if (document.fullscreenElement) void document.exitFullscreen();
    };
  }, []);
  return (
    <>
      <CommandButton command={commands.leave} class="leave" />
      {blank.value && <button class="blank" aria-label="Show the screen again" onClick={() => (blank.value = false)} />}
    </>
  );
}
