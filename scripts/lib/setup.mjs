// Each function here finds something that the scripts need, and installs it if it is missing.

import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { attempt, fail, output, root, run, tool } from "./shell.mjs";

export const npm = process.env.npm_execpath ? [process.execPath, process.env.npm_execpath] : ["npm"];

/**
 * @param {string} file
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function lockedPackages(file) {
  const path = join(root, file);
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")).packages : {};
}

/** @returns {void} */
export function needNodeModules() {
  const installed = lockedPackages("node_modules/.package-lock.json");
  const current = Object.entries(lockedPackages("package-lock.json")).every(
    ([path, { version, optional }]) => path === "" || optional || installed[path]?.version === version,
  );
  if (current) return;
  run([...npm, "ci", "--include=dev", "--no-audit", "--no-fund"]);
}

/** @returns {void} */
export function needRust() {
  if (!output(["cargo", "--version"])) fail("Rust is missing. Install it from https://rustup.rs, then try again.");
}

/**
 * @param {"rustfmt" | "clippy"} component
 * @returns {void}
 */
export function needRustComponent(component) {
  needRust();
  const subcommand = component === "rustfmt" ? "fmt" : component;
  if (!output(["cargo", subcommand, "--version"])) run(["rustup", "component", "add", component]);
}

/**
 * Installs system packages, which is done only as root and only where there is apt.
 * @param {string[]} packages
 * @returns {boolean} whether they are now installed
 */
export function installWithApt(packages) {
  if (process.getuid?.() !== 0 || !hasApt()) return false;
  console.log(`Installing system packages with apt: ${packages.join(" ")}`);
  // One unreachable source fails the update, though the others may have all that is needed.
  attempt(["apt-get", "update", "-qq"]);
  const install = ["apt-get", "install", "-y", "-qq", "--no-install-recommends", ...packages];
  return attempt(install, { DEBIAN_FRONTEND: "noninteractive" });
}

/** @returns {boolean} */
export function hasApt() {
  return output(["apt-get", "--version"]) !== undefined;
}

/**
 * The Chromium named by $BATON_CHROMIUM, or else one on the PATH that starts.
 * @returns {string | undefined}
 */
export function systemChromium() {
  return process.env.BATON_CHROMIUM || firstThatStarts(["chromium", "chromium-browser", "google-chrome"]);
}

/**
 * @param {string[]} names programs to look for on the PATH
 * @returns {string | undefined}
 */
function firstThatStarts(names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path) && output([path, "--version"]));
}

/** @returns {void} */
export function needChromium() {
  if (systemChromium()) return;
  if (installWithApt(["chromium", "fonts-dejavu-core"]) && systemChromium()) return;
  if (attempt([...tool("@playwright/test", "playwright"), "install", "chromium"])) return;
  const command = hasApt() ? "sudo apt-get install chromium fonts-dejavu-core" : "npx playwright install chromium";
  fail(`the browser tests need Chromium. Set BATON_CHROMIUM to its path, or run:\n  ${command}`);
}

/** @returns {string} the Firefox named by $BATON_FIREFOX, or else one on the PATH */
export function needFirefox() {
  const find = () => process.env.BATON_FIREFOX || firstThatStarts(["firefox-esr", "firefox"]);
  const found = find() || (installWithApt(["firefox-esr"]) && find());
  if (found) return found;
  const advice = hasApt() ? ", or run:\n  sudo apt-get install firefox-esr" : ".";
  fail(`the smoke test needs Firefox. Set BATON_FIREFOX to its path${advice}`);
}

/** @returns {string} the program's name */
export function needPython() {
  const found = ["python3", "python"].find((name) => output([name, "--version"])?.startsWith("Python 3"));
  if (found) return found;
  if (installWithApt(["python3"])) return "python3";
  fail(`the conformance check needs Python 3.${hasApt() ? " Run:\n  sudo apt-get install python3" : ""}`);
}

/**
 * Graphviz and NetworkX, which check the files that Baton writes.
 * @returns {string} the Python that has NetworkX
 */
export function needGraphReaders() {
  const find = () =>
    output(["dot", "-Tcanon", join(root, "tests/fixtures/markup/mill.dot")]) &&
    [process.env.BATON_NETWORKX ?? "python3", "python", "/usr/bin/python3"].find((name) =>
      output([name, "-c", "import networkx; print(networkx.__version__)"]),
    );
  const found = find() || (installWithApt(["graphviz", "python3-networkx"]) && find());
  if (found) return found;
  const advice = hasApt() ? " Run:\n  sudo apt-get install graphviz python3-networkx" : "";
  fail(`the tests of the writers need Graphviz, and Python with NetworkX.${advice}`);
}
