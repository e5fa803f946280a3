// npm run wasm [-- --quick]: builds the wasm module and its bindings into pkg/.

import { buildModule } from "./lib/module.mjs";
import { fail } from "./lib/shell.mjs";

const options = process.argv.slice(2);
const unknown = options.find((option) => option !== "--quick");
if (unknown) fail(`${unknown} is not an option. The only one is --quick.`);
buildModule({ quick: options.includes("--quick") });
