// Choosing what a figure shows, with a preview, and saving it.

import "./export.css";
import { signal } from "@preact/signals";
import { Download } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { fontsLoaded } from "../canvas/type.ts";
import { algorithmNamed } from "../state/catalogue.ts";
import { comparison, work } from "../state/session.ts";
import { buildTimeline } from "../state/timeline.ts";
import { Dialog } from "../ui/Dialog.tsx";
import { download, fileName } from "../ui/download.ts";
import { parseAmount, percent } from "../ui/numbers.ts";
import { figureOf } from "./figure.ts";
import { description, type Format, FORMATS, refusal } from "./formats.ts";
import { framesOf, gifOf } from "./gif.ts";
import { paintSheet, pngOf } from "./raster.ts";
import type { Sheet } from "./sheet.ts";
import { svgOfSheet } from "./svg.ts";
import { tikzOf } from "./tikz.ts";

const SWITCHES = { strip: "Legs", energy: "Energy", sentence: "Sentence", dark: "Dark", planning: "Planning" };
/** They outlast the dialog, so that a series of figures match. */
const switches = signal({ strip: true, energy: true, sentence: false, dark: false, planning: true });
const scales = signal({ still: "3", film: "1" });

export function ExportDialog({ first, onClose }: { first: Format; onClose(): void }): JSX.Element {
  const [format, setFormat] = useState(first);
  const [only, setOnly] = useState(comparison.focus.value);
  const [job, setJob] = useState<AbortController>();
  const [failure, setFailure] = useState<string>();
  const [progress] = useState(() => signal(0));
  useLayoutEffect(() => void (comparison.player.playing.value && comparison.player.toggle()), []);
  useLayoutEffect(() => () => job?.abort(), [job]);
  void fontsLoaded.value;

  const kind = format === "gif" ? "film" : "still";
  const all = comparison.lanes.value;
  const lanes = [...all.keys()].filter((lane) => (only ?? lane) === lane);
  const states = comparison.shown.value.map((run) => run.state.value);
  const timeline = buildTimeline(all.map((_, lane) => (lanes.includes(lane) ? states[lane].recording : undefined)));
  const cursors = comparison.cursors.value;
  const frames =
    kind === "film" ? framesOf(timeline, switches.value.planning, comparison.player.speed.value) : [cursors];
  const stage = document.querySelector(".compare .stage")?.getBoundingClientRect() ?? { width: 480, height: 360 };
  const sheetAt = figureOf(comparison, { ...switches.value, lanes, stage }, frames);
  const sheet = sheetAt(frames[frames.length >> 1]);
  const scale = parseAmount(scales.value[kind]);
  const refused = refusal(format, sheet, scale);
  const solving = lanes.some((lane) => !states[lane].recording && !states[lane].fault);

  const save = async (): Promise<void> => {
    const mine = new AbortController();
    const makers = {
      png: () => pngOf(sheet, scale!),
      svg: () => svgOfSheet(sheet),
      tikz: () => tikzOf(sheet),
      gif: () => gifOf({ frames, sheetAt, scale: scale! }, (fraction) => (progress.value = fraction), mine.signal),
    };
    const { example, title } = work.value!;
    progress.value = 0;
    setFailure(undefined);
    setJob(mine);
    try {
      const data = await makers[format]();
      if (!mine.signal.aborted)
        download(fileName(example?.name ?? title, FORMATS[format].extension), data, FORMATS[format].type);
    } catch (error) {
      if (!mine.signal.aborted) setFailure((error as Error).message);
    }
    setJob(undefined);
  };

  return (
    <Dialog title="Export a figure" onClose={onClose} wide>
      <fieldset class="figure-options" disabled={!!job} onInput={() => setFailure(undefined)}>
        <div class="row formats" role="group" aria-label="Format">
          {Object.entries(FORMATS).map(([name, { title }]) => (
            <button aria-pressed={format === name} onClick={() => setFormat(name as Format)}>
              {title}
            </button>
          ))}
        </div>
        {comparison.focus.value === undefined && all.length > 1 && (
          <select
            aria-label="Lanes"
            value={only ?? ""}
            onChange={({ currentTarget: { value } }) => setOnly(value ? +value : undefined)}
          >
            <option value="">All lanes</option>
            {all.map(({ algorithm }, lane) => (
              <option value={lane}>{algorithmNamed(algorithm)?.title}</option>
            ))}
          </select>
        )}
        {(format === "png" || format === "gif") && (
          <label class="row">
            Scale
            <input
              class="scale"
              inputMode="decimal"
              aria-invalid={!!refused}
              value={scales.value[kind]}
              onInput={({ currentTarget }) => (scales.value = { ...scales.value, [kind]: currentTarget.value })}
            />
          </label>
        )}
        <Switches film={kind === "film"} />
      </fieldset>
      <Preview sheet={sheet} />
      <div class="row figure-saving">
        {job ? (
          <Meter progress={progress} />
        ) : refused || failure ? (
          <p class="grow alarm" role="alert">
            {refused ?? failure}
          </p>
        ) : (
          <p class="grow muted">
            {solving ? "Waiting for the solver…" : description(format, sheet, scale ?? 1, frames.length)}
          </p>
        )}
        <button
          class={job ? "soft" : "primary"}
          disabled={!!refused || solving}
          onClick={() => (job ? job.abort() : save())}
        >
          {!job && <Download aria-hidden />}
          {job ? "Cancel" : `Save ${FORMATS[format].title}`}
        </button>
      </div>
    </Dialog>
  );
}

function Switches({ film }: { film: boolean }): JSX.Element {
  const names = (Object.keys(SWITCHES) as (keyof typeof SWITCHES)[]).filter((name) => film || name !== "planning");
  return (
    <div class="row switches">
      {names.map((name) => (
        <label class="row">
          <input
            type="checkbox"
            checked={switches.value[name]}
            onChange={({ currentTarget }) => (switches.value = { ...switches.value, [name]: currentTarget.checked })}
          />
          {SWITCHES[name]}
        </label>
      ))}
    </div>
  );
}

function Preview({ sheet }: { sheet: Sheet }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => paintSheet(canvas.current!.getContext("2d")!, sheet, Math.max(1.5, devicePixelRatio)), [sheet]);
  return <canvas ref={canvas} class="figure-preview" role="img" aria-label="Preview" />;
}

/** Apart from the dialog, so that progress does not draw the preview again. */
function Meter({ progress }: { progress: { value: number } }): JSX.Element {
  return (
    <div class="meter grow" role="progressbar" aria-label="Saving" aria-valuenow={Math.round(progress.value * 100)}>
      <span style={{ width: percent(progress.value) }} />
    </div>
  );
}
