// An algorithm has one colour and one shape in every chart.

import type { Series } from "./Chart.tsx";

const STYLES: Record<string, Pick<Series, "colour" | "dot">> = {
  greedy1: { colour: "#c9569a", dot: "square" },
  greedy: { colour: "#dd6a1e", dot: "triangle" },
  matching: { colour: "#2b86d1", dot: "circle" },
  checkpoint: { colour: "#0fa075", dot: "square" },
};

export function styleOf(algorithm: string): Pick<Series, "colour" | "dot"> {
  return STYLES[algorithm] ?? { colour: "#8a6fdc", dot: "circle" };
}
