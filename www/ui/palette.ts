// The colours of the picture. The page's own are in ui/base.css.

export interface Palette {
  paper: string;
  /** The path, and the most important type. */
  ink: string;
  name: string;
  weight: string;
  edge: string;
  vertex: string;
  alarm: string;
  accent: string;
}

export const LIGHT: Palette = {
  paper: "#ffffff",
  ink: "#1c2230",
  name: "#434b5c",
  weight: "#687184",
  edge: "#c9ceda",
  vertex: "#9aa2b4",
  alarm: "#c22f2f",
  accent: "#3452d9",
};

export const DARK: Palette = {
  paper: "#191d26",
  ink: "#e9ecf3",
  name: "#c2c8d6",
  weight: "#959db0",
  edge: "#3c4456",
  vertex: "#687288",
  alarm: "#ff8a80",
  accent: "#93a7ff",
};

/** Yellow is the data's alone. */
export const DATA = { fill: "#ffd21f", stroke: "#3d2f00" };

export const CHARGE = "#3fbf6b";

/** Okabe and Ito's colours for colour-blind readers, less yellow and black, with two more. Each has type that reads on it. */
const AGENTS = [
  { fill: "#0b78ba", text: "#ffffff" },
  { fill: "#e8762c", text: "#14161c" },
  { fill: "#0fae80", text: "#14161c" },
  { fill: "#d683b1", text: "#14161c" },
  { fill: "#56b4e9", text: "#14161c" },
  { fill: "#7d5bd0", text: "#ffffff" },
  { fill: "#a8a23a", text: "#14161c" },
  { fill: "#b8485f", text: "#ffffff" },
];

export function agentColour(agent: number): { fill: string; text: string } {
  return AGENTS[agent % AGENTS.length];
}
