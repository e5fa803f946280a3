// An exercise as a vector picture.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { cameraFor, extentOf, FITTED } from "../../canvas/camera.ts";
import { graphScene } from "../../canvas/graph-scene.ts";
import type { Palette } from "../../canvas/palette.ts";
import { runScene } from "../../canvas/run-scene.ts";
import { fontsLoaded } from "../../canvas/type.ts";
import { svgOf } from "../../export/svg.ts";
import type { Exercise } from "../../solver/play.ts";
import { momentAt } from "../../state/moment.ts";

const SIZE = { width: 540, height: 260 };

interface Props {
  exercise: Exercise;
  palette: Palette;
  /** Whether to draw the optimum's schedule. */
  solved?: boolean;
}

export function Figure({ exercise: { picture, greedy, optimal }, palette, solved }: Props): JSX.Element {
  const svg = useMemo(() => {
    // Weights are what a student works with, and pale edges would not survive a photocopier.
    const strong = { ...palette, weight: palette.ink, edge: palette.vertex };
    const scene = graphScene(picture, cameraFor(extentOf(picture), FITTED, SIZE), strong);
    const { under, over } = solved
      ? runScene(scene, optimal, momentAt(optimal.steps, Infinity))
      : runScene(scene, greedy, momentAt([], 0));
    return svgOf([...scene.ground, ...under, ...scene.labels.shapes, ...over], SIZE);
  }, [picture, palette, solved, fontsLoaded.value]);
  const label = solved ? "The graph, with an optimal schedule" : "The graph, with its agents";
  return <div class="exercise-figure" role="img" aria-label={label} dangerouslySetInnerHTML={{ __html: svg }} />;
}
