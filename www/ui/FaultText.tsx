import type { JSX } from "preact";
import { type Fault, sentence } from "../solver/fault.ts";

export function FaultText({ fault: { message, hint } }: { fault: Fault }): JSX.Element {
  return (
    <p role="alert">
      <span class="alarm">{sentence(message)}</span> {hint && sentence(hint)}
    </p>
  );
}
