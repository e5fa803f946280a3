// Shapes onto a canvas.

import type { Shape } from "./shapes.ts";
import { font } from "./type.ts";

export function paint(context: CanvasRenderingContext2D, shapes: Shape[]): void {
  context.lineJoin = "round";
  context.textAlign = "center";
  context.textBaseline = "middle";
  // Setting the font parses it, even if it is the same.
  let lastFont = "";
  for (const shape of shapes) {
    context.globalAlpha = shape.opacity ?? 1;
    context.lineWidth = shape.width ?? 1;
    // Round ends on thousands of hairlines cost much and show nothing.
    context.lineCap = context.lineWidth > 1.5 ? "round" : "butt";
    context.setLineDash(shape.dash ?? []);
    if (shape.fill) context.fillStyle = shape.fill;
    if (shape.stroke) context.strokeStyle = shape.stroke;
    if (shape.kind === "text") {
      const wanted = font(shape.size, shape.bold);
      if (wanted !== lastFont) context.font = lastFont = wanted;
      if (shape.stroke) context.strokeText(shape.text, shape.x, shape.y);
      context.fillText(shape.text, shape.x, shape.y);
    } else {
      context.beginPath();
      outline(context, shape);
      if (shape.fill) context.fill();
      if (shape.stroke) context.stroke();
    }
  }
  context.globalAlpha = 1;
}

function outline(context: CanvasPath, shape: Exclude<Shape, { kind: "text" }>): void {
  if (shape.kind === "pill") {
    const { x, y, radius, stretch } = shape;
    return context.roundRect(x - radius - stretch / 2, y - radius, 2 * radius + stretch, 2 * radius, radius);
  }
  const { points } = shape;
  for (let at = 0; at < points.length; at += 2) {
    if (shape.kind === "dots") {
      context.moveTo(points[at] + shape.radius, points[at + 1]);
      context.arc(points[at], points[at + 1], shape.radius, 0, 2 * Math.PI);
    } else if (at === 0 || (shape.kind === "segments" && at % 4 === 0)) context.moveTo(points[at], points[at + 1]);
    else context.lineTo(points[at], points[at + 1]);
  }
  if (shape.kind === "line" && shape.fill) context.closePath();
}
