// Parts of the page that are fetched only when they are first shown.

import { signal } from "@preact/signals";
import type { ComponentType, JSX } from "preact";

export function lazy<Props extends object>(fetch: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  const part = signal<ComponentType<Props> | "failed" | undefined>(undefined);
  let asked = false;
  return (props: Props): JSX.Element | null => {
    if (!asked)
      fetch().then(
        (found) => (part.value = found),
        () => (part.value = "failed"),
      );
    asked = true;
    const Part = part.value;
    if (Part === "failed") return <p role="alert">This part of the page could not be fetched. Reload to try again.</p>;
    return Part ? <Part {...props} /> : null;
  };
}
