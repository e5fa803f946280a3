// Making, listing and sharing drawings as a user does.

import { readFileSync } from "node:fs";
import { button, expect, solved } from "./page.ts";

export const fixture = (file) => readFileSync(new URL(`../fixtures/version-1/${file}`, import.meta.url), "utf8");
export const heading = (page) => page.getByRole("heading", { level: 1 });
export const rows = (page) => page.getByRole("list", { name: "Drawings" }).getByRole("listitem");
export const stored = (page) => page.evaluate(() => ({ ...localStorage }));
export const hasAgents = (page, count) => expect(page.locator(".subject > p")).toContainText(` ${count} agents`);

/** An edit that can be read off the page. */
export async function setAgents(page, count) {
  await button(page, "Path and agents").click();
  await page.getByRole("textbox", { name: "Agents" }).fill(String(count));
  await button(page, "Place agents at random").click();
  await hasAgents(page, count);
  await page.keyboard.press("Escape");
}

export async function share(page) {
  await button(page, "Share").click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await page.keyboard.press("Escape");
  return link;
}

export async function downloaded(page, act) {
  const [file] = await Promise.all([page.waitForEvent("download"), act()]);
  return { name: file.suggestedFilename(), text: readFileSync(await file.path(), "utf8") };
}

export async function reload(page) {
  await page.reload();
  await solved(page);
}
