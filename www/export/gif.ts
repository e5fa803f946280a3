// A run as a GIF. Each frame holds only the pixels that changed, which keeps the file small.

import { GIFEncoder, nearestColorIndex, quantize } from "gifenc";
import { cursorsAt, secondsAt, timeAt, type Timeline } from "../state/timeline.ts";
import { paintSheet } from "./raster.ts";
import type { Sheet } from "./sheet.ts";

const MILLISECONDS = { frame: 80, first: 1000, last: 3000 };
/** A longer run is played faster. */
const MOST_FRAMES = 500;
const COLOURS = 128;
const UNCHANGED = 0;
const KEEP_FRAME = 1;

/** Every lane's cursor, for each frame. */
export function framesOf(timeline: Timeline, planning: boolean, speed: number): number[][] {
  const last = timeline.stops.length - 1;
  const [from, to] = [secondsAt(timeline, planning ? 0 : timeline.origin), secondsAt(timeline, last)];
  const count = Math.min(MOST_FRAMES - 1, Math.ceil((1000 * (to - from)) / speed / MILLISECONDS.frame));
  const times = Array.from({ length: count }, (_, frame) => timeAt(timeline, from + ((to - from) * frame) / count));
  return [...times, last].map((time) => cursorsAt(timeline, time));
}

export function secondsOf(frames: number): number {
  return Math.round((frames * MILLISECONDS.frame + MILLISECONDS.first + MILLISECONDS.last) / 1000);
}

export interface Film {
  frames: number[][];
  /** Gives sheets of one size. */
  sheetAt(cursors: number[]): Sheet;
  scale: number;
}

/** Lets the page run between frames, and rejects once `signal` aborts. */
export async function gifOf(
  { frames, sheetAt, scale }: Film,
  report: (fraction: number) => void,
  signal: AbortSignal,
): Promise<Blob> {
  const context = document.createElement("canvas").getContext("2d", { willReadFrequently: true })!;
  const render = (sheet: Sheet): ImageData => {
    paintSheet(context, sheet, scale);
    return context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  };
  const samples = [0, frames.length >> 1, frames.length - 1].map((frame) => sheetAt(frames[frame]));
  const colours = paletteOf(samples, render(samples[1]));
  const known = new Map<number, number>();
  const encoder = GIFEncoder();
  let before: Int32Array | undefined;
  for (const [frame, cursors] of frames.entries()) {
    await pause();
    signal.throwIfAborted();
    const { data, width, height } = render(sheetAt(cursors));
    const [pixels, indices] = [new Int32Array(data.buffer), new Uint8Array(width * height)];
    for (let at = 0; at < pixels.length; at++) {
      if (before && before[at] === pixels[at]) continue;
      if (!known.has(pixels[at]))
        known.set(pixels[at], 1 + nearestColorIndex(colours, [...data.subarray(4 * at, 4 * at + 3)]));
      indices[at] = known.get(pixels[at])!;
    }
    encoder.writeFrame(indices, width, height, {
      palette: before ? undefined : [colours[0], ...colours],
      delay: frame === frames.length - 1 ? MILLISECONDS.last : before ? MILLISECONDS.frame : MILLISECONDS.first,
      transparent: !!before,
      transparentIndex: UNCHANGED,
      dispose: KEEP_FRAME,
    });
    before = pixels;
    report((frame + 1) / frames.length);
  }
  encoder.finish();
  return new Blob([encoder.bytes()], { type: "image/gif" });
}

/** The shapes' own colours exactly, and the best of the rest for their smoothed edges. */
function paletteOf(sheets: Sheet[], { data }: ImageData): number[][] {
  const shapes = sheets.flatMap(({ panels }) => panels.flatMap((panel) => panel.shapes));
  const own = new Set([
    sheets[0].background,
    ...shapes.flatMap(({ fill, stroke }) => [fill ?? [], stroke ?? []].flat()),
  ]);
  const exact = [...own].map((colour) => [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16)));
  return [...exact, ...quantize(data, COLOURS - 1 - exact.length)];
}

/** A timer would slow to one a second in a tab that is out of sight. */
function pause(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(0);
  }).finally(() => port1.close());
}
