// The page's address and its state follow each other, so that reloading, Back and Forward work.

import { effect } from "@preact/signals";
import { tell } from "../state/messages.ts";
import { comparison, showView, view, VIEW_NAMES, viewParameters, work } from "../state/session.ts";
import { copiedFrom, startAutosave } from "./autosave.ts";
import { openLast } from "./drawings.ts";
import { type Address, type Place, readFragment, writeFragment } from "./fragment.ts";
import { BLANK, entryState, openPlace, placeOf } from "./places.ts";
import { embedded } from "./shelf.ts";

/** The address that the state last agreed with. */
let current: Address = { parameters: {} };
/** The view that `current` shows when it names none. A link has its own. */
let implied: Partial<Address> = {};
let following = 0;
let queue = Promise.resolve();

export async function followAddresses(): Promise<void> {
  startAutosave();
  addEventListener("hashchange", enqueue);
  enqueue();
  await queue;
  let started = false;
  effect(() => {
    void [work.value, view.value, viewParameters.value];
    // Changes that are made together get one history entry.
    if (started) queueMicrotask(() => following === 0 && mirror());
    started = true;
  });
}

/** One at a time, so that a slow opening cannot land on top of a later one. */
function enqueue(): void {
  following++;
  queue = queue.then(follow).finally(() => following--);
}

async function follow(): Promise<void> {
  const fragment = location.hash;
  const { unread, ...address } = readFragment(fragment);
  // Whether storage is used is settled when the page loads.
  if (address.embed && !embedded) return location.reload();
  if (!address.place) {
    if (!work.peek() || !address.view) await openLast();
    implied = {};
  } else if (instancePart(address) !== instancePart(current)) {
    const found = await openPlace(address.place, address);
    if (!found) {
      // The address stays as it was given, to be mended or reloaded.
      if (!work.peek()) await openLast();
      current = { parameters: {} };
      return;
    }
    implied = found;
  }
  const unfinished = !address.place && comparison.subject.peek()?.lack;
  const name = address.view ?? implied.view ?? (unfinished ? "draw" : "compare");
  const known = VIEW_NAMES.find((candidate) => candidate === name);
  const parameters = address.view ? address.parameters : { ...implied.parameters, ...address.parameters };
  showView(known ?? "compare", parameters);
  if (!known) unread.push("view");
  if (unread.length > 0) {
    const lines = [`Baton could not read ${unread.map((field) => `“${field}”`).join(" and ")}, and shows the rest.`];
    tell({ tone: "note", topic: "address", title: "Part of this address was left out", lines });
  }
  current = address;
  if (location.hash === fragment) mirror(true);
}

function mirror(replace = false): void {
  const now = work.peek();
  if (!now) return;
  // An embedded page saves nothing, so a reload goes back to what it was given.
  const place = embedded && now.id && current.place ? current.place : placeOf(now);
  const stays = same(place, current.place);
  if (!stays) implied = {};
  const parameters = viewParameters.peek();
  const asImplied =
    view.peek() === (implied.view ?? "compare") &&
    JSON.stringify(parameters) === JSON.stringify(implied.parameters ?? {});
  const shown = asImplied ? { view: undefined, parameters: {} } : { view: view.peek(), parameters };
  const next: Address = { ...(stays && current), place, ...shown, embed: embedded };
  const fragment = writeFragment(next);
  // A blank drawing that gets its id, or one that goes on as a copy, is still the same page to the user.
  const renamed = !stays && !!now.id && (same(BLANK, current.place) || isCopyOf(now.id, current.place));
  current = next;
  if (fragment !== location.hash)
    history[replace || renamed ? "replaceState" : "pushState"](entryState(place, now), "", fragment);
}

function instancePart({ place, lanes, batteries, focus, step }: Address): string {
  return writeFragment({ place, lanes, batteries, focus, step, parameters: {} });
}

function same(place: Place, other?: Place): boolean {
  return place.kind === other?.kind && place.name === other.name;
}

function isCopyOf(id: string, place?: Place): boolean {
  return !!place && copiedFrom.get(id) === place.name;
}
