// Building the wasm module and its bindings into pkg/.

import { createHash } from "node:crypto";
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { homedir } from "node:os";
import { join, resolve, sep } from "node:path";
import { needNodeModules } from "./setup.mjs";
import { root, run, tool } from "./shell.mjs";
import { TARGET, wasmToolchain } from "./toolchain.mjs";

const OUTPUTS = ["baton.js", "baton.d.ts", "baton_bg.wasm"];
/** The page starts with a small module. The whole one, which is also the package's, is built for speed. */
const MODULES = [
  { folder: "starter", rustc: ["--cfg", "starter", "-Copt-level=z"], binaryen: "-Oz" },
  { folder: ".", rustc: ["-Copt-level=3", "-Ctarget-feature=+simd128"], binaryen: "-O1" },
];
const RECIPE = ["Cargo.toml", "Cargo.lock", "scripts/bindgen/src/main.rs", "scripts/lib/module.mjs"];
const TARGET_FOLDER = resolve(root, process.env.CARGO_TARGET_DIR ?? "target", "wasm");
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
 * @param {string[]} rustc flags for this crate alone, so that both modules share the build of its dependencies
 * @returns {string} the module's path
 */
function compile(profile, rustc) {
  const { cargo, flags, environment, sources } = wasmToolchain();
  // Panic messages name source files. The crate's own are relative already.
  const registry = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
  const remaps = [`${registry}=/cargo`, ...sources.map((folder) => `${folder}=/rust`)];
  const crate = ["--lib", "--crate-type", "cdylib", "--no-default-features", "--features", "wasm"];
  const target = ["--profile", profile, "--target", TARGET, "--target-dir", TARGET_FOLDER];
  run([cargo, "rustc", ...crate, ...target, ...flags, "--", ...rustc], {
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
  const files = MODULES.flatMap(({ folder }) => OUTPUTS.map((file) => join(folder, file)));
  const whole = existsSync(STAMP) && files.every((file) => existsSync(join(root, "pkg", file)));
  if (whole && [`wasm ${hash}`, `${profile} ${hash}`].includes(readFileSync(STAMP, "utf8"))) {
    console.log("pkg/ is up to date.");
    return;
  }

  // A running page never sees half a module, and a failed build leaves the old one in place.
  const staging = join(root, "target/staging");
  rmSync(staging, { recursive: true, force: true });
  if (quick) {
    bind(compile(profile, []), staging);
    mkdirSync(join(staging, "starter"));
    for (const file of OUTPUTS) copyFileSync(join(staging, file), join(staging, "starter", file));
  } else {
    needNodeModules();
    for (const { folder, rustc, binaryen } of MODULES) {
      bind(compile(profile, rustc), join(staging, folder));
      const module = join(staging, folder, "baton_bg.wasm");
      run([...tool("binaryen", "wasm-opt"), binaryen, "--strip-debug", "--strip-producers", module, "-o", module]);
    }
  }
  mkdirSync(join(root, "pkg/starter"), { recursive: true });
  for (const file of files) renameSync(join(staging, file), join(root, "pkg", file));
  writeFileSync(STAMP, `${profile} ${hash}`);
  for (const file of files.filter((file) => file.endsWith(".wasm"))) {
    console.log(`${join("pkg", file)}: ${Math.round(statSync(join(root, "pkg", file)).size / 1000)} kB`);
  }
}

/**
 * @param {string} module
 * @param {string} folder where the module and its bindings go
 * @returns {void}
 */
function bind(module, folder) {
  run(["cargo", "run", "--quiet", "--package", "baton-bindgen", "--", module, folder]);
}
