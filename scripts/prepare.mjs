// npm runs this to pack the package, or to install it from git. With BATON_QUICK set, the module is the quick one.

import { realpathSync } from "node:fs";
import { root } from "./lib/shell.mjs";
import { vite } from "./lib/site.mjs";

const { npm_command: command = "", npm_config_local_prefix: project, npm_config_global: global } = process.env;
// npm also runs it after installing the checkout's own dependencies, which is the first thing that a build asks for.
const ownInstall =
  !["pack", "publish"].includes(command) && global !== "true" && project && realpathSync(project) === root;

if (!ownInstall) {
  // The build's own calls of npm would inherit these.
  for (const setting of ["global", "location", "dry_run"]) delete process.env[`npm_config_${setting}`];
  vite("build", process.env.BATON_QUICK ? ["--quick"] : []);
}
