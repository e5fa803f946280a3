import { defineConfig } from "@playwright/test";
import { join } from "node:path";
import { systemChromium } from "../lib/setup.mjs";
import { root } from "../lib/shell.mjs";

const port = Number(process.env.BATON_PORT ?? 4517);
const subPath = "/some/sub-path/";
const builtSite = `http://127.0.0.1:${port}${subPath}`;
const runningSite = process.env.BATON_URL;

export default defineConfig({
  testDir: join(root, "tests/browser"),
  testMatch: "**/*.spec.ts",
  outputDir: join(root, "test-results"),
  workers: 2,
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    // Tests open "./" and never "/", which would leave the sub-path.
    baseURL: runningSite ?? builtSite,
    viewport: { width: 1440, height: 900 },
    serviceWorkers: "block",
    screenshot: "only-on-failure",
    launchOptions: { executablePath: systemChromium(), args: ["--disable-quic"] },
  },
  webServer: runningSite
    ? undefined
    : {
        command: `npx vite preview --config scripts/config/vite.mjs --base ${subPath} --port ${port} --strictPort`,
        cwd: root,
        url: builtSite,
      },
});
