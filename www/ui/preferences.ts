// What the user, or their system, says about colours, motion, room and keys.

import { type ReadonlySignal, signal } from "@preact/signals";

function media(query: string): ReadonlySignal<boolean> {
  const list = matchMedia(query);
  const matches = signal(list.matches);
  list.addEventListener("change", () => (matches.value = list.matches));
  return matches;
}

export const dark = media("(prefers-color-scheme: dark)");
export const reducedMotion = media("(prefers-reduced-motion: reduce)");
/** The same width as in the style sheets, below which lanes become tabs. */
export const narrow = media("(max-width: 820px)");
/** The page is on a projector. */
export const presenting = signal(false);
/** Whether a letter, a digit or a sign is a shortcut by itself. Speech input presses these by accident. */
export const characterKeys = signal(true);
