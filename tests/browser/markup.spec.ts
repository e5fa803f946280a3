// Markup in every name, followed through each view and each export. It must stay text all the way.

import { editor } from "./draw.ts";
import { downloaded, heading, rows, share } from "./keeping.ts";
import { button, expect, lane, openFiles, press, solved, test, visit } from "./page.ts";
import { tab } from "./tour.ts";

// The policy would stop a script that got in, and so hide that it had.
test.use({ bypassCSP: true });

/** It starts short, so that an element would be made of it even where a picture shortens names. */
const marked = (name) => `<x-y>${name}</text>"'&amp;<img src=x onerror=window.ran=1>]]>\\input{a}`;
const [s, middle, t] = [marked("s"), `=${marked("m")}`, marked("t")];
const [label, first, second, title] = ["label", "p", "q", "title"].map(marked);
const INSTANCE = {
  baton: 1,
  vertices: [
    { id: s, x: 0, y: 0 },
    { id: middle, x: 100, y: 40 },
    { id: t, label, x: 200, y: 0 },
  ],
  edges: [
    { from: s, to: middle, weight: 4 },
    { from: middle, to: t, weight: 6 },
  ],
  path: [s, middle, t],
  agents: [
    { id: first, at: s },
    { id: second, at: middle },
  ],
};

async function expectInert(page) {
  await expect(page.locator("x-y, img[src=x]")).toHaveCount(0);
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
}

async function openMarked(page) {
  await visit(page);
  await openFiles(page, { name: title, text: JSON.stringify(INSTANCE) });
  await expect(heading(page)).toHaveText(title);
  await solved(page);
  await press(page, "End");
}

test("markup in names stays text in every view, in storage and in a link", async ({ page }) => {
  await openMarked(page);
  await expect(lane(page, "Optimum").locator(".why")).toContainText(second);
  await press(page, "d");
  await button(lane(page, "Greedy"), "Candidates").click();
  await expectInert(page);

  await press(page, "Shift+T");
  const lists = { Schedules: first, Steps: second, Agents: s, Path: label, Edges: middle, Vertices: t };
  for (const [list, name] of Object.entries(lists)) {
    await button(page.getByRole("dialog"), list).click();
    await expect(page.getByRole("table").last()).toContainText(name);
    await expectInert(page);
  }
  await press(page, "Escape");

  await button(page, "Path and agents").click();
  await page.getByLabel("To vertex (t)").fill("<x-y>nowhere");
  await button(page, "Take the shortest path").click();
  await expect(page.getByRole("alert")).toContainText("<x-y>nowhere");
  await expectInert(page);
  await press(page, "Escape");
  await button(page, "Drawings").click();
  await expect(rows(page)).toContainText([title]);
  await expectInert(page);
  await press(page, "Escape");

  await page.goto(await share(page));
  await page.reload();
  await expect(heading(page)).toHaveText(title);
  await tab(page, "Draw").click();
  await expect(editor(page)).toContainText(JSON.stringify(s));
  await press(page, "q");
  await expect(page.locator(".board [aria-live]")).toContainText(first);
  await expectInert(page);

  await tab(page, "Lessons").click();
  await button(page, "Beat the algorithm").click();
  await button(page, `Add ${first}`).click();
  await expect(page.locator(".commentary")).toContainText(first);
  await expectInert(page);
  await button(page, "Predict the step").click();
  await expect(page.locator(".lesson")).toContainText(second);
  await expectInert(page);
  await page.getByRole("button", { name: "Why 3 is enough" }).click();
  await page.getByLabel("Instance").selectOption({ index: 0 });
  await expect(page.locator(".lesson")).toContainText("<x-y>p");
  await expectInert(page);

  await openFiles(page, { name: "roads.csv", text: "from,to,<x-y>km,<x-y>toll\n<x-y>a,b,3,1\nb,<x-y>c,4,1\n" });
  await page.getByLabel("Weight column").selectOption("<x-y>km");
  await expect(page.getByRole("dialog")).toContainText("<x-y>a");
  await expectInert(page);
});

test("markup in names stays text in every export", async ({ page }) => {
  await openMarked(page);
  const exported = async (row) => {
    await button(page, "Export").click();
    return downloaded(page, () => button(page, row).click());
  };
  const asXml = (text) =>
    page.evaluate((text) => {
      const parsed = new DOMParser().parseFromString(text, "application/xml");
      const strays = parsed.querySelectorAll("parsererror, x-y, img").length;
      return { strays, words: parsed.documentElement.textContent };
    }, text);

  const files = {};
  for (const row of ["Save as JSON", "Save as text", "Graph as GraphML", "Graph as Graphviz DOT", "Edges as CSV"]) {
    const { name, text } = await exported(row);
    expect(name).not.toMatch(/[<>"/\\]/);
    files[name.split(".").at(-1)] = text;
  }
  expect(JSON.parse(files.json)).toMatchObject(INSTANCE);
  expect(await asXml(files.graphml)).toEqual({ strays: 0, words: expect.stringContaining(label) });
  expect(files.csv).toContain("\"'=<x-y>m");
  expect(files.csv).not.toMatch(/(^|,)"?=/m);

  await press(page, "Shift+E");
  await page.getByLabel("Sentence").check();
  for (const format of ["SVG", "TikZ", "PNG"]) {
    await button(page, format).click();
    files[format] = (await downloaded(page, () => button(page, `Save ${format}`).click())).text;
  }
  expect(await asXml(files.SVG)).toEqual({ strays: 0, words: expect.stringContaining("<x-y>q") });
  expect(files.TikZ).toContain("$<$x-\\kern0pt{}y$>$q");
  expect(files.TikZ).not.toContain("\\input");
  await expectInert(page);
  await press(page, "Escape");

  for (const extension of ["txt", "graphml", "gv"]) {
    await openFiles(page, { name: `again.${extension}`, text: files[extension] });
    if (extension !== "txt") await button(page.getByRole("dialog"), "Open").click();
    await expect(heading(page)).toHaveText(`again.${extension}`);
    const { vertices } = JSON.parse((await exported("Save as JSON")).text);
    expect(
      vertices.map(({ id }) => id),
      extension,
    ).toEqual([s, middle, t]);
    expect(vertices[2].label, extension).toBe(label);
  }
  await expectInert(page);
});
