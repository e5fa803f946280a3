// Predict the step: choosing the algorithm, and running it for the quiz.

import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { Working } from "../compare/Working.tsx";
import type { Subject } from "../solver/protocol.ts";
import { algorithmNamed } from "../state/catalogue.ts";
import { Runs } from "../state/runs.ts";
import { viewParameters } from "../state/session.ts";
import { FaultText } from "../ui/FaultText.tsx";
import { GamePage } from "./GamePage.tsx";
import { Playable } from "./Playable.tsx";
import { Quiz } from "./Quiz.tsx";

const ALGORITHMS = ["greedy", "greedy1", "matching"];

export function Predict({ subject }: { subject: Subject }): JSX.Element {
  const asked = ALGORITHMS.find((name) => name === viewParameters.value.algorithm);
  const algorithm = asked ?? subject.example?.greedy ?? "greedy";
  const controls = (
    <div class="row" role="group" aria-label="Algorithm">
      {ALGORITHMS.map((name) => (
        <button
          aria-pressed={name === algorithm}
          onClick={() => (viewParameters.value = { ...viewParameters.value, algorithm: name })}
        >
          {algorithmNamed(name)?.title}
        </button>
      ))}
    </div>
  );
  return (
    <GamePage title="Predict the step" controls={controls}>
      <Playable subject={subject}>
        <Rounds key={`${subject.id} ${algorithm}`} subject={subject} algorithm={algorithm} />
      </Playable>
    </GamePage>
  );
}

function Rounds({ subject, algorithm }: { subject: Subject; algorithm: string }): JSX.Element {
  const [round, setRound] = useState(0);
  const pool = useMemo(() => new Runs(), []);
  useEffect(() => () => void pool.keep(undefined, []), []);
  const [run] = pool.keep(subject, [{ algorithm, beta: algorithm === "greedy" ? subject.example?.beta : undefined }]);
  const { recording, fault } = run.state.value;
  if (recording)
    return <Quiz key={round} subject={subject} recording={recording} onAgain={() => setRound(round + 1)} />;
  return <div class="card unplayable">{fault ? <FaultText fault={fault} /> : <Working run={run} />}</div>;
}
