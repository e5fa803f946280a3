// A static host of a test's own, with a copy of the built site that the test may change.

import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { preview } from "vite";
import { root } from "../../scripts/lib/shell.mjs";

/** @returns {Promise<{ folder: string, url: string, stop(): Promise<void> }>} */
export async function host() {
  const folder = mkdtempSync(join(tmpdir(), "baton-site-"));
  cpSync(join(root, "dist"), folder, { recursive: true });
  const server = await preview({
    configFile: false,
    base: "/a/course/",
    appType: "mpa",
    build: { outDir: folder },
    preview: { host: "127.0.0.1", port: 0 },
  });
  const stop = async () => {
    await server.close();
    rmSync(folder, { recursive: true, force: true });
  };
  return { folder, url: server.resolvedUrls.local[0], stop };
}
