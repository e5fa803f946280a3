import { Shapes } from "lucide-preact";
import type { JSX } from "preact";
import { examples } from "../state/catalogue.ts";
import { view, work } from "../state/session.ts";
import { Popover } from "../ui/Popover.tsx";

export function ExamplesMenu(): JSX.Element {
  return (
    <Popover label="Examples" icon={Shapes}>
      {(close) => (
        <nav class="menu" aria-label="Examples">
          {examples.value.map(({ name, title, summary }) => (
            <a
              class="button"
              href={`#example=${name}${view.value === "draw" ? "&view=draw" : ""}`}
              title={summary}
              aria-current={work.value?.example?.name === name || undefined}
              onClick={close}
            >
              {title}
            </a>
          ))}
        </nav>
      )}
    </Popover>
  );
}
