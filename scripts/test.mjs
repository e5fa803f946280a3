// npm test: runs every check, and stops at the first that fails.
// npm test -- CHECK[,CHECK…] [ARGUMENT…]: runs only those. The arguments go to cargo test, Vitest or Playwright.

import { conform } from "./lib/conformance.mjs";
import { buildModule } from "./lib/module.mjs";
import { prettier } from "./lib/prettier.mjs";
import {
  needChromium,
  needFirefox,
  needGraphReaders,
  needNodeModules,
  needRust,
  needRustComponent,
} from "./lib/setup.mjs";
import { fail, run, tool } from "./lib/shell.mjs";
import { vite } from "./lib/site.mjs";

const [selection, ...extra] = process.argv.slice(2);
// A full run has built the real module before anything asks for it. A single check makes do with a quick one.
const anyModule = { quick: true };

/** @type {Record<string, () => void>} */
const checks = {
  rustfmt() {
    needRustComponent("rustfmt");
    run(["cargo", "fmt", "--all", "--check"]);
    run(["cargo", "fmt", "--manifest-path", "fuzz/Cargo.toml", "--check"]);
  },
  prettier() {
    prettier("--check");
  },
  eslint() {
    run([...tool("eslint"), "--config", "scripts/config/eslint.mjs", "--max-warnings", "0", "."]);
  },
  clippy() {
    needRustComponent("clippy");
    run(["cargo", "clippy", "--locked", "--workspace", "--all-targets", "--all-features", "--", "-D", "warnings"]);
  },
  rust() {
    needRust();
    process.env.BATON_NETWORKX = needGraphReaders();
    run(["cargo", "test", "--locked", ...extra]);
  },
  build() {
    vite("build", []);
  },
  types() {
    buildModule(anyModule);
    for (const project of ["scripts", "."]) run([...tool("typescript", "tsc"), "--project", project]);
  },
  node() {
    buildModule(anyModule);
    run([...tool("vitest"), "run", "--config", "scripts/config/vite.mjs", ...extra]);
  },
  conformance() {
    conform();
  },
  browser() {
    needChromium();
    // Some tests compare with the command line, and must not spend their time building it.
    needRust();
    run(["cargo", "build", "--locked"]);
    if (!process.env.BATON_URL && !chosen.includes("build")) vite("build", ["--quick"]);
    run([...tool("@playwright/test", "playwright"), "test", "--config", "scripts/config/playwright.mjs", ...extra]);
  },
  firefox() {
    const environment = { BATON_FIREFOX: needFirefox() };
    if (!chosen.includes("build")) vite("build", ["--quick"]);
    run([process.execPath, "--test", "tests/firefox/smoke.mjs"], environment);
  },
};

const chosen = selection?.split(",") ?? Object.keys(checks);
const unknown = chosen.find((name) => !Object.hasOwn(checks, name));
if (unknown !== undefined) fail(`there is no check "${unknown}". The checks are: ${Object.keys(checks).join(", ")}.`);

needNodeModules();
for (const [name, check] of Object.entries(checks).filter(([name]) => chosen.includes(name))) {
  console.log(`\n== ${name}`);
  const started = performance.now();
  check();
  console.log(`== ${name}: done in ${((performance.now() - started) / 1000).toFixed(1)} s`);
}
