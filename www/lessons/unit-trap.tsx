import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Chart } from "../charts/Chart.tsx";
import { styleOf } from "../charts/styles.ts";
import { solver } from "../solver/client.ts";
import { Idea, type Lesson, Runs, Slider } from "./parts.tsx";
import { AT, figure, useAnswer, useStudy } from "./study.ts";

const GREEDY1 = { algorithm: "greedy1" };
const SIZES = Array.from({ length: 14 }, (_, index) => index + 3);

function Trap(): JSX.Element {
  const study = useStudy("unit-trap-4", [GREEDY1, { algorithm: "optimal" }]);
  return (
    <>
      <Idea>
        <b>Greedy1</b> asks after every unit: is a fresh agent nearer than what the carrier has spent? If so, it takes
        over. Here one always is, so all {figure(study.subject?.info.agents)} are used up at the start, and the last
        spends {study.range(0)}. Each also has a link to a post farther on. The optimum uses those, and needs only{" "}
        {study.range(1)}.
      </Idea>
      <Runs study={study} />
    </>
  );
}

function Growth(): JSX.Element {
  const [agents, setAgents] = useState(6);
  const study = useStudy(`unit-trap-${agents}`, [GREEDY1], AT.end);
  const { value = [] } = useAnswer(
    () => Promise.all(SIZES.map((size) => solver.measure(`unit-trap-${size}`, GREEDY1))),
    [],
  );
  const data = value.map(({ info, standing }) => ({
    x: Math.sqrt(info.vertices),
    y: standing.low,
    label: `k = ${info.agents}, n = ${info.vertices}: ${standing.text} times the optimum`,
    current: info.agents === agents,
    pick: () => setAgents(info.agents),
  }));
  return (
    <>
      <Idea controls={<Slider name="k" values={SIZES} value={agents} onChange={setAgents} />}>
        Give the trap k agents and a path of length k². With n = {figure(study.subject?.info.vertices)} vertices,
        Greedy1 needs {study.range(0)} and the optimum {study.range(1)}: {study.ratio(0)} times as much. That is its{" "}
        <b>ratio</b>. Slide k up. The ratio climbs in step with √n, so no constant can bound it.
      </Idea>
      <Runs study={study}>
        <Chart
          title="Greedy1 in the unit trap"
          x={{ title: "√n, for n vertices", includes: [0] }}
          y={{ title: "Range ÷ optimum", includes: [0] }}
          series={[
            { name: "Greedy1", ...styleOf("greedy1"), line: "solid", data },
            { name: "√n", colour: "#8b93a7", line: "dashed", data: [0, data.at(-1)?.x ?? 0].map((x) => ({ x, y: x })) },
          ]}
        />
      </Runs>
    </>
  );
}

export const unitTrap: Lesson = {
  name: "unit-trap",
  title: "The unit trap",
  screens: [
    { title: "Greedy1 spends its agents too soon", Page: Trap },
    { title: "The gap has no limit", Page: Growth },
  ],
};
