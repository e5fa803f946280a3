// In the worker: the small module that it starts with, and the whole one, which takes over when first needed.

import * as whole from "../../pkg/baton.js";
import * as starter from "../../pkg/starter/baton.js";
import { giveUp } from "./life.ts";

type Common = Pick<typeof whole, "Instance" | "algorithms" | "describeExample" | "examples" | "families" | "standings">;

export type Instance = whole.Instance;

/** Those of the module in charge. The starter's `Instance` lacks some methods: `worker.ts` knows who needs them. */
export let { Instance, algorithms, describeExample, examples, families, standings } = starter as unknown as Common;

let ready: Promise<unknown> = starter.default().catch((error) => giveUp("its module could not be loaded", error));

/** Calls go on in the order that they came. If the whole module cannot be fetched, the next call for it tries again. */
export function loaded(needsWhole: boolean): Promise<unknown> {
  if (!needsWhole) return ready;
  const before = ready;
  const attempt = before.then(takeOver);
  ready = attempt.catch(() => before);
  return attempt;
}

async function takeOver(): Promise<void> {
  await whole.default().catch(() => {
    throw {
      message: "the rest of the solver could not be fetched",
      hint: "check the connection, then try again",
    };
  });
  ({ Instance, algorithms, describeExample, examples, families, standings } = whole);
}

/** The same instance in the module in charge, which frees the one given if it has to move. Its runs stay valid. */
export function adopted(instance: Instance): Instance {
  if (instance.constructor === Instance) return instance;
  const moved = Instance.fromDocument(instance.toDocument());
  instance.free();
  return moved;
}
