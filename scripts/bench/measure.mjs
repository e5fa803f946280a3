// Building what is measured, and timing it.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { installWithApt, needPython, needRust } from "../lib/setup.mjs";
import { attempt, fail, output, root, run } from "../lib/shell.mjs";

const FOLDER = join(root, "target/bench");
const SHARED = resolve(root, process.env.BATON_SHARED ?? "../shared");
/** Short runs are repeated, and the median counts. */
const REPEAT_SECONDS = 10;
const MOST_REPEATS = 5;

/** @typedef {{ seconds: number } & Record<string, any>} Timing */

/** @returns {{ baton: string, scale: string }} the programs' paths */
export function build() {
  needRust();
  const command = ["cargo", "build", "--locked", "--release", "--bin", "baton", "--bench", "scale"];
  run(command);
  const made = (output([...command, "--message-format", "json"]) ?? "").split("\n").map((line) => JSON.parse(line));
  const [baton, scale] = ["baton", "scale"].map(
    (name) => made.find((one) => one.executable && one.target.name === name).executable,
  );
  return { baton, scale };
}

/** @returns {string} a Python that has SciPy and OR-Tools */
export function peersPython() {
  const python = join(FOLDER, "python", process.platform === "win32" ? "Scripts/python" : "bin/python");
  if (output([python, "-c", "import scipy, ortools"]) !== undefined) return python;
  const create = [needPython(), "-m", "venv", join(FOLDER, "python")];
  if (!attempt(create) && !(installWithApt(["python3-venv"]) && attempt(create))) fail("the peers need Python's venv.");
  run([python, "-m", "pip", "install", "--quiet", "numpy", "scipy", "ortools"]);
  return python;
}

/**
 * @param {string} seed
 * @returns {string}
 */
export function instanceFolder(seed) {
  return join(FOLDER, `seed-${seed}`);
}

/**
 * @param {string} name
 * @param {string} seed
 * @returns {string | undefined} its file, unless it needs a road network that is not there
 */
export function instance(name, seed) {
  const file = join(instanceFolder(seed), `${name}.json`);
  if (existsSync(file)) return file;
  if (name.startsWith("chicago") && !existsSync(join(SHARED, "networks/ChicagoRegional_net.tntp"))) {
    console.log(`Skipped ${name}: there is no ChicagoRegional_net.tntp in ${join(SHARED, "networks")}.`);
    return undefined;
  }
  run([needPython(), "benches/peers/make_instances.py", instanceFolder(seed), seed, name], { BATON_SHARED: SHARED });
  return file;
}

/**
 * The JSON that a program prints, with its whole time as `seconds` unless it gives its own.
 * @param {string[]} command
 * @param {number} [cap] seconds after which it is ended
 * @returns {Timing | undefined} nothing if it hit the cap
 */
export function once([program, ...rest], cap) {
  const started = performance.now();
  const done = spawnSync(program, rest, {
    cwd: root,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    timeout: cap && cap * 1000,
  });
  const seconds = (performance.now() - started) / 1000;
  if (/** @type {NodeJS.ErrnoException} */ (done.error)?.code === "ETIMEDOUT") return undefined;
  if (done.status !== 0) fail(`${program} failed: ${done.error?.message ?? done.stderr}`);
  return { seconds, ...JSON.parse(done.stdout) };
}

/**
 * @param {string[]} command
 * @returns {Timing}
 */
export function median(command) {
  const [started, timings] = [performance.now(), /** @type {Timing[]} */ ([])];
  do timings.push(/** @type {Timing} */ (once(command)));
  while (timings.length < MOST_REPEATS && performance.now() - started < REPEAT_SECONDS * 1000);
  return timings.sort((one, other) => one.seconds - other.seconds)[timings.length >> 1];
}
