// Undo and redo over values that never change in place.

import { computed, signal } from "@preact/signals";

const MOST_REMEMBERED = 1000;

export class History<Value> {
  private readonly line = signal<{ values: Value[]; at: number; gesture?: unknown }>({ values: [], at: -1 });
  readonly present = computed((): Value | undefined => this.line.value.values[this.line.value.at]);
  readonly canUndo = computed(() => this.line.value.at > 0);
  readonly canRedo = computed(() => this.line.value.at < this.line.value.values.length - 1);

  /** Consecutive values of one `gesture`, such as a drag, are undone together. */
  push(value: Value, gesture?: unknown): void {
    const line = this.line.peek();
    const goesOn = gesture !== undefined && gesture === line.gesture;
    const values = [...line.values.slice(0, goesOn ? line.at : line.at + 1), value].slice(-MOST_REMEMBERED);
    this.line.value = { values, at: values.length - 1, gesture };
  }

  /** Changes past, present and future alike, in a way that cannot be undone. */
  rewrite(change: (value: Value) => Value): void {
    this.line.value = { ...this.line.peek(), values: this.line.peek().values.map(change) };
  }

  undo(): void {
    if (this.canUndo.peek()) this.move(-1);
  }

  redo(): void {
    if (this.canRedo.peek()) this.move(1);
  }

  private move(steps: number): void {
    const { values, at } = this.line.peek();
    this.line.value = { values, at: at + steps };
  }
}
