// A canvas that stays sharp at any size and pixel density, with its still layer kept between frames.

import { type ReadonlySignal, signal } from "@preact/signals";
import type { Size } from "./camera.ts";
import { paint } from "./paint.ts";
import type { Shape } from "./shapes.ts";

/** Below this many coordinates, painting the still layer afresh costs less than copying it. */
const LEAST_KEPT = 2000;

/** Lanes share their ground, so one of them paints it for all. */
let kept: { ground: Shape[]; density: number; canvas: HTMLCanvasElement } | undefined;

export class Surface {
  readonly size: ReadonlySignal<Size & { density: number }>;
  readonly dispose: () => void;

  constructor(private readonly canvas: HTMLCanvasElement) {
    const measure = (): Size & { density: number } => {
      return { width: canvas.clientWidth, height: canvas.clientHeight, density: devicePixelRatio };
    };
    const size = signal(measure());
    const update = (): void => void (size.value = measure());
    const observer = new ResizeObserver(update);
    observer.observe(canvas);
    // Moving the window to another screen changes the density and not the size.
    addEventListener("resize", update);
    this.size = size;
    this.dispose = () => {
      observer.disconnect();
      removeEventListener("resize", update);
    };
  }

  draw(ground: Shape[], moving: Shape[]): void {
    const { density } = this.size.value;
    const context = this.cleared(this.canvas);
    if (this.canvas.width === 0 || this.canvas.height === 0) return;
    if (ground.reduce((sum, shape) => sum + ("points" in shape ? shape.points.length : 0), 0) < LEAST_KEPT) {
      paint(context, ground);
    } else {
      if (kept?.ground !== ground || kept.density !== density) {
        kept = { ground, density, canvas: kept?.canvas ?? document.createElement("canvas") };
        paint(this.cleared(kept.canvas), ground);
      }
      context.drawImage(kept.canvas, 0, 0, kept.canvas.width / density, kept.canvas.height / density);
    }
    paint(context, moving);
  }

  private cleared(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
    const { width, height, density } = this.size.value;
    const pixels = [Math.round(width * density), Math.round(height * density)];
    if (canvas.width !== pixels[0] || canvas.height !== pixels[1]) [canvas.width, canvas.height] = pixels;
    const context = canvas.getContext("2d")!;
    context.setTransform(density, 0, 0, density, 0, 0);
    context.clearRect(0, 0, width + 1, height + 1);
    return context;
  }
}
