import { blankBoard } from "./draw.ts";
import { downloaded, reload } from "./keeping.ts";
import { button, counter, expect, lane, openFiles, pixels, press, score, solved, test, visit } from "./page.ts";

const cells = (table) =>
  table.locator("tbody tr").evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));

test("the tables hold the graph and each schedule, a hundred rows at a time", async ({ page }) => {
  await visit(page);
  const spur = Array.from({ length: 110 }, (_, index) => `t x${index} 9`).join("\n");
  await openFiles(page, { name: "line.txt", text: `s a 0.4\na -> t 0.3\n${spur}\npath: s a t\nagents: s a` });
  await expect(score(page, "Optimum").locator(".range")).toHaveText("0.4");
  await solved(page);
  await press(page, "Shift+T");
  const dialog = page.getByRole("dialog", { name: "Tables" });
  const table = (name) => dialog.getByRole("table", { name });
  await expect(table("Optimum: range 0.4")).toBeVisible();
  expect(await cells(table("Optimum"))).toEqual([
    ["q1", "0", "0", "0.4", "0.4", "0.4"],
    ["q2", "0", "0.4", "0.7", "0.3", "0.3"],
  ]);
  await button(dialog, "Steps").click();
  await expect(table("Optimum").getByRole("row").last()).toContainText("Delivered, with a range of 0.4.");
  await button(dialog, "Path").click();
  await expect(table("The path").getByRole("row").last()).toHaveText("t0.7");
  await button(dialog, "Edges").click();
  await expect(table("Edges").getByRole("row")).toHaveCount(101);
  expect((await cells(table("Edges")))[1]).toEqual(["a", "t", "one-way", "0.3"]);
  await button(dialog, "Later rows").click();
  await expect(dialog).toContainText("Rows 101 to 112 of 112");
  await expect(table("Edges").getByRole("row")).toHaveCount(13);
});

test("each step's sentence is announced with its lane, unless steps pass too fast", async ({ page }) => {
  await visit(page);
  const spoken = lane(page, "Greedy").locator("[aria-live=polite][aria-busy=false]");
  await press(page, "ArrowRight");
  await expect(spoken).toHaveText(/^Greedy: q\d is nearest to s\./);
  await press(page, "+");
  await press(page, "Space");
  await expect(spoken).toHaveCount(0);
  await expect(spoken).toContainText("Delivered", { timeout: 60_000 });
});

test("with reduced motion, a step has no picture between its two ends", async ({ page }) => {
  await page.clock.install({ time: 0 });
  await page.emulateMedia({ reducedMotion: "reduce" });
  await visit(page);
  await page.clock.pauseAt(3_600_000);
  const soonAfter = async (key) => {
    await press(page, key);
    await page.clock.runFor(200);
    return pixels(page);
  };
  const end = await soonAfter("ArrowRight");
  await expect(counter(page)).toHaveText(/^Step 1 /);
  const start = await soonAfter("Home");
  expect(start).not.toEqual(end);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  // The page hears of the change in its next real frame, which a screenshot waits for.
  await page.screenshot();
  expect([start, end]).not.toContainEqual(await soonAfter("ArrowRight"));
  await page.clock.runFor(5000);
  expect(await pixels(page)).toEqual(end);
});

for (const fragment of ["", "view=draw", "view=lessons&lesson=unit-trap", "view=lessons&play=beat", "view=lab"]) {
  test(`Tab reaches every control of #${fragment}, and shows where it is`, async ({ page }) => {
    await page.goto(`./#example=first-relay&${fragment}`);
    await expect(page.locator("main button").first()).toBeVisible();
    await expect(page.locator("main")).not.toContainText("…");
    if (fragment === "view=draw") await expect(page.locator(".cm-content")).toBeVisible();
    const controls = page.locator("button:enabled, a[href], input, select, [contenteditable], [role=application]");
    const count = await controls.filter({ visible: true }).count();
    const unmarked = [];
    for (let stop = 0; stop < count + 15; stop++) {
      await press(page, "Tab");
      const fault = await page.evaluate(() => {
        const focused = document.activeElement;
        if (focused === document.body) return undefined;
        focused.dataset.reached = "";
        const frame = focused.closest(".text-editor, .board:has(> canvas:focus)") ?? focused;
        const { x, y, width, height } = frame.getBoundingClientRect();
        const ringed = [null, "::after"].some((part) => getComputedStyle(frame, part).outlineStyle !== "none");
        const onTop = document.elementFromPoint(x + width / 2, y + height / 2);
        const seen = focused.checkVisibility({ opacityProperty: true }) && frame.parentElement.contains(onTop);
        return ringed && seen ? undefined : focused.outerHTML.slice(0, 200);
      });
      if (fault) unmarked.push(fault);
    }
    expect(unmarked).toEqual([]);
    await expect(controls.filter({ visible: true }).and(page.locator(":not([data-reached])"))).toHaveCount(0);
  });
}

test("the first Tab offers to skip the header, and a dialog gives the focus back", async ({ page }) => {
  await visit(page);
  await press(page, "Tab");
  await expect(button(page, "Skip to Compare")).toBeInViewport();
  await press(page, "Enter");
  await press(page, "Tab");
  await expect(page.locator("main :focus")).toHaveCount(1);
  await button(page, "Tables").press("Enter");
  await expect(page.getByRole("dialog")).toBeVisible();
  await press(page, "Escape");
  await expect(button(page, "Tables")).toBeFocused();
});

test("shortcuts of one character can be switched off, and stay off", async ({ page }) => {
  await visit(page);
  await press(page, "?");
  await page.getByLabel("Letters and signs are shortcuts").uncheck();
  await reload(page);
  await press(page, "d");
  await press(page, "ArrowRight");
  await expect(counter(page)).toHaveText(/^Step 1 /);
  await expect(button(page, "Details")).toHaveAttribute("aria-pressed", "false");
});

test("a lane pans by keys and by a double-click", async ({ page }) => {
  await visit(page);
  await press(page, ".", 2);
  const centred = await pixels(page);
  await press(page, "Shift+ArrowRight");
  await expect.poll(() => pixels(page)).not.toEqual(centred);
  await press(page, "Shift+ArrowLeft");
  await expect.poll(() => pixels(page)).toEqual(centred);
  await page
    .locator("canvas")
    .first()
    .dblclick({ position: { x: 60, y: 200 } });
  await expect.poll(() => pixels(page)).not.toEqual(centred);
});

test("a vertex and an agent are moved without a drag", async ({ page }) => {
  const board = await blankBoard(page);
  await board.drag([-100, 0], [100, 0]);
  await board.tool("Move");
  await board.click([100, 0]);
  await button(page, "Move to").click();
  await board.click([-100, 200]);
  const saved = async () => JSON.parse((await downloaded(page, () => press(page, "Control+s"))).text);
  const [first, second] = (await saved()).vertices;
  expect(second.x).toBe(first.x);
  expect(second.y).toBeGreaterThan(first.y);

  await board.tool("Agents");
  await board.click([-100, 0]);
  await button(page, "Move to").click();
  await board.click([-100, 200]);
  expect((await saved()).agents).toEqual([{ id: "q1", at: second.id }]);
});

for (const viewport of [
  { width: 320, height: 568 },
  { width: 320, height: 256 },
  { width: 844, height: 390 },
]) {
  test(`at ${viewport.width} by ${viewport.height}, nothing is cut off or scrolls sideways`, async ({ page }) => {
    await page.setViewportSize(viewport);
    for (const view of ["compare", "draw", "lessons", "lab"]) {
      await page.goto(`./#example=first-relay&view=${view}`);
      await expect(page.locator(`main > .${view}`)).toBeVisible();
      expect(await page.evaluate(() => document.documentElement.scrollWidth), view).toBe(viewport.width);
      for (const part of await page.locator("button:not(.skip), .why").filter({ visible: true }).all()) {
        await part.scrollIntoViewIfNeeded();
        await expect(part).toBeInViewport({ ratio: 0.95 });
      }
      const clipped = (lanes) => lanes.filter((lane) => lane.scrollHeight > lane.clientHeight + 1).length;
      expect(await page.locator(".lane").evaluateAll(clipped), view).toBe(0);
    }
  });
}
