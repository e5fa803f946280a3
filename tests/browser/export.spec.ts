import { readFileSync } from "node:fs";
import { button, expect, openFiles, press, solved, test, visit } from "./page.ts";

async function saved(page, format) {
  await button(page, format).click();
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, `Save ${format}`).click()]);
  return readFileSync(await file.path());
}

/** Has the browser decode a picture. `data` is how far across it the data's yellow begins and ends. */
const decoded = (page, bytes, type) =>
  page.evaluate(
    async ([base64, type]) => {
      const decoder = new ImageDecoder({ type, data: Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)) });
      await Promise.all([decoder.tracks.ready, decoder.completed]);
      const frames = decoder.tracks.selectedTrack.frameCount;
      const look = async (frameIndex) => {
        const { image } = await decoder.decode({ frameIndex });
        const [width, height] = [image.displayWidth, image.displayHeight];
        const context = new OffscreenCanvas(width, height).getContext("2d");
        context.drawImage(image, 0, 0);
        const pixels = new Uint32Array(context.getImageData(0, 0, width, height).data.buffer);
        const yellow = [...pixels.keys()].filter((at) => pixels[at] === 0xff1fd2ff).map((at) => (at % width) / width);
        return { width, paper: pixels[0].toString(16), data: [Math.min(...yellow), Math.max(...yellow)] };
      };
      return { frames, first: await look(0), last: await look(frames - 1) };
    },
    [bytes.toString("base64"), type],
  );

test("a PNG has the scale and colours asked for, and too large a one is refused", async ({ page }) => {
  await visit(page);
  await button(page, "Export").click();
  await page.getByRole("button", { name: /^Figure/ }).click();
  for (const [scale, said] of [
    ["big", "must be a number"],
    ["500", "Use a scale of at most"],
  ]) {
    await page.getByLabel("Scale").fill(scale);
    await expect(page.getByRole("alert")).toContainText(said);
    await expect(button(page, "Save PNG")).toBeDisabled();
  }
  await page.getByLabel("Scale").fill("0.5");
  await page.getByLabel("Dark").check();
  const { first } = await decoded(page, await saved(page, "PNG"), "image/png");
  expect(first).toMatchObject({ width: 594, paper: "ff261d19" });
  expect(first.data[0]).toBeLessThan(0.1);
});

test("SVG and TikZ hold the step's numbers, and names stay text", async ({ page }) => {
  await visit(page);
  await openFiles(page, { name: "odd.txt", text: 's "<b>&_%β" 4\n"<b>&_%β" t 6\npath: s "<b>&_%β" t\nagents: s t' });
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("odd.txt");
  await solved(page);
  await press(page, "End");
  await press(page, "Shift+E");
  await page.getByLabel("Sentence").check();
  const viewer = await page.context().newPage();
  await viewer.goto(`data:image/svg+xml;base64,${(await saved(page, "SVG")).toString("base64")}`);
  const texts = await viewer.locator("text").allTextContents();
  expect(texts).toEqual(
    expect.arrayContaining(["<b>&_%β", "Optimum (proven)", "range 7, ratio 1.00", "range 10, ratio 1.43"]),
  );
  expect(texts.join(" ")).toContain("Delivered, with a range of 7.");
  const tikz = (await saved(page, "TikZ")).toString();
  expect(tikz).toContain("{$<$b$>$\\&\\_\\%$\\beta$}");
  expect(tikz).toMatch(/^[\n -~]+\\end\{document\}\n$/);
});

test("a GIF takes the data from s to t, and can be cancelled", async ({ page }) => {
  await visit(page);
  const downloads = [];
  page.on("download", (file) => downloads.push(file.suggestedFilename()));
  await button(page, "Export").click();
  await page.getByRole("button", { name: /^Animation/ }).click();
  await page.getByLabel("Scale").fill("2");
  await button(page, "Save GIF").click();
  await expect(page.getByRole("progressbar", { name: "Saving" })).toBeVisible();
  await button(page, "Cancel").click();
  await page.getByLabel("Scale").fill("0.5");
  await page.getByRole("combobox", { name: "Lanes" }).selectOption("Matching");
  const { frames, first, last } = await decoded(page, await saved(page, "GIF"), "image/gif");
  expect(frames).toBeGreaterThan(50);
  expect(first.data[1]).toBeLessThan(0.2);
  expect(last.data[0]).toBeGreaterThan(0.8);
  expect(last.data[1]).toBeGreaterThan(last.data[0]);
  expect(downloads).toEqual(["first-relay.gif"]);
});
