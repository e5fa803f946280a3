import { button, expect, openFiles, pixels, press, test } from "./page.ts";

const game = (page, name, example = "first-relay") => page.goto(`./#example=${example}&view=lessons&play=${name}`);
const said = (page) => page.locator(".commentary");
const relay = (page) => page.getByRole("group", { name: "Your relay" }).getByRole("button");
const rank = (page, name) => page.getByRole("list", { name: "Ranking" }).getByRole("listitem", { name });

async function drag(page, [x, y], to) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(to[0], to[1], { steps: 4 });
  await page.mouse.up();
}

async function spot(locator, share = 0.5) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width * share, y + height / 2];
}

/** The middle of what the canvas has in one colour. */
async function clickColour(page, colour) {
  const position = await page.locator("canvas").evaluate((canvas, colour) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    const found = [];
    for (let at = 0; at < data.length; at += 4)
      if (colour.every((part, index) => data[at + index] === part)) found.push(at / 4);
    const middle = found[found.length >> 1];
    return { x: (middle % canvas.width) / devicePixelRatio, y: middle / canvas.width / devicePixelRatio };
  }, colour);
  await page.locator("canvas").click({ position });
}

test("a student orders agents, moves handovers, and is ranked", async ({ page }) => {
  await game(page, "beat");
  await expect(rank(page, "Optimum")).toContainText("13");
  await clickColour(page, [0x0b, 0x78, 0xba]);
  await button(page, "Add q3").click();
  await expect(said(page)).toContainText(
    "The range is 27: q3 walks 11, then carries from 16 to 32. You tie with Greedy",
  );

  const before = await pixels(page);
  const path = page.locator(".handovers .legs");
  await drag(page, await spot(path), await spot(path, 20 / 32));
  await expect(page.getByRole("listitem", { name: "q1 has spent 24" })).toBeVisible();
  await expect.poll(() => pixels(page)).not.toEqual(before);
  await page.getByRole("slider", { name: "Handover from q1 to q3" }).press("ArrowRight");
  await expect(rank(page, "You")).toHaveText("3You251.92×");
  await button(page, "Hint").click();
  await expect(said(page)).toContainText("the range falls from 25 to 23");

  await drag(page, await spot(button(page, "Add q2")), await spot(button(page, "Remove q3"), 0.1));
  await expect(relay(page)).toHaveText(["q1", "q2", "q3"]);
  await button(page, "Add q4").press("Enter");
  await press(page, "ArrowLeft", 3);
  await button(page, "Remove q1").press("ArrowRight");
  await expect(relay(page)).toHaveText(["q4", "q2", "q1", "q3"]);
  await button(page, "Hint").click();
  await expect(said(page)).toContainText("That is the optimum");
  await button(page, "Watch").click();
  await expect(said(page)).toContainText("q4 goes first");

  await button(page, "Clear").click();
  await button(page, "Show the optimum").click();
  await expect(said(page)).toContainText("The best schedule. The range is 13");
  await button(page, "Show the optimum").click();
  await expect(relay(page)).toHaveCount(0);
});

test("a game says why it cannot be played, and offers a puzzle", async ({ page }) => {
  await game(page, "beat", "unit-trap-30");
  await expect(page.getByRole("heading", { name: "This instance is too large to play" })).toBeVisible();
  await button(page, "New puzzle").click();
  await expect(rank(page, "Greedy")).toBeVisible();
  await openFiles(page, { name: "river.txt", text: "s -> t 10\npath: s t\nagents: s t" });
  await expect(page.locator(".play-header")).toContainText("river");
  await button(page, "Add q2").click();
  await expect(said(page)).toContainText("“q2” cannot reach position 0");
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test("a finger moves a handover", async ({ page }) => {
    await game(page, "beat");
    await button(page, "Add q1").tap();
    await button(page, "Add q3").tap();
    const path = page.locator(".handovers .legs");
    const screen = await page.context().newCDPSession(page);
    for (const position of [16, 18, 20, 24]) {
      const [x, y] = await spot(path, position / 32);
      const type = position === 16 ? "touchStart" : "touchMove";
      await screen.send("Input.dispatchTouchEvent", { type, touchPoints: [{ x, y }] });
    }
    await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect(said(page)).toContainText("q1 walks 4, then carries from 0 to 24");
  });
});

test("a student predicts each decision, and is told why", async ({ page }) => {
  await game(page, "predict");
  await expect(button(page, "q1")).toBeVisible();
  await expect(page.locator(".leg")).toHaveCount(0);
  expect(await page.locator(".coming").evaluateAll((bars) => bars.map((bar) => bar.clientHeight))).toEqual([
    0, 0, 0, 0,
  ]);
  await clickColour(page, [0x0b, 0x78, 0xba]);
  await expect(said(page)).toContainText("Right.");
  await expect(page.getByRole("listitem", { name: "q1 has spent 12" })).toBeVisible();
  for (const [pick, reason] of [
    ["q4", "Not quite. q4 is 7 from position 8, and q2 is nearer."],
    ["q2 keeps it", "Not quite. q2 has spent 12"],
    ["q3 keeps it", "Right."],
  ]) {
    await button(page, "Next decision").click();
    await button(page, pick).click();
    await expect(said(page)).toContainText(reason);
  }
  await expect(page.locator(".outcome")).toHaveText("You predicted 2 of 4. The range is 27.");

  await button(page, "Matching").click();
  await button(page, "q1").click();
  await expect(said(page)).toContainText("q1 is 4 from s, but without it the later points could not");
});

test("a lecturer prints a sheet and its key, and a student answers from the link", async ({ page }) => {
  await page.goto("./#view=lessons&play=exercises&count=2");
  await page.getByLabel("Seed", { exact: true }).fill("7");
  await press(page, "Enter");
  const printed = page.locator(".printed");
  await expect(printed).toContainText("Easy, set 7");
  await expect(printed.locator("svg")).toHaveCount(2);
  await expect(printed).not.toContainText(/q\d walks/);
  await button(page, "Answer key").click();
  await expect(printed).toContainText(/q\d walks/);
  const optimum = /Optimum: (\d+)/.exec(await printed.textContent())[1];
  const link = await page.getByLabel("Students’ link").inputValue();
  await page.emulateMedia({ media: "print" });
  await expect(printed).toBeVisible();
  await expect(page.locator("#app")).toBeHidden();
  await page.emulateMedia({ media: "screen" });

  await page.goto(link);
  const question = page.getByRole("form", { name: "Optimum" }).first();
  await expect(question).toBeVisible();
  await expect(page.locator("body")).not.toContainText(/q\d walks|Answer key/);
  for (const [answer, reply] of [
    [`${optimum}0`, "Try again"],
    ["x", "Type a number"],
    [optimum, "Right."],
  ]) {
    await question.getByRole("textbox").fill(answer);
    await press(page, "Enter");
    await expect(question).toContainText(reply);
  }
  await expect(page.locator(".outcome")).toHaveText("1 of 6 answers found");
});

test("every edge of an exercise shows its weight", async ({ page }) => {
  for (const difficulty of ["Easy", "Medium", "Hard"]) {
    await page.goto(`./#view=lessons&play=exercises&count=20&difficulty=${difficulty.toLowerCase()}`);
    await expect(page.locator(".printed")).toContainText(difficulty);
    const counts = await page.locator(".printed svg").evaluateAll((figures) =>
      figures.map((figure) => ({
        edges: [...figure.querySelectorAll("path[fill=none]")].flatMap((path) => path.getAttribute("d").match(/M/g))
          .length,
        weights: [...figure.querySelectorAll("text:not([aria-hidden])")].filter((text) => /^\d$/.test(text.textContent))
          .length,
      })),
    );
    expect(counts).toHaveLength(20);
    expect(counts.filter(({ edges, weights }) => edges !== weights)).toEqual([]);
  }
});
