// A bitmap of shapes that stay as they are from frame to frame. When more are added, only those are painted.

import type { Size } from "./camera.ts";
import { paint } from "./paint.ts";
import type { Shape } from "./shapes.ts";

export interface Pixels extends Size {
  density: number;
}

export function cleared(canvas: HTMLCanvasElement, { width, height, density }: Pixels): CanvasRenderingContext2D {
  const pixels = [Math.round(width * density), Math.round(height * density)];
  if (canvas.width !== pixels[0] || canvas.height !== pixels[1]) [canvas.width, canvas.height] = pixels;
  const context = canvas.getContext("2d")!;
  context.setTransform(density, 0, 0, density, 0, 0);
  context.clearRect(0, 0, width + 1, height + 1);
  return context;
}

export class Sheet {
  private readonly canvas = document.createElement("canvas");
  private painted: Shape[] = [];
  private density = 0;

  /** A shape counts as the same only if it is the same object. */
  show(context: CanvasRenderingContext2D, shapes: Shape[], size: Pixels): void {
    const { canvas, painted } = this;
    const { density } = size;
    if (density !== this.density || painted.some((shape, index) => shape !== shapes[index])) {
      paint(cleared(canvas, size), shapes);
    } else paint(canvas.getContext("2d")!, shapes.slice(painted.length));
    [this.painted, this.density] = [shapes, density];
    context.drawImage(canvas, 0, 0, canvas.width / density, canvas.height / density);
  }
}
