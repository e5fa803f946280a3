// The frame around every view.

import "./shell.css";
import { signal } from "@preact/signals";
import { CircleHelp, Ellipsis, FolderOpen } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { DrawingsMenu } from "../keep/DrawingsMenu.tsx";
import { exportCommands, ExportMenu, FigureExport } from "../export/ExportMenu.tsx";
import { SharePanel } from "./SharePanel.tsx";
import { DropZone } from "../open/DropZone.tsx";
import { pickFiles } from "../open/files.ts";
import { Preview } from "../open/Preview.tsx";
import { restarts } from "../solver/connection.ts";
import { narrow, presenting } from "../ui/preferences.ts";
import { comparison, edits, view, type ViewName, work } from "../state/session.ts";
import { CommandButton } from "../ui/CommandButton.tsx";
import { type Command, obeyKey, releaseFocus, useCommands } from "../ui/commands.ts";
import { MenuItems } from "../ui/MenuItems.tsx";
import { Popover } from "../ui/Popover.tsx";
import { Breakdown } from "./Breakdown.tsx";
import { ExamplesMenu } from "./ExamplesMenu.tsx";
import { Help } from "./Help.tsx";
import icon from "./icon.svg";
import { Messages } from "./Messages.tsx";
import { presentCommand, Presenter } from "./Presenter.tsx";
import { VIEWS } from "./views.ts";

const helping = signal(false);

const commands = {
  open: { title: "Open a graph file", keys: ["Mod+o"], icon: FolderOpen, run: pickFiles },
  ...exportCommands,
  present: presentCommand,
  undo: { title: "Undo", keys: ["Mod+z"], run: () => edits.undo() },
  redo: { title: "Redo", keys: ["Mod+Shift+z", "Mod+y"], run: () => edits.redo() },
  help: { title: "Help and keys", keys: ["?"], icon: CircleHelp, run: () => (helping.value = true) },
} satisfies Record<string, Command>;

export function App(): JSX.Element {
  useCommands("Everywhere", commands);
  useEffect(() => {
    addEventListener("keydown", obeyKey);
    return () => removeEventListener("keydown", obeyKey);
  }, []);
  const title = work.value?.title;
  const pageTitle =
    view.value === "compare" ? title : view.value === "draw" ? title && `Draw: ${title}` : VIEWS[view.value].title;
  useEffect(() => void (document.title = pageTitle ? `${pageTitle} · Baton` : "Baton"), [pageTitle]);
  const { Page } = VIEWS[view.value];
  const subject = comparison.subject.value;
  return (
    <>
      <header class="top">
        <button class="primary skip" onClick={() => document.querySelector("main")!.focus()}>
          Skip to {VIEWS[view.value].title}
        </button>
        <span class="brand">
          <img src={icon} alt="" />
          <span class="wide-only">Baton</span>
        </span>
        <nav class="views" aria-label="Views">
          {Object.entries(VIEWS).map(([name, { title, icon: Icon }]) => (
            <button
              aria-label={title}
              aria-pressed={view.value === name}
              onClick={(event) => {
                releaseFocus(event);
                view.value = name as ViewName;
              }}
            >
              <Icon aria-hidden />
              <span class="wide-only">{title}</span>
            </button>
          ))}
        </nav>
        <span class="grow" />
        <ExamplesMenu />
        <DrawingsMenu />
        {!narrow.value && <CommandButton command={commands.open} label="Open" />}
        <SharePanel />
        {narrow.value ? (
          <MoreMenu />
        ) : (
          <>
            <ExportMenu />
            <CommandButton command={commands.present} />
            <CommandButton command={commands.help} />
          </>
        )}
      </header>
      <Breakdown />
      <main tabIndex={-1}>{subject && <Page key={restarts.value} subject={subject} />}</main>
      <Messages />
      <DropZone />
      <Preview />
      <FigureExport />
      {presenting.value && <Presenter />}
      {helping.value && <Help onClose={() => (helping.value = false)} />}
    </>
  );
}

/** What does not fit the header of a phone. */
function MoreMenu(): JSX.Element {
  return (
    <Popover label="More" icon={Ellipsis} iconOnly>
      {(close) => (
        <div class="menu">
          <MenuItems
            commands={[commands.open, ...Object.values(exportCommands), commands.present, commands.help]}
            close={close}
          />
        </div>
      )}
    </Popover>
  );
}
