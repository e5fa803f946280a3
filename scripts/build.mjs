// npm run build [-- --quick]: writes a static site to dist/, which works under any sub-path,
// and the same as one file, dist/baton.html.

import { vite } from "./lib/site.mjs";

vite("build", process.argv.slice(2));
