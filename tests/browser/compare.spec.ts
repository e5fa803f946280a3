import { button, counter, expect, lane, lastStep, pixels, press, score, solved, test, visit } from "./page.ts";

test("the unit trap shows its ratios, and steps to the end and back through the same states", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await visit(page, "#example=unit-trap-6");
  await expect(score(page, "Greedy1")).toContainText("324.57×no guarantee");
  await expect(score(page, "Matching")).toContainText("71.00×guaranteed ≤ 3×");
  await expect(score(page, "Optimum")).toContainText("71.00×proven");
  const shown = async () => [await page.locator(".lanes").innerText(), await pixels(page)];
  const last = await lastStep(page);
  const states = [await shown()];
  for (let step = 1; step <= last; step++) {
    await press(page, step % 2 ? "ArrowRight" : "PageDown");
    await expect(counter(page)).toHaveText(`Step ${step} of ${last}`);
    states.push(await shown());
    expect(states[step]).not.toEqual(states[step - 1]);
  }
  await expect(lane(page, "Greedy1")).toContainText("Delivered, with a range of 32.");
  for (let step = last - 1; step >= 0; step--) {
    await press(page, step % 2 ? "ArrowLeft" : "PageUp");
    await expect(counter(page)).toHaveText(`Step ${step} of ${last}`);
    expect(await shown()).toEqual(states[step]);
  }
});

test("it starts paused, and plays, pauses, scrubs and changes speed by pointer", async ({ page }) => {
  await visit(page);
  await expect(counter(page)).toHaveText(/^Step 0 /);
  await button(page, "Step").click();
  await expect(lane(page, "Greedy")).toContainText("q1 is nearest to s. It walks 4 and picks the data up.");
  await button(page, "Play").click();
  await expect(counter(page)).toHaveText(/^Step [3-9] /);
  await button(page, "Pause").click();
  await expect(button(page, "Play")).toBeVisible();
  await button(page, "To the start").click();
  await expect(counter(page)).toHaveText(/^Step 0 /);
  const track = await page.getByRole("slider", { name: "Scrub" }).boundingBox();
  await page.mouse.move(track.x + track.width / 2, track.y + track.height / 2);
  await page.mouse.down();
  await expect(counter(page)).toHaveText(/^Step [4-7] /);
  await page.mouse.move(track.x + track.width, track.y);
  await page.mouse.up();
  await expect(lane(page, "Matching")).toContainText("Delivered, with a range of 14.");
  await button(page, "Faster").click();
  await expect(page.getByLabel("Speed")).toHaveText("2×");
  await press(page, "+", 3);
  await press(page, "Home");
  await press(page, "Space");
  await expect(button(page, "Replay")).toBeVisible();
});

test("the details light the current line, list the candidates, and bring the threshold down", async ({ page }) => {
  await visit(page);
  await button(page, "Details").click();
  const [greedy, matching] = [lane(page, "Greedy"), lane(page, "Matching")];
  await expect(matching.getByRole("img", { name: "bottleneck at 6" })).toBeVisible();
  await press(page, "Home");
  await press(page, "ArrowRight", 2);
  await expect(matching.getByRole("img", { name: "threshold at no limit" })).toBeVisible();
  await press(page, "ArrowRight");
  await expect(matching.getByRole("img", { name: /threshold at \d+/ })).toBeVisible();
  await press(page, "End");
  await press(page, "Home");
  await press(page, "ArrowRight", 3);
  await expect(greedy).toContainText("It is 4 away and q1 has spent 12, so q2 takes over.");
  await expect(greedy.locator("[aria-current=step]")).toHaveText("the challenger walks there and takes the data");
  await button(greedy, "Candidates").click();
  await expect(greedy.getByRole("row")).toHaveText([
    /q112 spent.*hands over/,
    /q24 away.*takes it/,
    /q47 away/,
    /q319 away/,
  ]);
});

test("each lane has its own algorithm and β, and can be stepped alone, maximised and removed", async ({ page }) => {
  await visit(page);
  const stride = lane(page, "Matching").getByLabel("Stride β");
  await stride.fill("2");
  await stride.press("Enter");
  await expect(lane(page, "Matching").getByRole("alert")).toContainText("16 selection points for only 4 agents");
  await stride.fill("32,0");
  await stride.press("Enter");
  await expect(score(page, "Matching")).toContainText("362.77×no guarantee");
  await lane(page, "Greedy").getByLabel("Algorithm").selectOption("checkpoint");
  await expect(score(page, "Checkpoint")).toContainText("guaranteed ≤ 2×");
  await button(lane(page, "Matching"), "Step this lane alone").click();
  await expect(lane(page, "Matching")).toContainText("picks the data up");
  await expect(lane(page, "Optimum")).not.toContainText("picks the data up");
  await button(lane(page, "Optimum"), "Maximise this lane").click();
  await expect(page.locator("canvas")).toHaveCount(1);
  await button(page, "Lane options").click();
  await button(page, "Remove this lane").click();
  await expect(page.locator("canvas")).toHaveCount(2);
  await expect(score(page, "Optimum")).toContainText("13");
  await button(page, "Add a lane").click();
  await expect(page.locator("canvas")).toHaveCount(3);
});

test.describe("on a dense screen", () => {
  test.use({ deviceScaleFactor: 2 });

  test("the canvas is sharp, and one camera pans, zooms and fits every lane", async ({ page }) => {
    await visit(page);
    const canvas = page.locator("canvas").first();
    expect(await canvas.evaluate((element) => element.width / element.clientWidth)).toBe(2);
    const seen = [await pixels(page)];
    const changesEveryLane = async () => {
      await expect
        .poll(async () => (await pixels(page)).every((image, index) => image !== seen.at(-1)[index]))
        .toBe(true);
      seen.push(await pixels(page));
    };
    await canvas.hover();
    await page.mouse.wheel(0, -300);
    await changesEveryLane();
    await page.mouse.down();
    await page.mouse.move(300, 300, { steps: 3 });
    await page.mouse.up();
    await changesEveryLane();
    await press(page, "f");
    await expect.poll(() => pixels(page)).toEqual(seen[0]);
  });
});

test("on a phone the lanes are tabs, and the scoreboard and the transport stay in view", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await visit(page);
  await expect(page.locator("canvas")).toHaveCount(1);
  await press(page, "End");
  await button(page, "Matching").click();
  await expect(lane(page, "Matching")).toContainText("Delivered, with a range of 14.");
  await expect(score(page, "Greedy")).toBeInViewport({ ratio: 1 });
  await expect(button(page, "Replay")).toBeInViewport({ ratio: 1 });
});

test("an address that names no example says so, and the first one opens", async ({ page }) => {
  await page.goto("./#example=stride-trap-4");
  await expect(page.getByRole("alert")).toContainText("odd number");
  await solved(page);
  await button(page, "Examples").click();
  await page.getByRole("link", { name: "Stride trap, 5 agents", exact: true }).click();
  await expect(score(page, "Greedy")).toContainText("3012.98×");
});
