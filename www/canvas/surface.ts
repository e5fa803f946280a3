// A canvas that stays sharp at any size and pixel density, with its still layer kept between frames.

import { type ReadonlySignal, signal } from "@preact/signals";
import type { Camera } from "./camera.ts";
import type { Geometry } from "./geometry.ts";
import { drift } from "./lag.ts";
import { paint } from "./paint.ts";
import type { Shape } from "./shapes.ts";
import { cleared, type Pixels, Sheet } from "./sheet.ts";

/** Below this many coordinates, painting the still layer afresh costs less than copying it. */
const LEAST_KEPT = 2000;
/** The same for the shapes of a named sheet. */
const LEAST_KEPT_SHAPES = 40;

/** Lanes share their ground, so one of them paints it for all. */
let groundSheet: Sheet | undefined;

interface Lag {
  geometry: Geometry;
  camera: Camera;
}

export class Surface {
  readonly size: ReadonlySignal<Pixels>;
  readonly dispose: () => void;
  private frame = 0;
  private next?: () => void;
  private readonly sheets = new Map<string, Sheet>();

  constructor(private readonly canvas: HTMLCanvasElement) {
    const measure = (): Pixels => {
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
      cancelAnimationFrame(this.frame);
      observer.disconnect();
      removeEventListener("resize", update);
    };
  }

  /**
   * With `lag`, the shapes were made for its geometry, and are shown as its camera would see them. Such a picture is
   * large, so it is painted once in the next frame, however often it changes before then.
   */
  draw(ground: Shape[], moving: Shape[], lag?: Lag): void {
    if (!lag) return this.paint(ground, moving);
    this.next = () => this.paint(ground, moving, lag);
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      this.next?.();
    });
  }

  private paint(ground: Shape[], moving: Shape[], lag?: Lag): void {
    const size = this.size.value;
    const context = cleared(this.canvas, size);
    if (this.canvas.width === 0 || this.canvas.height === 0) return;
    const { scale, x, y } = lag ? drift(lag.geometry.camera, lag.camera) : { scale: 1, x: 0, y: 0 };
    context.transform(scale, 0, 0, scale, x, y);
    // Smoothing a moved bitmap is most of a frame's work where there is no graphics card.
    context.imageSmoothingEnabled = !lag;
    let done = true;
    const coordinates = ground.reduce((sum, shape) => sum + ("points" in shape ? shape.points.length : 0), 0);
    if (coordinates < LEAST_KEPT) paint(context, ground);
    else done = (groundSheet ??= new Sheet()).show(context, ground, size, lag?.geometry);
    for (let start = 0, end = 0; start < moving.length; start = end) {
      const { sheet } = moving[start];
      while (end < moving.length && moving[end].sheet === sheet) end++;
      const shapes = moving.slice(start, end);
      if (sheet && shapes.length >= LEAST_KEPT_SHAPES) {
        if (!this.sheets.has(sheet)) this.sheets.set(sheet, new Sheet());
        done = this.sheets.get(sheet)!.show(context, shapes, size, lag?.geometry) && done;
      } else paint(context, shapes);
    }
    if (!done) this.draw(ground, moving, lag);
  }
}
