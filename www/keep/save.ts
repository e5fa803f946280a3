// The open work as a file.

import { solver } from "../solver/client.ts";
import { breakdown } from "../solver/connection.ts";
import { toFault } from "../solver/fault.ts";
import type { Document } from "../solver/protocol.ts";
import { dismiss, tell, tellFault } from "../state/messages.ts";
import { comparison, work } from "../state/session.ts";
import { download, fileName } from "../ui/download.ts";

const FORMATS = {
  json: { extension: "json", type: "application/json" },
  text: { extension: "txt", type: "text/plain" },
  graphml: { extension: "graphml", type: "application/graphml+xml" },
  dot: { extension: "gv", type: "text/vnd.graphviz" },
  csv: { extension: "csv", type: "text/csv" },
};

/** A document is an instance file already, so this needs no solver. */
export function saveDocument(title: string, document: Document): void {
  download(fileName(title, FORMATS.json.extension), `${JSON.stringify(document, null, 2)}\n`, FORMATS.json.type);
}

export async function saveAs(format: keyof typeof FORMATS, what = work.peek()): Promise<void> {
  if (!what) return;
  const { title, drawing, example } = what;
  if (breakdown.peek() && drawing && format === "json") return saveDocument(title, drawing.document);
  const { extension, type } = FORMATS[format];
  try {
    const source = drawing ? { kind: "document" as const, document: drawing.document } : comparison.subject.peek()!.id;
    const { text, omissions } = await solver.write(source, format, drawing?.text);
    const name = fileName(example?.name ?? title, extension);
    // Without the mark, Excel does not read a CSV file as UTF-8.
    download(name, format === "csv" ? `\ufeff${text}` : text, type);
    if (omissions.length > 0) tell({ tone: "note", topic: "save", title: `Saved ${name}`, lines: omissions });
    else dismiss("save");
  } catch (error) {
    tellFault("save", `“${title}” could not be saved`, toFault(error));
  }
}
