// Building the wasm module and its bindings into pkg/.

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, sep } from "node:path";
import { needNodeModules } from "./setup.mjs";
import { root, run, tool } from "./shell.mjs";
import { TARGET, wasmToolchain } from "./toolchain.mjs";

const OUTPUTS = ["baton.js", "baton.d.ts", "baton_bg.wasm"];
const RECIPE = ["Cargo.toml", "Cargo.lock", "scripts/bindgen/src/main.rs", "scripts/lib/module.mjs"];
const TARGET_FOLDER = join(root, "target/wasm");
const STAMP = join(root, "pkg/.stamp");

/** @returns {string} */
function sourceHash() {
  const sources = readdirSync(join(root, "src"), { recursive: true, encoding: "utf8" })
    .map((file) => join("src", file))
    .filter((file) => !file.startsWith(join("src", "bin") + sep) && statSync(join(root, file)).isFile());
  const hash = createHash("sha256");
  for (const file of [...RECIPE, ...sources.sort()]) hash.update(`${file}\0`).update(readFileSync(join(root, file)));
  return hash.digest("hex");
}

/**
 * @param {string} profile
 * @returns {string} the module's path
 */
function compile(profile) {
  const { cargo, flags, environment, sources } = wasmToolchain();
  // Panic messages name source files. The crate's own are relative already.
  const registry = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
  const remaps = [`${registry}=/cargo`, ...sources.map((folder) => `${folder}=/rust`)];
  const crate = ["--lib", "--crate-type", "cdylib", "--no-default-features", "--features", "wasm"];
  run([cargo, "rustc", ...crate, "--profile", profile, "--target", TARGET, "--target-dir", TARGET_FOLDER, ...flags], {
    ...environment,
    CARGO_ENCODED_RUSTFLAGS: remaps.map((remap) => `--remap-path-prefix=${remap}`).join("\x1f"),
  });
  return join(TARGET_FOLDER, TARGET, profile, "baton.wasm");
}

/**
 * Brings pkg/ up to date with the Rust sources.
 * @param {{ quick?: boolean }} [options] `quick` gives a larger, slower module in less time
 * @returns {void}
 */
export function buildModule({ quick = false } = {}) {
  const hash = sourceHash();
  const profile = quick ? "wasm-quick" : "wasm";
  const whole = existsSync(STAMP) && OUTPUTS.every((file) => existsSync(join(root, "pkg", file)));
  if (whole && [`wasm ${hash}`, `${profile} ${hash}`].includes(readFileSync(STAMP, "utf8"))) {
    console.log("pkg/ is up to date.");
    return;
  }

  // A running page never sees half a module, and a failed build leaves the old one in place.
  const staging = join(TARGET_FOLDER, "staging");
  rmSync(staging, { recursive: true, force: true });
  run(["cargo", "run", "--quiet", "--package", "baton-bindgen", "--", compile(profile), staging]);
  if (!quick) {
    needNodeModules();
    const module = join(staging, "baton_bg.wasm");
    run([...tool("binaryen", "wasm-opt"), "-Os", "--strip-debug", "--strip-producers", module, "-o", module]);
  }
  mkdirSync(join(root, "pkg"), { recursive: true });
  for (const file of OUTPUTS) renameSync(join(staging, file), join(root, "pkg", file));
  writeFileSync(STAMP, `${profile} ${hash}`);
  console.log(`pkg/baton_bg.wasm: ${Math.round(statSync(join(root, "pkg/baton_bg.wasm")).size / 1000)} kB`);
}
