// Panning and zooming a canvas by wheel, drag and pinch.

import type { Signal } from "@preact/signals";
import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";
import { type Camera, type Extent, type Point, toGraph, type View } from "./camera.ts";

const ZOOMS = [0.2, 2000];

export function zoomed(view: View, factor: number): View {
  return { ...view, zoom: Math.max(ZOOMS[0], Math.min(view.zoom * factor, ZOOMS[1])) };
}

/** Moves by an eighth of what is in view. */
export function panned({ zoom, centre }: View, extent: Extent, [right, down]: Point): View {
  const [[x, y], step] = [centre ?? extent.middle, Math.max(extent.width, extent.height) / zoom / 8];
  return { zoom, centre: [x + right * step, y + down * step] };
}

export interface Navigation {
  /** Tells it of the camera in use, which another canvas or a key may have moved. */
  follow(camera: Camera): void;
  dispose(): void;
}

/** `accepts` picks the events that may begin a gesture. By default, all do. */
export function navigate(
  canvas: HTMLCanvasElement,
  view: Signal<View>,
  accepts?: (event: Event) => boolean,
): Navigation {
  let current: { camera: Camera; fit: number } | undefined;
  const behaviour = zoom<HTMLCanvasElement, unknown>().on(
    "zoom",
    ({ transform }: D3ZoomEvent<HTMLCanvasElement, unknown>) => {
      if (!current) return;
      const moved = { ...current.camera, scale: transform.k, x: transform.x, y: transform.y };
      view.value = { zoom: transform.k / current.fit, centre: toGraph(moved, [moved.width / 2, moved.height / 2]) };
    },
  );
  if (accepts) behaviour.filter(accepts);
  const selection = select(canvas).call(behaviour).on("dblclick.zoom", null);
  return {
    follow(camera) {
      current = { camera, fit: camera.scale / view.peek().zoom };
      behaviour.scaleExtent([ZOOMS[0] * current.fit, ZOOMS[1] * current.fit]);
      // Setting the transform through the behaviour would end a gesture under way.
      selection.property("__zoom", zoomIdentity.translate(camera.x, camera.y).scale(camera.scale));
    },
    dispose: () => void selection.on(".zoom", null),
  };
}
