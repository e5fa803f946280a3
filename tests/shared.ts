// The folder of public networks, which is not part of the project.

import { existsSync } from "node:fs";
import { resolve } from "node:path";

const folder = resolve(import.meta.dirname, "..", process.env.BATON_SHARED ?? "../shared");

export const hasShared = existsSync(folder);
export const WITHOUT_SHARED = `there is no ${folder}`;
export const network = (name) => resolve(folder, "networks", name);
