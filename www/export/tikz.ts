// A sheet as a LaTeX document. Its tikzpicture defines all that it uses, so it can be pasted into a paper.

import type { Point } from "../canvas/camera.ts";
import type { Shape } from "../canvas/shapes.ts";
import { latexOf } from "./latex.ts";
import type { Sheet } from "./sheet.ts";
import { BASELINE_DROP, corners, rounded, strokesOf } from "./vector.ts";

/** In TeX's points. The first is the text of a letter-sized page with one-inch margins. */
const [WIDEST, LARGEST_UNIT] = [468, 0.6];
/** TeX takes quadratic time over a long path. */
const MOST_IN_PATH = 40;

export function tikzOf(sheet: Sheet): string {
  const unit = Math.floor(1000 * Math.min(LARGEST_UNIT, WIDEST / sheet.width)) / 1000;
  const shapes = sheet.panels.flatMap((panel) => panel.shapes);
  const colours = new Set([
    sheet.background,
    ...shapes.flatMap(({ fill, stroke }) => [fill ?? [], stroke ?? []].flat()),
  ]);
  const paper = [sheet.width, sheet.height].map((side) => `${Math.ceil(side * unit) + 1}pt`);
  return [
    "% Made with Baton. To use it in a paper, load tikz and copy the tikzpicture.",
    "% For another width, put it inside \\resizebox{\\linewidth}{!}{...}.",
    "\\documentclass{article}",
    "\\usepackage{tikz}",
    `\\usepackage[papersize={${paper.join(",")}},margin=0pt]{geometry}`,
    "\\pagestyle{empty}",
    "\\begin{document}",
    "\\noindent",
    `\\begin{tikzpicture}[x=${unit}pt, y=-${unit}pt, line join=round,`,
    "  every node/.style={anchor=base, inner sep=0.5pt, rounded corners=1pt,",
    "    font=\\fontsize{10}{10}\\sffamily}]",
    ...[...colours].map((colour) => `\\definecolor{${named(colour)}}{HTML}{${colour.slice(1).toUpperCase()}}`),
    `\\fill[${named(sheet.background)}, use as bounding box] (0,0) rectangle ${at([sheet.width, sheet.height])};`,
    ...sheet.panels.flatMap(({ x, y, width, height, shapes }) => [
      `\\begin{scope}[shift={${at([x, y])}}]`,
      `  \\clip (0,0) rectangle ${at([width, height])};`,
      ...shapes.flatMap((shape) => draw(shape, unit)).map((line) => `  ${line}`),
      "\\end{scope}",
    ]),
    "\\end{tikzpicture}",
    "\\end{document}\n",
  ].join("\n");
}

function named(colour: string): string {
  return `baton${colour.slice(1)}`;
}

function at(point: Point): string {
  return `(${point.map(rounded).join(",")})`;
}

function draw(shape: Shape, unit: number): string[] {
  const { fill, stroke, width = 1, dash, opacity } = shape;
  const length = (pixels: number): string => `${rounded(pixels * unit)}pt`;
  const options = (...list: (string | false | undefined)[]): string =>
    `[${[...list, opacity !== undefined && `opacity=${rounded(opacity)}`].filter(Boolean).join(", ")}]`;
  if (shape.kind === "text") {
    const style = options(
      fill && `text=${named(fill)}`,
      stroke && `fill=${named(stroke)}`,
      `scale=${((shape.size * unit) / 10).toFixed(3)}`,
    );
    const text = shape.bold ? `\\textbf{${latexOf(shape.text)}}` : latexOf(shape.text);
    return [`\\node${style} at ${at([shape.x, shape.y + BASELINE_DROP * shape.size])} {${text}};`];
  }
  const style = options(
    fill && `fill=${named(fill)}`,
    stroke && `draw=${named(stroke)}, line width=${length(width)}`,
    stroke && width > 1.5 && "line cap=round",
    dash && `dash pattern=${dash.map((part, index) => `${index % 2 ? "off" : "on"} ${length(part)}`).join(" ")}`,
  );
  const parts = outlines(shape);
  return Array.from({ length: Math.ceil(parts.length / MOST_IN_PATH) }, (_, index) => {
    return `\\path${style} ${parts.slice(index * MOST_IN_PATH, (index + 1) * MOST_IN_PATH).join(" ")};`;
  });
}

function outlines(shape: Exclude<Shape, { kind: "text" }>): string[] {
  if (shape.kind === "dots")
    return corners(shape.points).map((centre) => `${at(centre)} circle[radius=${rounded(shape.radius)}]`);
  if (shape.kind === "pill") {
    const { x, y, radius, stretch } = shape;
    const turn = (from: number): string => `arc[start angle=${from}, delta angle=180, radius=${rounded(radius)}]`;
    return [
      `${at([x + stretch / 2, y - radius])} ${turn(-90)} -- ${at([x - stretch / 2, y + radius])} ${turn(90)} -- cycle`,
    ];
  }
  const close = shape.kind === "line" && shape.fill ? " -- cycle" : "";
  // TeX cannot read a line of any length.
  const joint = shape.kind === "line" && shape.points.length > 2 * MOST_IN_PATH ? "\n    -- " : " -- ";
  return strokesOf(shape).map((line) => line.map(at).join(joint) + close);
}
