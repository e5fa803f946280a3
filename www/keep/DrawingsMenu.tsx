// The list of the user's own drawings.

import "./keep.css";
import { Download, Files, FilePlus, PencilLine, Trash2, TriangleAlert } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { comparison, showView, view, work } from "../state/session.ts";
import { CommandButton } from "../ui/CommandButton.tsx";
import { counted } from "../ui/numbers.ts";
import { Popover } from "../ui/Popover.tsx";
import { unsaved } from "./autosave.ts";
import { discard, openDrawing, rename, rescue } from "./drawings.ts";
import type { Saved } from "./record.ts";
import { saveAs } from "./save.ts";
import * as shelf from "./shelf.ts";

export function DrawingsMenu(): JSX.Element {
  return (
    <Popover label="Drawings" icon={unsaved.value.size > 0 ? TriangleAlert : Files}>
      {(close) => <Drawings close={close} />}
    </Popover>
  );
}

function Drawings({ close }: { close(): void }): JSX.Element {
  const entries = useMemo(shelf.entries, [shelf.changes.value]);
  return (
    <div class="drawings">
      <a class="button" href="#drawing=new&view=draw" onClick={close}>
        <FilePlus aria-hidden /> New drawing
      </a>
      <ul aria-label="Drawings">
        {[...unsaved.value].map(([id, held]) => (
          <li key={`unsaved ${id}`}>
            <Opener id={id} title={held.title} close={close}>
              <small class="alarm">Not saved</small>
            </Opener>
            <CommandButton command={{ title: "Download", icon: Download, run: () => void saveAs("json", held) }} />
          </li>
        ))}
        {entries?.map((entry) => (
          <li key={entry.id}>
            {typeof entry.content === "string" ? (
              <Unreadable entry={entry} />
            ) : (
              <Readable id={entry.id} saved={entry.content} close={close} />
            )}
            <CommandButton command={{ title: "Delete", icon: Trash2, run: () => void discard(entry.id) }} />
          </li>
        ))}
      </ul>
      <p class="muted">
        {!entries
          ? "This browser’s storage is blocked, so nothing is saved. Use Export or Share to keep a drawing."
          : entries.length === 0
            ? "Whatever you draw, edit or open is saved here, in this browser."
            : "Saved in this browser only. Export makes a file."}
      </p>
    </div>
  );
}

function Readable({ id, saved, close }: { id: string; saved: Saved; close(): void }): JSX.Element {
  const [renaming, setRenaming] = useState(false);
  const { vertices, agents = [] } = saved.document;
  return (
    <>
      {renaming ? (
        <TitleField id={id} title={saved.title} done={() => setRenaming(false)} />
      ) : (
        <Opener id={id} title={saved.title} close={close}>
          <small class="muted clipped">
            {counted(vertices.length, "vertex", "vertices")}, {counted(agents.length, "agent")} · {when(saved.saved)}
          </small>
        </Opener>
      )}
      <CommandButton command={{ title: "Rename", icon: PencilLine, run: () => setRenaming(true) }} />
    </>
  );
}

function Opener(props: { id: string; title: string; close(): void; children: JSX.Element }): JSX.Element {
  const { id, title, close, children } = props;
  const choose = async (): Promise<void> => {
    close();
    if (!(await openDrawing(id))) return;
    if (view.peek() !== "draw") showView(comparison.subject.peek()?.lack ? "draw" : "compare");
  };
  return (
    <button class="entry" title={title} aria-current={work.value?.id === id || undefined} onClick={choose}>
      <span class="clipped">{title}</span>
      {children}
    </button>
  );
}

function TitleField({ id, title, done }: { id: string; title: string; done(): void }): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    field.current!.focus();
    field.current!.select();
  }, []);
  return (
    <input
      ref={field}
      class="grow"
      aria-label="Title"
      defaultValue={title}
      onBlur={({ currentTarget: { value } }) => {
        if (value.trim() && value !== title) rename(id, value.trim());
        done();
      }}
      onKeyDown={(event) => {
        if (event.isComposing || (event.key !== "Enter" && event.key !== "Escape")) return;
        event.preventDefault();
        if (event.key === "Escape") event.currentTarget.value = title;
        (event.currentTarget.nextElementSibling as HTMLElement).focus();
      }}
    />
  );
}

function Unreadable({ entry }: { entry: shelf.Entry }): JSX.Element {
  return (
    <>
      <div class="entry">
        <span class="alarm">{entry.content === "newer" ? "From a newer version of Baton" : "A damaged drawing"}</span>
        <small class="muted">It cannot be opened here</small>
      </div>
      <CommandButton command={{ title: "Download the record", icon: Download, run: () => rescue(entry) }} />
    </>
  );
}

function when(time: number): string {
  const minutes = Math.floor((Date.now() - time) / 60_000);
  if (minutes < 1) return "just now";
  if (minutes < 60) return `${minutes} min ago`;
  if (minutes < 24 * 60) return `${Math.floor(minutes / 60)} h ago`;
  return new Date(time).toLocaleDateString("en-GB", { dateStyle: "medium" });
}
