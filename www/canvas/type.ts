// The picture's typeface, and how wide text is in it.

import { signal } from "@preact/signals";

export const TYPEFACE = '"Inter Variable", system-ui, sans-serif';
const LONGEST = 22;

/** Changes when a font arrives, after which text must be measured and drawn again. */
export const fontsLoaded = signal(0);

const ruler = document.createElement("canvas").getContext("2d")!;
const widths = new Map<string, number>();

document.fonts.addEventListener("loadingdone", () => {
  widths.clear();
  fontsLoaded.value++;
});

export function font(size: number, bold?: boolean): string {
  return `${bold ? 650 : 480} ${size}px ${TYPEFACE}`;
}

export function textWidth(text: string, size: number, bold?: boolean): number {
  const key = `${bold ? "b" : "r"}${text}`;
  if (!widths.has(key)) {
    ruler.font = font(100, bold);
    widths.set(key, ruler.measureText(text).width / 100);
  }
  return widths.get(key)! * size;
}

export function shortened(text: string, longest = LONGEST): string {
  const letters = [...text.slice(0, 2 * longest + 2)];
  return letters.length > longest ? `${letters.slice(0, longest - 1).join("")}…` : text;
}
