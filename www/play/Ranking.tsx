// The student's range among those of the algorithms.

import type { JSX } from "preact";
import { algorithmNamed } from "../state/catalogue.ts";
import { solver } from "../solver/client.ts";
import type { Solution } from "../solver/protocol.ts";
import { amount } from "../ui/numbers.ts";
import { useReply } from "./hooks.ts";

export function titleOf({ algorithm, proven }: Solution): string {
  if (algorithm === "attempt") return "You";
  return proven === false ? "Best found" : (algorithmNamed(algorithm)?.title ?? algorithm);
}

export function Ranking({ own, rivals }: { own?: Solution; rivals: Solution[] }): JSX.Element {
  const { value: rows = [] } = useReply(async () => {
    const solutions = [own ?? [], rivals].flat().sort((one, other) => one.range - other.range);
    const standings = await solver.standings(solutions);
    return solutions.map((solution, index) => ({ solution, standing: standings?.[index] }));
  }, [own, rivals.length]);
  return (
    <ol class="ranking" aria-label="Ranking">
      {rows.map(({ solution, standing }) => (
        <li class={solution.algorithm === "attempt" ? "own" : undefined} aria-label={titleOf(solution)}>
          <span class="muted">{rows.findIndex((row) => row.solution.range === solution.range) + 1}</span>
          <span class="clipped">{titleOf(solution)}</span>
          <b>{amount(solution.range)}</b>
          <span class={standing?.high === 1 ? "good" : "muted"}>{standing && `${standing.text}×`}</span>
        </li>
      ))}
    </ol>
  );
}

export function verdict({ range }: Solution, rivals: Solution[]): string {
  if (rivals.some((rival) => rival.proven && rival.range === range))
    return "That is the optimum: nobody can do better.";
  const those = (verb: string, sign: number): string[] => {
    const met = rivals.filter((rival) => rival.proven === undefined && Math.sign(range - rival.range) === sign);
    return met.length > 0 ? [`${verb} ${met.map(titleOf).join(" and ")}`] : [];
  };
  const parts = [...those("beat", -1), ...those("tie with", 0), ...those("trail", 1)];
  return parts.length > 0 ? `You ${parts.join(", and ")}.` : "";
}
