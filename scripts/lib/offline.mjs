// The service worker, with the list of the files that it keeps.

import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { transformWithOxc } from "vite";
import { digest } from "./policy.mjs";
import { root } from "./shell.mjs";

const SOURCE = join(root, "www/offline/service-worker.ts");
const WORKER = "service-worker.js";
/** The single file is a second copy of all the rest. */
const LEFT_OUT = [WORKER, "baton.html"];

/**
 * @param {string} folder a built site
 * @returns {Promise<void>}
 */
export async function writeServiceWorker(folder) {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => !LEFT_OUT.includes(name) && statSync(join(folder, name)).isFile())
    .sort();
  // Some hosts redirect index.html to its folder, and a redirected answer cannot be given to a navigation.
  const address = (/** @type {string} */ name) => (name === "index.html" ? "./" : name.replaceAll(sep, "/"));
  const files = Object.fromEntries(names.map((name) => [address(name), digest(readFileSync(join(folder, name)))]));
  const { code } = await transformWithOxc(readFileSync(SOURCE, "utf8"), SOURCE);
  const site = JSON.stringify({ version: digest(JSON.stringify(files)), files }, null, 2);
  // It runs as a classic script, which every browser accepts.
  writeFileSync(join(folder, WORKER), `const SITE = ${site};\n${code.replace("export {};", "")}`);
}
