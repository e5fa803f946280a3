// Each thing that a user can ask for is one object, which feeds buttons, menus, shortcuts and help alike.

import { signal } from "@preact/signals";
import type { LucideIcon } from "lucide-preact";
import { useLayoutEffect } from "preact/hooks";
import { characterKeys } from "./preferences.ts";

export interface Command {
  title: string;
  /** Values of `KeyboardEvent.key`, with letters in lower case, after any of `Mod+` and `Shift+`. */
  keys?: string[];
  /** Its keys work in a text field too. */
  whileTyping?: boolean;
  icon?: LucideIcon;
  /** `key` is the one of `keys` that was pressed, if one was. */
  run(key?: string): void;
  enabled?(): boolean;
  /** Its keys go to any other command that can use them first. */
  yields?: boolean;
  /** For a switch, whether it is on. */
  on?(): boolean;
}

export interface CommandGroup {
  title: string;
  commands: Command[];
}

/** The groups of the parts that are on the page. */
export const offered = signal<CommandGroup[]>([]);

/** Makes the keys of `commands` work, and lists them in the help, while the caller is on the page. */
export function useCommands(title: string, commands: Record<string, Command>): void {
  useLayoutEffect(() => {
    const group = { title, commands: Object.values(commands) };
    offered.value = [...offered.peek(), group];
    return () => void (offered.value = offered.peek().filter((other) => other !== group));
  }, [title, commands]);
}

export function obeyKey(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.altKey || event.isComposing || isSwitchedOff(event)) return;
  const typing = belongsToControl(event);
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  // Shift is part of typing a sign such as ? or +.
  const shifted = event.shiftKey && (key.length > 1 || /[a-z ]/.test(key));
  const chord = `${event.ctrlKey || event.metaKey ? "Mod+" : ""}${shifted ? "Shift+" : ""}${key}`;
  const matching = offered.value
    .flatMap((group) => group.commands)
    .filter(({ keys, whileTyping }) => keys?.includes(chord) && (whileTyping || !typing));
  if (matching.length > 0) event.preventDefault();
  matching
    .sort((one, other) => Number(!!one.yields) - Number(!!other.yields))
    .find((command) => command.enabled?.() ?? true)
    ?.run(chord);
}

/** The drawing board keeps its keys while it has the focus, since they are the only way to draw by keyboard. */
export function isSwitchedOff({ key, ctrlKey, metaKey, target }: KeyboardEvent): boolean {
  if (characterKeys.value || ctrlKey || metaKey || key.trim().length !== 1) return false;
  return !(target instanceof Element && target.matches("[role=application]"));
}

function belongsToControl({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest("dialog, :popover-open, textarea, [contenteditable]")) return true;
  if (target.matches("input:not([type=checkbox], [data-commands])")) return true;
  if (target.matches("select")) return key.length === 1 || ["ArrowUp", "ArrowDown", "Enter"].includes(key);
  return (key === " " || key === "Enter") && target.matches("button, a, summary, [type=checkbox]");
}

/** A control that was used by pointer gives up the focus, so that Space goes on meaning play. */
export function releaseFocus(event: MouseEvent): void {
  if (event.detail > 0) (event.currentTarget as HTMLElement).blur();
}

const KEY_NAMES: Record<string, string> = {
  " ": "Space",
  ArrowLeft: "←",
  ArrowRight: "→",
  ArrowUp: "↑",
  ArrowDown: "↓",
  Escape: "Esc",
  "-": "−",
  Mod: /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘" : "Ctrl",
};

export function keyName(chord: string): string {
  const parts = chord.split(/\+(?=.)/);
  return parts.map((part) => KEY_NAMES[part] ?? (part.length === 1 ? part.toUpperCase() : part)).join(" ");
}
