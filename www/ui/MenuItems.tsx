// Commands as the rows of a `.menu`.

import type { JSX } from "preact";
import { type Command, keyName } from "./commands.ts";

export function MenuItems({ commands, close }: { commands: Command[]; close(): void }): JSX.Element {
  const rows = commands.map(({ title, keys, icon: Icon, enabled, run }) => (
    <button
      aria-keyshortcuts={keys?.[0].replace("Mod", "Control")}
      disabled={enabled?.() === false}
      onClick={() => {
        close();
        run();
      }}
    >
      {Icon && <Icon aria-hidden />}
      {title}
      <span class="grow" />
      {keys && (
        <kbd class="wide-only" aria-hidden>
          {keyName(keys[0])}
        </kbd>
      )}
    </button>
  ));
  return <>{rows}</>;
}
