// The games, as the Lessons view lists them. Each has the address `view=lessons&play=NAME`.

import type { ComponentType } from "preact";
import type { Subject } from "../solver/protocol.ts";
import { Beat } from "./Beat.tsx";
import { Exercises } from "./exercises/Exercises.tsx";
import { Predict } from "./Predict.tsx";

/** `Page` fills a flex column. Its subject is the open instance. */
export const GAMES: Record<string, { title: string; Page: ComponentType<{ subject: Subject }> }> = {
  beat: { title: "Beat the algorithm", Page: Beat },
  predict: { title: "Predict the step", Page: Predict },
  exercises: { title: "Exercises", Page: Exercises },
};
