import type { JSX } from "preact";
import { GAMES } from "../play/games.ts";
import type { Subject } from "../solver/protocol.ts";
import { viewParameters } from "../state/session.ts";

export function Lessons({ subject }: { subject: Subject }): JSX.Element | null {
  const game = GAMES[viewParameters.value.play];
  return game ? <game.Page subject={subject} /> : null;
}
