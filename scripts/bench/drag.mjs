// Dragging an agent around a drawing of 30 vertices and 8 agents.

import { fail } from "../lib/shell.mjs";

const COLUMNS = [-250, -130, 0, 90, 170, 250];
const ROWS = [-160, -80, 0, 80, 160];
const MOVES = 40;

/** @returns {string} instance JSON of a grid, whose first agent stands in the very middle */
export function drawing() {
  const vertices = ROWS.flatMap((y) => COLUMNS.map((x) => ({ x, y }))).map((at, index) => ({ id: `v${index}`, ...at }));
  const edges = vertices.flatMap(({ id }, index) =>
    [index % 6 < 5 ? index + 1 : Infinity, index + 6]
      .filter((other) => other < vertices.length)
      .map((other) => ({ from: id, to: `v${other}`, weight: 1 + ((index * 7 + other * 3) % 19) })),
  );
  const path = [0, 1, 2, 3, 4, 5, 11, 17, 23, 29].map((index) => `v${index}`);
  const agents = [14, 6, 9, 12, 16, 19, 22, 27].map((home, index) => ({ id: `q${index + 1}`, at: `v${home}` }));
  return JSON.stringify({ baton: 1, vertices, edges, path, agents });
}

/**
 * @param {import("@playwright/test").Page} page showing the drawing in the Draw view
 * @returns {Promise<number[]>} milliseconds by the clock from each move to another vertex until all scores are new
 */
export async function dragAgent(page) {
  const box = await page.getByRole("application").boundingBox();
  if (!box) fail("the page shows no board.");
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  const delays = await page.evaluateHandle(() => {
    const delays = /** @type {number[]} */ ([]);
    let [moved, waiting] = [0, false];
    addEventListener("pointermove", ({ timeStamp }) => void (waiting || (moved = timeStamp)), true);
    new MutationObserver(() => {
      const stale = !!document.querySelector(".score.stale, .score:not(:has(.ratio))");
      if (waiting && !stale) delays.push(performance.now() - moved);
      waiting = stale;
    }).observe(document.body, { subtree: true, childList: true, attributeFilter: ["class"] });
    return delays;
  });
  // An agent is drawn just above its vertex.
  await page.mouse.move(x, y - 28);
  await page.mouse.down();
  for (let move = 0; move < MOVES; move++) {
    await page.mouse.move(x + 0.25 * box.width * Math.cos(move), y + 0.25 * box.height * Math.sin(move));
    await page.waitForTimeout(200);
  }
  await page.mouse.up();
  const measured = await delays.jsonValue();
  if (measured.length < MOVES / 2) fail(`only ${measured.length} of ${MOVES} moves changed the scores.`);
  return measured;
}
