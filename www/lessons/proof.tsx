import type { ComponentChildren, ComponentType, JSX } from "preact";
import { solver } from "../solver/client.ts";
import type { Piece, Proof } from "../solver/protocol.ts";
import { FaultText } from "../ui/FaultText.tsx";
import { amount } from "../ui/numbers.ts";
import { Chip } from "../ui/Prose.tsx";
import { chosenInstance, Idea, InstanceChoice, type Lesson } from "./parts.tsx";
import { Drawn, ProofFigure } from "./ProofFigure.tsx";
import { figure, type Study, useAnswer, useStudy } from "./study.ts";

const EXAMPLE = "first-relay";

interface Facts {
  study: Study;
  proof: Proof;
  names: string[];
}

/** `idea` gets the proof's numbers as text. */
function screen(
  drawn: Drawn,
  idea: (value: (name: Exclude<keyof Proof, "pieces">) => string, study: Study) => ComponentChildren,
  Working: ComponentType<Facts>,
): ComponentType {
  return () => {
    const study = useStudy(chosenInstance(EXAMPLE), [{ algorithm: "optimal" }, { algorithm: "matching" }]);
    const optimum = study.recording(0)?.solution;
    const { value: proof, fault } = useAnswer(() => optimum && solver.proof(study.subject!.id, optimum), [optimum]);
    return (
      <>
        <Idea controls={<InstanceChoice usual={EXAMPLE} />}>{idea((name) => figure(proof?.[name]), study)}</Idea>
        <div class="exhibits proof">
          <ProofFigure study={study} proof={proof} drawn={drawn} />
          <div class="card exhibit sums" tabIndex={0} role="group" aria-label="The numbers">
            {fault && <FaultText fault={fault} />}
            {proof && <Working study={study} proof={proof} names={study.subject!.picture.agents} />}
          </div>
        </div>
      </>
    );
  };
}

function Table({ heads, rows }: { heads: string[]; rows: ComponentChildren[][] }): JSX.Element {
  return (
    <table>
      <thead>
        <tr>
          {heads.map((head) => (
            <th scope="col">{head}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells) => (
          <tr>
            {cells.map((cell) => (
              <td>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Each line is at most the next. */
function Chain({ links }: { links: [name: string, value: number | undefined, reason?: string][] }): JSX.Element {
  return (
    <ol class="chain">
      {links.map(([name, value, reason], index) => (
        <li>
          <b>{index > 0 && "≤"}</b>
          <b>{figure(value)}</b>
          <span>
            {name} {reason && <small class="muted">{reason}</small>}
          </span>
        </li>
      ))}
    </ol>
  );
}

const span = ({ from, to }: Piece): string => `${amount(from)} to ${amount(to)}`;

function Legs({ study, proof, names }: Facts): JSX.Element {
  const { legs, range } = study.recording(0)!.solution;
  const marked = (value: number, most: number, name: string): JSX.Element | string =>
    amount(value) === amount(most) ? (
      <mark>
        {amount(value)} = {name}
      </mark>
    ) : (
      amount(value)
    );
  const carry = ({ from, to }: (typeof legs)[number]): number => Number((to - from).toPrecision(12));
  const rows = legs.map((leg) => [
    <Chip agent={names.indexOf(leg.agent)} names={names} />,
    marked(leg.approach, proof.longest_approach, "d*"),
    marked(carry(leg), proof.longest_carry, "b*"),
  ]);
  return (
    <>
      <Table heads={["Agent", "Walks", "Carries"]} rows={rows} />
      <Chain
        links={[
          ["d*", proof.longest_approach],
          ["R*", range],
        ]}
      />
      <Chain
        links={[
          ["b*", proof.longest_carry],
          ["R*", range],
        ]}
      />
    </>
  );
}

function Pieces({ proof }: Facts): JSX.Element {
  return <Table heads={["Piece", "Positions"]} rows={proof.pieces.map((piece, index) => [index + 1, span(piece)])} />;
}

function Pickups({ proof, names }: Facts): JSX.Element {
  return (
    <Table
      heads={["Piece", "Pickup at", "By"]}
      rows={proof.pieces.map((piece) => [
        span(piece),
        amount(piece.pickup),
        <Chip agent={piece.agent} names={names} />,
      ])}
    />
  );
}

function WalksBack({ proof, names }: Facts): JSX.Element {
  const rows = proof.pieces.map(({ agent, approach, walk_back, detour }) => [
    <Chip agent={agent} names={names} />,
    amount(approach),
    `+ ${amount(walk_back)}`,
    <b>= {amount(detour)}</b>,
  ]);
  return (
    <>
      <Table heads={["Agent", "To pickup", "Back", "In all"]} rows={rows} />
      <Chain
        links={[
          ["The bottleneck for β = b*", proof.bottleneck],
          ["The longest of these walks", proof.longest_detour],
          ["d* + b*", proof.detour_bound],
        ]}
      />
    </>
  );
}

function Conclusion({ study, proof }: Facts): JSX.Element {
  const best = study.recording(1)?.solution;
  return (
    <Chain
      links={[
        ["Matching’s range", best?.stopped ? undefined : best?.range],
        ["Its range for β = b*", proof.range, "It tries every stride."],
        ["Bottleneck + b*", proof.relay_bound, "Walk to a point, then carry one piece."],
        ["d* + 2b*", proof.range_bound, "The bottleneck is at most d* + b*."],
        ["3R*", proof.three_optima, "Neither d* nor b* is above R*."],
      ]}
    />
  );
}

export const proof: Lesson = {
  name: "proof",
  title: "Why 3 is enough",
  screens: [
    {
      title: "Start from the optimum",
      Page: screen(
        Drawn.Legs,
        (value, study) => (
          <>
            <b>Theorem 4.1:</b> on two-way edges, Matching needs at most three times the optimum. To see why, look at an
            optimal schedule, with range R* = {study.range(0)}. Call its longest walk <b>d*</b> ={" "}
            {value("longest_approach")} and its longest carry <b>b*</b> = {value("longest_carry")}. Some agent pays for
            each, so neither is above R*.
          </>
        ),
        Legs,
      ),
    },
    {
      title: "Cut the path into pieces of length b*",
      Page: screen(
        Drawn.Pieces,
        (value) => (
          <>
            Matching does not know b*, but it tries every stride, so at some moment it tries β ={" "}
            {value("longest_carry")}. Its selection points then cut the path into pieces of that length, with any
            remainder first. We need only show that this one stride does well.
          </>
        ),
        Pieces,
      ),
    },
    {
      title: "The optimum picks up in every piece",
      Page: screen(
        Drawn.Pickups,
        (value) => (
          <>
            Nobody in the optimum carries farther than b* = {value("longest_carry")}, so the data cannot cross a whole
            piece without being picked up in it. Take the first pickup in each piece: the ringed dots. Each agent picks
            up only once, so every piece gets an agent of its own.
          </>
        ),
        Pickups,
      ),
    },
    {
      title: "That agent can walk back",
      Page: screen(
        Drawn.WalksBack,
        (value) => (
          <>
            Send each of those agents to its pickup, which costs at most d*, and then back along the path to the start
            of its piece, which costs at most b*. This is where edges must be two-way. Every point now has its own agent
            within d* + b* = {value("detour_bound")}, and Matching’s plan is no worse.
          </>
        ),
        WalksBack,
      ),
    },
    {
      title: "Add it up",
      Page: screen(
        Drawn.WalksBack,
        (_, study) => (
          <>
            A walk in, a walk back and a carry: three parts, and none of them above R*. Each step of the chain may give
            something away, so the true ratio is usually far below 3. On this instance it is {study.ratio(1)}. Choose
            another, or your own, and the chain still holds.
          </>
        ),
        Conclusion,
      ),
    },
  ],
};
