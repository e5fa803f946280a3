import { downloaded, fixture, hasAgents, heading, rows, setAgents, share, stored } from "./keeping.ts";
import { button, counter, expect, openFiles, press, solved, test, visit } from "./page.ts";

const LINK = fixture("link.txt").trim();
const TITLE = "Mill & “harbour”";
const tab = (page, view) => button(page.getByRole("navigation", { name: "Views" }), view);
const shows = (page, view) => expect(tab(page, view)).toHaveAttribute("aria-pressed", "true");

for (const edited of [false, true]) {
  test(`a link to ${edited ? "a drawing" : "an example"} has the lanes, focus and step`, async ({ page, context }) => {
    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    await page.emulateMedia({ reducedMotion: "reduce" });
    await visit(page);
    if (edited) await setAgents(page, 3);
    await page.getByRole("combobox", { name: "Algorithm" }).first().selectOption("checkpoint");
    await button(page, "Maximise this lane").first().click();
    await solved(page);
    const start = await counter(page).innerText();
    await press(page, "ArrowRight", 2);
    await expect(counter(page)).not.toHaveText(start);
    const link = await share(page);
    expect(link).toMatch(edited ? /#link=1\./ : /#example=first-relay&lanes=checkpoint,matching,optimal&focus=0&step=/);
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(link);
    const other = await context.newPage();
    await other.goto(link);
    await expect(other.getByRole("combobox", { name: "Algorithm" })).toHaveValue("checkpoint");
    await expect(heading(other)).toHaveText(await heading(page).innerText());
    await expect(counter(other)).toHaveText(await counter(page).textContent());
  });
}

test("a link opened over a drawing leaves it alone, and editing the link makes a copy", async ({ page }) => {
  await visit(page);
  await setAgents(page, 4);
  const before = await stored(page);
  await visit(page, LINK);
  await expect(heading(page)).toHaveText(TITLE);
  expect(await stored(page)).toEqual(before);
  await setAgents(page, 3);
  await button(page, "Drawings").click();
  await expect(rows(page)).toHaveText([/^Mill.*3 agents/, /4 agents/]);
  await rows(page).last().getByRole("button").first().click();
  await hasAgents(page, 4);
});

test("a link says whether it is cut off, damaged or newer", async ({ page }) => {
  for (const [fragment, said] of [
    [LINK.slice(0, -30), "cut off"],
    [LINK.slice(0, 40) + LINK.slice(41), "damaged"],
    [LINK.replace("=1.", "=2."), "newer version"],
  ]) {
    await visit(page, fragment);
    await expect(page.getByRole("alert")).toContainText(said);
  }
});

test("Back and Forward cross examples, drawings, links and views, with no entry for each edit", async ({ page }) => {
  await visit(page);
  const example = await heading(page).innerText();
  await setAgents(page, 3);
  await setAgents(page, 4);
  await visit(page, LINK);
  await expect(heading(page)).toHaveText(TITLE);
  await tab(page, "Draw").click();
  await expect(page).toHaveURL(/#link=.*&view=draw$/);
  const stops = [
    () => expect(heading(page)).toHaveText(example),
    () => hasAgents(page, 4),
    () => expect(heading(page)).toHaveText(TITLE),
    () => shows(page, "Draw"),
  ];
  for (const arrived of stops.slice(0, -1).reverse()) await page.goBack().then(arrived);
  for (const arrived of stops.slice(1)) await page.goForward().then(arrived);
});

test("a view's parameters stay in the address and the link until the view changes", async ({ page }) => {
  await visit(page, "#example=first-relay&view=compare&part=2");
  expect(await share(page)).toMatch(/&part=2$/);
  await tab(page, "Draw").click();
  await expect(page).toHaveURL(/#example=first-relay&view=draw$/);
  await page.goBack();
  await shows(page, "Compare");
  expect(await share(page)).toMatch(/&part=2$/);
});

test("an embedded page keeps its flag and stores nothing", async ({ page }) => {
  await visit(page, "#embed&example=first-relay");
  await visit(page, "#embed&example=unit-trap-4");
  await expect(heading(page)).toContainText("trap");
  await expect(page).toHaveURL(/#embed&example=unit-trap-4$/);
  expect(await stored(page)).toEqual({});
});

for (const [format, extension] of [
  ["JSON", "json"],
  ["text", "txt"],
]) {
  test(`what is saved as ${format} opens as the same instance`, async ({ page }) => {
    await visit(page, LINK);
    await button(page, "Export").click();
    const file = await downloaded(page, () => button(page, `Save as ${format}`).click());
    expect(file.name).toBe(`${TITLE}.${extension}`);
    await openFiles(page, file);
    await expect(heading(page)).toHaveText(file.name);
    const again = await downloaded(page, () => page.keyboard.press("Control+s"));
    expect(JSON.parse(again.text)).toEqual(JSON.parse(fixture("instance.json")));
  });
}

test("on a phone the header fits, and its menu saves", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await visit(page);
  await expect(button(page, "More")).toBeInViewport({ ratio: 1 });
  await button(page, "More").click();
  expect((await downloaded(page, () => button(page, "Save as JSON").click())).name).toBe("first-relay.json");
});
