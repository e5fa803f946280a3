// The page's end of the service worker: keeping the site for use offline, and offering each new version.

import { effect, signal } from "@preact/signals";
import { flush } from "../keep/autosave.ts";
import { embedded } from "../keep/shelf.ts";
import { tell } from "../state/messages.ts";
import { comparison, work } from "../state/session.ts";

/** Whether this is the built site, and not the single file or the development server. */
export const hosted = import.meta.env.PROD && import.meta.env.MODE !== "single";
export const readyOffline = signal(false);

/** Waits for the first view's runs, so that storing the site does not compete with them. */
export function keepOffline(): void {
  if (!hosted || embedded) return;
  let asked = false;
  effect(() => {
    if (asked) return;
    const { recording, fault, progress } = comparison.runs.value[0].state.value;
    asked = !!(recording ?? fault ?? progress);
    // Plain HTTP, a private window or a sandbox may refuse. The page then works as any other does, online.
    if (asked) register().catch(() => undefined);
  });
}

async function register(): Promise<void> {
  const workers = navigator.serviceWorker;
  const registration = await workers.register("./service-worker.js");
  let current = registration.active;
  const look = (): void => {
    const { installing, waiting, active } = registration;
    installing?.addEventListener("statechange", look);
    current ??= active;
    readyOffline.value = !!workers.controller;
    // Another tab may have accepted the new version already.
    if (current && (waiting || active !== current)) offer(registration);
  };
  registration.addEventListener("updatefound", look);
  workers.addEventListener("controllerchange", look);
  look();
  // An installed page may stay open for weeks.
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden) registration.update().catch(() => undefined);
  });
}

function offer(registration: ServiceWorkerRegistration): void {
  const run = (): void => {
    flush();
    if (!registration.waiting) return location.reload();
    registration.waiting.addEventListener("statechange", () => location.reload(), { once: true });
    registration.waiting.postMessage("take over");
  };
  const { id, example } = work.peek() ?? {};
  const lines = [
    `Reload when it suits you. Your drawings are kept${id || example ? "" : ", but a file must be opened again"}.`,
  ];
  tell({
    tone: "note",
    topic: "update",
    title: "A new version of Baton is ready",
    lines,
    action: { title: "Reload", run },
  });
}
