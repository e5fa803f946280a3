// The single file's build puts spawn-inline.ts in this module's place.

export function spawn(): Worker {
  return new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
}
