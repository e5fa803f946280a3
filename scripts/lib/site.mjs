// Building and serving the page.

import { buildModule } from "./module.mjs";
import { needNodeModules } from "./setup.mjs";
import { run, tool } from "./shell.mjs";

/**
 * Builds the module, then hands over to Vite.
 * @param {"dev" | "build"} command
 * @param {string[]} options `--quick` is for the module, and the rest are Vite's
 * @returns {void}
 */
export function vite(command, options) {
  needNodeModules();
  buildModule({ quick: options.includes("--quick") });
  const rest = options.filter((option) => option !== "--quick");
  run([...tool("vite"), command, "--config", "scripts/config/vite.mjs", ...rest]);
}
