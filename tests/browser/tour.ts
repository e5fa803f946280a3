// A walk through every view, and so through every part that is fetched late.

import { editor } from "./draw.ts";
import { downloaded, share } from "./keeping.ts";
import { button, expect, lane, openFiles, score, solved } from "./page.ts";

export const tab = (page, name) => button(page.getByRole("navigation", { name: "Views" }), name);

export async function tour(page) {
  await solved(page);
  await openFiles(page, { name: "line.txt", text: "a b 4\nb Жук 5\npath: a b Жук\nagents: a\n" });
  await expect(score(page, "Optimum").locator(".range")).toHaveText("9");
  expect(await page.evaluate(async () => (await document.fonts.load("1em 'Inter Variable'", "Ж")).length)).toBe(1);
  expect(await share(page)).toContain("#");

  await page.keyboard.press("Shift+E");
  for (const format of ["PNG", "SVG"]) {
    await button(page, format).click();
    expect((await downloaded(page, () => button(page, `Save ${format}`).click())).text).toMatch(RegExp(format, "i"));
  }
  await page.keyboard.press("Escape");

  await tab(page, "Draw").click();
  await expect(editor(page)).toContainText("b Жук 5");
  // This comes from CodeMirror's own styles.
  await expect(page.locator(".cm-scroller")).toHaveCSS("display", "flex");

  await tab(page, "Lessons").click();
  for (const entry of await page
    .locator(".contents")
    .waitFor()
    .then(() => page.locator(".contents button").all())) {
    await entry.click();
    await expect(page.locator(".lesson").locator("canvas, .exercise-figure").first()).toBeVisible();
  }

  await tab(page, "Lab").click();
  await button(page, "Start the hunt").click();
  await expect(lane(page, "Worst instance").locator("canvas").first()).toBeVisible();
  await tab(page, "Compare").click();
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toBeVisible();
}

/** Lists what the policy refuses, and each address that is asked for outside `home`. */
export async function watchPolicy(page, home) {
  const seen = { refused: [], outside: [] };
  await page.exposeFunction("refused", (what) => seen.refused.push(what));
  await page.addInitScript(() =>
    addEventListener("securitypolicyviolation", (event) =>
      window.refused(`${event.effectiveDirective} ${event.blockedURI}`),
    ),
  );
  page.context().on("request", (request) => {
    if (!/^(data|blob):/.test(request.url()) && !request.url().startsWith(home)) seen.outside.push(request.url());
  });
  return seen;
}
