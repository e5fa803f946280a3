// The Draw view: the board, with the text beside it and the scores below.

import "./draw.css";
import { signal } from "@preact/signals";
import { Text } from "lucide-preact";
import type { JSX } from "preact";
import { Scoreboard } from "../compare/Scoreboard.tsx";
import { GeneratePanel } from "../generate/GeneratePanel.tsx";
import { ActiveRules, RulesPanel } from "../rules/RulesPanel.tsx";
import { narrow } from "../ui/preferences.ts";
import { comparison, work } from "../state/session.ts";
import { MOST_DRAWN } from "../state/work.ts";
import { CommandButton } from "../ui/CommandButton.tsx";
import { useCommands } from "../ui/commands.ts";
import { lazy } from "../ui/lazy.tsx";
import { amount } from "../ui/numbers.ts";
import { Board } from "./Board.tsx";
import { boardCommands } from "./commands.ts";
import { Guide } from "./Guide.tsx";

const TextPanel = lazy(async () => (await import("../text/TextPanel.tsx")).TextPanel);

const textShown = signal(!narrow.peek());
const commands = {
  text: {
    title: "Show or hide the text",
    keys: ["t"],
    icon: Text,
    on: () => textShown.value,
    run: () => (textShown.value = !textShown.value),
  },
};

export function Draw(): JSX.Element {
  useCommands("The text", commands);
  const drawable = !!work.value?.drawing;
  return (
    <div class="draw">
      <div class="subject">
        <h1 class="clipped">{work.value?.title}</h1>
        <ActiveRules />
        <span class="grow wide-only" />
        <CommandButton command={boardCommands.blank} label="New" />
        <GeneratePanel />
        <RulesPanel />
        <CommandButton command={boardCommands.clear} label="Clear" />
        <CommandButton command={commands.text} label="Text" />
      </div>
      {drawable ? (
        <>
          <div class="desk">
            <Board />
            {textShown.value && (
              <aside class="text-side card">
                <TextPanel />
              </aside>
            )}
          </div>
          <Guide />
        </>
      ) : (
        <p class="desk card too-large">
          This graph is too large to draw on: the limit is {amount(MOST_DRAWN)} vertices, edges and agents together. Its
          path and agents can still be changed in Compare.
        </p>
      )}
      <Scoreboard comparison={comparison} alone />
    </div>
  );
}
