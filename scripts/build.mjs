// npm run build [-- --quick]: writes a static site to dist/, which works under any sub-path.

import { vite } from "./lib/site.mjs";

vite("build", process.argv.slice(2));
