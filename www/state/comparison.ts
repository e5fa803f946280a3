// Some algorithms on one instance, with one timeline and one camera.

import { batch, computed, effect, signal } from "@preact/signals";
import { FITTED, type View } from "../canvas/camera.ts";
import { solver } from "../solver/client.ts";
import type { RunOptions, Solution, Standing, Subject } from "../solver/protocol.ts";
import { type Batteries, optionsFor } from "./batteries.ts";
import { Player } from "./player.ts";
import { type RunHandle, Runs } from "./runs.ts";
import { buildTimeline } from "./timeline.ts";

export const MOST_LANES = 3;
export type LaneOptions = Pick<RunOptions, "algorithm" | "beta" | "tighten">;

export class Comparison {
  readonly subject = signal<Subject | undefined>(undefined);
  readonly lanes = signal<LaneOptions[]>([]);
  /** The lane that is shown alone, if one is. */
  readonly focus = signal<number | undefined>(undefined);
  readonly view = signal<View>(FITTED);
  readonly batteries = signal<Batteries>("off");
  private readonly pool = new Runs();

  private readonly handles = computed((): RunHandle[] => {
    const plain = [...this.lanes.value, { algorithm: "optimal" }];
    const limited = plain.map((options) => ({ ...options, ...optionsFor(this.batteries.value) }));
    return this.pool.keep(this.subject.value, [...plain, ...limited]);
  });
  /** Without batteries: one for each lane, then the optimum, which every ratio needs. */
  readonly runs = stable(() => this.handles.value.slice(0, this.handles.value.length / 2));
  /** The same on the batteries, if there are any. These are the ones that are played. */
  readonly shown = stable(() => this.handles.value.slice(this.handles.value.length / 2));
  readonly optimum = computed(() => this.runs.value.at(-1)!.state.value.recording?.solution);
  private readonly recordings = stable(() => this.runs.value.map((run) => run.state.value.recording));
  /** The steps of each lane that is in view. */
  private readonly played = stable(() =>
    this.lanes.value.map((_, lane) =>
      (this.focus.value ?? lane) === lane ? this.shown.value[lane].state.value.recording : undefined,
    ),
  );
  readonly player = new Player(computed(() => buildTimeline(this.played.value)));

  /** The cursors of lanes that were stepped alone. They rejoin the others when the timeline moves. */
  private readonly strays = signal(new Map<number, number>());
  readonly cursors = computed(() =>
    this.player.cursors.value.map((cursor, lane) => this.strays.value.get(lane) ?? cursor),
  );

  readonly standings = signal(new Map<Solution, Standing>());
  /** The greatest range, which every bar is measured against. */
  readonly scale = computed(() => Math.max(0, ...this.recordings.value.map((run) => run?.solution.range ?? 0)) || 1);
  private readonly effects = [
    effect(() => this.rank(this.recordings.value.flatMap((run) => run?.solution ?? []))),
    effect(() => {
      void this.player.cursors.value;
      if (this.strays.peek().size > 0) this.strays.value = new Map();
    }),
  ];

  /** Starts afresh on another instance, paused where the delivery begins. */
  show(subject: Subject, lanes: LaneOptions[], batteries = this.batteries.peek()): void {
    batch(() => {
      this.batteries.value = batteries;
      this.subject.value = subject;
      this.lanes.value = lanes;
      if ((this.focus.value ?? 0) >= lanes.length) this.focus.value = undefined;
      this.view.value = FITTED;
      this.player.seekMark(0);
    });
  }

  setLane(lane: number, options: LaneOptions): void {
    this.lanes.value = this.lanes.value.with(lane, options);
  }

  removeLane(lane: number): void {
    batch(() => {
      this.lanes.value = this.lanes.value.toSpliced(lane, 1);
      this.focus.value = undefined;
    });
  }

  stepAlone(lane: number, direction: 1 | -1): void {
    this.player.seek(this.player.time.value);
    const [cursor, count] = [this.cursors.value[lane], this.shown.value[lane].state.value.recording?.steps.length ?? 0];
    const next = direction > 0 ? Math.floor(cursor) + 1 : Math.ceil(cursor) - 1;
    this.strays.value = new Map(this.strays.value).set(lane, Math.max(0, Math.min(next, count)));
  }

  dispose(): void {
    for (const stop of this.effects) stop();
    this.player.dispose();
    this.pool.keep(undefined, []);
  }

  private rank(solutions: Solution[]): () => void {
    let current = true;
    // Schedules play no part in a ratio, and can be long. The call fails only in a breakdown, which the page reports.
    void solver.standings(solutions.map((solution) => ({ ...solution, legs: [] }))).then(
      (standings = []) => {
        if (current) this.standings.value = new Map(standings.map((standing, index) => [solutions[index], standing]));
      },
      () => undefined,
    );
    return () => (current = false);
  }
}

/** A computed list that counts as changed only when one of its items is. */
function stable<Item>(compute: () => Item[]): { readonly value: Item[] } {
  let last: Item[] = [];
  return computed(() => {
    const next = compute();
    if (next.length !== last.length || next.some((item, index) => item !== last[index])) last = next;
    return last;
  });
}
