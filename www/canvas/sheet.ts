// A bitmap of shapes that stay as they are from frame to frame. When more are added, only those are painted.

import type { Size } from "./camera.ts";
import type { Geometry } from "./geometry.ts";
import { drift } from "./lag.ts";
import { paint } from "./paint.ts";
import type { Shape } from "./shapes.ts";

/** What all sheets together may spend in one frame on catching up with the camera. */
const FRAME_MILLISECONDS = 3;
const PIECE_COORDINATES = 1000;
const BATCH_COORDINATES = 400;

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

interface Bitmap {
  canvas: HTMLCanvasElement;
  /** All that it is to show, of which `waiting` is not painted yet. */
  shapes: Shape[];
  waiting: Shape[];
  density: number;
  geometry?: Geometry;
}

export class Sheet {
  private front = blank();
  private back = blank();

  /**
   * A shape counts as the same only if it is the same object. Given the `geometry`, a move of the camera is caught up
   * with over several frames, while the old bitmap stands in.
   * @returns whether it is up to date
   */
  show(context: CanvasRenderingContext2D, shapes: Shape[], size: Pixels, geometry?: Geometry): boolean {
    const old = this.front.geometry;
    const patient = old && geometry && old.picture === geometry.picture && old.camera !== geometry.camera;
    const bitmap = patient ? this.back : this.front;
    enqueue(bitmap, shapes, size);
    bitmap.geometry = geometry;
    if (patient) paintSome(bitmap);
    else paint(bitmap.canvas.getContext("2d")!, bitmap.waiting.splice(0));
    const done = bitmap.waiting.length === 0;
    if (patient && done) [this.front, this.back] = [this.back, this.front];

    const { canvas, density } = this.front;
    const { scale, x, y } = patient && !done ? drift(old.camera, geometry.camera) : { scale: 1, x: 0, y: 0 };
    context.drawImage(canvas, x, y, (canvas.width / density) * scale, (canvas.height / density) * scale);
    return done;
  }
}

function blank(): Bitmap {
  return { canvas: document.createElement("canvas"), shapes: [], waiting: [], density: 0 };
}

function enqueue(bitmap: Bitmap, shapes: Shape[], size: Pixels): void {
  if (size.density !== bitmap.density || bitmap.shapes.some((shape, index) => shape !== shapes[index])) {
    cleared(bitmap.canvas, size);
    [bitmap.shapes, bitmap.waiting] = [[], []];
  }
  bitmap.waiting = bitmap.waiting.concat(shapes.slice(bitmap.shapes.length).flatMap(pieces));
  [bitmap.shapes, bitmap.density] = [shapes, size.density];
}

/** A city's streets are one shape, which is too much for one frame. */
function pieces(shape: Shape): Shape[] {
  if ((shape.kind !== "segments" && shape.kind !== "dots") || shape.points.length <= PIECE_COORDINATES) return [shape];
  return Array.from({ length: Math.ceil(shape.points.length / PIECE_COORDINATES) }, (_, index) => ({
    ...shape,
    points: shape.points.slice(index * PIECE_COORDINATES, (index + 1) * PIECE_COORDINATES),
  }));
}

let spent = 0;
let scratch: CanvasRenderingContext2D | undefined;

function paintSome({ canvas, waiting }: Bitmap): void {
  scratch ??= Object.assign(document.createElement("canvas"), { width: 1, height: 1 }).getContext("2d")!;
  while (waiting.length > 0 && spent < FRAME_MILLISECONDS) {
    if (spent === 0) requestAnimationFrame(() => (spent = 0));
    const started = performance.now();
    let count = 0;
    for (let coordinates = 0; count < waiting.length && coordinates < BATCH_COORDINATES; count++) {
      const shape = waiting[count];
      coordinates += "points" in shape ? shape.points.length : 2;
    }
    paint(canvas.getContext("2d")!, waiting.splice(0, count));
    // A canvas puts its work off until it is used, which would bring it all into one frame after all.
    scratch.drawImage(canvas, 0, 0, 1, 1, 0, 0, 1, 1);
    scratch.clearRect(0, 0, 1, 1);
    spent += performance.now() - started + Number.EPSILON;
  }
}
