import type { JSX } from "preact";
import { Lane } from "../compare/Lane.tsx";
import { TablesButton } from "../compare/tables/TablesButton.tsx";
import { Transport } from "../compare/Transport.tsx";
import { Delivery } from "../play/Delivery.tsx";
import { Idea, type Lesson } from "./parts.tsx";
import { figure, useStudy, useSubject } from "./study.ts";

const EXAMPLE = "first-relay";

function Relay(): JSX.Element {
  const study = useStudy(EXAMPLE, [{ algorithm: "greedy" }]);
  return (
    <>
      <Idea>
        The data, a yellow diamond, must travel the bold path from <b>s</b> to <b>t</b>, a length of{" "}
        {figure(study.subject?.info.path_length)}. Agents walk to it and carry it in turn, once each, and every unit
        walked costs a unit of energy. All get the same battery, so only the busiest matters. What it spends is the{" "}
        <b>range</b>: {study.range(0)} here. Press Play.
      </Idea>
      {study.subject && (
        <div class="exhibits">
          <Lane
            comparison={study.comparison}
            subject={study.subject}
            lane={0}
            header={null}
            opening="Here is one way to do it. The columns show what each agent spends."
          />
        </div>
      )}
      <Transport player={study.comparison.player}>
        <TablesButton comparison={study.comparison} />
      </Transport>
    </>
  );
}

function YourTurn(): JSX.Element {
  const subject = useSubject(EXAMPLE);
  return (
    <>
      <Idea>
        Choose who carries, in which order, and where they hand over. The least range that anyone can reach is the{" "}
        <b>optimum</b>. Finding it is NP-hard, so we ask how close a quick method can come.
      </Idea>
      {subject && <Delivery subject={subject} ranked />}
    </>
  );
}

export const problem: Lesson = {
  name: "problem",
  title: "The problem",
  screens: [
    { title: "A relay on batteries", Page: Relay },
    { title: "Deliver the data yourself", Page: YourTurn },
  ],
};
