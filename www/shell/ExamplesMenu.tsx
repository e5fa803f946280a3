import { Shapes } from "lucide-preact";
import type { JSX } from "preact";
import { comparison, examples } from "../state/session.ts";
import { Popover } from "../ui/Popover.tsx";

export function ExamplesMenu(): JSX.Element {
  return (
    <Popover label="Examples" icon={Shapes}>
      {(close) => (
        <nav class="menu" aria-label="Examples">
          {examples.value.map(({ name, title, summary }) => (
            <a
              class="button"
              href={`#example=${name}`}
              title={summary}
              aria-current={comparison.subject.value?.example?.name === name || undefined}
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
