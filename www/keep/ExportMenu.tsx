import { Download, FileBraces, FileText } from "lucide-preact";
import type { JSX } from "preact";
import type { Command } from "../ui/commands.ts";
import { MenuItems } from "../ui/MenuItems.tsx";
import { Popover } from "../ui/Popover.tsx";
import { saveAs } from "./save.ts";

/** A command that is added here gets its row in the menu, on a phone too, and its key. */
export const exportCommands = {
  json: { title: "Save as JSON", keys: ["Mod+s"], whileTyping: true, icon: FileBraces, run: () => void saveAs("json") },
  text: { title: "Save as text", icon: FileText, run: () => void saveAs("text") },
} satisfies Record<string, Command>;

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
