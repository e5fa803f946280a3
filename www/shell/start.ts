// Starting the solver, and starting it again after a breakdown.

import { followAddresses } from "../keep/address.ts";
import { keepOffline } from "../offline/updates.ts";
import { breakdown, connect, restarts } from "../solver/connection.ts";
import { toFault } from "../solver/fault.ts";
import { loadCatalogue } from "../state/catalogue.ts";
import { dismiss, tellFault } from "../state/messages.ts";
import { reopen } from "../state/session.ts";

let begun = false;

export async function start(): Promise<void> {
  connect();
  try {
    await loadCatalogue();
    if (!begun) {
      begun = true;
      await followAddresses();
      return keepOffline();
    }
    dismiss("open");
    // If the solver stopped before anything was open, a reload loses nothing, and opens what the address names.
    if (!(await reopen())) return location.reload();
    restarts.value++;
  } catch (error) {
    if (!breakdown.peek()) tellFault("solver", "The solver could not start", toFault(error));
  }
}
