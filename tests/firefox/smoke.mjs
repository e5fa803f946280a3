// The built site and the single file in Firefox. Run it with: npm test -- firefox

import assert from "node:assert/strict";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { launch } from "puppeteer-core";
import { root } from "../../scripts/lib/shell.mjs";
import { host } from "../browser/host.mjs";

const browser = await launch({
  browser: "firefox",
  executablePath: process.env.BATON_FIREFOX,
  defaultViewport: { width: 1440, height: 900 },
  timeout: 120_000,
});
after(() => browser.close());

/** Waits for an element whose text matches. Puppeteer's own waiting needs `eval`, which the policy refuses. */
async function shows(page, selector, pattern = /^/) {
  let texts = [];
  for (const deadline = Date.now() + 60_000; Date.now() < deadline; await new Promise((go) => setTimeout(go, 200))) {
    texts = await page.evaluate((all) => [...document.querySelectorAll(all)].map((one) => one.textContent), selector);
    if (texts.some((text) => pattern.test(text))) return;
  }
  assert.fail(`no ${selector} matches ${pattern} among ${JSON.stringify(texts)}`);
}

async function click(page, selector) {
  const { x, y, width, height } = await page.evaluate(
    (one) => document.querySelector(one).getBoundingClientRect().toJSON(),
    selector,
  );
  await page.mouse.click(x + width / 2, y + height / 2);
}

async function open(url) {
  const [page, errors] = [await browser.newPage(), []];
  page.on("pageerror", (error) => errors.push(error.message));
  await page.goto(url);
  await shows(page, ".score:nth-child(3) .ratio", /1\.00/);
  return { page, errors };
}

async function tour(page) {
  const picture = () =>
    page.evaluate(() => [...document.querySelectorAll("canvas")].map((one) => one.toDataURL()).join());
  const before = await picture();
  await page.keyboard.press("End");
  await shows(page, ".counter", /\b([1-9]\d*)\D+\1\b/);
  await page.evaluate(() => new Promise((go) => requestAnimationFrame(() => requestAnimationFrame(go))));
  assert.ok((await picture()) !== before, "the picture follows the steps");

  await click(page, ".views [aria-label=Draw]");
  await shows(page, ".cm-content", /Mill/);
  await click(page, ".cm-scroller");
  await page.keyboard.down("Control");
  await page.keyboard.press("a");
  await page.keyboard.up("Control");
  await page.keyboard.type("a b 40\nb c 57\npath: a b c\nagents: a");
  await click(page, ".views [aria-label=Lessons]");
  await shows(page, ".lesson canvas");
  await click(page, ".views [aria-label=Lab]");
  await shows(page, "button", /Start the hunt/);
  await click(page, ".views [aria-label=Compare]");
  await shows(page, ".score:nth-child(3) .range", /^97$/);
  await page.reload();
  await shows(page, ".score:nth-child(3) .range", /^97$/);
}

test("the site plays, solves what is typed and keeps it, with its host gone after one visit", async (context) => {
  const site = await host();
  context.after(site.stop);
  const { page, errors } = await open(site.url);
  await page.keyboard.press("?");
  await shows(page, "dialog p", /works here without a network/);
  await page.keyboard.press("Escape");
  await site.stop();
  await tour(page);
  assert.deepEqual(errors, []);
});

test("the single file does the same from a disk", async () => {
  const { page, errors } = await open(pathToFileURL(join(root, "dist/baton.html")).href);
  await tour(page);
  assert.deepEqual(errors, []);
});
