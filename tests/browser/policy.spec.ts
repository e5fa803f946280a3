import { pathToFileURL } from "node:url";
import { hasAgents, reload, setAgents } from "./keeping.ts";
import { expect, test, visit } from "./page.ts";
import { tour, watchPolicy } from "./tour.ts";

test.skip(!!process.env.BATON_URL, "Only the built site has a policy and a single file");

async function expectInlineCodeRefused(page, seen) {
  await page.evaluate(() => {
    for (const [name, textContent] of Object.entries({ script: "window.ran = true", style: "body { display: none }" }))
      document.head.append(Object.assign(document.createElement(name), { textContent }));
    setTimeout("window.ran = true");
  });
  await expect
    .poll(() => seen.refused.toSorted())
    .toEqual(["script-src eval", "script-src-elem inline", "style-src-elem inline"]);
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
}

test("no view of the site breaks its policy, or asks another host", async ({ page, baseURL }) => {
  const seen = await watchPolicy(page, baseURL);
  await visit(page);
  await tour(page);
  expect(seen).toEqual({ refused: [], outside: [] });
  await expectInlineCodeRefused(page, seen);
});

test("the single file, saved from Help, shows every view from a disk and keeps drawings", async ({ page }, info) => {
  await visit(page);
  await page.keyboard.press("?");
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "one file" }).click(),
  ]);
  const path = info.outputPath(file.suggestedFilename());
  await file.saveAs(path);

  const { href } = pathToFileURL(path);
  const seen = await watchPolicy(page, href);
  await page.goto(href);
  await tour(page);
  await page.keyboard.press("Escape");
  await setAgents(page, 2);
  await reload(page);
  await hasAgents(page, 2);
  expect(seen).toEqual({ refused: [], outside: [] });
  await expectInlineCodeRefused(page, seen);
});
