#!/usr/bin/env node
// The package's command. It serves the built page to this computer alone.

import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { parseArgs } from "node:util";
import sirv from "sirv";

const HOST = "127.0.0.1";
// Browsers keep drawings by port, so the default never moves to another.
const PORT = "4680";
const HELP = `Serves Baton's page to this computer alone, until Ctrl+C.

Usage: baton-web [--port N]

Options:
  -p, --port N   The port, or 0 for any that is free [default: ${PORT}]
  -h, --help     Print help
  -V, --version  Print the version

The browser keeps saved drawings by port, so use the same one each time.`;

const root = join(import.meta.dirname, "../..");

/** @type {(message: string, hint: string) => never} */
const refuse = (message, hint) => {
  console.error(`error: ${message}\nhint: ${hint}`);
  process.exit(2);
};

/** @returns {{ port: string, help?: boolean, version?: boolean }} */
function options() {
  try {
    return parseArgs({
      options: {
        port: { type: "string", short: "p", default: PORT },
        help: { type: "boolean", short: "h" },
        version: { type: "boolean", short: "V" },
      },
    }).values;
  } catch (error) {
    refuse(/** @type {Error} */ (error).message, "see baton-web --help");
  }
}

/**
 * @param {string} port
 * @returns {void}
 */
function serve(port) {
  if (!/^\d+$/.test(port) || Number(port) > 65535) refuse(`"${port}" is not a port`, "give a number up to 65535");
  const site = join(root, "dist");
  if (!existsSync(join(site, "index.html"))) refuse(`there is no page in ${site}`, "run npm run build");
  // After an upgrade, the browser must not mix files that it has kept with new ones.
  const files = sirv(site, { etag: true, setHeaders: (response) => response.setHeader("Cache-Control", "no-cache") });
  const server = createServer(files);
  server.on("error", (/** @type {NodeJS.ErrnoException} */ { code, message }) =>
    refuse(code === "EADDRINUSE" ? `port ${port} is in use` : message, "choose another port with --port"),
  );
  server.listen(Number(port), HOST, () => {
    const address = /** @type {import("node:net").AddressInfo} */ (server.address());
    console.log(`Baton is at http://${address.address}:${address.port}/ until you press Ctrl+C.`);
  });
}

const { port, help, version } = options();
if (help) console.log(HELP);
else if (version) console.log(`baton-web ${JSON.parse(readFileSync(join(root, "package.json"), "utf8")).version}`);
else serve(port);
