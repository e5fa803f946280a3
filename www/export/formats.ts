// The formats of a figure, and what to say of each before it is saved.

import { counted } from "../ui/numbers.ts";
import { secondsOf } from "./gif.ts";
import { unprintable } from "./latex.ts";
import { dimensions, largestScale, pixelsOf } from "./raster.ts";
import type { Sheet } from "./sheet.ts";

export const FORMATS = {
  png: { title: "PNG", extension: "png", type: "image/png" },
  svg: { title: "SVG", extension: "svg", type: "image/svg+xml" },
  tikz: { title: "TikZ", extension: "tex", type: "application/x-tex" },
  gif: { title: "GIF", extension: "gif", type: "image/gif" },
};

export type Format = keyof typeof FORMATS;

const LARGEST_FILM_SCALE = 2;
/** A corner takes about 10 of the 3 million words that pdflatex has left. */
const MOST_TIKZ_CORNERS = 250_000;

export function refusal(format: Format, sheet: Sheet, scale: number | undefined): string | undefined {
  if (format === "svg" || format === "tikz") return undefined;
  if (scale === undefined || scale <= 0) return "The scale must be a number above 0, such as 2.";
  if (format === "gif")
    return scale > LARGEST_FILM_SCALE ? `A GIF’s scale is at most ${LARGEST_FILM_SCALE}.` : undefined;
  if (scale <= largestScale(sheet)) return undefined;
  return `That is more pixels than a browser’s canvas holds. Use a scale of at most ${largestScale(sheet)}, or SVG, which is sharp at any size.`;
}

export function description(format: Format, sheet: Sheet, scale: number, frames: number): string {
  const size = dimensions(pixelsOf(sheet, scale));
  if (format === "png") return `This step, at ${size}.`;
  if (format === "gif") return `The whole run in ${counted(secondsOf(frames), "second")}, at ${size}.`;
  if (format === "svg") return "This step, sharp at any size, with text that can be edited.";
  const shapes = sheet.panels.flatMap((panel) => panel.shapes);
  const lacking = unprintable(shapes.map((shape) => (shape.kind === "text" ? shape.text : "")).join(" "));
  const corners = shapes.reduce((sum, shape) => sum + ("points" in shape ? shape.points.length / 2 : 0), 0);
  return [
    "This step, as a LaTeX document. Its tikzpicture can be pasted into a paper.",
    lacking.length > 0 ? `LaTeX’s fonts lack ${lacking.slice(0, 6).join(" ")}, so such characters show as codes.` : [],
    corners > MOST_TIKZ_CORNERS ? "So many lines may exhaust pdflatex’s memory: zoom in, or use lualatex." : [],
  ]
    .flat()
    .join(" ");
}
