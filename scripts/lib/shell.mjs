// Running other programs from the project's root.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";

export const root = resolve(import.meta.dirname, "../..");

/** @typedef {Record<string, string>} Environment variables added to those of this process */

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(`error: ${message}`);
  process.exit(1);
}

/**
 * Runs a program in full view, and says whether it succeeded.
 * @param {string[]} command
 * @param {Environment} [environment]
 * @returns {boolean}
 */
export function attempt([program, ...rest], environment = {}) {
  const done = spawnSync(program, rest, { cwd: root, env: { ...process.env, ...environment }, stdio: "inherit" });
  if (done.error) console.error(`${program} could not be started: ${done.error.message}`);
  if (done.signal === "SIGINT") process.exit(130);
  return done.status === 0;
}

/**
 * Runs a program in full view, and stops the script if it fails.
 * @param {string[]} command
 * @param {Environment} [environment]
 * @returns {void}
 */
export function run(command, environment = {}) {
  if (!attempt(command, environment)) fail(`this failed: ${command.join(" ")}`);
}

/**
 * What a program prints, or nothing if it is missing or fails.
 * @param {string[]} command
 * @param {number} [timeout] in milliseconds
 * @returns {string | undefined}
 */
export function output([program, ...rest], timeout) {
  const done = spawnSync(program, rest, { cwd: root, encoding: "utf8", timeout });
  return done.status === 0 ? done.stdout.trim() : undefined;
}

/**
 * The command that starts a program from an installed npm package, on any system.
 * @param {string} name the package
 * @param {string} [program] where it is not named after the package
 * @returns {string[]}
 */
export function tool(name, program = name) {
  const folder = join(root, "node_modules", name);
  const { bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return [process.execPath, join(folder, typeof bin === "string" ? bin : bin[program])];
}
