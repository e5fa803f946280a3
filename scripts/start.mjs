// npm start [-- --quick] [-- --port N]: serves the page on this computer alone, and reloads it when www/ changes.

import { vite } from "./lib/site.mjs";

vite("dev", process.argv.slice(2));
