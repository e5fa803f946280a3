import type { JSX } from "preact";
import { type Command, keyName, releaseFocus } from "./commands.ts";

interface Props {
  command: Command;
  /** Text beside the icon. On a narrow screen the icon stands alone, unless `always` is set. */
  label?: string;
  always?: boolean;
  class?: string;
}

export function CommandButton({ command, label, always, class: style = "" }: Props): JSX.Element {
  const { title, keys, icon: Icon } = command;
  // A disabled button would drop the keyboard's focus at the end of a run.
  const enabled = command.enabled?.() ?? true;
  return (
    <button
      class={label ? style : `icon ${style}`}
      aria-label={label ?? title}
      title={keys ? `${title} (${keyName(keys[0])})` : title}
      aria-pressed={command.on?.()}
      aria-disabled={enabled ? undefined : true}
      onClick={(event) => {
        releaseFocus(event);
        if (enabled) command.run();
      }}
    >
      {Icon && <Icon aria-hidden />}
      {label && <span class={Icon && !always ? "wide-only" : undefined}>{label}</span>}
    </button>
  );
}
