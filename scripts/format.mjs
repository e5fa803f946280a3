// npm run format: lays out every source file as `npm test` expects.

import { prettier } from "./lib/prettier.mjs";
import { needRustComponent } from "./lib/setup.mjs";
import { run } from "./lib/shell.mjs";

needRustComponent("rustfmt");
run(["cargo", "fmt", "--all"]);
run(["cargo", "fmt", "--manifest-path", "fuzz/Cargo.toml"]);
prettier("--write");
