// What the pictures show, as rows and columns.

import type { Picture, Recording, Subject } from "../../solver/protocol.ts";
import { amount, rounded } from "../../ui/numbers.ts";
import { plainly } from "../../ui/Prose.tsx";
import { narrate } from "../narration.ts";

/** Rows are made only when they are shown, since a city has many. */
export interface Table {
  caption: string;
  /** The first heads its row. */
  columns: { title: string; numeric?: boolean }[];
  length: number;
  row(index: number): string[];
}

const text = (title: string): Table["columns"][number] => ({ title });
const figure = (title: string): Table["columns"][number] => ({ title, numeric: true });

function vertexName({ ids, labels }: Picture, vertex: number): string {
  const [id, label = id] = [ids[vertex], labels[vertex]];
  return label === id ? id : `${label} (${id})`;
}

export function schedule(title: string, { solution }: Recording, { info: { unit } }: Subject): Table {
  const stride = solution.beta === undefined ? "" : `, β = ${amount(solution.beta)}`;
  return {
    caption: `${title}${stride}: range ${amount(solution.range)}`,
    columns: [text("Agent"), ...["Walks", "From", "To", "Carries", "Spends"].map(figure)],
    length: solution.legs.length,
    row(index) {
      const { agent, approach, from, to } = solution.legs[index];
      return [agent, ...[approach, from, to, to - from, approach + to - from].map((value) => rounded(value, unit))];
    },
  };
}

export function steps(title: string, recording: Recording, { picture }: Subject): Table {
  return {
    caption: title,
    columns: [figure("No."), text("What happens")],
    length: recording.steps.length,
    row: (index) => [amount(index + 1), plainly(narrate(recording, index), (agent) => picture.agents[agent])],
  };
}

export function agents(picture: Picture): Table {
  const funded = picture.budgets.some((budget) => !Number.isNaN(budget));
  return {
    caption: "Agents",
    columns: [text("Agent"), text("Starts at"), ...(funded ? [figure("Budget")] : [])],
    length: picture.agents.length,
    row(index) {
      const budget = Number.isNaN(picture.budgets[index]) ? "none" : amount(picture.budgets[index]);
      return [picture.agents[index], vertexName(picture, picture.homes[index]), ...(funded ? [budget] : [])];
    },
  };
}

export function path(picture: Picture): Table {
  return {
    caption: "The path, from s to t",
    columns: [text("Vertex"), figure("Position")],
    length: picture.path.length,
    row: (index) => [
      vertexName(picture, picture.path[index]),
      index < picture.positions.length ? amount(picture.positions[index]) : "the path is broken",
    ],
  };
}

export function edges(picture: Picture): Table {
  return {
    caption: "Edges",
    columns: [text("From"), text("To"), text("Direction"), figure("Weight")],
    length: picture.weights.length,
    row: (index) => [
      vertexName(picture, picture.ends[2 * index]),
      vertexName(picture, picture.ends[2 * index + 1]),
      picture.oneWay[index] ? "one-way" : "two-way",
      amount(picture.weights[index]),
    ],
  };
}

export function vertices(picture: Picture): Table {
  return {
    caption: "Vertices",
    columns: [text("Vertex"), figure("x"), figure("y")],
    length: picture.ids.length,
    row: (index) => [
      vertexName(picture, index),
      ...[...picture.points.subarray(2 * index, 2 * index + 2)].map((value) => amount(Number(value.toPrecision(6)))),
    ],
  };
}
