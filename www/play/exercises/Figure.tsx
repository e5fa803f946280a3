// An exercise as a vector picture.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { cameraFor, extentOf, FITTED } from "../../canvas/camera.ts";
import { graphScene } from "../../canvas/graph-scene.ts";
import type { Palette } from "../../ui/palette.ts";
import { runScene } from "../../canvas/run-scene.ts";
import { fontsLoaded } from "../../canvas/type.ts";
import { svgOf } from "../../export/svg.ts";
import type { Exercise } from "../../solver/play.ts";
import { momentAt } from "../../canvas/moment.ts";

const SIZE = { width: 540, height: 270 };
/** Larger than on a canvas of this size, since paper and phones shrink the picture. */
const INK = 1.2;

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
    // No question names a home, and its name would take room from the weights.
    const plain = { ...picture, labels: picture.ids.map((id, vertex) => (picture.path.includes(vertex) ? id : "")) };
    const scene = graphScene(plain, { ...cameraFor(extentOf(picture), FITTED, SIZE), ink: INK }, strong);
    const { under, over } = solved
      ? runScene(scene, optimal, momentAt(optimal.steps, Infinity))
      : runScene(scene, greedy, momentAt([], 0));
    return svgOf([...scene.ground, ...under, ...scene.labels.shapes, ...over], SIZE);
  }, [picture, palette, solved, fontsLoaded.value]);
  const label = solved ? "The graph, with an optimal schedule" : "The graph, with its agents";
  return <div class="exercise-figure" role="img" aria-label={label} dangerouslySetInnerHTML={{ __html: svg }} />;
}
