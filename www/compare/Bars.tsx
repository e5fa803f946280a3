// Bars on a canvas that fills its parent, where there are too many for each to be an element.

import { effect } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { agentColour } from "../ui/palette.ts";
import { cleared } from "../canvas/sheet.ts";
import { Surface } from "../canvas/surface.ts";

/** With more bars than this, each is too thin to label or to point at, and as elements they slow every frame. */
export const MOST_ELEMENTS = 32;

const OPACITY = { faint: 0.22, hatched: 0.6, solid: 1 };

/** Lengths are shares of the canvas, from its bottom left corner. */
export interface Bar {
  agent: number;
  left: number;
  width: number;
  bottom?: number;
  top: number;
  tone: keyof typeof OPACITY;
}

/** It is painted again only when `bars` is another list. */
export function Bars({ bars }: { bars: Bar[] }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const surface = useRef<Surface>(null);
  useLayoutEffect(() => (surface.current = new Surface(canvas.current!)).dispose, []);
  useLayoutEffect(
    () =>
      effect(() => {
        const size = surface.current!.size.value;
        const context = cleared(canvas.current!, size);
        // Bars that share a pixel are drawn once for each tone, as the tallest of them.
        const columns = Math.round(size.width);
        for (const [tone, opacity] of Object.entries(OPACITY)) {
          const tallest = new Map<number, Bar>();
          for (const bar of bars) {
            if (bar.tone !== tone) continue;
            const column = Math.round(bar.left * columns);
            if (bar.top >= (tallest.get(column)?.top ?? Number.MIN_VALUE)) tallest.set(column, bar);
          }
          context.globalAlpha = opacity;
          for (const [column, { agent, left, width, bottom = 0, top }] of tallest) {
            const across = Math.max(1, Math.round((left + width) * columns) - column);
            const gap = across > 5 ? 1 : 0;
            context.fillStyle = agentColour(agent).fill;
            context.fillRect(column, (1 - top) * size.height, across - gap, (top - bottom) * size.height);
          }
        }
      }),
    [bars],
  );
  return <canvas ref={canvas} class="bars" aria-hidden />;
}
