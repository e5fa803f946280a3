// A sheet as pixels.

import type { Size } from "../canvas/camera.ts";
import { paint } from "../canvas/paint.ts";
import { amount } from "../ui/numbers.ts";
import type { Sheet } from "./sheet.ts";

/** No common browser makes a canvas of more pixels than this square. Some stop sooner, which shows only on trying. */
const LONGEST_SIDE = 16384;

export function pixelsOf({ width, height }: Size, scale: number): Size {
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}

export function dimensions({ width, height }: Size): string {
  return `${amount(width)} × ${amount(height)} pixels`;
}

export function largestScale({ width, height }: Size): number {
  return (
    Math.floor(
      10 * Math.min(LONGEST_SIDE / Math.sqrt(width * height), (2 * LONGEST_SIDE - 1) / Math.max(width, height)),
    ) / 10
  );
}

export function paintSheet(context: CanvasRenderingContext2D, sheet: Sheet, scale: number): void {
  const { width, height } = Object.assign(context.canvas, pixelsOf(sheet, scale));
  context.fillStyle = sheet.background;
  context.fillRect(0, 0, width, height);
  for (const panel of sheet.panels) {
    context.save();
    context.setTransform(scale, 0, 0, scale, panel.x * scale, panel.y * scale);
    context.beginPath();
    context.rect(0, 0, panel.width, panel.height);
    context.clip();
    paint(context, panel.shapes);
    context.restore();
  }
}

export async function pngOf(sheet: Sheet, scale: number): Promise<Blob> {
  const canvas = document.createElement("canvas");
  try {
    paintSheet(canvas.getContext("2d")!, sheet, scale);
    const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, "image/png"));
    if (!blob) throw new Error("the canvas gave no picture");
    return blob;
  } catch (cause) {
    const size = dimensions(pixelsOf(sheet, scale));
    throw new Error(`This browser cannot make a picture of ${size}. Lower the scale, or use SVG.`, { cause });
  } finally {
    canvas.width = 0;
  }
}
