// The link for what is on screen.

import { stored, usualBatteries } from "../state/batteries.ts";
import { narrow } from "../ui/preferences.ts";
import { comparison, usualLanes, view, viewParameters, work } from "../state/session.ts";
import { type Address, writeFragment, writeLanes } from "./fragment.ts";

/** Gives `undefined` if the instance is too large for a link. */
export async function presentLink({ embed = false } = {}): Promise<string | undefined> {
  const { title = "", example, drawing } = work.peek() ?? {};
  const lanes = comparison.lanes.peek();
  // On a phone one lane is always alone, and the first is no choice of the user's.
  const focus = narrow.peek() ? comparison.focus.peek() || undefined : comparison.focus.peek();
  const shown = { lanes, focus, step: comparison.player.mark.peek(), view: view.peek() };
  const parameters = viewParameters.peek();
  const batteries = comparison.batteries.peek();
  if (example) {
    return absolute({
      ...shown,
      place: { kind: "example", name: example.name },
      lanes: writeLanes(lanes) === writeLanes(usualLanes(example)) ? undefined : lanes,
      batteries: batteries === usualBatteries(comparison.subject.peek()!.picture) ? undefined : batteries,
      view: shown.view === "compare" ? undefined : shown.view,
      parameters,
      embed,
    });
  }
  if (!drawing) return undefined;
  const { encodeLink } = await import("./link.ts");
  const name = encodeLink({
    title,
    document: drawing.document,
    text: drawing.text,
    ...shown,
    batteries: stored(batteries),
    parameters,
  });
  return name && absolute({ place: { kind: "link", name }, parameters: {}, embed });
}

function absolute(address: Address): string {
  return new URL(writeFragment(address), location.href).href;
}
