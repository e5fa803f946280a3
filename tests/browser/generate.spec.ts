import { button, expect, solved, test, visit } from "./page.ts";

test("a family, a size and a seed give an instance, and the dice another", async ({ page }) => {
  await visit(page);
  await button(page, "Draw").click();
  await button(page, "Generate").click();
  const text = page.getByRole("textbox", { name: "Instance text" });
  await page.getByLabel("Family").selectOption("Grid");
  await page.getByLabel("Vertices a side").fill("3");
  await page.getByRole("spinbutton", { name: "Agents" }).fill("2");
  await button(page, "Generate this").click();
  await expect(text).toContainText(/path: 1[ \d]+ 9agents: \d \d$/);
  await solved(page);
  const first = await text.textContent();

  await button(page, "Next seed").click();
  await expect(page).toHaveTitle(/Grid, 3 vertices a side, seed 2/);
  await expect(text).not.toHaveText(first);
  await page.getByRole("spinbutton", { name: "Seed" }).fill("1");
  await page.keyboard.press("Enter");
  await expect(text).toHaveText(first);

  await page.getByLabel("Family").selectOption("Stride trap");
  await button(page, "Generate this").click();
  await expect(page).toHaveTitle(/Stride trap, 5 agents/);
});
