// The Lessons view: a list of lessons and games, and the one that the address names.

import "../compare/scoreboard.css";
import "./lessons.css";
import { ArrowLeft, ArrowRight, List } from "lucide-preact";
import type { JSX } from "preact";
import { GAMES } from "../play/games.ts";
import type { Subject } from "../solver/protocol.ts";
import { narrow } from "../ui/preferences.ts";
import { viewParameters } from "../state/session.ts";
import { CommandButton } from "../ui/CommandButton.tsx";
import { type Command, releaseFocus, useCommands } from "../ui/commands.ts";
import { Popover } from "../ui/Popover.tsx";
import { currentPage, goTo, LESSONS, neighbour } from "./course.ts";
import { UnderDefaultRules } from "./parts.tsx";

function turn(title: string, keys: string[], icon: Command["icon"], direction: 1 | -1): Command {
  // A clicker first steps through the screen's run, and then turns the page.
  return {
    title,
    keys,
    icon,
    yields: true,
    enabled: () => !!neighbour(direction),
    run: () => goTo(neighbour(direction)!),
  };
}

const commands = {
  previous: turn("Previous screen", ["Shift+ArrowLeft", "PageUp"], ArrowLeft, -1),
  next: turn("Next screen", ["Shift+ArrowRight", "PageDown"], ArrowRight, 1),
};

export function Lessons({ subject }: { subject: Subject }): JSX.Element {
  useCommands("Lessons", commands);
  const { play = "" } = viewParameters.value;
  const game = Object.hasOwn(GAMES, play) ? GAMES[play] : undefined;
  return (
    <div class="lessons">
      {narrow.value ? (
        <div class="row contents-bar">
          <Popover label="Lessons and games" icon={List}>
            {(close) => <Contents game={game && play} close={close} />}
          </Popover>
          <span class="muted">{game ? "Play" : currentPage().lesson.title}</span>
        </div>
      ) : (
        <Contents game={game && play} />
      )}
      <div class="lesson">{game ? <game.Page key={play} subject={subject} /> : <Screen />}</div>
    </div>
  );
}

function Screen(): JSX.Element {
  const { lesson, screen } = currentPage();
  const { title, Page } = lesson.screens[screen];
  return (
    <>
      <header class="row">
        <h1 class="grow">{title}</h1>
        <span class="muted place">
          {screen + 1} of {lesson.screens.length}
        </span>
        <CommandButton command={commands.previous} class="soft" />
        <CommandButton command={commands.next} label="Next" class="soft" />
      </header>
      <UnderDefaultRules>
        <Page key={title} />
      </UnderDefaultRules>
    </>
  );
}

function Contents({ game, close }: { game?: string; close?(): void }): JSX.Element {
  const entry = (title: string, current: boolean, go: () => void, number?: number): JSX.Element => (
    <button
      aria-pressed={current}
      onClick={(event) => {
        releaseFocus(event);
        close?.();
        go();
      }}
    >
      {number && <span class="number">{number}</span>}
      {title}
    </button>
  );
  return (
    <nav class="menu contents" aria-label="Lessons and games">
      <h2>Lessons</h2>
      {LESSONS.map((lesson, index) =>
        entry(lesson.title, !game && lesson === currentPage().lesson, () => goTo({ lesson, screen: 0 }), index + 1),
      )}
      <h2>Play</h2>
      {Object.entries(GAMES).map(([play, { title }]) =>
        entry(title, play === game, () => (viewParameters.value = { play })),
      )}
    </nav>
  );
}
