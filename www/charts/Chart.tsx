// A chart of lines and dots. Its colours are attributes, so that the element is a whole SVG file as it stands.

import "./chart.css";
import { scaleLinear } from "d3-scale";
import { Download } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { palette } from "../canvas/Stage.tsx";
import { textWidth, TYPEFACE } from "../canvas/type.ts";
import { CommandButton } from "../ui/CommandButton.tsx";
import { download, fileName } from "../ui/download.ts";
import { amount } from "../ui/numbers.ts";

export interface Datum {
  x: number;
  y: number;
  /** Shown when it is pointed at. */
  label?: string;
  /** Makes it clickable. */
  pick?(): void;
  /** Ringed. */
  current?: boolean;
}

export interface Series {
  /** Series without a name stay out of the legend. */
  name?: string;
  colour: string;
  data: Datum[];
  line?: "solid" | "dashed";
  /** A shape, so that colour is not the only cue. */
  dot?: "circle" | "square" | "triangle";
  faint?: boolean;
}

interface Axis {
  title: string;
  /** Values that it must reach, besides the data's. */
  includes?: number[];
  whole?: boolean;
}

export interface ChartProps {
  title: string;
  x: Axis;
  y: Axis;
  series: Series[];
  /** Horizontal lines. */
  levels?: { y: number; name: string }[];
}

const REACH = 40;

/** It fills its parent, which must be a flex column. */
export function Chart({ title, x, y, series, levels = [] }: ChartProps): JSX.Element {
  const [frame, svg] = [useRef<HTMLDivElement>(null), useRef<SVGSVGElement>(null)];
  const [[width, height], setSize] = useState([0, 0]);
  const [pointed, point] = useState(-1);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setSize([contentRect.width, contentRect.height]));
    observer.observe(frame.current!);
    return () => observer.disconnect();
  }, []);
  const colours = palette.value;
  const size = 0.78 * parseFloat(getComputedStyle(document.documentElement).fontSize);
  const data = series.flatMap((one) => one.data);
  const legend = legendOf(series, width - 3 * size, size);
  const up = scaleLinear(
    span([...data.map((datum) => datum.y), ...levels.map((level) => level.y), ...(y.includes ?? [])]),
    [height - 3.1 * size, legend.height + 2.2 * size],
  ).nice(4);
  const yTicks = ticks(up.ticks(Math.max(2, height / 70)), y);
  const left = Math.max(0, ...yTicks.map((tick) => textWidth(amount(tick), size))) + size;
  const across = scaleLinear(span([...data.map((datum) => datum.x), ...(x.includes ?? [])]), [
    left + size,
    width - 1.5 * size,
  ]);
  const xTicks = ticks(across.ticks(Math.max(2, width / 90)), x);
  const live = data.filter((datum) => datum.label ?? datum.pick);
  const active: Datum | undefined = live[pointed];
  const nearest = ({ clientX, clientY }: MouseEvent): number => {
    const box = svg.current!.getBoundingClientRect();
    const away = live.map((datum) => Math.hypot(box.left + across(datum.x) - clientX, box.top + up(datum.y) - clientY));
    return away.lastIndexOf(away.reduce((least, distance) => Math.min(least, distance), REACH));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
    if (step) point((Math.max(pointed, step > 0 ? -1 : 0) + step + live.length) % live.length);
    else if (event.key === "Enter" || event.key === " ") active?.pick?.();
    else return;
    event.preventDefault();
  };
  const save = (): void =>
    download(fileName(title, "svg"), new XMLSerializer().serializeToString(svg.current!), "image/svg+xml");
  return (
    <figure class="chart">
      <div
        ref={frame}
        class="plot"
        role={live.length > 0 ? "application" : "img"}
        tabIndex={live.length > 0 ? 0 : undefined}
        aria-label={live.length > 0 ? `${title}. The arrow keys go from point to point, and Enter picks one.` : title}
        style={{ cursor: active?.pick ? "pointer" : undefined }}
        onPointerMove={(event) => point(nearest(event))}
        onPointerLeave={() => point(-1)}
        onBlur={() => point(-1)}
        onClick={(event) => live[nearest(event)]?.pick?.()}
        onKeyDown={onKeyDown}
      >
        <svg
          ref={svg}
          width={width}
          height={height}
          viewBox={`0 0 ${width} ${height}`}
          font-family={TYPEFACE}
          font-size={size}
          fill={colours.weight}
          aria-hidden
        >
          <rect width={width} height={height} fill={colours.paper} />
          {yTicks.map((tick) => (
            <g transform={`translate(0 ${up(tick)})`}>
              <line x1={left} x2={width - size / 2} stroke={colours.edge} stroke-opacity={0.55} />
              <text x={left - size / 2} dy="0.35em" text-anchor="end">
                {amount(tick)}
              </text>
            </g>
          ))}
          {xTicks.map((tick) => (
            <text x={across(tick)} y={height - 1.75 * size} text-anchor="middle">
              {amount(tick)}
            </text>
          ))}
          <text x={(left + width) / 2} y={height - 0.4 * size} text-anchor="middle" fill={colours.name}>
            {x.title}
          </text>
          <text x={2} y={legend.height + 1.2 * size} fill={colours.name}>
            {y.title}
          </text>
          {legend.entries.map(({ one, x, y }) => (
            <g transform={`translate(${x} ${y})`}>
              <Marks
                series={{ ...one, faint: false }}
                path={`M0 0H${1.6 * size}`}
                dots={[[0.8 * size, 0]]}
                radius={size / 3.2}
              />
              <text x={2 * size} dy="0.35em" fill={colours.ink}>
                {one.name}
              </text>
            </g>
          ))}
          {levels.map((level) => (
            <line
              x1={left}
              x2={width - size / 2}
              y1={up(level.y)}
              y2={up(level.y)}
              stroke={colours.name}
              stroke-width={1.4}
              stroke-dasharray="6 4"
            />
          ))}
          {series.map((one) => {
            const dots = one.data.map((datum) => [across(datum.x), up(datum.y)]);
            const radius = one.line && dots.length > width / 9 ? 0 : size / (one.faint ? 4.4 : 3.2);
            return (
              <Marks
                series={one}
                path={dots.map((dot, index) => `${index ? "L" : "M"}${dot.join(" ")}`).join("")}
                dots={dots}
                radius={radius}
              />
            );
          })}
          {levels.map((level) => (
            <text
              x={width - size / 2}
              y={up(level.y) - size / 2.5}
              text-anchor="end"
              fill={colours.name}
              stroke={colours.paper}
              stroke-width={3}
              paint-order="stroke"
            >
              {level.name}
            </text>
          ))}
          {data.map(
            (datum) =>
              (datum.current || datum === active) && (
                <circle
                  cx={across(datum.x)}
                  cy={up(datum.y)}
                  r={size * 0.68}
                  fill="none"
                  stroke={colours.ink}
                  stroke-width={2}
                />
              ),
          )}
        </svg>
        <p
          class={active?.label ? "tip" : "unseen"}
          aria-live="polite"
          style={
            active && { left: `${Math.max(90, Math.min(across(active.x), width - 90))}px`, top: `${up(active.y)}px` }
          }
        >
          {active?.label}
        </p>
      </div>
      <CommandButton command={{ title: "Save the chart as SVG", icon: Download, run: save }} />
    </figure>
  );
}

function Marks({
  series,
  path,
  dots,
  radius: r,
}: {
  series: Series;
  path: string;
  dots: number[][];
  radius: number;
}): JSX.Element {
  const { colour, line, dot, faint } = series;
  const outline = {
    circle: `m${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`,
    square: `m${-0.9 * r} ${-0.9 * r}h${1.8 * r}v${1.8 * r}h${-1.8 * r}z`,
    triangle: `m0 ${-1.25 * r}l${1.2 * r} ${2.1 * r}h${-2.4 * r}z`,
  };
  return (
    <g opacity={faint ? 0.45 : undefined}>
      {line && (
        <path
          d={path}
          fill="none"
          stroke={colour}
          stroke-width={2.2}
          stroke-linejoin="round"
          stroke-dasharray={line === "dashed" ? "5 4" : undefined}
        />
      )}
      {dot && r > 0 && (
        <path d={dots.map(([x, y]) => `M${x.toFixed(1)} ${y.toFixed(1)}${outline[dot]}`).join("")} fill={colour} />
      )}
    </g>
  );
}

function legendOf(
  series: Series[],
  width: number,
  size: number,
): { entries: { one: Series; x: number; y: number }[]; height: number } {
  let [x, y] = [2, size];
  const entries = series.flatMap((one) => {
    if (!one.name) return [];
    const length = textWidth(one.name, size) + 3.2 * size;
    if (x > 2 && x + length > width) [x, y] = [2, y + 1.5 * size];
    x += length;
    return [{ one, x: x - length, y }];
  });
  return { entries, height: entries.length > 0 ? y + 0.8 * size : 0 };
}

function span(values: number[]): [number, number] {
  const finite = values.filter(Number.isFinite).sort((one, other) => one - other);
  const [least = 0, most = 1] = [finite.at(0), finite.at(-1)];
  return least < most ? [least, most] : [least, least + 1];
}

function ticks(values: number[], { whole }: Axis): number[] {
  return whole ? values.filter(Number.isInteger) : values;
}
