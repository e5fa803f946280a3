// The page's address, and what it opens.

import { open, work } from "../state/session.ts";

const FIRST_EXAMPLE = "first-relay";

export async function followAddresses(): Promise<void> {
  addEventListener("hashchange", () => void follow());
  await follow();
}

async function follow(): Promise<void> {
  const name = new URLSearchParams(location.hash.slice(1)).get("example") ?? FIRST_EXAMPLE;
  await open({ kind: "example", name }, name);
  if (!work.value) await open({ kind: "example", name: FIRST_EXAMPLE }, FIRST_EXAMPLE);
}
