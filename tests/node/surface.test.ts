// The npm package's surface. tests/surface/README.md says what may change.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { format } from "prettier";
import ts from "typescript";
import { expect, test } from "vitest";

const isInternal = (node) => ts.getJSDocTags(node).some(({ tagName }) => tagName.text === "internal");
const byName = (one, other) => ((one.name?.text ?? "") < (other.name?.text ?? "") ? -1 : 1);

/** Sorted, and without comments, internal members, or the raw exports that only the bindings call. */
function declarations(text) {
  const source = ts.createSourceFile("baton.d.ts", text, ts.ScriptTarget.Latest, true);
  const printer = ts.createPrinter({ removeComments: true });
  const print = (node) => printer.printNode(ts.EmitHint.Unspecified, node, source);
  const promised = (node) => {
    if (!ts.isClassDeclaration(node)) return print(node);
    const members = node.members.filter((member) => !isInternal(member)).map(print);
    return `export class ${node.name.text} {${members.sort().join("\n")}}`;
  };
  const statements = source.statements.filter((node) => node.name?.text !== "InitOutput" && !isInternal(node));
  return statements.sort(byName).map(promised).join("\n");
}

test("the wasm API's types are as promised", async () => {
  const types = await format(declarations(readFileSync("pkg/baton.d.ts", "utf8")), {
    parser: "typescript",
    printWidth: 120,
  });
  await expect(types).toMatchFileSnapshot("../surface/wasm.txt");
});

test("in Node, importing the package is enough, and a browser's call of init does no harm", () => {
  const script = `import init, { Instance } from "baton-relay";
    console.log(Instance.example("unit-trap-6").solve({ algorithm: "optimal" }).solution().range);
    await init();`;
  const done = spawnSync(process.execPath, ["--input-type=module", "--eval", script], { encoding: "utf8" });
  expect(done).toMatchObject({ status: 0, stdout: "7\n" });
});

test("baton-web has its flags, and refuses what it cannot use", () => {
  const web = (...rest) =>
    spawnSync(process.execPath, ["scripts/package/baton-web.mjs", ...rest], { encoding: "utf8" });
  expect(web("--help").stdout.match(/-\w, --\w+/g)).toEqual(["-p, --port", "-h, --help", "-V, --version"]);
  expect(web("--port", "70000")).toMatchObject({ status: 2, stderr: expect.stringContaining("is not a port") });
  expect(web("--host")).toMatchObject({ status: 2, stderr: expect.stringContaining("--help") });
});
