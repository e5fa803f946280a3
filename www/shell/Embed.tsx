// One comparison alone, inside someone else's page.

import "./embed.css";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Compare } from "../compare/Compare.tsx";
import { comparison } from "../state/session.ts";
import { obeyKey } from "../ui/commands.ts";
import { Breakdown } from "./Breakdown.tsx";
import { Messages } from "./Messages.tsx";

/** The wheel and one finger scroll the host's page, so the canvases never hear of them. Pinching still zooms. */
function leaveToHost(event: WheelEvent | TouchEvent): void {
  if ("touches" in event ? event.touches.length < 2 : !event.ctrlKey) event.stopPropagation();
}

export function Embed(): JSX.Element {
  useEffect(() => {
    addEventListener("keydown", obeyKey);
    return () => removeEventListener("keydown", obeyKey);
  }, []);
  const subject = comparison.subject.value;
  return (
    <>
      <Breakdown />
      <main class="embedded" onWheelCapture={leaveToHost} onTouchStartCapture={leaveToHost}>
        {subject && <Compare subject={subject} />}
      </main>
      <Messages />
    </>
  );
}
