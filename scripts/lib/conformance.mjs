// Running the command line on the expected results of the shared folder, which is not part of the project.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { needPython, needRust } from "./setup.mjs";
import { fail, root, run } from "./shell.mjs";

const SETS = ["core", "lessons", "vertices", "budgets", "pickups", "route", "networks"];

/** No agent can reach s in these, so they have no schedule, yet they expect one. See docs/algorithms.md. */
const DISPUTED = ["core-6"];

/** @returns {void} */
export function conform() {
  const script = join(resolve(root, process.env.BATON_SHARED ?? "../shared"), "conformance.py");
  if (!existsSync(script)) {
    console.log(`Skipped: there is no ${script}.`);
    return;
  }
  needRust();
  const target = resolve(root, process.env.CARGO_TARGET_DIR ?? "target");
  run(["cargo", "build", "--locked", "--target-dir", target]);
  const { stdout, stderr } = spawnSync(needPython(), [script, join(target, "debug/baton"), ...SETS], {
    encoding: "utf8",
  });
  console.log(stdout, stderr);
  const faults = stdout.trim().split("\n");
  if (!/^[1-9]\d* passed, \d+ failed$/.test(faults.pop() ?? "")) fail("conformance.py did not finish.");
  const unexplained = faults.filter(
    (line) => !(DISPUTED.includes(line.split(":")[0]) && line.includes("no agent can reach")),
  );
  if (unexplained.length > 0) fail(`${unexplained.length} results differ from those expected.`);
}
