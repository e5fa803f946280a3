// A field for an amount of energy, which refuses anything else.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { parseAmount } from "../ui/numbers.ts";

/** The amount, or the reason why the text is none. */
export function readEnergy(text: string): number | string {
  const value = parseAmount(text);
  if (value === undefined) return `“${text.trim()}” is not a number. Type one such as 4 or 2.5.`;
  return value < 0 ? "Energy cannot be negative." : Math.abs(value);
}

interface Props {
  label: string;
  value?: number;
  onChange(value: number): void;
}

export function EnergyField({ label, value, onChange }: Props): JSX.Element {
  const [draft, setDraft] = useState<{ text: string; over?: number; refusal?: string }>();
  const typed = draft?.over === value ? draft : undefined;
  const commit = (): void => {
    const read = typed?.text.trim() ? readEnergy(typed.text) : undefined;
    setDraft(typeof read === "string" ? { ...typed!, refusal: read } : undefined);
    if (typeof read === "number") onChange(read);
  };
  return (
    <>
      <input
        class="energy-field"
        aria-label={label}
        aria-invalid={!!typed?.refusal}
        inputMode="decimal"
        value={typed?.text ?? String(value ?? "")}
        onInput={({ currentTarget }) => setDraft({ text: currentTarget.value, over: value })}
        onBlur={commit}
        onKeyDown={({ key, currentTarget }) => key === "Enter" && currentTarget.blur()}
      />
      {typed?.refusal && (
        <span class="alarm" role="alert">
          {typed.refusal}
        </span>
      )}
    </>
  );
}
