// npm run check-installs [-- --quick] [ROUTE…]: installs Baton in a temporary folder by each route, and uses it there.
// The git routes install the last commit. --quick makes unoptimised builds, and shares the checkout's build caches.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { needChromium, needNodeModules, needRust, npm, systemChromium } from "./lib/setup.mjs";
import { fail, root, tool } from "./lib/shell.mjs";

const options = process.argv.slice(2);
const quick = options.includes("--quick");
const { name, version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const repository = pathToFileURL(root).href;
const shared = { BATON_QUICK: "1", CARGO_TARGET_DIR: resolve(root, process.env.CARGO_TARGET_DIR ?? "target") };

/** @type {Record<string, (folder: string) => Promise<void> | void>} */
const routes = {
  async "npm-tarball"(folder) {
    inside(root, [...npm, "pack", "--pack-destination", folder]);
    await checkPackage(folder, `./${name}-${version}.tgz`);
  },
  async "npm-git"(folder) {
    await checkPackage(folder, `git+${repository}#${inside(root, ["git", "rev-parse", "HEAD"]).trim()}`);
  },
  "cargo-package"(folder) {
    inside(root, ["cargo", "package", "--locked", "--allow-dirty", "--no-verify", "--target-dir", folder]);
    // With the archive's own dates, Cargo would take an earlier build for a fresh one.
    inside(folder, ["tar", "-xzmf", `package/${name}-${version}.crate`]);
    checkCrate(folder, ["--path", `${name}-${version}`]);
  },
  "cargo-git"(folder) {
    checkCrate(folder, ["--git", repository, name]);
  },
};

/**
 * @param {string} folder
 * @param {string[]} command
 * @param {string} [input]
 * @returns {string} what it prints. It throws if the command fails.
 */
function inside(folder, [program, ...rest], input = "") {
  const env = { ...process.env, ...(quick && shared) };
  return execFileSync(program, rest, { cwd: folder, env, input, encoding: "utf8", stdio: ["pipe", "pipe", "inherit"] });
}

/**
 * @param {string} folder
 * @param {string} source
 * @returns {Promise<void>}
 */
async function checkPackage(folder, source) {
  writeFileSync(join(folder, "package.json"), "{}");
  inside(folder, [...npm, "install", "--no-audit", "--no-fund", source]);
  copyFileSync(join(root, "tests/installs/solve.mts"), join(folder, "solve.mts"));
  inside(folder, [...tool("typescript", "tsc"), "--strict", "--module", "nodenext", "--target", "es2022", "solve.mts"]);
  assert.equal(inside(folder, [process.execPath, "solve.mjs"]), "q1 and q2 deliver with a range of 7\n");

  const server = spawn(join(folder, "node_modules/.bin/baton-web"), ["--port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  try {
    const [line] = await once(createInterface(server.stdout), "line", { signal: AbortSignal.timeout(60_000) });
    await checkPage(/http:\/\/127\.0\.0\.1:\d+\//.exec(line)?.[0] ?? assert.fail(line));
  } finally {
    server.kill();
  }
}

/**
 * @param {string} address
 * @returns {Promise<void>}
 */
async function checkPage(address) {
  assert.match(await (await fetch(`${address}licences/inter.txt`)).text(), /SIL Open Font License/i);
  assert.equal((await fetch(`${address}package.json`)).status, 404);
  const { chromium } = await import("@playwright/test");
  const browser = await chromium.launch({ executablePath: systemChromium() });
  try {
    const page = await browser.newPage();
    await page.goto(`${address}#example=unit-trap-6`);
    await page.locator(".score .ratio", { hasText: "4.57" }).waitFor({ timeout: 120_000 });
  } finally {
    await browser.close();
  }
}

/**
 * @param {string} folder
 * @param {string[]} source
 * @returns {void}
 */
function checkCrate(folder, source) {
  const profile = quick ? ["--debug", "--config", `profile.dev.package.${name}.opt-level=0`] : [];
  inside(folder, ["cargo", "install", "--locked", "--root", folder, ...profile, ...source]);
  const baton = join(folder, "bin/baton");
  assert.equal(inside(folder, [baton, "--version"]), `baton ${version}\n`);
  assert.match(inside(folder, [baton, "completions", "bash"]), /--algorithm/);
  const instance = inside(folder, [baton, "example", "unit-trap-6"]);
  assert.match(inside(folder, [baton, "solve", "-"], instance), /The optimum is 7\./);
}

const named = options.filter((option) => option !== "--quick");
const unknown = named.find((route) => !Object.hasOwn(routes, route));
if (unknown) fail(`there is no route "${unknown}". The routes are: ${Object.keys(routes).join(", ")}.`);
const chosen = named.length > 0 ? named : Object.keys(routes);

needRust();
needNodeModules();
if (chosen.some((route) => route.startsWith("npm"))) needChromium();
const temporary = mkdtempSync(join(tmpdir(), "baton-installs-"));
try {
  for (const route of chosen) {
    console.log(`\n== ${route}`);
    mkdirSync(join(temporary, route));
    await routes[route](join(temporary, route));
    console.log(`== ${route}: works`);
  }
} finally {
  rmSync(temporary, { recursive: true, force: true });
}
