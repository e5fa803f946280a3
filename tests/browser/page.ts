// Driving the page as a user does. Any uncaught error in it fails the test.

import { test as base, expect } from "@playwright/test";

export { expect };

export const test = base.extend({
  page: async ({ page }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error));
    // Listening takes a moment to begin, and a chooser that opens in that moment is missed.
    page.on("filechooser", () => undefined);
    await use(page);
    expect(errors).toEqual([]);
  },
});

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const lane = (page, name) => page.getByRole("region", { name, exact: true });
export const score = (page, name) =>
  page.getByRole("list", { name: "Scoreboard" }).getByRole("listitem", { name, exact: true });
export const counter = (page) => page.locator(".counter");
/** The counter must stand at step 0. */
export const lastStep = async (page) => Number((await counter(page).innerText()).match(/^Step 0 of (\d+)$/)[1]);

export async function solved(page) {
  await expect(page.locator(".score .ratio").first()).toBeVisible();
  await expect(page.locator(".score:not(:has(.ratio)), .score.stale")).toHaveCount(0);
}

export async function visit(page, fragment = "") {
  await page.goto(`./${fragment}`);
  await solved(page);
  await page.evaluate(() => document.fonts.ready);
}

/** Each file is a path, or a name with its text. */
export async function openFiles(page, ...files) {
  const chooser = page.waitForEvent("filechooser");
  await page.keyboard.press("Control+o");
  const given = files.map((file) =>
    file.text === undefined ? file : { name: file.name, mimeType: "text/plain", buffer: Buffer.from(file.text) },
  );
  await (await chooser).setFiles(given);
}

export async function press(page, key, times = 1) {
  for (let count = 0; count < times; count++) await page.keyboard.press(key);
}

export const pixels = (scope) =>
  scope.locator("canvas").evaluateAll((canvases) => canvases.map((canvas) => canvas.toDataURL()));
