import { expect, test } from "vitest";
import { momentAt } from "../../www/canvas/moment.ts";
import { buildTimeline, cursorsAt, secondsAt, stopAt, timeAt } from "../../www/state/timeline.ts";
import { algorithms, cases, Instance, stepsOf } from "./module.ts";

const comparisons = cases("core")
  .filter(({ name }) => name !== "core-6")
  .map(({ instance }) => algorithms().map(({ name }) => Instance.fromDocument(instance).solve({ algorithm: name })));

test("at every stop the data is equally far in all lanes, and no step is skipped", () => {
  for (const runs of comparisons) {
    const steps = runs.map(stepsOf);
    const timeline = buildTimeline(runs.map((run, lane) => ({ steps: steps[lane], solution: run.solution() })));
    timeline.stops.forEach(({ cursors, mark }, stop) => {
      const positions = cursors.map((cursor, lane) => momentAt(steps[lane], cursor).position);
      for (const position of positions) expect(position).toBeCloseTo(positions[0], 9);
      expect(stopAt(timeline, mark)).toBe(stop);
      expect(timeAt(timeline, secondsAt(timeline, stop))).toBe(stop);
    });
    steps.forEach((list, lane) => {
      const whole = timeline.stops.map((_, stop) => cursorsAt(timeline, stop)[lane]).filter(Number.isInteger);
      expect([...new Set(whole)]).toEqual([...list.keys(), list.length]);
    });
  }
});

test("what the page shows after each step is the solver’s own state", () => {
  for (const run of comparisons.flat()) {
    const steps = stepsOf(run);
    for (let done = 0; done <= steps.length; done++) {
      run.seek(done);
      const [state, moment] = [run.state(), momentAt(steps, done)];
      expect(moment.position).toBe(state.position);
      expect(state.agents.map((_, agent) => moment.efforts.get(agent)?.spent ?? 0)).toEqual(
        state.agents.map(({ spent }) => spent),
      );
    }
  }
});
