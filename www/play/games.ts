// The games, as the Lessons view lists them. Each has the address `view=lessons&play=NAME`.

import type { ComponentType } from "preact";
import type { Subject } from "../solver/protocol.ts";

/** `Page` fills a flex column. Its subject is the open instance. */
export const GAMES: Record<string, { title: string; Page: ComponentType<{ subject: Subject }> }> = {};
