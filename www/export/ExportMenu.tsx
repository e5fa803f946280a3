import { signal } from "@preact/signals";
import { Download, FileBraces, FileCode, FileSpreadsheet, FileText, Film, Image } from "lucide-preact";
import type { JSX } from "preact";
import type { Format } from "./formats.ts";
import { comparison, view } from "../state/session.ts";
import type { Command } from "../ui/commands.ts";
import { lazy } from "../ui/lazy.tsx";
import { MenuItems } from "../ui/MenuItems.tsx";
import { Popover } from "../ui/Popover.tsx";
import { saveAs } from "../keep/save.ts";

const Dialog = lazy(async () => (await import("./ExportDialog.tsx")).ExportDialog);
/** The format that the dialog opened on, while it is open. */
const exporting = signal<Format | undefined>(undefined);
const comparing = (): boolean => view.value === "compare" && !!comparison.subject.value;

/** A command that is added here gets its row in the menu, on a phone too, and its key. */
export const exportCommands = {
  figure: {
    title: "Figure: PNG, SVG or TikZ…",
    keys: ["Shift+e"],
    icon: Image,
    enabled: comparing,
    run: () => (exporting.value = "png"),
  },
  film: { title: "Animation: GIF…", icon: Film, enabled: comparing, run: () => (exporting.value = "gif") },
  json: { title: "Save as JSON", keys: ["Mod+s"], whileTyping: true, icon: FileBraces, run: () => void saveAs("json") },
  text: { title: "Save as text", icon: FileText, run: () => void saveAs("text") },
  graphml: { title: "Graph as GraphML", icon: FileCode, run: () => void saveAs("graphml") },
  dot: { title: "Graph as Graphviz DOT", icon: FileCode, run: () => void saveAs("dot") },
  csv: { title: "Edges as CSV", icon: FileSpreadsheet, run: () => void saveAs("csv") },
} satisfies Record<string, Command>;

export function FigureExport(): JSX.Element | null {
  return exporting.value ? <Dialog first={exporting.value} onClose={() => (exporting.value = undefined)} /> : null;
}

export function ExportMenu(): JSX.Element {
  return (
    <Popover label="Export" icon={Download}>
      {(close) => (
        <div class="menu">
          <MenuItems commands={Object.values(exportCommands)} close={close} />
        </div>
      )}
    </Popover>
  );
}
