// On a large graph, a gesture moves the picture that is there, and a new one is made when the camera rests.

import { effect, type ReadonlySignal, signal } from "@preact/signals";
import type { Camera } from "./camera.ts";

const REST_MILLISECONDS = 200;
/** Beyond these, too much of the old picture would be blurred or missing. */
const MOST_MAGNIFIED = 2.5;
const MOST_SHIFTED = 0.5;

/** Takes a point on the screen to `point * scale + (x, y)`. */
type Drift = Pick<Camera, "scale" | "x" | "y">;

export function drift(from: Camera, to: Camera): Drift {
  const scale = to.scale / from.scale;
  return { scale, x: to.x - from.x * scale, y: to.y - from.y * scale };
}

export function lagging(camera: ReadonlySignal<Camera>): { camera: ReadonlySignal<Camera>; dispose(): void } {
  const behind = signal(camera.peek());
  const dispose = effect(() => {
    const wanted = camera.value;
    if (!standsIn(behind.peek(), wanted)) behind.value = wanted;
    const timer = setTimeout(() => (behind.value = wanted), REST_MILLISECONDS);
    return () => clearTimeout(timer);
  });
  return { camera: behind, dispose };
}

function standsIn(old: Camera, wanted: Camera): boolean {
  const { width, height, ink } = wanted;
  const { scale, x, y } = drift(old, wanted);
  const near = (shift: number, side: number): boolean =>
    Math.abs(shift + ((scale - 1) * side) / 2) < side * MOST_SHIFTED * scale;
  const alike = old.width === width && old.height === height && old.ink === ink;
  return alike && Math.max(scale, 1 / scale) < MOST_MAGNIFIED && near(x, width) && near(y, height);
}
