// What a visit to the page fetches.

import { gzipSync } from "node:zlib";

export const FIRST_VIEW_BYTES = 350_000;

/**
 * Visits an address until its scores show and the network is quiet.
 * @param {import("@playwright/test").Page} page one that has fetched nothing yet
 * @param {string} address
 * @returns {Promise<{ total: number, files: Record<string, number> }>} gzipped bytes, the worker's included
 */
export async function weighVisit(page, address) {
  /** @type {Set<string>} */
  const fetched = new Set();
  page.context().on("request", (request) => fetched.add(request.url()));
  await page.goto(address);
  await page.locator(".score .ratio").nth(2).waitFor();
  await page.waitForLoadState("networkidle");
  /** @type {Record<string, number>} */
  const files = {};
  for (const url of [...fetched].filter((url) => url.startsWith("http"))) {
    const body = await (await page.request.get(url)).body();
    files[new URL(url).pathname] = gzipSync(body, { level: 9 }).length;
  }
  return { total: Object.values(files).reduce((sum, bytes) => sum + bytes), files };
}
