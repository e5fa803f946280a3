// Serves one whole version of the site from a cache. scripts/lib/offline.mjs builds it, and gives it `SITE`.

/** `files` has the digest of each file, by its address within the site. */
declare const SITE: { version: string; files: Record<string, string> };

// TypeScript's own types for a service worker cannot share a project with the DOM's.
interface Events {
  install: { waitUntil(work: Promise<unknown>): void };
  activate: Events["install"];
  message: unknown;
  fetch: { request: Request; respondWith(response: Promise<Response>): void };
}
const worker = self as unknown as {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void>; matchAll(): Promise<unknown[]> };
  skipWaiting(): Promise<void>;
  addEventListener<Name extends keyof Events>(name: Name, listen: (event: Events[Name]) => void): void;
};

const { scope } = worker.registration;
/** Several copies of the site may share a host, and so its caches. */
const family = `baton ${scope} `;
const cacheName = family + SITE.version;

worker.addEventListener("install", (event) => event.waitUntil(store()));
worker.addEventListener("activate", (event) => event.waitUntil(sweep().then(() => worker.clients.claim())));
// The page's only message is that the user has accepted this version.
worker.addEventListener("message", () => void worker.skipWaiting());
worker.addEventListener("fetch", (event) => {
  const { method, url } = event.request;
  if (method !== "GET" || !url.startsWith(scope)) return;
  const file = url.slice(scope.length).replace(/[?#].*/, "");
  if (file === "index.html") event.respondWith(serve("./", event.request));
  else if (Object.hasOwn(SITE.files, file || "./") || file.startsWith("assets/"))
    event.respondWith(serve(file, event.request));
});

/** All or nothing: the digests refuse a site that is only half uploaded. */
async function store(): Promise<void> {
  const requests = Object.entries(SITE.files).map(
    ([file, integrity]) => new Request(new URL(file, scope), { integrity, cache: "no-cache" }),
  );
  const cache = await caches.open(cacheName);
  await cache.addAll(requests).catch(async (error) => {
    if ((await cache.keys()).length === 0) await caches.delete(cacheName);
    throw error;
  });
}

/** A tab that has not reloaded still needs its own version, so the last one stays, and all do if other tabs are open. */
async function sweep(): Promise<void> {
  if ((await worker.clients.matchAll()).length > 1) return;
  const others = (await caches.keys()).filter((name) => name.startsWith(family) && name !== cacheName);
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
}

async function serve(file: string, request: Request): Promise<Response> {
  // An asset's name holds a hash of its content, so any version's copy is the right one.
  const where = file.startsWith("assets/") ? {} : { cacheName };
  return (await caches.match(new URL(file, scope), { ...where, ignoreVary: true })) ?? fetch(request);
}

export {};
