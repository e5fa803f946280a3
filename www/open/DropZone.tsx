// The whole page takes a dropped file.

import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { openFiles } from "./files.ts";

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
    return () => listening.abort();
  }, []);
  return hovering ? <div class="drop-zone">Drop a graph file to open it</div> : null;
}
