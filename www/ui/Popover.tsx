// A button that opens a panel beneath itself. Esc, or a click elsewhere, closes it.

import "./overlays.css";
import type { LucideIcon } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";

interface Props {
  label: string;
  icon: LucideIcon;
  iconOnly?: boolean;
  /** Called only while the panel is open. */
  children: (close: () => void) => ComponentChildren;
}

export function Popover({ label, icon: Icon, iconOnly, children }: Props): JSX.Element {
  const id = useId();
  const [button, panel] = [useRef<HTMLButtonElement>(null), useRef<HTMLDivElement>(null)];
  const [open, setOpen] = useState(false);
  useLayoutEffect(() => {
    if (!open) return;
    const { bottom, right } = button.current!.getBoundingClientRect();
    const { style, offsetWidth } = panel.current!;
    style.top = `${bottom + 4}px`;
    style.left = `${Math.max(8, Math.min(right, innerWidth - 8) - offsetWidth)}px`;
    style.maxHeight = `${innerHeight - bottom - 12}px`;
  }, [open]);
  const close = (): void => {
    panel.current?.hidePopover();
    if (!button.current?.matches(":focus-visible")) button.current?.blur();
  };
  return (
    <>
      <button ref={button} class={iconOnly ? "icon" : undefined} aria-label={label} title={label} popovertarget={id}>
        <Icon aria-hidden />
        {!iconOnly && <span class="wide-only">{label}</span>}
      </button>
      <div ref={panel} id={id} class="popover" popover="auto" onToggle={({ newState }) => setOpen(newState === "open")}>
        {open && children(close)}
      </div>
    </>
  );
}
