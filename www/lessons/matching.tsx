import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Chart, type Series } from "../charts/Chart.tsx";
import { styleOf } from "../charts/styles.ts";
import { Bipartite, hasMatching } from "../compare/Bipartite.tsx";
import { solver } from "../solver/client.ts";
import type { LaneOptions } from "../state/comparison.ts";
import { algorithmNamed } from "../state/catalogue.ts";
import { amount } from "../ui/numbers.ts";
import { chosenInstance, Idea, InstanceChoice, type Lesson, Runs } from "./parts.tsx";
import { AT, figure, type Study, useAnswer, useStudy } from "./study.ts";

const EXAMPLE = "first-relay";
const MATCHING = { algorithm: "matching" };

function Pairs({ study }: { study: Study }): JSX.Element | null {
  const recording = study.recording(0);
  if (!recording || !study.subject || !hasMatching(recording)) return null;
  return (
    <Bipartite
      recording={recording}
      index={Math.ceil(study.comparison.cursors.value[0]) - 1}
      names={study.subject.picture.agents}
      tall
    />
  );
}

function Plan(): JSX.Element {
  const study = useStudy(EXAMPLE, [MATCHING], AT.planning);
  return (
    <>
      <Idea>
        <b>Matching</b> plans before anyone moves. It draws a line from each selection point to each agent, and picks
        one line a point, with no agent twice. Then it forbids the longest walk and tries again, until some point is
        left without an agent. The longest walk that it cannot avoid is the <b>bottleneck</b>, here{" "}
        {figure(study.recording(0)?.solution.bottleneck)}. Step through it.
      </Idea>
      <Runs study={study}>
        <Pairs study={study} />
      </Runs>
    </>
  );
}

function Relay(): JSX.Element {
  const study = useStudy(EXAMPLE, [{ algorithm: "greedy" }, MATCHING]);
  const { beta, bottleneck } = study.recording(1)?.solution ?? {};
  return (
    <>
      <Idea>
        The relay runs as before, but each point calls its own matched agent. Whoever leaves a point with the data has
        spent no more than the bottleneck, {figure(bottleneck)}, and carries at most β = {figure(beta)} to the next. So
        the range is at most their sum. It is {study.range(1)} here, where Greedy needs {study.range(0)}.
      </Idea>
      <Runs study={study} />
    </>
  );
}

function Strides(): JSX.Element {
  const instance = chosenInstance(EXAMPLE);
  const [pick, setPick] = useState<{ instance: string; lane: LaneOptions }>();
  const picked = pick?.instance === instance ? pick.lane : undefined;
  const sweep = useStudy(instance, [MATCHING]);
  const study = useStudy(instance, [picked ?? MATCHING], picked ? AT.end : AT.start);
  const [best, optimum] = [sweep.recording(0)?.solution, sweep.comparison.optimum.value];
  const { value } = useAnswer(() => best && solver.strideProfile(sweep.subject!.id, best.beta!), [best]);
  const shown = study.recording(0)?.solution;
  const series = (["greedy", "matching"] as const).map((algorithm): Series => {
    const name = algorithmNamed(algorithm)?.title;
    const data = (value?.ranges ?? []).flatMap(({ beta, [algorithm]: y }) => {
      if (y === undefined) return [];
      const current = shown?.algorithm === algorithm && shown.beta === beta;
      return {
        x: beta,
        y,
        current,
        label: `${name}, β = ${amount(beta)}: range ${amount(y)}`,
        pick: () => setPick({ instance, lane: { algorithm, beta } }),
      };
    });
    return { name, ...styleOf(algorithm), line: "solid", data };
  });
  const levels = optimum?.proven
    ? [
        { y: optimum.range, name: "optimum" },
        { y: 3 * optimum.range, name: "3 × optimum" },
      ]
    : [];
  return (
    <>
      <Idea controls={<InstanceChoice usual={EXAMPLE} />}>
        Which stride? A short one makes more points than there are agents, and a long one makes every carry long. So
        Matching tries them all, and keeps the best: β = {figure(best?.beta)}, with a range of {sweep.range(0)}. On
        two-way edges, the lowest point of its curve never lies above the upper line. Click any β to run it.
      </Idea>
      <Runs study={study}>
        <Chart
          title="Range against stride"
          x={{ title: value?.complete === false ? "Stride β (a sample)" : "Stride β", includes: [0] }}
          y={{ title: "Range", includes: [0] }}
          series={series}
          levels={levels}
        />
      </Runs>
    </>
  );
}

export const matching: Lesson = {
  name: "matching",
  title: "Matching",
  screens: [
    { title: "Plan ahead: an agent for every point", Page: Plan },
    { title: "The plan caps everyone’s energy", Page: Relay },
    { title: "Try every stride", Page: Strides },
  ],
};
