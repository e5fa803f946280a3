// The open work as a file.

import { solver } from "../solver/client.ts";
import { toFault } from "../solver/fault.ts";
import { tellFault } from "../state/messages.ts";
import { comparison, work } from "../state/session.ts";
import { download, fileName } from "../ui/download.ts";

const FORMATS = {
  json: { extension: "json", type: "application/json" },
  text: { extension: "txt", type: "text/plain" },
};

export async function saveAs(format: keyof typeof FORMATS, what = work.peek()): Promise<void> {
  if (!what) return;
  const { title, drawing, example } = what;
  const { extension, type } = FORMATS[format];
  try {
    const source = drawing ? { kind: "document" as const, document: drawing.document } : comparison.subject.peek()!.id;
    download(fileName(example?.name ?? title, extension), await solver.write(source, format, drawing?.text), type);
  } catch (error) {
    tellFault("save", `“${title}” could not be saved`, toFault(error));
  }
}
