// The form that both of the Lab's tabs have.

import { Play, Square } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { algorithmNamed } from "../state/catalogue.ts";
import { FaultText } from "../ui/FaultText.tsx";
import { change, type Setting, setting } from "./settings.ts";
import type { Bench } from "./work.ts";

interface Props {
  bench: Bench;
  action: string;
  work: Parameters<Bench["run"]>[0];
  /** The share that is done. */
  fraction: number;
  children: ComponentChildren;
}

export function Controls({ bench, action, work, fraction, children }: Props): JSX.Element {
  useEffect(() => () => bench.stop(), [bench]);
  const idle = bench.state.value === "idle";
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    if (idle) void bench.run(work);
    else bench.stop();
  };
  return (
    <form class="stack" onSubmit={onSubmit}>
      <fieldset disabled={!idle}>{children}</fieldset>
      <button class="primary">
        {idle ? <Play aria-hidden /> : <Square aria-hidden />} {idle ? action : "Stop"}
      </button>
      {!idle && (
        <div class="meter" role="progressbar" aria-label="Progress" aria-valuenow={Math.round(fraction * 100)}>
          <span style={{ width: `${fraction * 100}%` }} />
        </div>
      )}
      {bench.fault.value && <FaultText fault={bench.fault.value} />}
    </form>
  );
}

interface FieldProps {
  name: Setting;
  title: string;
  wide?: boolean;
  placeholder?: string;
  /** Each value with its words. Without them, it is a field to type in. */
  choices?: [string, string][];
  /** Settings that make no sense once this one has changed. */
  clears?: Setting[];
}

export function Field({ name, title, wide, placeholder, choices, clears = [] }: FieldProps): JSX.Element {
  const onChange = ({ currentTarget }: { currentTarget: { value: string } }): void =>
    change({ ...Object.fromEntries(clears.map((other) => [other, ""])), [name]: currentTarget.value });
  // Each change is a history entry, so typing counts only when it is done, and a new render must not undo it.
  const [input, value] = [useRef<HTMLInputElement>(null), setting(name)];
  useLayoutEffect(() => void (input.current && (input.current.value = value)), [value]);
  return (
    <label class={wide ? "field wide" : "field"}>
      <span class="clipped">{title}</span>
      {choices ? (
        <select value={value} onChange={onChange}>
          {choices.map(([value, words]) => (
            <option value={value}>{words}</option>
          ))}
        </select>
      ) : (
        <input inputMode={wide ? "text" : "numeric"} ref={input} placeholder={placeholder} onChange={onChange} />
      )}
    </label>
  );
}

export function titleOf(algorithm: string): string {
  return algorithmNamed(algorithm)?.title ?? algorithm;
}
