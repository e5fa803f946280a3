// Shapes as an SVG file. It draws what canvas/paint.ts does.

import type { Size } from "../canvas/camera.ts";
import type { Shape } from "../canvas/shapes.ts";
import type { Sheet } from "./sheet.ts";
import { BASELINE_DROP, corners, rounded, strokesOf } from "./vector.ts";

const FAMILY = "Inter, 'Inter Variable', 'Helvetica Neue', Arial, sans-serif";
const FORBIDDEN = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export function escapeXml(text: string): string {
  return text.replace(FORBIDDEN, "\ufffd").replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

type Attributes = Record<string, string | number | undefined>;

function element(name: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? "" : ` ${key}="${typeof value === "number" ? rounded(value) : escapeXml(value)}"`,
  );
  return `<${name}${written.join("")}${content === undefined ? "/>" : `>${content}</${name}>`}`;
}

function draw(shape: Shape): string {
  const { fill = "none", stroke, opacity, width = 1 } = shape;
  const pen = stroke && {
    stroke,
    "stroke-width": width,
    "stroke-linecap": width > 1.5 ? "round" : undefined,
    "stroke-dasharray": shape.dash?.map(rounded).join(" ") || undefined,
  };
  const style = { fill, opacity, ...pen };
  switch (shape.kind) {
    case "text": {
      // Drawing programs ignore dominant-baseline and paint-order, so the baseline is placed and the halo is a copy.
      const place = {
        x: shape.x,
        y: shape.y + BASELINE_DROP * shape.size,
        "font-size": shape.size,
        "font-weight": shape.bold ? 700 : 500,
        opacity,
      };
      const text = escapeXml(shape.text);
      const halo = pen ? element("text", { ...place, ...pen, fill: "none", "aria-hidden": "true" }, text) : "";
      return halo + element("text", { ...place, fill: shape.fill }, text);
    }
    case "pill": {
      const { x, y, radius, stretch } = shape;
      const box = { x: x - radius - stretch / 2, y: y - radius, width: 2 * radius + stretch, height: 2 * radius };
      return element("rect", { ...box, rx: radius, ...style });
    }
    case "dots": {
      const dots = corners(shape.points).map(([cx, cy]) => element("circle", { cx, cy, r: shape.radius }));
      return element("g", style, dots.join(""));
    }
    default: {
      const close = shape.kind === "line" && shape.fill ? "Z" : "";
      const strokes = strokesOf(shape).map(
        (line) => `M${line.map((at) => at.map(rounded).join(" ")).join("L")}${close}`,
      );
      return strokes.length ? element("path", { d: strokes.join(""), ...style }) : "";
    }
  }
}

/** Without a background, the picture is transparent. */
export function svgOf(shapes: Shape[], size: Size, background?: string): string {
  return file(shapes.map(draw), size, background);
}

export function svgOfSheet(sheet: Sheet): string {
  const panels = sheet.panels.flatMap(({ x, y, width, height, shapes }, index) => [
    element("clipPath", { id: `panel-${index}` }, element("rect", { width, height })),
    element(
      "g",
      { transform: `translate(${rounded(x)} ${rounded(y)})`, "clip-path": `url(#panel-${index})` },
      shapes.map(draw).join("\n"),
    ),
  ]);
  return file(panels, sheet, sheet.background);
}

function file(content: string[], { width, height }: Size, background?: string): string {
  const paper = background ? [element("rect", { width, height, fill: background })] : [];
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: `0 0 ${rounded(width)} ${rounded(height)}`,
    "font-family": FAMILY,
    "text-anchor": "middle",
    "stroke-linejoin": "round",
    "xml:space": "preserve",
  };
  return `${element("svg", root, ["", ...paper, ...content, ""].join("\n"))}\n`;
}
