// Which parts of the screen are taken, so that labels never collide.

import type { Point, Size } from "./camera.ts";
import { apart } from "./geometry.ts";

const CELL = 3;

/** How firmly a spot is taken. A label may lie over a faint thing if it has nowhere else to go. */
export const FAINT = 1;
export const FIRM = 2;

export interface Box extends Size {
  centre: Point;
}

export class Room {
  private readonly columns: number;
  private readonly rows: number;
  private readonly cells: Uint8Array;

  constructor({ width, height }: Size) {
    [this.columns, this.rows] = [Math.ceil(width / CELL), Math.ceil(height / CELL)];
    this.cells = new Uint8Array(this.columns * this.rows);
  }

  take(box: Box): void {
    const [left, top, right, bottom] = this.corners(box);
    this.fill(left, top, right, bottom, FIRM);
  }

  private fill(left: number, top: number, right: number, bottom: number, firmness: number): void {
    for (let row = Math.max(0, top); row <= Math.min(bottom, this.rows - 1); row++) {
      for (let column = Math.max(0, left); column <= Math.min(right, this.columns - 1); column++) {
        const cell = row * this.columns + column;
        this.cells[cell] = Math.max(this.cells[cell], firmness);
      }
    }
  }

  takeLine(from: Point, to: Point, width: number, firmness: number): void {
    // Zoomed far in, an edge is mostly off the screen, and may be sampled thinly.
    const count = Math.min(Math.ceil(apart(from, to) / CELL) || 1, 2000);
    const [across, down, half] = [(to[0] - from[0]) / count, (to[1] - from[1]) / count, width / 2];
    for (let index = 0, [x, y] = from; index <= count; index++, x += across, y += down) {
      this.fill(cellOf(x - half), cellOf(y - half), cellOf(x + half), cellOf(y + half), firmness);
    }
  }

  /** Takes the first of `boxes` that is clear or, failing that, the one that covers least and nothing firm. */
  claim(boxes: Box[]): Box | undefined {
    let [best, least] = [undefined as Box | undefined, Infinity];
    for (const box of boxes) {
      const covered = this.covered(box);
      if (covered < least) [best, least] = [box, covered];
      if (covered === 0) break;
    }
    if (best) this.take(best);
    return best;
  }

  private covered(box: Box): number {
    const [left, top, right, bottom] = this.corners(box);
    if (left < 0 || top < 0 || right >= this.columns || bottom >= this.rows) return Infinity;
    let count = 0;
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        const firmness = this.cells[row * this.columns + column];
        if (firmness === FIRM) return Infinity;
        count += firmness;
      }
    }
    return count;
  }

  private corners({ centre: [x, y], width, height }: Box): number[] {
    return [x - width / 2, y - height / 2, x + width / 2, y + height / 2].map(cellOf);
  }
}

function cellOf(pixels: number): number {
  return Math.floor(pixels / CELL);
}
