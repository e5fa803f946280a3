// Beat the algorithm: a delivery by hand, ranked against Greedy, Matching and the optimum.

import type { JSX } from "preact";
import type { Subject } from "../solver/protocol.ts";
import { Delivery } from "./Delivery.tsx";
import { GamePage } from "./GamePage.tsx";

export function Beat({ subject }: { subject: Subject }): JSX.Element {
  return (
    <GamePage title="Beat the algorithm">
      <Delivery subject={subject} ranked />
    </GamePage>
  );
}
