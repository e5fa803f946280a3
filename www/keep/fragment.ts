// The part of the address after #, as data. It knows no browser.

import * as v from "valibot";
import type { Batteries } from "../state/batteries.ts";
import type { LaneOptions } from "../state/comparison.ts";
import { lanes as lanesShape } from "./schema.ts";

const KINDS = ["link", "example", "drawing", "unsaved"] as const;
const RESERVED: string[] = [...KINDS, "lanes", "batteries", "focus", "step", "view", "embed"];

/** Which instance an address opens. */
export interface Place {
  kind: (typeof KINDS)[number];
  name: string;
}

/** What is compared, and how far it has got. */
export interface Scene {
  lanes?: LaneOptions[];
  batteries?: Batteries;
  focus?: number;
  step?: number;
}

export interface Address extends Scene {
  place?: Place;
  view?: string;
  /** The view's own. */
  parameters: Record<string, string>;
  embed?: boolean;
}

/** `unread` names the fields that were given, but made no sense. */
export function readFragment(fragment: string): Address & { unread: string[] } {
  // A link can be cut within its very first word.
  const fields = new URLSearchParams(fragment.replace(/^#/, "").replace(/^(embed&)?(l|li|lin)$/, "$1link"));
  const unread: string[] = [];
  const field = <Value>(name: string, read: (text: string) => Value | undefined): Value | undefined => {
    const text = fields.get(name);
    const value = text === null ? undefined : read(text);
    if (text !== null && value === undefined) unread.push(name);
    return value;
  };
  const kind = KINDS.find((kind) => fields.has(kind));
  const lanes = field("lanes", readLanes);
  return {
    place: kind && { kind, name: fields.get(kind)! },
    lanes,
    batteries: field("batteries", readBatteries),
    focus: field("focus", (text) => (/^\d$/.test(text) && +text < (lanes?.length ?? 3) ? +text : undefined)),
    step: field("step", readNumber),
    view: fields.get("view") ?? undefined,
    parameters: Object.fromEntries([...fields].filter(([name]) => !RESERVED.includes(name))),
    embed: fields.has("embed"),
    unread,
  };
}

export function writeFragment({ place, lanes, batteries, focus, step, view, parameters, embed }: Address): string {
  const fields = Object.entries({
    ...(place && { [place.kind]: place.name }),
    lanes: lanes && writeLanes(lanes),
    batteries,
    focus,
    step: step || undefined,
    view,
  });
  const own = Object.entries(parameters).filter(([name]) => !RESERVED.includes(name));
  const query = new URLSearchParams(
    [...fields, ...own].flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]])),
  );
  const readable = query.toString().replace(/%2C|%3A/g, decodeURIComponent);
  return `#${[embed && "embed", readable].filter(Boolean).join("&")}`;
}

export function writeLanes(lanes: LaneOptions[]): string {
  const words = lanes.map(({ algorithm, beta, tighten }) => [algorithm, beta ?? [], tighten ? "tighten" : []]);
  return words.map((parts) => parts.flat().join(":")).join(",");
}

function readLanes(text: string): LaneOptions[] | undefined {
  const lanes = text.split(",").map((lane) => {
    const [, algorithm, beta, tighten] = /^([\w-]+)(?::([-+.\de]+))?(:tighten)?$/.exec(lane) ?? [];
    return { algorithm, ...(beta && { beta: Number(beta) }), ...(tighten && { tighten: true }) };
  });
  return v.is(lanesShape, lanes) ? lanes : undefined;
}

function readBatteries(text: string): Batteries | undefined {
  if (text === "off" || text === "budgets") return text;
  const range = readNumber(text);
  return range !== undefined && range >= 0 ? range : undefined;
}

function readNumber(text: string): number | undefined {
  return text.trim() && Number.isFinite(+text) ? +text : undefined;
}
