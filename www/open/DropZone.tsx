// The whole page takes a dropped file, and pasted cells.

import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { openFiles } from "./files.ts";

function paste({ target, clipboardData, defaultPrevented }: ClipboardEvent): void {
  const typing = "dialog, textarea, [contenteditable], input:not([type=checkbox], [type=range])";
  if (defaultPrevented || !clipboardData || (target instanceof Element && target.closest(typing))) return;
  // A spreadsheet offers a picture of the cells too, so text comes first.
  const text = clipboardData.getData("text/plain");
  void openFiles(text.trim() ? [new File([text], "Pasted cells")] : [...clipboardData.files], true);
}

export function DropZone(): JSX.Element | null {
  const [hovering, setHovering] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const on = (type: "dragover" | "dragleave" | "drop", act: (event: DragEvent) => void): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        act(event);
      };
      addEventListener(type, listener, { signal: listening.signal, capture: true });
    };
    on("dragover", () => setHovering(true));
    on("dragleave", ({ relatedTarget }) => setHovering(relatedTarget !== null));
    on("drop", (event) => {
      event.stopPropagation();
      setHovering(false);
      void openFiles([...event.dataTransfer!.files]);
    });
    addEventListener("paste", paste, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return hovering ? <div class="drop-zone">Drop a graph file to open it</div> : null;
}
