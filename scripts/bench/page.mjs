// node scripts/bench/page.mjs INSTANCE_FOLDER NATIVE_BINARY [PART…]: measures the built page in Chromium.

import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { needChromium, systemChromium } from "../lib/setup.mjs";
import { fail, root } from "../lib/shell.mjs";
import { vite } from "../lib/site.mjs";
import { FIRST_VIEW_BYTES, weighVisit } from "../lib/weight.mjs";
import { dragAgent, drawing } from "./drag.mjs";
import { median } from "./measure.mjs";
import { frameCosts, percentile, trace } from "./trace.mjs";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {[work: string, figure: number, target: number, unit: string, note?: string]} Row */

const [folder, baton, ...chosen] = process.argv.slice(2);
if (!baton) fail("usage: node scripts/bench/page.mjs INSTANCE_FOLDER NATIVE_BINARY [size|speed|frames|drag]…");
const INSTANCES = ["chicago-200", "chicago-2000", "grid-100k"];
/** @type {(name: string) => string} */
const fileOf = (name) => resolve(folder, `${name}.json`);

/** @type {Record<string, (page: Page) => Promise<Row[]>>} */
const parts = {
  async size(page) {
    const { total, files } = await weighVisit(page, "./");
    const wasm = Object.entries(files).find(([name]) => name.endsWith(".wasm"))?.[1] ?? 0;
    return [["First view, gzipped", total / 1000, FIRST_VIEW_BYTES / 1000, "KB", `wasm ${Math.round(wasm / 1000)}`]];
  },

  async speed(page) {
    // The module has one thread, so its native peer gets one too.
    process.env.BATON_THREADS = "1";
    await page.route("**/pkg/*", (route) =>
      route.fulfill({ path: join(root, new URL(route.request().url()).pathname) }),
    );
    await page.route("**/blank", (route) => route.fulfill({ contentType: "text/html", body: "<input type=file>" }));
    await page.goto("./blank");
    /** @type {Row[]} */
    const rows = [];
    for (const name of INSTANCES) {
      await page.locator("input").setInputFiles(fileOf(name));
      for (const algorithm of ["matching", "optimal"]) {
        const native = median([
          baton,
          "solve",
          fileOf(name),
          "--algorithm",
          algorithm,
          "--time-limit",
          "inf",
          "--json",
        ]);
        const { seconds, range } = await page.evaluate(solveInPage, { algorithm, module: "/pkg/baton.js" });
        if (range !== native.results[0].range) fail(`wasm and native differ on ${name}, by ${algorithm}.`);
        const note = `${seconds.toFixed(2)} s against ${native.seconds.toFixed(2)} s`;
        rows.push([`Wasm over native, ${algorithm}, ${name}`, seconds / native.seconds, 2, "times", note]);
      }
    }
    return rows;
  },

  async frames(page) {
    await page.goto("./");
    await solved(page);
    const loading = await trace(page, () => open(page, fileOf("chicago-2000"), "chicago-2000"));
    const box = await page.locator("canvas.stage").first().boundingBox();
    if (!box) fail("the page shows no lane.");
    const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
    // From well into the delivery, when there is much to draw.
    await page.getByLabel("Scrub").fill("0.4");
    const playing = await trace(page, async () => {
      await page.getByRole("button", { name: "Play", exact: true }).click();
      await page.mouse.move(x, y);
      for (const wheel of [-12, 12]) {
        await page.mouse.down();
        for (let step = 1; step <= 40; step++) {
          await page.mouse.move(x + 80 * Math.sin((step * Math.PI) / 20), y + 40 * Math.sin((step * Math.PI) / 10));
        }
        await page.mouse.up();
        for (let step = 0; step < 30; step++) await page.mouse.wheel(0, wheel);
        await page.waitForTimeout(600);
      }
    });
    if (!(await page.getByRole("button", { name: "Pause" }).isVisible()))
      fail("the lanes finished before the gestures.");
    const frames = frameCosts(playing);
    const note = `${frames.length} frames, median ${percentile(frames, 0.5).toFixed(1)}, worst ${Math.max(...frames).toFixed(0)}`;
    return [
      ["Longest task, loading and solving chicago-2000", Math.max(...loading.map(({ cost }) => cost)), 100, "ms"],
      ["95th percentile frame, with pan and zoom", percentile(frames, 0.95), 16, "ms", note],
    ];
  },

  async drag(page) {
    await page.goto("./");
    await solved(page);
    await open(page, { name: "drag.json", mimeType: "application/json", buffer: Buffer.from(drawing()) }, "drag");
    await page.getByRole("navigation", { name: "Views" }).getByRole("button", { name: "Draw" }).click();
    await page.getByRole("textbox", { name: "Instance text" }).waitFor();
    const delays = await dragAgent(page);
    const note = `${delays.length} moves, median ${percentile(delays, 0.5).toFixed(1)}`;
    return [["Slowest scores after an agent is dragged", Math.max(...delays), 50, "ms", note]];
  },
};

/**
 * Runs in the page. Like the native program's, its time covers reading the file. The median of three counts.
 * @param {{ algorithm: string, module: string }} options
 * @returns {Promise<{ seconds: number, range: number }>}
 */
async function solveInPage({ algorithm, module }) {
  const { default: init, Instance } = await import(module);
  await init();
  const bytes = new Uint8Array(await (document.querySelector("input")?.files?.[0].arrayBuffer() ?? []));
  const timings = [0, 1, 2].map(() => {
    const started = performance.now();
    const instance = Instance.read(bytes);
    const run = instance.solve({ algorithm });
    const timing = { range: run.solution().range, seconds: (performance.now() - started) / 1000 };
    run.free();
    instance.free();
    return timing;
  });
  return timings.sort((one, other) => one.seconds - other.seconds)[1];
}

/** @type {(page: Page) => Promise<unknown>} */
const solved = (page) =>
  page.waitForFunction(() => document.querySelectorAll(".score:not(.stale) .ratio").length === 3, null, {
    polling: 200,
  });

/**
 * @param {Page} page
 * @param {Parameters<import("@playwright/test").FileChooser["setFiles"]>[0]} file
 * @param {string} title
 * @returns {Promise<void>}
 */
async function open(page, file, title) {
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Open", exact: true }).click();
  await (await chooser).setFiles(file);
  await page.waitForFunction((title) => document.title.includes(title), title, { polling: 200 });
  await solved(page);
}

const unknown = chosen.find((name) => !Object.hasOwn(parts, name));
if (unknown) fail(`there is no part "${unknown}". The parts are: ${Object.keys(parts).join(", ")}.`);
const missing = [baton, ...INSTANCES.map(fileOf)].find((file) => !existsSync(file));
if (missing) fail(`there is no ${missing}.`);
needChromium();
vite("build", ["--logLevel", "warn"]);
const [{ chromium }, { preview }] = [await import("@playwright/test"), await import("vite")];
const server = await preview({ configFile: join(root, "scripts/config/vite.mjs"), preview: { port: 0 } });
const browser = await chromium.launch({ executablePath: systemChromium() });
for (const name of chosen.length > 0 ? chosen : Object.keys(parts)) {
  const page = await browser.newPage({
    serviceWorkers: "block",
    baseURL: server.resolvedUrls?.local[0],
    viewport: { width: 1440, height: 900 },
  });
  page.setDefaultTimeout(120_000);
  for (const [work, figure, target, unit, note = ""] of await parts[name](page)) {
    const verdict = `${figure <= target ? "met" : "MISSED"} (${target})`;
    console.log(`${work.padEnd(48)} ${figure.toFixed(1).padStart(6)} ${unit.padEnd(6)} ${verdict.padEnd(13)} ${note}`);
  }
  await page.close();
}
await browser.close();
await server.close();
