import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { hasShared, network, WITHOUT_SHARED } from "../shared.ts";
import { cases, Instance } from "./module.ts";

const SETS = ["core", "lessons", "vertices", "pickups", "route"];

function solve(instance, algorithm, beta = undefined) {
  const solution = instance.solve({ algorithm, beta }).solution();
  expect(instance.verify(JSON.stringify({ results: [solution] }))[0].faults).toEqual([]);
  return { ...solution, legs: solution.legs.map(({ agent, from, to }) => [agent, from, to]) };
}

test("the budgets cases give their expected decisions through wasm", () => {
  for (const { name, instance: document, expected } of cases("budgets")) {
    const instance = Instance.fromDocument(document);
    const decision = instance.solve({ algorithm: "optimal", budgets: true }).decision();
    expect(decision, name).toMatchObject(expected);
    expect(instance.verify(JSON.stringify(decision))[0].faults, name).toEqual([]);
  }
});

test.each(SETS)("the %s cases give their expected results through wasm", (set) => {
  for (const { name, instance: document, expected } of cases(set)) {
    const instance = Instance.fromDocument(document);
    // The only edge at its s leads away from it. See docs/algorithms.md.
    if (name === "core-6") {
      expect(() => instance.check()).toThrow("no agent can reach");
      continue;
    }
    expect(solve(instance, "optimal"), name).toMatchObject({ range: expected.optimal, proven: true });
    if (!expected.matching) continue;
    expect(solve(instance, "greedy1"), name).toMatchObject(expected.greedy["1"]);
    expect(solve(instance, "matching"), name).toMatchObject(expected.matching);
    const { lower_bound, range } = solve(instance, "checkpoint");
    const chain = [lower_bound, expected.optimal, range, 2 * lower_bound];
    expect(chain, name).toEqual(chain.toSorted((one, other) => one - other));
    for (const [algorithm, byStride] of Object.entries({ greedy: expected.greedy, matching: expected.matching_beta })) {
      for (const [beta, result] of Object.entries(byStride)) {
        if (result) expect(solve(instance, algorithm, +beta), name).toMatchObject(result);
        else expect(() => solve(instance, algorithm, +beta), name).toThrow(/refuses|does not fit/);
      }
    }
  }
});

test("public networks give their expected results through wasm", ({ skip }) => {
  skip(!hasShared, WITHOUT_SHARED);
  const rows = JSON.parse(readFileSync(network("expected.json"), "utf8"));
  expect(rows.length).toBeGreaterThan(0);
  for (const { file, options, info, path, agents, range } of rows) {
    const valueOf = (flag) => (options.includes(flag) ? options[options.indexOf(flag) + 1] : undefined);
    const instance = Instance.read(readFileSync(network(file)), {
      name: file,
      weight: valueOf("--weight"),
      unit: valueOf("--unit") && +valueOf("--unit"),
      keep_directions: options.includes("--keep-directions"),
    });
    expect(instance.info(), file).toMatchObject(info);
    instance.setPath(path);
    instance.setAgents(agents);
    for (const [algorithm, value] of Object.entries(range)) expect(solve(instance, algorithm).range, file).toBe(value);
  }
});
