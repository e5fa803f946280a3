// An experiment's results as the marks of a chart.

import type { Datum, Series } from "../charts/Chart.tsx";
import { styleOf } from "../charts/styles.ts";
import type { Family, Trial, TrialResult } from "../solver/protocol.ts";
import { counted } from "../ui/numbers.ts";
import { titleOf } from "./Controls.tsx";
import { compare, type Results } from "./work.ts";

export function seriesOf({ trials, spreads }: Results, family: Family, hidden: string[]): Series[] {
  const names = [...new Set(spreads.map(({ algorithm }) => algorithm))].filter((name) => !hidden.includes(name));
  const values = [...new Set(trials.map(({ value }) => value))];
  const gap = Math.min(...values.slice(1).map((value, index) => value - values[index]));
  // Algorithms stand a little apart, so that their equal ratios do not hide each other.
  const apart = values.length > 1 ? Math.min(gap / 7, (values.at(-1)! - values[0]) / 50) : 0.1;
  return names.flatMap((name, place): Series[] => {
    const { colour, dot } = styleOf(name);
    const shift = (place - (names.length - 1) / 2) * apart;
    const dots = trials.map((trial) => {
      const result = trial.results.find(({ algorithm }) => algorithm === name)!;
      return { trial, result, datum: { x: trial.value + shift, y: result.ratio.low, ...about(trial, result, family) } };
    });
    const line = (which: "median" | "worst"): Datum[] =>
      spreads.filter(({ algorithm }) => algorithm === name).map((one) => ({ x: one.value + shift, y: one[which] }));
    const intervals = dots
      .filter(({ trial }) => !trial.proven)
      .map(({ result, datum }): Series => ({
        colour,
        line: "solid",
        faint: true,
        data: [datum, { ...datum, y: result.ratio.high }],
      }));
    return [
      { colour, dot, faint: true, data: dots.flatMap(({ trial, datum }) => (trial.proven ? datum : [])) },
      ...intervals,
      { colour, line: "dashed", faint: true, data: line("worst") },
      { colour, line: "solid", dot, name: titleOf(name), data: line("median") },
    ];
  });
}

function about(
  trial: Trial,
  { algorithm, ratio, stopped }: TrialResult,
  family: Family,
): Pick<Datum, "label" | "pick"> {
  const { size, agents, seed, proven } = trial;
  const options = { family: family.name, size, ...(family.random && { agents, seed }) };
  const title = `${family.title}, ${size} ${family.size_counts}${family.random ? `, ${counted(agents, "agent")}, seed ${seed}` : ""}`;
  const caveats = `${proven ? "" : " (optimum unproven)"}${stopped ? " (cut short)" : ""}`;
  return {
    label: `${titleOf(algorithm)} ${ratio.text}×${caveats}. ${title}`,
    pick: () => void compare({ kind: "generated", options }, title, algorithm),
  };
}
