import { readFileSync } from "node:fs";
import { FIRST_VIEW_BYTES, weighVisit } from "../../scripts/lib/weight.mjs";
import { expect, openFiles, score, solved, test, visit } from "./page.ts";

const FILE = { name: "line.txt", text: "a b 4\nb c 5\npath: a b c\nagents: a\n" };

for (const fragment of ["", "#example=unit-trap"]) {
  test(`the first view at ./${fragment} is at most 350 KB gzipped`, async ({ page }) => {
    const stamp = readFileSync(new URL("../../pkg/.stamp", import.meta.url), "utf8");
    test.skip(
      stamp.startsWith("wasm-quick") || !!process.env.BATON_URL,
      "Only the real build has a size: npm test -- build,browser",
    );
    const { total, files } = await weighVisit(page, `./${fragment}`);
    expect(Object.keys(files).filter((file) => file.endsWith(".wasm"))).toHaveLength(1);
    expect(total, JSON.stringify(files, null, 2)).toBeLessThanOrEqual(FIRST_VIEW_BYTES);
  });
}

test("if the whole module cannot be fetched, the open instance stays, and the next try works", async ({ page }) => {
  await visit(page);
  const before = await score(page, "Optimum").locator(".range").innerText();
  await page.context().route("**/*.wasm", (route) => route.abort());
  await openFiles(page, FILE);
  await expect(page.getByText("The rest of the solver could not be fetched")).toBeVisible();
  await expect(score(page, "Optimum").locator(".range")).toHaveText(before);
  await page.context().unroute("**/*.wasm");
  await openFiles(page, FILE);
  await expect(score(page, "Optimum").locator(".range")).toHaveText("9");
  await solved(page);
});
