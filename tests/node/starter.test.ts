import { expect, test } from "vitest";
import { examples, Instance } from "./module.ts";

test("every example has its own coordinates, since the page's starter module has no layout", () => {
  for (const { name } of examples())
    expect(Instance.example(name).picture().points.some(Number.isNaN), name).toBe(false);
});
