// A comparison's lanes side by side on one sheet, drawn from the same scenes as the page.

import { type Camera, cameraFor, extentOf, FITTED, type Size, type View } from "../canvas/camera.ts";
import { graphScene } from "../canvas/graph-scene.ts";
import { commonWeight } from "../canvas/labels.ts";
import { DARK, LIGHT, type Palette } from "../ui/palette.ts";
import { pointsAt } from "../canvas/plan-scene.ts";
import { runScene } from "../canvas/run-scene.ts";
import type { Shape } from "../canvas/shapes.ts";
import { remark } from "../compare/LaneHeader.tsx";
import { introduce, narrate } from "../compare/narration.ts";
import { departuresOf, groundsText, priceText, verdictText } from "../rules/words.ts";
import type { Picture } from "../solver/protocol.ts";
import { algorithmNamed } from "../state/catalogue.ts";
import type { Comparison } from "../state/comparison.ts";
import { momentAt } from "../canvas/moment.ts";
import { amount } from "../ui/numbers.ts";
import { energy, energyKey, HEIGHTS, sentence, strip, text, wrapped } from "./account.ts";
import { cropped, type Panel, type Sheet } from "./sheet.ts";

/** Lanes are narrower than on a screen, so that their type can be read at the width of a printed page. */
const WIDTHS = { alone: 560, beside: 380, gap: 16, margin: 8 };
const [HEADING, EMPHASIS] = [50, 1.15];

export interface FigureOptions {
  lanes: number[];
  strip: boolean;
  energy: boolean;
  sentence: boolean;
  dark: boolean;
  /** The size of a lane's canvas on the page, whose framing a close-up keeps. */
  stage: Size;
}

/** Gives the sheet for any of `frames`, each of which holds every lane's cursor. All have the same size. */
export function figureOf(
  comparison: Comparison,
  options: FigureOptions,
  frames: number[][],
): (cursors: number[]) => Sheet {
  const subject = comparison.subject.value!;
  const { picture } = subject;
  const palette = options.dark ? DARK : LIGHT;
  const width = options.lanes.length === 1 ? WIDTHS.alone : WIDTHS.beside;
  const camera = framed(picture, comparison.view.value, options.stage, width);
  const scene = graphScene(picture, camera, palette);
  const ground = cropped(scene.ground, camera);
  const [scale, optimum] = [comparison.scale.value, comparison.optimum.value];
  const limited = comparison.batteries.value !== "off";
  const level = optimum?.proven && !limited ? optimum.range : undefined;
  const lanes = options.lanes.map((lane) => {
    const { recording } = comparison.shown.value[lane].state.value;
    const steps = recording?.steps ?? [];
    const summary = algorithmNamed(comparison.lanes.value[lane].algorithm)?.summary ?? "";
    const linesAt = (index: number, done = true): string[] =>
      wrapped(
        recording && index >= 0 ? narrate(recording, index, done) : introduce(summary, recording),
        picture.agents,
        width,
      );
    const shown = new Set(frames.map((cursors) => Math.min(Math.ceil(cursors[lane]), steps.length) - 1));
    const rows = Math.max(...[...shown].map((index) => linesAt(index).length));
    return {
      lane,
      recording,
      steps,
      linesAt,
      rows,
      end: momentAt(steps, Infinity),
      head: heading(comparison, lane, width, palette),
    };
  });
  const rows = Math.max(...lanes.map((lane) => lane.rows));
  const across = lanes.length * (width + WIDTHS.gap) - WIDTHS.gap;
  const notes = notesOf(comparison).flatMap((note) => wrapped([note], [], across));

  return (cursors) => {
    const panels: Panel[] = [];
    let y = WIDTHS.margin;
    const band = (height: number, scenes: Shape[][]): void => {
      const each = scenes.length === 1 ? across : width;
      scenes.forEach((shapes, column) =>
        panels.push({ x: WIDTHS.margin + column * (width + WIDTHS.gap), y, width: each, height, shapes }),
      );
      y += height;
    };
    const now = lanes.map((lane) => ({
      ...lane,
      subject,
      palette,
      width,
      moment: momentAt(lane.steps, cursors[lane.lane]),
    }));
    const pictures = now.map(({ recording, moment }) => {
      const { under, over } = runScene(scene, recording, moment);
      return [...ground, ...cropped([...under, ...scene.labels.shapes, ...over], camera)];
    });
    band(
      HEADING,
      now.map(({ head }) => head),
    );
    band(camera.height, pictures);
    for (let column = 1; column < lanes.length; column++) {
      const rule: Shape = { kind: "line", points: [0.5, 0, 0.5, y], stroke: palette.edge, width: 0.8 };
      const x = WIDTHS.margin + column * (width + WIDTHS.gap) - WIDTHS.gap / 2;
      panels.push({ x, y: WIDTHS.margin, width: 1, height: y - WIDTHS.margin, shapes: [rule] });
    }
    for (const note of notes) band(20, [[text(note, across / 2, 10, 13, palette.name)]]);
    if (options.strip)
      band(
        HEIGHTS.strip,
        now.map((lane) => strip(lane, lane.recording ? pointsAt(lane.recording, lane.moment) : [])),
      );
    if (options.energy) {
      band(
        HEIGHTS.energy,
        now.map((lane) => energy(lane, scale, level)),
      );
      band(HEIGHTS.key, [energyKey(across, palette, level !== undefined, limited)]);
    }
    if (options.sentence)
      band(
        (rows + 0.4) * HEIGHTS.line,
        now.map((lane) => sentence(lane.linesAt(lane.moment.index, lane.moment.finished), lane)),
      );
    return {
      width: across + 2 * WIDTHS.margin,
      height: Math.ceil(y + WIDTHS.margin),
      background: palette.paper,
      panels,
    };
  };
}

/** What a reader needs to know, and cannot see in the picture. */
function notesOf(comparison: Comparison): string[] {
  const [{ picture, info }, batteries] = [comparison.subject.value!, comparison.batteries.value];
  const [weight, rules] = [commonWeight(picture.weights), departuresOf(info.rules)];
  const [fixed, { recording }] = [comparison.optimum.value?.fixed_path, comparison.shown.value.at(-1)!.state.value];
  const notes = weight === undefined ? [] : [`Every edge weighs ${amount(weight)}`];
  const titles = rules.map(({ title }) => title.toLowerCase()).join(", ");
  if (titles) notes.push(`Rules: ${titles}${fixed ? ` (${priceText(fixed)})` : ""}`);
  if (batteries === "off") return notes;
  const given = batteries === "budgets" ? "its own budget" : `a battery of ${amount(batteries)}`;
  notes.push(`Each agent has ${given}. Ranges and ratios are those without batteries.`);
  if (recording?.decision)
    notes.push(`${verdictText(recording.decision)} ${groundsText(recording, recording.decision)}`);
  return notes;
}

/** The whole graph gets a frame of its own shape. A close-up shows what the page does. */
function framed(picture: Picture, view: View, stage: Size, width: number): Camera {
  const extent = extentOf(picture);
  if (view === FITTED) {
    const height = Math.min(1.15 * width, 100 + ((width - 80) * extent.height) / extent.width || 0);
    return cameraFor(extent, view, { width, height: Math.round(Math.max(150, height)) }, EMPHASIS);
  }
  const [{ scale, x, y }, factor] = [cameraFor(extent, view, stage), width / stage.width];
  const own = cameraFor(extent, view, { width, height: Math.round(stage.height * factor) }, EMPHASIS);
  return { ...own, scale: scale * factor, x: x * factor, y: y * factor };
}

function heading(comparison: Comparison, lane: number, width: number, palette: Palette): Shape[] {
  const { algorithm, tighten } = comparison.lanes.value[lane];
  const { recording, fault } = comparison.runs.value[lane].state.value;
  const solution = recording?.solution;
  const standing = solution && comparison.standings.value.get(solution);
  const title = solution?.proven === false ? "Best found" : (algorithmNamed(algorithm)?.title ?? algorithm);
  const remarks = [remark(solution), tighten && "tightened"].filter(Boolean).join(", ");
  const ratio = standing ? `, ratio ${standing.text}` : "";
  const score = solution ? `range ${amount(solution.range)}${ratio}` : fault ? "no schedule" : "still solving";
  return [
    text(remarks ? `${title} (${remarks})` : title, width / 2, 14, 19, palette.ink, true),
    text(score, width / 2, 37, 16, palette.name),
  ];
}
