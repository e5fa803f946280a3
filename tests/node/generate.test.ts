import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { families, Instance, thrown } from "./module.ts";

test("the module generates the same instances as a native build", () => {
  const files = families().map(({ name }) => Instance.generate({ family: name, seed: 7 }).write("json"));
  const digest = Buffer.from(files.join("")).reduce((sum, byte) => (Math.imul(sum, 31) + byte) >>> 0, 0);
  expect(digest).toBe(Number(readFileSync(new URL("../fixtures/generated.digest", import.meta.url), "utf8")));
});

test.each([{ size: 2.5 }, { size: -1 }, { size: 2 ** 32 + 5 }, { seed: NaN }, { sise: 4 }])("%o is refused", (bad) => {
  expect(thrown(() => Instance.generate({ family: "line", ...bad })).name).toBe("BatonError");
});
