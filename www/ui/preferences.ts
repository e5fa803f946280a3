// What the user's system says about colours, motion and room.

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
