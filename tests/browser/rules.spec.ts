import { button, counter, expect, lane, lastStep, openFiles, pixels, score, solved, test, visit } from "./page.ts";

const why = (page, name) => lane(page, name).locator(".why");
const verdict = (page) => page.getByRole("status", { name: "Whether delivery is possible" });
const optimum = (page) => score(page, "Optimum").locator(".range");

async function play(page) {
  for (let press = 0; press < 4; press++) await button(page, "Faster").click();
  await button(page, "Play").click();
  await expect(button(page, "Replay")).toBeVisible();
}

/** What a lane says at each step. A step shows only with the next frame, so the counter is waited for. */
async function story(page, name) {
  await page.keyboard.press("Home");
  await expect(counter(page)).toHaveText(/^Step 0 of/);
  const last = await lastStep(page);
  const sentences = [];
  for (let step = 1; step <= last; step++) {
    await page.keyboard.press("ArrowRight");
    await expect(counter(page)).toHaveText(`Step ${step} of ${last}`);
    sentences.push(await why(page, name).innerText());
  }
  return sentences;
}

for (const [example, rule, ruled, plain] of [
  ["vertex-handovers", "Handovers at vertices", "15", "12"],
  ["many-pickups", "Many pickups", "10", "12"],
  ["free-route", "Free route", "7", "11"],
]) {
  test(`${rule} plays to the end, changes the optimum, and can be undone`, async ({ page }) => {
    await visit(page, `#example=${example}`);
    await expect(page.getByRole("list", { name: "Active rules" })).toHaveText(rule);
    await play(page);
    await expect(why(page, "Optimum")).toContainText(`Delivered, with a range of ${ruled}.`);
    await expect(why(page, "Matching")).toContainText("Delivered");
    if (example === "free-route") await expect(score(page, "Optimum")).toContainText("fixed path needs 11: 1.57×");
    if (example === "many-pickups") {
      expect(await story(page, "Optimum")).toContainEqual(expect.stringContaining("q1 comes back"));
    }
    await button(page, "Rules").click();
    await page.getByRole("checkbox", { name: rule }).uncheck();
    await expect(optimum(page)).toHaveText(plain);
    await button(page, "Rules").click();
    await page.keyboard.press("Control+z");
    await expect(optimum(page)).toHaveText(ruled);
  });
}

test("an agent stalls on its budget, and on a common range that is too small", async ({ page }) => {
  await visit(page, "#example=budgets");
  await expect(verdict(page)).toHaveText("Delivery is possible. The least scale is 13/15 of the batteries.");
  await play(page);
  await expect(why(page, "Matching")).toContainText(
    "its battery holds 5. It stalls, and the data is stranded at position 10.",
  );
  await expect(lane(page, "Matching").getByRole("listitem", { name: "q2 has 0 of 5 left" })).toBeVisible();
  await expect(why(page, "Optimum")).toContainText("Delivered, within the batteries.");
  const stranded = await pixels(lane(page, "Matching"));

  await button(page, "Common range").click();
  await page.getByRole("slider", { name: "Common range" }).press("ArrowLeft");
  await expect(verdict(page)).toContainText(
    "Delivery is impossible. The least scale is 7/6 of the batteries. The data can get as far as",
  );
  await expect(optimum(page)).toHaveText("7");
  const field = page.getByRole("textbox", { name: "Range of every agent" });
  await field.fill("-1");
  await field.press("Enter");
  await expect(page.getByRole("alert")).toHaveText("Energy cannot be negative.");
  await field.fill("0");
  await field.press("Enter");
  await expect(verdict(page)).toContainText("No multiple of the batteries is enough.");
  await page.keyboard.press("End");
  await expect(why(page, "Optimum")).toContainText("stranded at s.");
  await expect.poll(() => pixels(lane(page, "Matching"))).not.toEqual(stranded);
});

test("budgets are typed in Draw, decided at once, and kept with the batteries", async ({ page }) => {
  await visit(page, "#example=budgets&batteries=9&view=draw");
  await page.getByRole("application").focus();
  await page.keyboard.press("q");
  await page.keyboard.press("u");
  const field = page.getByRole("textbox", { name: "Budget", exact: true });
  await field.fill("lots");
  await field.press("Enter");
  await expect(page.getByRole("alert")).toContainText("“lots” is not a number.");
  await field.fill("1");
  await field.press("Enter");
  await expect(verdict(page)).toContainText("Delivery is impossible.");
  await button(page, "Rules").click();
  await page.getByRole("textbox", { name: "Budget for every agent" }).fill("10");
  await page.keyboard.press("Enter");
  await expect(verdict(page)).toContainText("The least scale is 7/10");
  await page.reload();
  await solved(page);
  await button(page, "Watch it run").click();
  await expect(page.getByRole("textbox", { name: "Range of every agent" })).toHaveValue("9");
});

test("nothing claims what the rules do not allow", async ({ page }) => {
  await visit(page, "#example=many-pickups&lanes=checkpoint&step=-99");
  await page.keyboard.press("ArrowRight");
  await expect(why(page, "Checkpoint")).toContainText("so this B fails.");
  await expect(score(page, "Checkpoint")).toContainText("no guarantee");
  await page.goto("./#view=lessons&lesson=checkpoint&on=own");
  await expect(page.getByText("This lesson needs the default rules")).toBeVisible();
  await page.goto("./#view=lessons&play=beat");
  await button(page, "Use the default rules").click();
  await expect(page.locator(".lesson canvas")).toBeVisible();
});

test("the rules of a work too large to draw on can be changed and undone", async ({ page }) => {
  await page.goto("./#view=draw");
  await expect(page.getByRole("application")).toBeVisible();
  const vertices = Array.from({ length: 20_001 }, (_, index) => ({
    id: `v${index}`,
    x: index % 150,
    y: Math.floor(index / 150),
  }));
  const edges = [{ from: "v0", to: "v1", weight: 10 }];
  const agents = ["v0", "v1"].map((at) => ({ id: at, at }));
  await openFiles(page, {
    name: "large.json",
    text: JSON.stringify({ baton: 1, vertices, edges, path: ["v0", "v1"], agents }),
  });
  await expect(page.getByText("This graph is too large to draw on")).toBeVisible();
  await expect(optimum(page)).toHaveText("7");
  await button(page, "Rules").click();
  await page.getByRole("checkbox", { name: "Handovers at vertices" }).click();
  await expect(optimum(page)).toHaveText("10");
  await button(page, "Rules").click();
  await page.keyboard.press("Control+z");
  await expect(optimum(page)).toHaveText("7");
});
