// The frame of a game that is played on the open instance.

import "./play.css";
import { Dices } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { solver } from "../solver/client.ts";
import { open, work } from "../state/session.ts";

const MOST_SEED = 9999;

export function randomSeed(): number {
  return 1 + Math.floor(Math.random() * MOST_SEED);
}

/** It becomes the open instance, so that it can be shared, compared and undone like any other. */
async function openPuzzle(): Promise<void> {
  const seed = randomSeed();
  await open({ kind: "document", document: await solver.puzzle(seed) }, `Puzzle ${seed}`);
}

interface Props {
  title: string;
  controls?: ComponentChildren;
  children: ComponentChildren;
}

export function GamePage({ title, controls, children }: Props): JSX.Element {
  return (
    <div class="play-page">
      <header class="play-header">
        <div class="grow">
          <h1>{title}</h1>
          <p class="muted clipped">{work.value?.title}</p>
        </div>
        {controls}
        <button class="soft" title="Open a small instance on which Greedy loses" onClick={() => void openPuzzle()}>
          <Dices aria-hidden /> New puzzle
        </button>
      </header>
      {children}
    </div>
  );
}
