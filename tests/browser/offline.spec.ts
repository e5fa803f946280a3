import { appendFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeServiceWorker } from "../../scripts/lib/offline.mjs";
import { editor } from "./draw.ts";
import { host } from "./host.mjs";
import { hasAgents, reload, setAgents } from "./keeping.ts";
import { test as base, button, expect, solved } from "./page.ts";
import { tab, tour } from "./tour.ts";

const test = base.extend({
  site: async ({ baseURL: _ }, use) => {
    const site = await host();
    await use(site);
    await site.stop();
  },
});
test.use({ serviceWorkers: "allow" });
test.skip(!!process.env.BATON_URL, "Only the built site has a service worker");

const offer = (page) => page.getByText("A new version of Baton is ready");
const release = (page) => page.locator("html").getAttribute("data-release");

async function visitAndStore(page, site) {
  await page.goto(site.url);
  await solved(page);
  await page.keyboard.press("?");
  await expect(page.getByText("it works here without a network")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(offer(page)).toBeHidden();
}

/** Publishes a version that shares no script's name with the one before. */
async function publish({ folder }) {
  const assets = readdirSync(join(folder, "assets")).map((name) => join("assets", name));
  const renamed = (text) => text.replace(/(-[\w-]{8})\.js\b/g, "$1-2.js");
  for (const name of ["index.html", ...assets.filter((name) => name.endsWith(".js"))]) {
    const text = renamed(readFileSync(join(folder, name), "utf8"));
    rmSync(join(folder, name));
    writeFileSync(join(folder, renamed(name)), text.replace("<html lang", '<html data-release="2" lang'));
  }
  await writeServiceWorker(folder);
}

test("after one visit every view works with the host gone, and the page can be installed", async ({ page, site }) => {
  await visitAndStore(page, site);
  const browser = await page.context().newCDPSession(page);
  const { installabilityErrors } = await browser.send("Page.getInstallabilityErrors");
  expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);
  const { errors, data } = await browser.send("Page.getAppManifest");
  expect(errors).toEqual([]);
  for (const { src } of JSON.parse(data).icons) expect((await page.request.get(site.url + src)).ok()).toBe(true);

  await site.stop();
  await browser.send("Network.clearBrowserCache");
  await tour(page);
  await page.goto(`${site.url}index.html?from=slides#example=unit-trap-4`);
  await solved(page);
  await tab(page, "Draw").click();
  await expect(editor(page)).toContainText("path:");
});

test("a new version waits, is offered, and keeps the drawing and other tabs whole", async ({ page, context, site }) => {
  await visitAndStore(page, site);
  await setAgents(page, 7);
  const other = await context.newPage();
  await other.goto(`${site.url}#example=unit-trap-4`);
  await solved(other);
  await publish(site);

  await reload(page);
  await expect(offer(page)).toBeVisible();
  expect(await release(page)).toBeNull();
  await setAgents(page, 5);
  await Promise.all([page.waitForEvent("load"), button(page, "Reload").click()]);
  expect(await release(page)).toBe("2");
  await hasAgents(page, 5);
  await expect(offer(page)).toBeHidden();

  // The host no longer has this tab's Draw view.
  await tab(other, "Draw").click();
  await expect(editor(other)).toContainText("path:");
  expect(await release(other)).toBeNull();
  await Promise.all([other.waitForEvent("load"), button(other, "Reload").click()]);
  expect(await release(other)).toBe("2");
});

test("a version that is only half uploaded is refused", async ({ page, site }) => {
  await visitAndStore(page, site);
  await publish(site);
  appendFileSync(join(site.folder, "index.html"), "<!-- from another build -->");
  const outcome = await page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    return new Promise((resolve) => (installing.onstatechange = () => resolve(installing.state)));
  });
  expect(outcome).toBe("redundant");
  await reload(page);
  expect(await release(page)).toBeNull();
});

test("an embedded page stores nothing", async ({ page, site }) => {
  await page.addInitScript(() => (navigator.serviceWorker.register = () => (window.registered = true)));
  await page.goto(`${site.url}#example=first-relay&embed=1`);
  await solved(page);
  await expect(page.locator(".embedded")).toBeVisible();
  expect(await page.evaluate(() => window.registered)).toBeUndefined();
});
