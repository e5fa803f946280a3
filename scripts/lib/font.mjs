// The part of the typeface that the first view needs, cut into pkg/fonts/. Other scripts are fetched when they show.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { root } from "./shell.mjs";

const SOURCES = join(root, "node_modules/@fontsource-variable/inter/files");
const FOLDER = join(root, "pkg/fonts");

/** They match the ranges in www/ui/font.css. */
const CUTS = {
  latin: [
    [0x20, 0xff],
    [0x2000, 0x206f],
    [0x2212, 0x2212],
  ],
  greek: [[0x3b2, 0x3b2]],
};

/** @returns {Promise<void>} */
export async function cutFonts() {
  const subset = createRequire(import.meta.url)("subset-font");
  mkdirSync(FOLDER, { recursive: true });
  for (const [script, ranges] of Object.entries(CUTS)) {
    const codes = ranges.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, at) => first + at));
    const source = readFileSync(join(SOURCES, `inter-${script}-wght-normal.woff2`));
    const options = { targetFormat: "woff2", variationAxes: { wght: { min: 400, max: 700 } } };
    const [file, cut] = [
      join(FOLDER, `inter-${script}.woff2`),
      await subset(source, String.fromCodePoint(...codes), options),
    ];
    // Writing it again would reload a page that is being served.
    if (!existsSync(file) || !cut.equals(readFileSync(file))) writeFileSync(file, cut);
  }
}
