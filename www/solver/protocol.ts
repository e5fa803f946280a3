// What crosses between the page and the solver's worker.

import type {
  Decision,
  Document,
  Example,
  GenerateOptions,
  Info,
  Origin,
  Picture,
  ReadOptions,
  Rules,
  Solution,
  Step,
} from "../../pkg/baton.js";
import type { Fault } from "./fault.ts";

export type * from "../../pkg/baton.js";

export type Source =
  | { kind: "example"; name: string }
  | { kind: "file"; bytes: Uint8Array; coordinates?: Uint8Array; options: ReadOptions }
  | { kind: "generated"; options: GenerateOptions }
  | { kind: "document"; document: Document };

export type FileSource = Extract<Source, { kind: "file" }>;

/** A new path, new agents, new rules or a new layout for an open instance. What is left out stays as it is. */
export interface Staging {
  path?: { source: string; target: string } | { through: string[] } | { seed: number };
  agents?: { homes: string[] } | { count: number; seed: number };
  rules?: Rules;
  /** Places every vertex anew. */
  layOut?: boolean;
}

/** An instance that the worker holds. It never changes: an edit makes another. */
export interface Subject {
  id: number;
  picture: Picture;
  info: Info;
  notices: string[];
  weightColumn?: string;
  origin?: Origin;
  example?: Example;
  /** The file's own text, if it was instance text. */
  text?: string;
  /** What the worker added, because the file did not have it. */
  proposed: Staging;
  /** Why it cannot be solved. */
  lack?: Fault;
}

/** A finished run, with all that it takes to play it. */
export interface Recording {
  solution: Solution;
  /** The positions of the selection points or marks. */
  points: Float64Array;
  steps: Step[];
  /** For a matching small enough to draw whole, each point's approach by each agent. */
  approaches?: (number | undefined)[][];
  /** What each agent starts with, if the run is on batteries. */
  batteries?: ArrayLike<number>;
  decision?: Decision;
}
