// A graph on a canvas that can be panned and zoomed, with something moving over it.

import { computed, effect, type ReadonlySignal, type Signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Picture } from "../solver/protocol.ts";
import { dark, presenting } from "../ui/preferences.ts";
import { type Camera, cameraFor, extentOf, toGraph, type View } from "./camera.ts";
import { type GraphScene, graphScene } from "./graph-scene.ts";
import { lagging } from "./lag.ts";
import { navigate } from "./navigation.ts";
import { DARK, LIGHT, type Palette } from "../ui/palette.ts";
import type { Layers } from "./run-scene.ts";
import { Surface } from "./surface.ts";
import { fontsLoaded } from "./type.ts";

export const palette = computed(() => (dark.value ? DARK : LIGHT));

/** How much larger tokens and type are drawn for the back row. */
const HALL_INK = 1.4;
/** With more edges than this, the scene takes too long to build at every move of the camera. */
const MOST_PROMPT_EDGES = 3000;

interface Props {
  picture: Picture;
  view: Signal<View>;
  /** The canvas is painted again whenever the function, or a signal that it reads, changes. */
  layers: ReadonlySignal<(scene: GraphScene) => Layers>;
  label: string;
}

export function Stage({ picture, view, layers, label }: Props): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const surface = new Surface(canvas.current!);
    const navigation = navigate(canvas.current!, view);
    const camera = computed(() =>
      cameraFor(extentOf(picture), view.value, surface.size.value, presenting.value ? HALL_INK : 1),
    );
    // Panning must not need a drag.
    canvas.current!.ondblclick = ({ offsetX, offsetY }) => {
      if (view.value.zoom > 1) view.value = { ...view.value, centre: toGraph(camera.value, [offsetX, offsetY]) };
    };
    const lag = picture.weights.length > MOST_PROMPT_EDGES ? lagging(camera) : undefined;
    const drawn = lag?.camera ?? camera;
    const scene = computed(() => sharedScene(picture, drawn.value, palette.value, fontsLoaded.value));
    const moving = computed(() => {
      const { under, over } = layers.value(scene.value);
      return under.concat(scene.value.labels.shapes, over);
    });
    const stop = effect(() => {
      const { ground, geometry } = scene.value;
      navigation.follow(camera.value);
      surface.draw(ground, moving.value, lag && { geometry, camera: camera.value });
    });
    return () => {
      stop();
      lag?.dispose();
      navigation.dispose();
      surface.dispose();
    };
  }, [picture, view, layers]);
  return <canvas ref={canvas} class="stage" role="img" aria-label={label} />;
}

let last: { key: string; scene: GraphScene } | undefined;

/** Lanes have the same size and camera, so the first to ask builds the scene for all. */
function sharedScene(picture: Picture, camera: Camera, colours: Palette, fonts: number): GraphScene {
  const key = JSON.stringify([camera, colours.paper, fonts]);
  if (last?.key !== key || last.scene.geometry.picture !== picture)
    last = { key, scene: graphScene(picture, camera, colours) };
  return last.scene;
}
