// Moving along a timeline: playing, stepping and scrubbing.

import { batch, computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import { reducedMotion } from "../ui/preferences.ts";
import { cursorsAt, secondsAt, stopAt, timeAt, type Timeline } from "./timeline.ts";

export const SPEEDS = [0.25, 0.5, 1, 2, 4, 8, 16];
const BACKWARD_HASTE = 4;

export class Player {
  /** In stops, and between two while something moves. */
  readonly time = signal(0);
  /** The stop that it is heading for, or the time itself at rest. */
  readonly target = signal(0);
  readonly playing = signal(false);
  readonly speed = signal(1);
  /** Where the user left it, in terms that outlast a change of lanes. */
  readonly mark = signal(0);
  readonly cursors = computed(() =>
    cursorsAt(this.timeline.value, reducedMotion.value ? Math.ceil(this.time.value) : this.time.value),
  );
  readonly last = computed(() => this.timeline.value.stops.length - 1);
  readonly dispose: () => void;
  private frame = 0;

  constructor(readonly timeline: ReadonlySignal<Timeline>) {
    const unfollow = effect(() => {
      const time = stopAt(timeline.value, this.mark.peek());
      batch(() => {
        this.time.value = time;
        this.target.value = this.playing.peek() ? timeline.value.stops.length - 1 : time;
      });
    });
    this.dispose = () => {
      unfollow();
      cancelAnimationFrame(this.frame);
    };
  }

  toggle(): void {
    if (this.playing.value) return this.seek(this.time.value);
    if (this.time.value >= this.last.value) this.seek(this.timeline.value.origin);
    this.playing.value = true;
    this.glide(this.last.value);
  }

  /** A step that is still being shown counts as done, so that quick presses add up. */
  step(direction: 1 | -1): void {
    const from = this.playing.value ? this.time.value : this.target.value;
    this.seek(from);
    this.glide(this.clamp(direction > 0 ? Math.floor(from) + 1 : Math.ceil(from) - 1));
    this.remember(this.target.value);
  }

  /** To where the delivery begins, and from there to where planning does. */
  toStart(): void {
    const { origin } = this.timeline.value;
    this.seek(this.time.value > origin ? origin : 0);
  }

  seek(time: number): void {
    cancelAnimationFrame(this.frame);
    batch(() => {
      this.playing.value = false;
      this.target.value = this.time.value = this.clamp(time);
      this.remember(this.time.value);
    });
  }

  /** Goes to a mark, and stays with it while the runs that it belongs to arrive. */
  seekMark(mark: number): void {
    batch(() => {
      this.seek(stopAt(this.timeline.value, mark));
      this.mark.value = mark;
    });
  }

  changeSpeed(direction: 1 | -1): void {
    this.speed.value = SPEEDS[SPEEDS.indexOf(this.speed.value) + direction] ?? this.speed.value;
  }

  private clamp(time: number): number {
    return Math.max(0, Math.min(time, this.last.value));
  }

  private remember(time: number): void {
    this.mark.value = this.timeline.value.stops[Math.floor(time)].mark;
  }

  private glide(target: number): void {
    if (reducedMotion.value && !this.playing.value) return this.seek(target);
    cancelAnimationFrame(this.frame);
    this.target.value = target;
    let before = performance.now();
    const tick = (now: number): void => {
      const [timeline, time, goal] = [this.timeline.value, this.time.value, this.target.value];
      // A tab that was out of sight goes on from where it was.
      const elapsed = (Math.max(0, Math.min(now - before, 250)) / 1000) * this.speed.value;
      before = now;
      const forward = goal > time;
      const next = timeAt(timeline, secondsAt(timeline, time) + (forward ? elapsed : -elapsed * BACKWARD_HASTE));
      if (forward ? next >= goal : next <= goal) return this.seek(goal);
      batch(() => {
        this.time.value = next;
        if (this.playing.value) this.remember(next);
      });
      this.frame = requestAnimationFrame(tick);
    };
    this.frame = requestAnimationFrame(tick);
  }
}
