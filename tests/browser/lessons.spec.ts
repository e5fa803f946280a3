import { button, counter, expect, lane, openFiles, press, test } from "./page.ts";

const idea = (page) => page.locator(".idea > p");
const at = (page, lesson, screen) => page.goto(`./#view=lessons&lesson=${lesson}&screen=${screen}`);

test("every screen has its own address, a live picture and its numbers", async ({ page }) => {
  await page.goto("./#view=lessons");
  const [addresses, titles] = [new Set(), []];
  for (;;) {
    await expect(page.locator(".lesson canvas").first()).toBeVisible();
    await expect(idea(page)).not.toContainText("…");
    await expect(page.getByRole("alert")).toHaveCount(0);
    titles.push(await page.getByRole("heading", { level: 1 }).first().innerText());
    addresses.add(page.url());
    if (await button(page, "Next").getAttribute("aria-disabled")) break;
    await button(page, "Next").click();
    await expect(page.getByRole("heading", { level: 1 }).first()).not.toHaveText(titles.at(-1));
  }
  expect(addresses.size).toBe(titles.length);
  expect(titles.length).toBeGreaterThanOrEqual(23);
  await page.goBack();
  await page.reload();
  await expect(page.getByRole("heading", { level: 1 }).first()).toHaveText(titles.at(-2));
});

test("the slider grows the unit trap, and a clicker steps through a run and then turns the page", async ({ page }) => {
  await at(page, "unit-trap", 2);
  await expect(idea(page)).toContainText("Greedy1 needs 32 and the optimum 7: 4.57 times");
  await page.getByRole("slider", { name: "k" }).focus();
  await press(page, "ArrowRight", 4);
  await expect(idea(page)).toContainText("Greedy1 needs 92 and the optimum 11: 8.36 times");
  await at(page, "unit-trap", 1);
  await expect(idea(page)).toContainText("needs only 5");
  await press(page, "PageDown");
  await expect(counter(page)).toHaveText(/^Step 1 /);
  await press(page, "End");
  await press(page, "PageDown");
  await expect(page.getByRole("heading", { name: "The gap has no limit" })).toBeVisible();
});

test("two-way links close the stride trap’s gap, and clicking a β runs it", async ({ page }) => {
  await at(page, "stride-trap", 3);
  await expect(idea(page)).toContainText("a ratio of 2.98");
  await page.getByRole("switch").check();
  await expect(idea(page)).toContainText("a ratio of 1.02");
  await at(page, "matching", 3);
  await expect(idea(page)).toContainText("β = 8, with a range of 14");
  const chart = page.getByRole("application", { name: "Range against stride" });
  await expect(chart).toContainText("3 × optimum");
  const last = await chart.locator("path[stroke]").last().boundingBox();
  await page.mouse.click(last.x + last.width - 2, last.y + 2);
  await expect(lane(page, "Matching")).toContainText("Delivered, with a range of 36.");
  const saved = page.waitForEvent("download");
  await button(page, "Save the chart as SVG").click();
  const file = test.info().outputPath("chart.svg");
  await (await saved).saveAs(file);
  await page.goto(`file://${file}`);
  await expect(page.locator("svg:root")).toContainText("3 × optimum");
});

test("the proof is drawn on the user’s own instance, and says why when it cannot be", async ({ page }) => {
  await at(page, "proof", 5);
  await expect(page.locator(".chain")).toContainText("393R*");
  await page.getByLabel("Instance").selectOption("stride-trap-3");
  await expect(page.getByRole("alert")).toContainText("one-way edges");
  await page.getByLabel("Instance").selectOption("own");
  await openFiles(page, { name: "mine.txt", text: "s a 4\na t 6\nh a 1\npath: s a t\nagents: s h" });
  await expect(page.locator(".chain")).toContainText("213R*");
});
