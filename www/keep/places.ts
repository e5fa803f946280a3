// Which address stands for a work, and opening what an address names.

import { batch } from "@preact/signals";
import type { Document } from "../solver/protocol.ts";
import { tell } from "../state/messages.ts";
import { comparison, edits, open, work } from "../state/session.ts";
import { newId, type Work } from "../state/work.ts";
import { openDrawing } from "./drawings.ts";
import type { Address, Place, Scene } from "./fragment.ts";
import type { LinkFlaw } from "./link.ts";

export const BLANK: Place = { kind: "drawing", name: "new" };

const FLAWS: Record<LinkFlaw | "unfetched", [string, string]> = {
  "cut off": ["This link is cut off", "Its end is missing. Copy the whole link, or ask for the instance as a file."],
  damaged: ["This link is damaged", "It was changed on its way here. Ask for it again, or for the instance as a file."],
  newer: ["This link is from a newer version of Baton", "Reload the page to get that version."],
  "too large": ["This link holds too much", "Baton makes no links of this size. Ask for the instance as a file."],
  unfetched: ["This link could not be opened", "A part of the page could not be fetched. Reload to try again."],
};

/** The places of works that are neither examples nor the user's own. */
const places = new WeakMap<object, Place>();
/** Works that only this tab's memory holds, for Back and Forward. */
const passing = new Map<string, Work>();

export function placeOf(of: Work): Place {
  if (of.id) return { kind: "drawing", name: of.id };
  if (of.example) return { kind: "example", name: of.example.name };
  const place = places.get(keyOf(of)) ?? (isBlank(of) ? BLANK : { kind: "unsaved", name: newId() });
  places.set(keyOf(of), place);
  if (place.kind === "unsaved") passing.set(place.name, of);
  return place;
}

/** Gives the view that came with it, if any did. If it could not be opened, it says why and gives `undefined`. */
export async function openPlace(place: Place, scene: Scene): Promise<Partial<Address> | undefined> {
  const { kind, name } = place;
  if (kind === "link") return openLink(place, scene);
  const opened =
    kind === "example"
      ? await open({ kind, name }, name, { lanes: scene.lanes })
      : kind === "unsaved"
        ? await reopen(name)
        : await (name === BLANK.name ? openBlank() : openDrawing(name));
  if (!opened) return undefined;
  showScene(scene);
  return {};
}

async function openLink(place: Place, scene: Scene): Promise<Partial<Address> | undefined> {
  const shared = await import("./link.ts").then(
    ({ decodeLink }) => decodeLink(place.name),
    () => "unfetched" as const,
  );
  if (typeof shared === "string") {
    const [title, advice] = FLAWS[shared];
    return void tell({ tone: "error", topic: "open", title, lines: [advice] });
  }
  const { title, document, text, lanes, batteries = "off", focus, step, view, parameters } = shared;
  if (!(await open({ kind: "document", document }, title, { text, lanes, batteries }))) return undefined;
  places.set(keyOf(work.peek()!), place);
  showScene({ ...scene, focus: scene.focus ?? focus, step: scene.step ?? step });
  return { view, parameters };
}

async function openBlank(): Promise<boolean> {
  const document: Document = { baton: 1, vertices: [], edges: [] };
  return !!(await open({ kind: "document", document }, "Untitled"));
}

/** What a history entry holds of a generated instance, which is on no shelf and must still outlast a reload. */
export function entryState({ kind }: Place, { title, drawing }: Work): { title: string; document: Document } | null {
  return kind === "unsaved" && drawing ? { title, document: drawing.document } : null;
}

async function reopen(name: string): Promise<boolean> {
  const held = passing.get(name);
  const state: ReturnType<typeof entryState> = history.state;
  if (!held && state) {
    if (!(await open({ kind: "document", document: state.document }, state.title))) return false;
    places.set(keyOf(work.peek()!), { kind: "unsaved", name });
    return true;
  }
  if (held) edits.push(held);
  else
    tell({
      tone: "note",
      topic: "open",
      title: "That instance was not saved",
      lines: ["Open or generate it again. To pass an instance on, use Share."],
    });
  return !!held;
}

function showScene({ lanes, batteries, focus, step }: Scene): void {
  batch(() => {
    if (lanes) comparison.lanes.value = lanes;
    if (batteries !== undefined) comparison.batteries.value = batteries;
    comparison.focus.value = focus !== undefined && focus < comparison.lanes.peek().length ? focus : undefined;
  });
  if (step) comparison.player.seekMark(step);
}

function keyOf({ drawing, recipe }: Work): object {
  return drawing ?? recipe!.source;
}

function isBlank({ drawing }: Work): boolean {
  return drawing?.document.vertices.length === 0 && !drawing.text;
}
