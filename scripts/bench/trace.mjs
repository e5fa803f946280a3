// The work of a page's main thread, in the thread's own CPU time, so that other programs' load does not count.

/** @typedef {{ cost: number, endsFrame: boolean }} Task its cost is in milliseconds */
/** @typedef {{ name: string, pid: number, tid: number, ts: number, dur: number, tdur?: number }} TraceEvent */

/**
 * @param {import("@playwright/test").Page} page
 * @param {() => Promise<void>} act
 * @returns {Promise<Task[]>} in order
 */
export async function trace(page, act) {
  const browser = /** @type {import("@playwright/test").Browser} */ (page.context().browser());
  await browser.startTracing(page, { categories: ["devtools.timeline", "disabled-by-default-devtools.timeline"] });
  await act();
  /** @type {TraceEvent[]} */
  const events = JSON.parse((await browser.stopTracing()).toString()).traceEvents;
  // Only the main thread prepares paints, once a frame.
  const paints = events.filter(({ name }) => name === "PrePaint");
  const { pid, tid } = paints[paints.length - 1];
  return events
    .filter((event) => event.name === "RunTask" && event.pid === pid && event.tid === tid)
    .sort((one, other) => one.ts - other.ts)
    .map(({ ts, dur, tdur = 0 }) => ({
      cost: tdur / 1000,
      endsFrame: paints.some((paint) => paint.pid === pid && paint.ts >= ts && paint.ts < ts + dur),
    }));
}

/**
 * @param {Task[]} tasks
 * @returns {number[]} for each frame, all the work since the one before
 */
export function frameCosts(tasks) {
  const frames = [0];
  for (const { cost, endsFrame } of tasks) {
    frames[frames.length - 1] += cost;
    if (endsFrame) frames.push(0);
  }
  return frames.slice(0, -1);
}

/**
 * @param {number[]} values
 * @param {number} share
 * @returns {number}
 */
export function percentile(values, share) {
  return [...values].sort((one, other) => one - other)[Math.ceil(share * values.length) - 1];
}
