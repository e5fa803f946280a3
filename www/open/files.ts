// Opening graph files, from the picker, a drop or the clipboard.

import { signal } from "@preact/signals";
import { solver } from "../solver/client.ts";
import { type Fault, toFault } from "../solver/fault.ts";
import type { FileSource, Subject } from "../solver/protocol.ts";
import { dismiss, tell, tellFault } from "../state/messages.ts";
import { open, opening } from "../state/session.ts";
import { newId } from "../state/work.ts";
import { counted } from "../ui/numbers.ts";

/** One reading of a file. It has neither a subject nor a fault if the file is Baton's own and needs no preview. */
export interface Candidate {
  source: FileSource;
  subject?: Subject;
  fault?: Fault;
}

/** What the preview shows. */
export const candidate = signal<Candidate | undefined>(undefined);
let lastRequest = 0;

export function pickFiles(): void {
  const picker = Object.assign(document.createElement("input"), { type: "file", multiple: true });
  picker.addEventListener("change", () => void openFiles([...(picker.files ?? [])]));
  picker.click();
}

/** One graph, with or without the file that places its vertices. */
export async function openFiles(files: File[], alwaysPreview = false): Promise<void> {
  if (files.length === 0) return;
  const places = files.length > 1 ? files.find(({ name }) => /node|coord|\.co$/i.test(name)) : undefined;
  const [graph, ...others] = files.filter((file) => file !== places);
  if (others.length > 0) {
    const lines = ["Open one graph at a time. A second file can give its coordinates, if “node” is in its name."];
    return tell({ tone: "error", topic: "open", title: `${files.length} files were chosen`, lines });
  }
  const request = ++lastRequest;
  opening.value = graph.name;
  try {
    for (const { size } of files) await solver.checkSize(size);
    const [bytes, coordinates] = [await bytesOf(graph), places && (await bytesOf(places))];
    const found = await examine({ kind: "file", bytes, coordinates, options: { name: graph.name } }, alwaysPreview);
    if (request !== lastRequest) return;
    if (found.fault && !found.fault.choices?.length) throw found.fault;
    dismiss("open");
    if (found.subject || found.fault) return void (candidate.value = found);
    const subject = await accept(found.source);
    if (subject) report(graph.name, subject);
  } catch (error) {
    tellFault("open", `“${graph.name}” could not be read`, toFault(error));
  } finally {
    if (request === lastRequest) opening.value = undefined;
  }
}

export function examine(source: FileSource, always: boolean): Promise<Candidate> {
  return solver.preview(source, always).then(
    (subject) => ({ source, subject }),
    (error) => ({ source, fault: toFault(error) }),
  );
}

export function accept(source: FileSource): Promise<Subject | undefined> {
  candidate.value = undefined;
  return open(source, source.options.name ?? "Untitled", { id: newId() });
}

async function bytesOf(file: File): Promise<Uint8Array> {
  return new Uint8Array(await file.arrayBuffer());
}

function report(name: string, { notices, proposed, info }: Subject): void {
  const added = [
    proposed.path && "a long shortest path",
    proposed.agents && counted(info.agents, "random agent"),
  ].filter(Boolean);
  const lines = [
    ...notices,
    ...(added.length > 0 ? [`Baton proposes ${added.join(" and ")}. Change that under “Path and agents”.`] : []),
  ];
  if (lines.length > 0) tell({ tone: "note", topic: "opened", title: `Opened “${name}”`, lines });
}
