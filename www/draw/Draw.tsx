// The Draw view: the canvas, with the text beside it.

import "./draw.css";
import type { JSX } from "preact";
import { Scoreboard } from "../compare/Scoreboard.tsx";
import { comparison } from "../state/session.ts";

export function Draw(): JSX.Element {
  return (
    <div class="draw">
      <div class="desk">
        <div class="board card" />
        <aside class="text-side card" />
      </div>
      <Scoreboard comparison={comparison} />
    </div>
  );
}
