// The Draw view: the canvas, with the text beside it.

import "./draw.css";
import type { JSX } from "preact";
import { Scoreboard } from "../compare/Scoreboard.tsx";
import { GeneratePanel } from "../generate/GeneratePanel.tsx";
import { comparison } from "../state/session.ts";
import { lazy } from "../ui/lazy.tsx";

const TextPanel = lazy(async () => (await import("../text/TextPanel.tsx")).TextPanel);

export function Draw(): JSX.Element {
  return (
    <div class="draw">
      <div class="desk">
        <div class="board card">
          <GeneratePanel />
        </div>
        <aside class="text-side card">
          <TextPanel />
        </aside>
      </div>
      <Scoreboard comparison={comparison} />
    </div>
  );
}
