// The package's entry for Node, which cannot fetch a file. Importing it loads the module.

import { readFileSync } from "node:fs";
import { initSync } from "../../pkg/baton.js";

initSync({ module: readFileSync(new URL("../../pkg/baton_bg.wasm", import.meta.url)) });

export * from "../../pkg/baton.js";
export { default } from "../../pkg/baton.js";
