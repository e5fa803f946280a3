// Errors as plain data, which survives the trip from the worker.

import type { Choice, Location } from "../../pkg/baton.js";

export interface Fault {
  message: string;
  location?: Location;
  hint?: string;
  choices?: Choice[];
}

export function toFault(error: unknown): Fault {
  if (typeof error !== "object" || error === null) return { message: String(error) };
  const { message, location, hint, choices } = error as Partial<Fault>;
  return { message: message ?? "something went wrong", location, hint, choices };
}

/** The solver's messages begin in lower case and have no full stop, as the command line prints them. */
export function sentence(text: string): string {
  return text.replace(/^[a-z]/, (letter) => letter.toUpperCase()) + (/[.?!]$/.test(text) ? "" : ".");
}

/** Such as "roads.csv, line 4, column 7". */
export function place({ location }: Fault): string {
  const { file, line, column, field } = location ?? {};
  return [file, line && `line ${line}`, column && `column ${column}`, (file ?? line) && field]
    .filter(Boolean)
    .join(", ");
}
