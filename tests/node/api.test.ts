import { expect, test } from "vitest";
import { algorithms, Instance, standings, stepsOf, thrown } from "./module.ts";

const read = (text) => Instance.read(new TextEncoder().encode(text), { name: "typed.txt" });

test("stepping back and seeking give exactly the earlier states", () => {
  for (const { name, pseudocode } of algorithms()) {
    const run = Instance.example("street-map").solve({ algorithm: name });
    expect(run.back()).toBeUndefined();
    const states = [run.state()];
    for (let step = run.step(); step; step = run.step()) {
      expect(pseudocode[step.line]).toBeTypeOf("string");
      states.push(run.state());
    }
    expect(states).toHaveLength(run.stepCount + 1);
    expect(Math.max(...states.at(-1).agents.map(({ spent }) => spent))).toBe(run.solution().range);
    for (const state of states.toReversed()) {
      expect(run.state()).toEqual(state);
      expect(run.back()).toEqual(state.last);
    }
    run.seek(3);
    expect(run.state()).toEqual(states[3]);
  }
});

test("decimal weights stay exact", () => {
  const run = read("s a 0.1\na t 0.2\npath: s a t\nagents: s").solve({ algorithm: "greedy" });
  expect(run.solution().range).toBe(0.3);
  expect(stepsOf(run).at(-1).motion.spent).toBe(0.3);
});

test("an error has a message, a location and a hint", () => {
  const error = thrown(() => read("s a 4\na t -6\npath: s a t"));
  expect(error).toBeInstanceOf(Error);
  expect(error).toMatchObject({
    name: "BatonError",
    location: { file: "typed.txt", line: 2 },
    hint: expect.any(String),
  });
});

test("values of the wrong kind are refused, and the module goes on working", () => {
  const instance = Instance.example("first-relay");
  const run = instance.solve({ algorithm: "greedy" });
  const misuses = [
    () => Instance.fromDocument(null),
    () => Instance.fromDocument({ baton: 2, vertices: [], edges: [] }),
    () => Instance.fromDocument({ baton: 1, vertices: [{ id: "a", x: NaN, y: 0 }], edges: [] }),
    () => Instance.example("unit-trap-0"),
    () => instance.solve("greedy"),
    () => instance.solve({ algorithm: "quantum" }),
    () => instance.solve({ algorithm: "optimal", timeLimit: 1 }),
    ...[NaN, -1, 0, 0.5, 1e300, Infinity].map((beta) => () => instance.solve({ algorithm: "greedy", beta })),
    ...[NaN, -1, 1e300].map((position) => () => instance.approaches(position)),
    ...[NaN, -1, 1.5].map((steps) => () => run.seek(steps)),
    () => instance.setRandomAgents(2 ** 40, 1),
    () => standings([{}]),
  ];
  for (const misuse of misuses) expect(thrown(misuse).name, String(misuse)).toBe("BatonError");
  expect(instance.solve({ algorithm: "optimal" }).solution().range).toBe(13);
});

test("a stopped sweep gives a valid schedule and claims no guarantee", () => {
  const instance = read("s a 40000000\na t 40000000\npath: s a t\nagents: s s s");
  const job = instance.start({ algorithm: "matching" });
  expect(job.advance(5)).toBe(false);
  expect(job.progress().fraction).toBeLessThan(1);
  job.stop();
  const solution = job.finish().solution();
  expect(solution.stopped).toBe(true);
  expect(solution.guarantee).toBeUndefined();
  expect(instance.verify(JSON.stringify({ results: [solution] }))[0].faults).toEqual([]);
});

test("changing a copy leaves the original and its runs alone", () => {
  const instance = Instance.example("first-relay");
  const [before, run] = [instance.toDocument(), instance.solve({ algorithm: "greedy" })];
  const copy = instance.copy();
  copy.setAgents(["Mill"]);
  expect(copy.solve({ algorithm: "optimal" }).solution().range).toBe(32);
  expect(instance.toDocument()).toEqual(before);
  instance.free();
  expect(stepsOf(run).at(-1).motion.spent).toBe(27);
});
