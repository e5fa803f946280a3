import { blankBoard, editor } from "./draw.ts";
import { downloaded, fixture, hasAgents, heading, reload, rows, setAgents, share, stored } from "./keeping.ts";
import { button, expect, openFiles, test, visit } from "./page.ts";

test("a reload straight after an edit loses nothing, and a plain visit reopens the drawing", async ({ page }) => {
  await visit(page);
  await button(page, "Lane options").first().click();
  await button(page, "Remove this lane").click();
  await setAgents(page, 2);
  await setAgents(page, 4);
  await setAgents(page, 3);
  // The clock stands still, so the second of two quick edits is still waiting to be saved.
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Control+z");
  await page.reload();
  await page.clock.resume();
  await hasAgents(page, 2);
  await expect(page.getByRole("combobox", { name: "Algorithm" })).toHaveCount(2);
  await visit(page);
  await hasAgents(page, 2);
});

test("of two tabs on one drawing, the later goes on as a copy, and each reloads its own", async ({ page, context }) => {
  await visit(page);
  await setAgents(page, 2);
  const other = await context.newPage();
  await visit(other);
  await setAgents(page, 3);
  await setAgents(other, 4);
  await expect(other.getByText("was changed in another tab")).toBeVisible();
  await Promise.all([reload(page), reload(other)]);
  await hasAgents(page, 3);
  await hasAgents(other, 4);
  await button(page, "Drawings").click();
  await expect(rows(page)).toHaveText([/4 agents/, /3 agents/]);
});

test("a drawing is renamed, deleted and brought back", async ({ page }) => {
  await visit(page);
  await setAgents(page, 2);
  await button(page, "Drawings").click();
  await button(page, "Rename").click();
  await page.keyboard.type("<i>Mine</i>\n");
  await expect(rows(page)).toHaveText([/^<i>Mine<\/i>.*2 agents · just now/]);
  await reload(page);
  await expect(heading(page)).toHaveText("<i>Mine</i>");
  await button(page, "Drawings").click();
  await button(page, "Delete").click();
  await expect(rows(page)).toHaveCount(0);
  await page.keyboard.press("Escape");
  await button(page, "Bring it back").click();
  await expect(heading(page)).toHaveText("<i>Mine</i>");
  await reload(page);
  await hasAgents(page, 2);
});

test("full storage is reported with a download, and saving resumes when there is room", async ({ page }) => {
  await visit(page);
  await page.evaluate(() => {
    for (let size = 2 ** 23, text = ""; size >= 1; size /= 2) {
      try {
        localStorage.setItem("filler", text + "x".repeat(size));
        text = localStorage.getItem("filler");
      } catch {
        continue;
      }
    }
  });
  await setAgents(page, 2);
  await expect(page.getByRole("alert")).toContainText("storage is full");
  await setAgents(page, 3);
  await button(page, "Drawings").click();
  await expect(rows(page)).toContainText(["Not saved"]);
  await page.keyboard.press("Escape");
  const file = await downloaded(page, () => button(page, "Download").click());
  expect(JSON.parse(file.text).agents).toHaveLength(3);
  await page.evaluate(() => localStorage.removeItem("filler"));
  await setAgents(page, 4);
  await expect(page.getByRole("alert")).toHaveCount(0);
  await reload(page);
  await hasAgents(page, 4);
});

test("with blocked storage the page says so, and Back still finds the drawing", async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("denied", "SecurityError");
      },
    }),
  );
  await visit(page);
  await setAgents(page, 2);
  await expect(page.getByRole("alert")).toContainText("storage is blocked");
  await visit(page, "#example=unit-trap-4");
  await expect(heading(page)).not.toContainText("(copy)");
  expect(JSON.parse((await downloaded(page, () => button(page, "Download").click())).text).agents).toHaveLength(2);
  await page.goBack();
  await hasAgents(page, 2);
});

for (const [said, raw] of [
  ["is damaged", fixture("autosave.txt").slice(0, 200)],
  ["newer version", '{"version":2}'],
  ["could not be opened", fixture("autosave.txt").replace('"weight":4', '"weight":-4')],
]) {
  test(`a record is kept and offered when the page says "${said}"`, async ({ page }) => {
    await visit(page);
    await page.evaluate((raw) => localStorage.setItem("baton.drawing.old", raw), raw);
    await visit(page);
    await expect(page.getByRole("alert")).toContainText(said);
    expect((await downloaded(page, () => button(page, "Download the record").click())).text).toBe(raw);
    await button(page, "Dismiss").click();
    await setAgents(page, 2);
    expect((await stored(page))["baton.drawing.old"]).toBe(raw);
  });
}

test("an autosave of version 1 opens, and an edit-free visit leaves it as it was", async ({ page }) => {
  await visit(page);
  await page.evaluate((raw) => localStorage.setItem("baton.drawing.old", raw), fixture("autosave.txt"));
  await visit(page);
  await expect(heading(page)).toHaveText("Mill & “harbour”");
  const file = await downloaded(page, () => page.keyboard.press("Control+s"));
  expect(JSON.parse(file.text)).toEqual(JSON.parse(fixture("instance.json")));
  expect((await stored(page))["baton.drawing.old"]).toBe(fixture("autosave.txt"));
});

test("an instance too large to keep says so, and is shared as a file", async ({ page }) => {
  await visit(page);
  const edges = Array.from({ length: 10_001 }, (_, leaf) => `hub v${leaf}\n`).join("");
  await openFiles(page, { name: "star.txt", text: `${edges}path: v0 hub v1\nagents: v0 v1\n` });
  await expect(page.getByText("too large to be autosaved")).toBeVisible({ timeout: 90_000 });
  await button(page, "Share").click();
  await expect(page.getByText("too large for a link")).toBeVisible();
  const file = await downloaded(page, () => button(page, "Download as a file").click());
  expect(JSON.parse(file.text).edges).toHaveLength(10_001);
});

test("an unfinished drawing and half-typed text outlast a reload, and comments reach links and files", async ({
  page,
}) => {
  const board = await blankBoard(page);
  await board.click([-100, 0]);
  await board.drag([-100, 0], [100, 0]);
  await page.reload();
  await expect(page.getByText("It still needs a path and agents.")).toBeVisible();
  await editor(page).click();
  await page.keyboard.press("Control+End");
  await page.keyboard.type('\n# my note\n"half');
  await page.reload();
  await expect(editor(page)).toContainText('# my note"half');
  await editor(page).click();
  await page.keyboard.press("Control+End");
  await page.keyboard.type('" far 2');
  await expect.poll(async () => JSON.stringify(await stored(page))).not.toContain("draft");
  expect(JSON.parse((await downloaded(page, () => page.keyboard.press("Control+s"))).text).edges).toHaveLength(2);
  await page.goto(await share(page));
  await page.reload();
  await expect(editor(page)).toContainText("# my note");
  await button(page, "Export").click();
  expect((await downloaded(page, () => button(page, "Save as text").click())).text).toContain("# my note");
});

test("a generated instance outlasts a reload without joining the drawings", async ({ page }) => {
  await visit(page, "#view=draw");
  await button(page, "Generate").click();
  await page.getByLabel("Family").selectOption("Grid");
  await button(page, "Generate this").click();
  await expect(page).toHaveURL(/#unsaved=/);
  const title = "Draw: Grid, 5 vertices a side, seed 1 · Baton";
  await expect(page).toHaveTitle(title);
  await reload(page);
  await expect(page).toHaveTitle(title);
  expect(await stored(page)).toEqual({});
});
