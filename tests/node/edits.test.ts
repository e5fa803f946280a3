import fc from "fast-check";
import { expect, test } from "vitest";
import * as edits from "../../www/draw/edits.ts";
import { pictureOf } from "../../www/draw/picture.ts";
import { History } from "../../www/state/history.ts";
import { Instance } from "./module.ts";

const NAMES = ["two words", '"', "#", "->", "path:", "<b>", "東京", "__proto__"];
const one = (list, choice) => list[choice % list.length];
const some = (list, choice) => list.filter((_, index) => (choice >> (index % 12)) & 1);
const parts = ({ vertices, edges, agents }, x, y, z) => ({
  vertices: some(vertices, x & y),
  edges: some(edges, y & z),
  agents: some(agents, z),
});

const EDITS = [
  (document, x, y) => edits.addVertex(document, [x % 500, y % 500]),
  (document, x, y) => edits.connect(document, one(document.vertices, x).id, one(document.vertices, y).id),
  (document, x, y) => edits.setWeight(document, some(document.edges, x), (y % 300) / 10),
  (document, x) => edits.toggleOneWay(document, some(document.edges, x)),
  (document, x) => edits.reverse(document, some(document.edges, x)),
  (document, x, y) => edits.split(document, some(document.edges, x & y)),
  (document, x, y) => edits.move(document, some(document.vertices, x), ([across, down]) => [across + (y % 90), down]),
  (document, ...choices) => edits.remove(document, parts(document, ...choices)),
  (document, ...choices) => edits.duplicate(document, parts(document, ...choices), [40, 40]),
  (document, x, y) => edits.renameVertex(document, one(document.vertices, x), `${one(NAMES, y)}${x}${y}`),
  (document, x) => edits.addAgents(document, [one(document.vertices, x).id]),
  (document, x) =>
    edits.setPath(
      document,
      some(document.vertices, x).map(({ id }) => id),
    ),
  (document) => edits.bridgeGaps(document),
  () => ({ document: edits.BLANK }),
];

const choice = fc.nat(2 ** 20);
const scripts = fc.array(fc.tuple(fc.nat(EDITS.length - 1), choice, choice, choice), { maxLength: 30, size: "max" });
const start = () => Instance.example("first-relay").toDocument();

function* played([...script]) {
  let document = start();
  for (const [kind, ...choices] of script) {
    document = EDITS[document.vertices.length > 0 ? kind : 0](document, ...choices).document;
    yield document;
  }
}

test("any sequence of edits undoes and redoes exactly", () => {
  const property = fc.property(scripts, (script) => {
    const history = new History();
    const texts = [];
    const record = (document) => {
      history.push(document);
      texts.push(JSON.stringify(document));
    };
    record(start());
    for (const document of played(script)) record(document);
    for (const text of texts.toReversed()) {
      expect(JSON.stringify(history.present.value)).toBe(text);
      history.undo();
    }
    expect(history.canUndo.value).toBe(false);
    for (const text of texts) {
      expect(JSON.stringify(history.present.value)).toBe(text);
      history.redo();
    }
    expect(history.canRedo.value).toBe(false);
  });
  fc.assert(property, { seed: 1 });
});

test("after any edit the solver takes the drawing as it is, and agrees on its picture and its gaps", () => {
  const property = fc.property(scripts, (script) => {
    for (const document of played(script)) {
      const instance = Instance.fromDocument(document);
      expect(instance.notices).toEqual([]);
      expect({ ...instance.picture(), positions: undefined }).toEqual({ ...pictureOf(document), positions: undefined });
      const whole = document.path.length > 0 && edits.gapsOf(document).length === 0;
      expect(instance.info().path_length !== undefined).toBe(whole);
      instance.free();
    }
  });
  fc.assert(property, { seed: 2 });
});

test("splitting edges changes neither the path’s length nor the optimum", () => {
  const property = fc.property(choice, (chosen) => {
    const instance = Instance.fromDocument(edits.split(start(), some(start().edges, chosen)).document);
    expect(instance.info().path_length).toBe(32);
    expect(instance.solve({ algorithm: "optimal" }).solution().range).toBe(13);
  });
  fc.assert(property, { seed: 3, numRuns: 30 });
});

test("a drag is undone at once, and an edit after undoing ends what could be redone", () => {
  const history = new History();
  for (const [value, gesture] of [["start"], ["near", "drag"], ["far", "drag"]]) history.push(value, gesture);
  history.undo();
  expect(history.present.value).toBe("start");
  history.push("other", "drag");
  expect(history.canRedo.value).toBe(false);
  history.undo();
  expect(history.present.value).toBe("start");
});
