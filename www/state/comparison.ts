// Some algorithms on one instance, with one timeline and one camera.

import { batch, computed, effect, signal } from "@preact/signals";
import { FITTED, type View } from "../canvas/camera.ts";
import { solver } from "../solver/client.ts";
import type { RunOptions, Solution, Standing, Subject } from "../solver/protocol.ts";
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
  private readonly pool = new Runs();

  /** One for each lane, then the optimum, which every ratio needs. */
  readonly runs = computed((): RunHandle[] =>
    this.pool.keep(this.subject.value, [...this.lanes.value, { algorithm: "optimal" }]),
  );
  readonly optimum = computed(() => this.runs.value.at(-1)!.state.value.recording?.solution);
  private readonly recordings = stable(() => this.runs.value.map((run) => run.state.value.recording));
  /** The steps of each lane that is in view. */
  private readonly played = stable(() =>
    this.lanes.value.map((_, lane) => ((this.focus.value ?? lane) === lane ? this.recordings.value[lane] : undefined)),
  );
  readonly player = new Player(computed(() => buildTimeline(this.played.value.map((run) => run?.steps ?? []))));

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
  show(subject: Subject, lanes: LaneOptions[]): void {
    batch(() => {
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
    const [cursor, count] = [this.cursors.value[lane], this.recordings.value[lane]?.steps.length ?? 0];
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
    // Schedules play no part in a ratio, and can be long.
    void solver.standings(solutions.map((solution) => ({ ...solution, legs: [] }))).then((standings = []) => {
      if (current) this.standings.value = new Map(standings.map((standing, index) => [solutions[index], standing]));
    });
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
