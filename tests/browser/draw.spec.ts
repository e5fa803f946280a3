import { blankBoard, editor, expectCommandLineRanges, expectText } from "./draw.ts";
import { button, expect, openFiles, pixels, press, score, test } from "./page.ts";

const [A, B, C, D, E, F] = [
  [-240, 0],
  [-80, 0],
  [120, 0],
  [240, 0],
  [-80, -120],
  [120, 80],
];
const SIX = ["a b 4", "b c 5", "c d 3", "b e 3", "c f 2", "path: a b c d", "agents: a e f"];

async function drawSix(board) {
  for (const [from, to] of [
    [A, B],
    [B, C],
    [C, D],
    [B, E],
    [C, F],
  ])
    await board.drag(from, to);
  await board.tool("Path");
  for (const vertex of [A, B, C, D]) await board.click(vertex);
  await board.tool("Agents");
  for (const vertex of [A, E, F]) await board.click(vertex);
}

test("six vertices, a path and three agents take at most 25 gestures by mouse", async ({ page }) => {
  const board = await blankBoard(page);
  await drawSix(board);
  expect(board.gestures).toBeLessThanOrEqual(25);
  await expectText(page, SIX);
  await expectCommandLineRanges(page, SIX);
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true });

  test("the same instance is built by taps, and two fingers zoom without drawing", async ({ page }) => {
    const board = await blankBoard(page);
    const tap = async (...points) => {
      for (const point of points) await page.touchscreen.tap(...board.at(point));
    };
    await tap(A, B, C, D, E, F, A, B, B, C, C, D, B, E, C, F);
    await button(page, "s to t").tap();
    await tap(A, D);
    await expect(page.getByText("It still needs agents.")).toBeVisible();
    await button(page, "Drop agents").tap();
    await tap(A, E, F);
    await expectText(page, SIX);
    await expectCommandLineRanges(page, SIX);

    await board.tool("Draw");
    const [before, session] = [await pixels(page), await page.context().newCDPSession(page)];
    const fingers = (spread) =>
      [-spread, spread].map((across, id) => ({ id, x: board.at([across, 0])[0], y: board.at([0, 170])[1] }));
    await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: fingers(40) });
    for (const spread of [50, 60])
      await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: fingers(spread) });
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect.poll(() => pixels(page)).not.toEqual(before);
    await press(page, "f");
    await expectText(page, SIX);
  });
});

test("the same instance is built by keyboard alone", async ({ page }) => {
  await page.goto("./");
  await expect(score(page, "Optimum")).toContainText("proven");
  const tab = button(page.getByRole("navigation", { name: "Views" }), "Draw");
  while (!(await tab.evaluate((element) => element === document.activeElement))) await press(page, "Tab");
  await press(page, "Enter");
  await expect(editor(page)).toBeVisible();
  await press(page, "n");
  await expect(page.getByRole("application")).toBeFocused();
  const keys = async (script) => {
    for (const word of script.split(" ")) await press(page, word.split("*")[0], Number(word.split("*")[1] ?? 1));
  };
  await keys("ArrowLeft*6 Space*2 ArrowRight*4 Space*2 ArrowRight*5 Space*2 ArrowRight*3 Space");
  await keys("Shift+V*2 Space ArrowUp*3 Space Shift+V*2 Space ArrowDown*2 Space");
  await keys("p v Space v Space v Space v Space");
  await keys("a Shift+V*3 Space v*4 Space v Space");
  await expectText(page, SIX);
  await expectCommandLineRanges(page, SIX);

  await keys("Escape e 7 Enter");
  await expectText(page, ["a b 7", ...SIX.slice(1)]);
  await keys("q Shift+ArrowRight");
  await expect(editor(page)).toContainText("agents: b e f");
  await keys("?");
  await expect(page.getByRole("dialog")).toContainText("Split the edge");
});

test("weights and names are typed in place, and bad ones are refused there", async ({ page }) => {
  const board = await blankBoard(page);
  await board.drag(A, B);
  await page.keyboard.type("12,5\n");
  await expectText(page, ["a b 12.5"]);
  for (const [typed, reason] of [
    ["-3", "cannot be negative"],
    ["3x", "is not a number"],
    ["1e300", "more than"],
  ]) {
    await page.keyboard.type(`${typed}\n`);
    await expect(page.locator(".in-place").getByRole("alert")).toContainText(reason);
    await press(page, "Escape");
  }
  await page.mouse.dblclick(...board.at(A));
  await page.keyboard.type("b\n");
  await expect(page.locator(".in-place").getByRole("alert")).toContainText("Another vertex is called “b”");
  await page.getByRole("textbox", { name: "Name", exact: true }).fill("Old <b>Mill");
  await press(page, "Enter");
  await expectText(page, ['"Old <b>Mill" b 12.5']);
});

test("dragging an agent changes the scores before it is dropped, and is undone at once", async ({ page }) => {
  const board = await blankBoard(page);
  await drawSix(board);
  await expect(score(page, "Optimum").locator(".range")).toHaveText("7");
  await page.mouse.move(...board.at([A[0], A[1] - 30]));
  await page.mouse.down();
  await page.mouse.move(...board.at(D), { steps: 8 });
  await expectCommandLineRanges(page, SIX.with(-1, "agents: d e f"));
  await page.mouse.up();
  await press(page, "Control+z");
  await expectText(page, SIX);
});

test("an edit that breaks the path says so, and offers to mend it either way", async ({ page }) => {
  const board = await blankBoard(page);
  await drawSix(board);
  await board.tool("Draw");
  await board.drag(B, F);
  await board.click([20, 0]);
  await press(page, "Delete");
  await expect(page.getByText("The path is broken between b and c.")).toBeVisible();
  await button(page, "Reroute it").click();
  await expect(editor(page)).toContainText("path: a b f c d");
  await button(page, "Undo").click();
  await button(page, "Add the edge").click();
  await expect(editor(page)).toContainText("path: a b c d");
  await expect(button(page, "Watch it run")).toBeVisible();
});

test("parts are split, made one-way, box-selected, duplicated, moved onto the grid and laid out", async ({ page }) => {
  const board = await blankBoard(page);
  await board.drag(A, B);
  await button(page, "One-way").click();
  await button(page, "Split").click();
  await expectText(page, ["a -> c 2", "c -> b 2"]);
  await board.tool("Move");
  await board.drag([-270, -40], [-130, 30]);
  await press(page, "Control+d");
  await expectText(page, ["a -> c 2", "c -> b 2", "d -> e 2"]);
  await button(page, "Snap to the grid").click();
  await board.drag(B, [211, 129]);
  await board.tool("Draw");
  await board.drag([200, 120], [200, 40]);
  await expect(editor(page)).toContainText(/b f \d/);
  const before = await pixels(page);
  await button(page, "Lay out automatically").click();
  await expect.poll(() => pixels(page)).not.toEqual(before);
});

test("clearing and opening a file are undone and redone like any edit", async ({ page }) => {
  const board = await blankBoard(page);
  await drawSix(board);
  await button(page, "Clear").click();
  await expect(page.getByText("It still needs edges, a path and agents.")).toBeVisible();
  await openFiles(page, { name: "other.txt", text: "x y 9\npath: x y\nagents: x\n" });
  await expectText(page, ["x y 9", "path: x y", "agents: x"]);
  await press(page, "Control+z", 2);
  await expectText(page, SIX);
  await expectCommandLineRanges(page, SIX);
  await press(page, "Control+Shift+z", 2);
  await expect(score(page, "Optimum").locator(".range")).toHaveText("9");
});
