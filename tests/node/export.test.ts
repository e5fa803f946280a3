import fc from "fast-check";
import { expect, test } from "vitest";
import { latexOf, unprintable } from "../../www/export/latex.ts";
import { cropped } from "../../www/export/sheet.ts";
import { svgOf } from "../../www/export/svg.ts";

const SIZE = { width: 100, height: 100 };

test("LaTeX prints a name, and never obeys it", () => {
  expect(latexOf("\\input{a_b}%")).toBe("$\\backslash$input$\\{$a\\_b$\\}$\\%");
  expect(latexOf("Łódź β")).toBe("\\L{}\\'{o}d\\'{z} $\\beta$");
  expect(latexOf("東")).toBe("{\\tiny[U+6771]}");
  expect(unprintable("é東β東")).toEqual(["東"]);
});

test("any text becomes one line of ASCII, with balanced groups and no bare special", () => {
  const text = fc.oneof(fc.string(), fc.string({ unit: "binary" }), fc.string({ unit: "grapheme" }));
  const holds = (name) => {
    expect(latexOf(name)).toMatch(/^[ -~]*$/);
    const bare = latexOf(name).replace(/\\.|\$\^/g, (found) => (found === "$^" ? "$" : ""));
    expect(bare).not.toMatch(/[#%&_~^]/);
    expect(bare.split("{").length).toBe(bare.split("}").length);
    expect(bare.split("$").length % 2).toBe(1);
  };
  fc.assert(fc.property(text, holds), { seed: 1, numRuns: 500 });
});

test("SVG escapes markup, and replaces what XML forbids", () => {
  const svg = svgOf([{ kind: "text", x: 0, y: 0, size: 10, text: "<b>&\u0000\ud800😀" }], SIZE);
  expect(svg).toContain(">&#60;b&#62;&#38;\ufffd\ufffd😀</text>");
});

test("cropping cuts long lines to the frame, and splits one that leaves and returns", () => {
  const line = { kind: "line", points: [50, 10, 1074, 10, 1074, 90, 50, 90] };
  expect(cropped([line], SIZE).map(({ points }) => points)).toEqual([
    [50, 10, 160, 10],
    [160, 90, 50, 90],
  ]);
  const segments = { kind: "segments", points: [20, -1024, 20, 1024, 500, 0, 500, 90] };
  expect(cropped([segments], SIZE)[0].points).toEqual([20, -60, 20, 160]);
  expect(cropped([{ kind: "dots", points: [900, 0], radius: 2 }], SIZE)).toEqual([]);
});
