import { resolve } from "node:path";
import { hasShared, network, WITHOUT_SHARED } from "../shared.ts";
import { button, expect, lane, openFiles, press, score, solved, test, visit } from "./page.ts";

test("Rome opens with a proposed path and agents, and a delivery plays to its end", async ({ page }) => {
  test.skip(!hasShared, WITHOUT_SHARED);
  await visit(page);
  await openFiles(page, network("rome99.gr"));
  await expect(page.getByRole("dialog")).toContainText(/a long shortest path from .* and 12 random agents/);
  await press(page, "Enter");
  await expect(page.getByText(/^3353 vertices, 4831 edges, 12 agents/)).toBeVisible();
  await solved(page);
  await press(page, "+", 4);
  await press(page, "Space");
  await expect(button(page, "Replay")).toBeVisible({ timeout: 60_000 });
  for (const name of ["Greedy", "Matching", "Optimum"]) {
    await expect(lane(page, name)).toContainText(
      `Delivered, with a range of ${await score(page, name).locator(".range").innerText()}.`,
    );
  }
});

test("a dropped file opens, and its path and agents can be changed", async ({ page }) => {
  await visit(page);
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [resolve(import.meta.dirname, "../fixtures/square.gr")], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await session.send("Input.dispatchDragEvent", { type, x: 400, y: 300, data });
  await button(page.getByRole("dialog"), "Open").click();
  await expect(page.getByRole("heading", { name: "square.gr", exact: true })).toBeVisible();
  await button(page, "Path and agents").click();
  await page.getByLabel("To vertex (t)").fill("99");
  await button(page, "Take the shortest path").click();
  await expect(page.getByRole("alert")).toContainText("99");
  await page.getByLabel("From vertex (s)").fill("1");
  await page.getByLabel("To vertex (t)").fill("1");
  await button(page, "Take the shortest path").click();
  await expect(page.getByText("a path of length 0")).toBeVisible();
  await page.getByLabel("Agents", { exact: true }).fill("4");
  await button(page, "Place agents at random").click();
  await expect(page.getByText("4 agents, a path of length 0")).toBeVisible();
  await expect(score(page, "Optimum")).toContainText("01.00×");
});

test("a bad file gives its line and cause, and leaves the open instance as it was", async ({ page }) => {
  await visit(page);
  await press(page, "End");
  await openFiles(page, { name: "roads.csv", text: "from,to,weight\na,b,3\nb,c,-4\n" });
  await expect(page.getByRole("alert")).toContainText(/roads\.csv, line 3.*-4 cannot be a weight/);
  await expect(lane(page, "Greedy")).toContainText("Delivered, with a range of 27.");
});

test("a long sweep shows its progress, can be stopped, and then claims no guarantee", async ({ page }) => {
  await visit(page);
  await openFiles(page, { name: "long.txt", text: "s a 4000000000\na t 4000000000\npath: s a t\nagents: s s s" });
  await expect(lane(page, "Matching").getByRole("progressbar")).toBeVisible();
  await expect(lane(page, "Matching")).toContainText("best so far");
  await expect(score(page, "Optimum")).toContainText("proven");
  await button(lane(page, "Matching"), "Stop").click();
  await expect(score(page, "Matching")).toContainText("stopped: no guarantee");
});

test("pasted cells are previewed, and the page asks which column is the weight", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await visit(page);
  await page.evaluate(() => navigator.clipboard.writeText("from\tto\tkm\ttoll\na\tb\t1,5\t9\nb\tc\t2,4\t9\n"));
  await press(page, "Control+v");
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("More than one column could be the weight");
  await dialog.getByLabel("Weight column").selectOption("km");
  await expect(dialog).toContainText("3 vertices and 2 edges, weighing 3.9 in all");
  await dialog.getByLabel("Round weights").fill("1");
  await press(page, "Enter");
  await expect(page.getByText(/^3 vertices, 2 edges, 2 agents, a path of length 4/)).toBeVisible();
});
