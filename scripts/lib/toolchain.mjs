// Finding a Rust compiler that can build for WebAssembly.

import { existsSync, realpathSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { hasApt, installWithApt, needRust } from "./setup.mjs";
import { fail, output } from "./shell.mjs";

export const TARGET = "wasm32-unknown-unknown";
const DEBIAN_PACKAGES = ["rustc-web", "cargo-web", "rust-web-src"];
const DOWNLOAD_MILLISECONDS = 300_000;

/**
 * @typedef {object} Toolchain
 * @property {string} cargo
 * @property {string[]} flags
 * @property {import("./shell.mjs").Environment} environment
 * @property {string[]} sources folders of the standard library, whose names must stay out of the module
 */

/**
 * @param {string} rustc
 * @returns {string[]}
 */
function standardSources(rustc) {
  const folder = join(output([rustc, "--print", "sysroot"]) ?? "", "lib/rustlib/src/rust");
  return existsSync(folder) ? [folder, realpathSync(folder)] : [];
}

/** @returns {Toolchain | undefined} */
function fromRustup() {
  /** @returns {boolean} */
  const present = () => existsSync(output(["rustc", "--print", "target-libdir", "--target", TARGET]) ?? "");
  if (!present()) {
    console.log(`Trying: rustup target add ${TARGET}`);
    output(["rustup", "target", "add", TARGET], DOWNLOAD_MILLISECONDS);
  }
  return present() ? { cargo: "cargo", flags: [], environment: {}, sources: standardSources("rustc") } : undefined;
}

/**
 * Debian's compiler comes with the standard library's source, so it can build that for any target.
 * @returns {Toolchain | undefined}
 */
function fromDebian() {
  const files = output(["dpkg", "-L", ...DEBIAN_PACKAGES])?.split("\n");
  const cargo = files?.find((file) => file.endsWith("/bin/cargo"));
  if (!cargo) return undefined;
  const rustc = join(dirname(cargo), "rustc");
  // Debian's compiler has no linker for wasm, but rustup's ships one.
  const linker = join(output(["rustc", "--print", "target-libdir"]) ?? "", "../bin/rust-lld");
  return {
    cargo,
    flags: ["-Zbuild-std=std,panic_abort"],
    environment: {
      PATH: dirname(cargo) + delimiter + process.env.PATH,
      RUSTC: rustc,
      RUSTC_BOOTSTRAP: "1",
      CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: linker,
    },
    sources: standardSources(rustc),
  };
}

/** @returns {Toolchain} */
export function wasmToolchain() {
  needRust();
  const found = fromRustup() ?? fromDebian() ?? (installWithApt(DEBIAN_PACKAGES) ? fromDebian() : undefined);
  if (found) return found;
  const command = hasApt() ? `sudo apt-get install ${DEBIAN_PACKAGES.join(" ")}` : `rustup target add ${TARGET}`;
  fail(`rustup could not add the WebAssembly target. Run this, then try again:\n  ${command}`);
}
