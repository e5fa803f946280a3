// Opening graph files, from the picker or a drop.

import type { Subject } from "../solver/protocol.ts";
import { tell, tellFault } from "../state/messages.ts";
import { toFault } from "../solver/fault.ts";
import { open } from "../state/session.ts";
import { newId } from "../state/work.ts";
import { counted } from "../ui/numbers.ts";

export function pickFiles(): void {
  const picker = Object.assign(document.createElement("input"), { type: "file", multiple: true });
  picker.addEventListener("change", () => void openFiles([...(picker.files ?? [])]));
  picker.click();
}

/** One graph, with or without the file that places its vertices. */
export async function openFiles(files: File[]): Promise<void> {
  if (files.length === 0) return;
  const places = files.length > 1 ? files.find(({ name }) => /node|coord|\.co$/i.test(name)) : undefined;
  const [graph, ...others] = files.filter((file) => file !== places);
  if (others.length > 0) {
    const lines = ["Open one graph at a time. A second file can give its coordinates, if “node” is in its name."];
    return tell({ tone: "error", topic: "open", title: `${files.length} files were chosen`, lines });
  }
  try {
    const [bytes, coordinates] = [await bytesOf(graph), places && (await bytesOf(places))];
    const subject = await open({ kind: "file", bytes, coordinates, options: { name: graph.name } }, graph.name, {
      id: newId(),
    });
    if (subject) report(graph.name, subject);
  } catch (error) {
    tellFault("open", `“${graph.name}” could not be read`, toFault(error));
  }
}

async function bytesOf(file: File): Promise<Uint8Array> {
  return new Uint8Array(await file.arrayBuffer());
}

function report(name: string, { notices, weightColumn, proposed, info }: Subject): void {
  const added = [
    proposed.path && "a long shortest path",
    proposed.agents && counted(info.agents, "random agent"),
  ].filter(Boolean);
  const lines = [
    ...(weightColumn ? [`The weights come from the column “${weightColumn}”.`] : []),
    ...notices,
    ...(added.length > 0 ? [`Baton proposes ${added.join(" and ")}. Change that under “Path and agents”.`] : []),
  ];
  if (lines.length > 0) tell({ tone: "note", topic: "opened", title: `Opened “${name}”`, lines });
}
