import type { JSX } from "preact";

export function Lab(): JSX.Element {
  return <div class="lab" />;
}
