// Driving the drawing board. Points are in pixels from its middle.

import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { button, expect, score, visit } from "./page.ts";

export async function blankBoard(page) {
  await visit(page);
  await button(page.getByRole("navigation", { name: "Views" }), "Draw").click();
  await button(page, "New").click();
  await expect(page.getByText("It still needs edges, a path and agents.")).toBeVisible();
  await expect(editor(page)).toBeVisible();
  const { x, y, width, height } = await page.getByRole("application").boundingBox();
  const at = ([across, down]): [number, number] => [x + width / 2 + across, y + height / 2 + down];
  const board = {
    at,
    gestures: 0,
    async click(point) {
      board.gestures++;
      await page.mouse.click(...at(point));
    },
    async drag(from, to) {
      board.gestures++;
      await page.mouse.move(...at(from));
      await page.mouse.down();
      await page.mouse.move(...at(to), { steps: 4 });
      await page.mouse.up();
    },
    async tool(name) {
      board.gestures++;
      await button(page.getByRole("group", { name: "Tools" }), name).click();
    },
  };
  return board;
}

export const editor = (page) => page.getByRole("textbox", { name: "Instance text" });

export async function expectText(page, lines) {
  const shown = async () => (await editor(page).locator(".cm-line").allInnerTexts()).map((line) => line.trim());
  await expect
    .poll(async () => (await shown()).filter((line) => /\w$|"$/.test(line) && !line.startsWith("baton:")))
    .toEqual(lines);
}

export async function expectCommandLineRanges(page, lines) {
  const command = ["run", "--quiet", "--", "solve", "-", "--json", "--algorithm", "greedy,matching,optimal"];
  const { stdout } = spawnSync("cargo", command, {
    cwd: resolve(import.meta.dirname, "../.."),
    input: lines.join("\n"),
    encoding: "utf8",
  });
  const { results } = JSON.parse(stdout);
  for (const [index, name] of ["Greedy", "Matching", "Optimum"].entries()) {
    await expect(score(page, name).locator(".range")).toHaveText(String(results[index].range));
  }
}
