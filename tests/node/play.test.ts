import { expect, test } from "vitest";
import { readSet, studentParameters } from "../../www/play/exercises/set.ts";
import { evenPlan, legsOf, moved, placed, planOf, without } from "../../www/play/plan.ts";
import { Instance, thrown } from "./module.ts";

test("whatever a student does to a plan, the solver takes it, in tenths too", () => {
  const instance = Instance.read(Buffer.from("s a 0.3\na t 0.4\npath: s a t\nagents: s s s a a a t t t"));
  const { agents } = instance.picture();
  let [plan, state, longest] = [evenPlan(7, []), 1, 0];
  const draw = (bound) => (state = (state * 48271) % 2147483647) % bound;
  for (let edit = 0; edit < 2000; edit++) {
    const kind = draw(3);
    if (kind === 0) plan = placed(plan, draw(9), draw(9));
    else if (kind === 1 && plan.handovers.length > 0) plan = moved(plan, draw(plan.handovers.length), draw(8));
    else plan = without(plan, draw(9));
    if (plan.order.length === 0) continue;
    expect(planOf(instance.attempt(legsOf(plan, agents, 0.1)).solution().legs, agents, 0.1)).toEqual(plan);
    longest = Math.max(longest, plan.order.length);
  }
  expect(longest).toBe(7);
});

test.each([[undefined], [[{ agent: "q1" }]], [[{ agent: 1, to: 32 }]], [[]]])("the legs %j are refused", (legs) => {
  expect(thrown(() => Instance.example("first-relay").attempt(legs)).name).toBe("BatonError");
});

test("a set comes back from its link, and a damaged one is refused", () => {
  const set = { seed: 0, count: 20, difficulty: "hard" } as const;
  expect(readSet(studentParameters(set))).toEqual(set);
  for (const bad of [{ seed: "" }, { seed: "1.5" }, { count: "0" }, { count: "21" }, { difficulty: "toString" }])
    expect(readSet(bad)).toHaveProperty("hint");
});
