// baton.html: the whole site as one file, which works when it is opened from a disk.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { digest, replaceOnce, withPolicy } from "./policy.mjs";
import { root } from "./shell.mjs";

/**
 * @param {string} folder
 * @returns {Promise<void>}
 */
export async function writeSingleFile(folder) {
  const { code, styles } = await bundle();
  // Either of these would end the element early, or keep it from ending.
  const script = code.replace(/<(?=\/script|!--)/gi, "\\x3C");
  const icon = readFileSync(join(root, "www/shell/icon.svg"), "base64");
  let html = withPolicy(readFileSync(join(root, "index.html"), "utf8"), {
    script: `'${digest(script)}' 'wasm-unsafe-eval'`,
    style: `'${digest(styles)}'`,
    worker: "blob:",
    font: "data:",
    img: "data: blob:",
    connect: "data:",
    manifest: "'none'",
  });
  html = html.replace(/\s*<link rel="(manifest|apple-touch-icon)"[^>]*>/g, "");
  html = replaceOnce(html, /\/www\/shell\/icon\.svg/, () => `data:image/svg+xml;base64,${icon}`);
  html = replaceOnce(
    html,
    /<script .*<\/script>/,
    () => `<style>${styles}</style><script type="module">${script}</script>`,
  );
  writeFileSync(join(folder, "baton.html"), html);
}

/** @returns {Promise<{ code: string, styles: string }>} */
async function bundle() {
  const built = await build({
    configFile: false,
    root,
    mode: "single",
    logLevel: "warn",
    publicDir: false,
    resolve: {
      alias: [
        { find: "./spawn.ts", replacement: "./spawn-inline.ts" },
        // With nothing to fetch, the starter would only add to the size.
        { find: "../../pkg/starter/baton.js", replacement: "../../pkg/baton.js" },
      ],
    },
    // Chromium starts no module worker from a disk.
    worker: { format: "iife" },
    build: {
      target: "es2022",
      write: false,
      modulePreload: false,
      cssCodeSplit: false,
      assetsInlineLimit: () => true,
      chunkSizeWarningLimit: Infinity,
      reportCompressedSize: false,
      rolldownOptions: { input: join(root, "www/main.tsx"), output: { codeSplitting: false } },
    },
  });
  const { output } = /** @type {import("vite").Rolldown.RolldownOutput} */ (built);
  const [{ code }, sheet, ...rest] = output;
  if (sheet?.type !== "asset" || !sheet.fileName.endsWith(".css") || rest.length > 0)
    throw new Error(`one script and one style sheet were expected, not ${output.map(({ fileName }) => fileName)}`);
  return { code, styles: Buffer.from(sheet.source).toString() };
}
