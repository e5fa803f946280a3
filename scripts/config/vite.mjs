import { defineConfig } from "vitest/config";
import { cutFonts } from "../lib/font.mjs";
import { licences } from "../lib/licences.mjs";
import { writeServiceWorker } from "../lib/offline.mjs";
import { sitePolicy } from "../lib/policy.mjs";
import { root } from "../lib/shell.mjs";
import { writeSingleFile } from "../lib/single.mjs";

const host = "127.0.0.1";

export default defineConfig({
  root,
  // Relative addresses let the site live under any sub-path.
  base: "./",
  publicDir: "www/public",
  // A missing file must be a 404, as on a static host, and not the page again.
  appType: "mpa",
  plugins: [
    { name: "cut-fonts", apply: () => !process.env.VITEST, config: cutFonts },
    licences,
    sitePolicy(),
    { name: "service-worker", writeBundle: ({ dir }) => writeServiceWorker(String(dir)) },
    { name: "single-file", writeBundle: ({ dir }) => writeSingleFile(String(dir)) },
  ],
  worker: { format: "es" },
  build: { target: "es2022" },
  // Finding a worker's or a lazy view's dependency late would reload the page.
  optimizeDeps: { entries: ["index.html", "www/**/*.{ts,tsx}"] },
  server: { host, watch: { ignored: ["**/target/**", "**/dist/**"] } },
  preview: { host },
  test: { include: ["tests/node/**/*.test.ts"], testTimeout: 120_000 },
});
