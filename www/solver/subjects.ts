// In the worker: the instances that the page has open.

import { toFault } from "./fault.ts";
import { isTrap, nextId } from "./life.ts";
import { adopted, describeExample, families, Instance } from "./modules.ts";
import type { Document, FileSource, Source, Staging, Subject, WrittenFormat } from "./protocol.ts";

const instances = new Map<number, Instance>();

export function held(id: number): Instance {
  const instance = instances.get(id);
  if (!instance) throw new Error("the instance is no longer open");
  const current = adopted(instance);
  instances.set(id, current);
  return current;
}

export function load(source: Source): Subject {
  switch (source.kind) {
    case "example":
      return hold(Instance.example(source.name), () => ({ example: describeExample(source.name) }));
    case "generated":
      return hold(Instance.generate(source.options), () => {
        const { name, random, usual_size } = families().find(({ name }) => name === source.options.family)!;
        return random ? {} : { example: describeExample(`${name}-${source.options.size ?? usual_size}`) };
      });
    case "document":
      return hold(Instance.fromDocument(source.document));
    case "file":
      return hold(Instance.read(source.bytes, source.options, source.coordinates), complete);
  }
}

export function checkSize(bytes: number): void {
  Instance.checkSize(bytes);
}

/** What `load` would give, though nothing stays open. Baton's own formats give nothing, unless `always`. */
export function preview({ bytes, options, coordinates }: FileSource, always: boolean): Subject | undefined {
  const instance = Instance.read(bytes, options, coordinates);
  if (!always && ["json", "text"].includes(instance.origin()!.format)) return void instance.free();
  const subject = hold(instance, complete);
  release(subject.id);
  return subject;
}

function complete(instance: Instance): Partial<Subject> {
  const origin = instance.origin();
  // A drawing that was saved unfinished must come back as it was.
  const proposed = origin?.unfinished ? {} : proposal(instance);
  stage(instance, proposed);
  return { origin, proposed, text: instance.sourceText };
}

export function restage(id: number, staging: Staging): Subject {
  return hold(held(id).copy(), (instance) => {
    stage(instance, staging);
    return {};
  });
}

export function document(id: number): Document {
  return held(id).toDocument();
}

/** A complete file, coordinates included. Instance text keeps the comments and order of `userText`. */
export function write(
  from: Source | number,
  format: WrittenFormat,
  userText?: string,
): { text: string; omissions: string[] } {
  const id = typeof from === "number" ? from : load(from).id;
  try {
    const text = format === "text" && userText ? held(id).reviseText(userText, true) : held(id).write(format);
    return { text, omissions: held(id).omissions(format) };
  } finally {
    if (id !== from) release(id);
  }
}

export function release(id: number): void {
  instances.get(id)?.free();
  instances.delete(id);
}

function hold(instance: Instance, prepare?: (instance: Instance) => Partial<Subject>): Subject {
  try {
    const prepared = prepare?.(instance);
    // The starter has no layout, and is given only instances that need none.
    if ("layOut" in instance) instance.layOut(true);
    const { notices, weightColumn } = instance;
    const facts = { picture: instance.picture(), info: instance.info(), notices, weightColumn, lack: lack(instance) };
    const id = nextId();
    instances.set(id, instance);
    return { id, proposed: {}, ...facts, ...prepared };
  } catch (error) {
    instance.free();
    throw error;
  }
}

function lack(instance: Instance): Subject["lack"] {
  try {
    instance.check();
    return undefined;
  } catch (error) {
    if (isTrap(error)) throw error;
    return toFault(error);
  }
}

function proposal(instance: Instance): Staging {
  const { vertices, edges, path_vertices, agents } = instance.info();
  if (edges === 0) return {};
  // Enough to make a relay, and few enough to follow by eye.
  const count = Math.min(12, Math.max(2, Math.round(Math.sqrt(vertices))));
  return { path: path_vertices ? undefined : { seed: 1 }, agents: agents ? undefined : { count, seed: 1 } };
}

function stage(instance: Instance, { path, agents, rules, layOut }: Staging): void {
  if (path && "seed" in path) instance.setLongPath(path.seed);
  else if (path && "through" in path) instance.setPathThrough(path.through);
  else if (path) instance.setShortestPath(path.source, path.target);
  if (agents && "seed" in agents) instance.setRandomAgents(agents.count, agents.seed);
  else if (agents) instance.setAgents(agents.homes);
  if (rules) instance.setRules(rules);
  if (layOut) instance.layOut(false);
}
