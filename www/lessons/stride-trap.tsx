import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Chart } from "../charts/Chart.tsx";
import { styleOf } from "../charts/styles.ts";
import { solver } from "../solver/client.ts";
import { Idea, type Lesson, Runs, Slider, Switch } from "./parts.tsx";
import { AT, figure, useAnswer, useStudy } from "./study.ts";

/** Its usual stride, the path's length over the number of agents, is the one that these traps are built for. */
const GREEDY = { algorithm: "greedy" };
const LANES = [GREEDY, { algorithm: "optimal" }];
const SIZES = [3, 5, 7, 9, 11, 13, 15];

function Trap(): JSX.Element {
  const study = useStudy("stride-trap-5", LANES);
  return (
    <>
      <Idea>
        What if Greedy asks less often? With a <b>stride</b> of β = {figure(study.recording(0)?.solution.beta)} it asks
        only at the blue <b>selection points</b>, one for each agent. But it still takes whoever is nearest, and uses up
        the only agents who are near the later points. One is left to carry on alone, and spends {study.range(0)} where{" "}
        {study.range(1)} is enough.
      </Idea>
      <Runs study={study} />
    </>
  );
}

function Growth(): JSX.Element {
  const [agents, setAgents] = useState(7);
  const study = useStudy(`stride-trap-${agents}`, [GREEDY], AT.end);
  const { value = [] } = useAnswer(
    () => Promise.all(SIZES.map((size) => solver.measure(`stride-trap-${size}`, GREEDY))),
    [],
  );
  const data = value.map(({ info, standing }) => ({
    x: info.agents,
    y: standing.low,
    label: `k = ${info.agents}: ${standing.text} times the optimum`,
    current: info.agents === agents,
    pick: () => setAgents(info.agents),
  }));
  return (
    <>
      <Idea controls={<Slider name="k" values={SIZES} value={agents} onChange={setAgents} />}>
        With k agents, the one who is left carries over ⌈k/2⌉ pieces of the path, while in the optimum each carries over
        one. For k = {agents} that is {study.range(0)} against {study.range(1)}, a ratio of {study.ratio(0)}. Only the
        short walk to the path keeps it below ⌈k/2⌉.
      </Idea>
      <Runs study={study}>
        <Chart
          title="Greedy in the stride trap"
          x={{ title: "k agents", whole: true }}
          y={{ title: "Range ÷ optimum", includes: [0] }}
          series={[
            { name: "Greedy", ...styleOf("greedy"), line: "solid", data },
            { name: "⌈k/2⌉", colour: "#8b93a7", line: "dashed", data: SIZES.map((x) => ({ x, y: Math.ceil(x / 2) })) },
          ]}
        />
      </Runs>
    </>
  );
}

function TwoWay(): JSX.Element {
  const [twoWay, setTwoWay] = useState(false);
  const study = useStudy(twoWay ? "stride-trap-5-two-way" : "stride-trap-5", LANES, AT.end);
  const control = <Switch name="Two-way links" on={twoWay} onChange={setTwoWay} />;
  return (
    <>
      <Idea controls={control}>
        {twoWay
          ? "Now an idle agent can walk through another’s home, and reach a later point in a few steps. The gap all but vanishes: "
          : "The arrows matter: these links lead only towards the path, so the idle agents are cut off from the later points. Make them two-way, and watch the gap. For now, "}
        Greedy needs {study.range(0)} and the optimum {study.range(1)}, a ratio of {study.ratio(0)}.
      </Idea>
      <Runs study={study} />
    </>
  );
}

function GapReturns(): JSX.Element {
  const study = useStudy("two-way-greedy-5", LANES);
  return (
    <>
      <Idea>
        So is Greedy safe when every edge is two-way? No. Here it again calls agents away from where they will be
        needed, and spends {study.range(0)} against {study.range(1)}, a ratio of {study.ratio(0)}. The fault is not the
        stride, but deciding each point without a look at the later ones.
      </Idea>
      <Runs study={study} />
    </>
  );
}

export const strideTrap: Lesson = {
  name: "stride-trap",
  title: "The stride trap",
  screens: [
    { title: "A longer stride does not save it", Page: Trap },
    { title: "The ratio nears ⌈k/2⌉", Page: Growth },
    { title: "Two-way links spoil the trap", Page: TwoWay },
    { title: "But the gap comes back", Page: GapReturns },
  ],
};
