// The licences that must travel with the built site, which go into dist/licences/.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./shell.mjs";

const FILES = {
  "baton-mit.txt": "LICENSE-MIT",
  "baton-apache.txt": "LICENSE-APACHE",
  "inter.txt": "node_modules/@fontsource-variable/inter/LICENSE",
};

/** @type {import("vite").Plugin} */
export const licences = {
  name: "licences",
  config: () => ({ build: { license: { fileName: "licences/libraries.md" } } }),
  generateBundle() {
    for (const [name, file] of Object.entries(FILES)) {
      this.emitFile({ type: "asset", fileName: `licences/${name}`, source: readFileSync(join(root, file)) });
    }
  },
};
