import { needNodeModules } from "./setup.mjs";
import { run, tool } from "./shell.mjs";

/**
 * @param {"--check" | "--write"} mode
 * @returns {void}
 */
export function prettier(mode) {
  needNodeModules();
  const files = ["*.{html,json}", "fuzz/*.mjs", "{www,scripts,tests,benches}/**/*.{ts,tsx,mts,mjs,css,html}"];
  run([...tool("prettier"), mode, "--log-level", "warn", ...files]);
}
