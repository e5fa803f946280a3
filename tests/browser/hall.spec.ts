import { once } from "node:events";
import { createServer } from "node:http";
import { button, counter, expect, pixels, press, score, solved, test, visit } from "./page.ts";

test("a clicker starts, drives, blanks and leaves a talk", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.setViewportSize({ width: 1280, height: 720 });
  await visit(page);
  await press(page, "Shift+P");
  await press(page, "F5");
  await expect(page.locator("html")).toHaveClass("presenting");
  await expect.poll(() => page.evaluate(() => !!document.fullscreenElement)).toBe(true);
  await expect(button(page, "Share")).toBeHidden();
  await expect(counter(page)).toBeInViewport({ ratio: 1 });
  for (const key of ["PageDown", "ArrowDown", "ArrowRight", "PageUp"]) await press(page, key);
  await expect(counter(page)).toHaveText(/^Step 2 /);
  for (const key of ["b", "."]) {
    await press(page, key);
    await expect(button(page, "Show the screen again")).toBeVisible();
    await press(page, "PageDown");
    await expect(button(page, "Show the screen again")).toBeHidden();
    await expect(counter(page)).toHaveText(/^Step 2 /);
  }
  await press(page, "Escape");
  await expect(button(page, "Share")).toBeVisible();
  await press(page, "Shift+P");
  await expect(button(page, "Stop presenting")).toBeVisible();
});

test("a talk ends when the browser leaves full screen", async ({ page }) => {
  await visit(page);
  await page.evaluate(() => document.addEventListener("fullscreenchange", () => (document.title = "full screen")));
  await press(page, "Shift+P");
  await expect(page).toHaveTitle("full screen");
  await page.evaluate(() => document.exitFullscreen());
  await expect(button(page, "Share")).toBeVisible();
});

test("Share's snippet works in another site's page, which still scrolls", async ({ page, context }) => {
  await visit(page, "#example=unit-trap-4&step=0.5");
  const step = await counter(page).innerText();
  await button(page, "Share").click();
  await button(page, "Embed in a page").click();
  const snippet = await page.getByRole("textbox", { name: "Embed code" }).inputValue();
  const host = createServer((_, response) => {
    response.setHeader("content-type", "text/html; charset=utf-8");
    response.end(`<!doctype html><body style="height: 3000px">${snippet}`);
  }).listen(0, "127.0.0.1");
  await once(host, "listening");
  try {
    await page.goto(`http://127.0.0.1:${host.address().port}/`);
    const frame = page.frameLocator("iframe");
    await solved(frame);
    await expect(counter(frame)).toHaveText(step);
    await expect(button(frame, "Share")).toHaveCount(0);
    for (const [width, height] of [
      [360, 480],
      [1100, 560],
    ]) {
      await page.locator("iframe").evaluate((element, size) => void Object.assign(element, size), { width, height });
      await expect(frame.locator("canvas")).toHaveCount(width < 800 ? 1 : 3);
      for (const part of [frame.locator(".why").first(), score(frame, "Optimum"), button(frame, "To the end")])
        await expect(part).toBeInViewport({ ratio: 0.99 });
      const whole = await frame.locator("html").evaluate((root) => [root.scrollWidth, root.scrollHeight]);
      expect(whole).toEqual([width, height]);
    }
    await frame.locator("canvas").first().hover();
    await page.mouse.wheel(0, 40);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
    await expect(frame.locator(".camera.fitted")).toHaveCount(3);
    const before = await pixels(frame);
    await button(frame, "To the end").click();
    await expect.poll(() => pixels(frame)).not.toEqual(before);
    const opened = context.waitForEvent("page");
    await frame.getByRole("link", { name: "Open in Baton" }).click();
    await expect(button(await opened, "Share")).toBeVisible();
    await expect(counter(await opened)).toHaveText(step);
  } finally {
    host.closeAllConnections();
    host.close();
  }
});
