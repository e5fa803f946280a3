// The frame around every view.

import "./shell.css";
import { signal } from "@preact/signals";
import { CircleHelp, FolderOpen } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Compare } from "../compare/Compare.tsx";
import { DropZone } from "../open/DropZone.tsx";
import { pickFiles } from "../open/files.ts";
import { comparison, title } from "../state/session.ts";
import { CommandButton } from "../ui/CommandButton.tsx";
import { type Command, obeyKey, useCommands } from "../ui/commands.ts";
import { ExamplesMenu } from "./ExamplesMenu.tsx";
import { Help } from "./Help.tsx";
import { Messages } from "./Messages.tsx";

const helping = signal(false);

const commands = {
  open: { title: "Open a graph file", keys: ["Mod+o"], icon: FolderOpen, run: pickFiles },
  help: { title: "Help and keys", keys: ["?"], icon: CircleHelp, run: () => (helping.value = true) },
} satisfies Record<string, Command>;

export function App(): JSX.Element {
  useCommands("Everywhere", commands);
  useEffect(() => {
    addEventListener("keydown", obeyKey);
    return () => removeEventListener("keydown", obeyKey);
  }, []);
  useEffect(() => void (document.title = title.value ? `${title.value} · Baton` : "Baton"), [title.value]);
  const subject = comparison.subject.value;
  return (
    <>
      <header class="top">
        <span class="brand">
          <img src="./icon.svg" alt="" />
          Baton
        </span>
        <span class="grow" />
        <ExamplesMenu />
        <CommandButton command={commands.open} label="Open" />
        <CommandButton command={commands.help} />
      </header>
      <main>{subject && <Compare subject={subject} />}</main>
      <Messages />
      <DropZone />
      {helping.value && <Help onClose={() => (helping.value = false)} />}
    </>
  );
}
