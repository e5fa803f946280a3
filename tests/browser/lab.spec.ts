import { readFileSync } from "node:fs";
import { button, expect, lane, score, solved, test } from "./page.ts";

const tab = (page, name) => page.locator(".top").getByText(name, { exact: true });

test("a hunt rises, stops, opens in Compare, and is still there afterwards", async ({ page }) => {
  await page.goto("./#view=lab&seconds=600");
  await page.getByLabel("Algorithm").selectOption("greedy");
  await button(page, "Start the hunt").click();
  await expect.poll(async () => parseFloat(await page.locator(".lab-ratio").innerText())).toBeGreaterThan(2);
  await button(page, "Stop").click();
  await expect(page.getByText("The optimum is proven")).toBeVisible({ timeout: 30_000 });
  const claim = await lane(page, "Worst instance").getByRole("heading").innerText();
  const [range, optimum] = claim.match(/\d+/g);

  await button(page, "Open in Compare").click();
  await expect(score(page, "Greedy")).toContainText(`${(range / optimum).toFixed(2)}`);
  await tab(page, "Lab").click();
  await expect(page.getByRole("heading", { name: claim })).toBeVisible();
  await expect(page).toHaveURL(/view=lab.*algorithm=greedy/);

  await button(page, "Start the hunt").click();
  await tab(page, "Compare").click();
  await tab(page, "Lab").click();
  await expect(button(page, "Start the hunt")).toBeVisible({ timeout: 30_000 });
});

test("an experiment gives the command line's CSV, refuses bad values, and opens a dot", async ({ page }) => {
  // The families come with the whole module, which is held back until the form has been sent.
  let release;
  const sent = new Promise((resolve) => (release = resolve));
  await page.goto("./");
  await solved(page);
  await page.context().route("**/*.wasm", (route) => sent.then(() => route.continue()));
  await page.goto("./#view=lab&tab=experiment&family=geometric&trials=2");
  const run = async (values) => {
    await page.getByLabel("as a list").fill(values);
    await page.keyboard.press("Enter");
  };
  await run("10, 20");
  release();
  const typical = lane(page, "Random geometric");
  await expect(typical).toContainText("geometric4 instances. Every optimum is proven.");
  await expect(lane(page, "Unit trap")).toContainText("6 instances");
  await expect(button(page, "Run the experiment")).toBeVisible();
  await run("10, 9999");
  await expect(page.getByRole("alert")).toContainText("no instance with 9999 vertices");

  const saved = page.waitForEvent("download");
  await button(page, "Download Random geometric as CSV").click();
  const expected = readFileSync(new URL("../fixtures/lab/experiment.csv", import.meta.url));
  expect(readFileSync(await (await saved).path())).toEqual(expected);

  await typical.getByRole("application").press("ArrowRight");
  const [, ratio] = /^Greedy1 ([\d.]+)×/.exec(await typical.locator(".tip").innerText());
  const ring = await typical.locator("circle").boundingBox();
  await page.mouse.click(ring.x + ring.width / 2, ring.y + ring.height / 2);
  await expect(score(page, "Greedy1")).toContainText(ratio);
  await page.goBack();
  await expect(typical).toBeVisible();
});
