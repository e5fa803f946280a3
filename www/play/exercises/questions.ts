// What is asked about an exercise. Every answer, and its working, is read from the solver's runs.

import type { Exercise } from "../../solver/play.ts";
import type { Solution } from "../../solver/protocol.ts";

export interface Question {
  text: string;
  /** What the answer is called. */
  name: string;
  answer: number;
  working: string;
}

export const RULES = [
  "The data goes from s to t along the bold path, and a position is a distance from s along it. An agent walks a shortest way to the data, carries it once, and spends all that it walks. The data may change hands at any whole position, inside an edge too. The range is the most that one agent spends.",
  "At each selection point (a small square, and s), a challenger takes the data if its walk there is shorter than what the carrier has spent. Greedy’s challenger is the nearest agent that has not carried; of equals, the one with the lowest number.",
];

export function setting({ picture, greedy }: Exercise): string {
  return `The path has length ${picture.positions.at(-1)}. With β = ${greedy.solution.beta}, the selection points are at ${greedy.points.join(", ")}.`;
}

export function questionsOf({ picture, greedy, matching, optimal }: Exercise): Question[] {
  const plan = matching.steps.map(({ event }) => event).find((event) => event.kind === "assign")!;
  const pairs = plan.pairs.map(
    ({ agent, approach }, at) => `${picture.agents[agent]} walks ${approach} to position ${matching.points[at]}`,
  );
  return [
    { text: "Run Greedy. What is its range?", name: "Greedy’s range", ...scheduled(greedy.solution) },
    {
      text: "Match each selection point to an agent of its own, so that the longest walk is as short as it can be. How long is that walk?",
      name: "Bottleneck",
      answer: plan.bottleneck,
      working: `${pairs.join("; ")}.`,
    },
    {
      text: "With handovers anywhere, what is the least range of any schedule?",
      name: "Optimum",
      ...scheduled(optimal.solution),
    },
  ];
}

function scheduled({ range, legs }: Solution): Pick<Question, "answer" | "working"> {
  const parts = legs.map(({ agent, approach, from, to }) => `${agent} walks ${approach}, carries ${from}–${to}`);
  return { answer: range, working: `${parts.join("; ")}.` };
}
