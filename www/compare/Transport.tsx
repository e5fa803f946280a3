// The controls of the timeline.

import "./transport.css";
import { useComputed } from "@preact/signals";
import { Pause, Play, RotateCcw } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Player } from "../state/player.ts";
import { secondsAt, timeAt } from "../state/timeline.ts";
import { CommandButton } from "../ui/CommandButton.tsx";
import { useCommands } from "../ui/commands.ts";
import { percent } from "../ui/numbers.ts";
import { playerCommands } from "./commands.ts";

const MOST_PLANNED_SHARE = 0.14;

export function Transport({ player, children }: { player: Player; children?: ComponentChildren }): JSX.Element {
  const commands = useMemo(() => playerCommands(player), [player]);
  useCommands("Playing", commands);
  const over = useComputed(() => player.last.value > 0 && player.time.value >= player.last.value).value;
  const [title, icon] = player.playing.value ? ["Pause", Pause] : over ? ["Replay", RotateCcw] : ["Play", Play];
  return (
    <div class="transport card" role="group" aria-label="Timeline">
      <div class="buttons">
        <CommandButton command={commands.start} />
        <CommandButton command={commands.back} />
        <CommandButton command={{ ...commands.play, title, icon }} label={title} class="primary play" />
        <CommandButton command={commands.step} />
        <CommandButton command={commands.end} />
      </div>
      <Scrubber player={player} />
      <div class="buttons speed">
        <CommandButton command={commands.slower} />
        <output aria-label="Speed">{player.speed.value}×</output>
        <CommandButton command={commands.faster} />
      </div>
      {children}
    </div>
  );
}

function Scrubber({ player }: { player: Player }): JSX.Element {
  const [timeline, time, last] = [player.timeline.value, player.time.value, player.last.value];
  const { origin } = timeline;
  const [plan, total] = [secondsAt(timeline, origin), secondsAt(timeline, last)];
  // The delivery is the main thing, so planning is squeezed into a short part of the track.
  const planned = Math.min(MOST_PLANNED_SHARE, plan / (total || 1));
  const seconds = secondsAt(timeline, time);
  const share =
    seconds < plan ? (planned * seconds) / plan : planned + ((1 - planned) * (seconds - plan)) / (total - plan || 1);
  const scrub = (to: number): void => {
    const moment = to < planned ? (plan * to) / planned : plan + ((total - plan) * (to - planned)) / (1 - planned);
    player.seek(to >= 1 ? last : timeAt(timeline, moment));
  };
  const stop = Math.ceil(time);
  const text = stop < origin ? `Plan ${stop} of ${origin}` : `Step ${stop - origin} of ${last - origin}`;
  return (
    <>
      <div class="scrubber" style={{ "--filled": percent(share), "--planned": percent(planned) }}>
        {planned > 0.08 && <span aria-hidden>planning</span>}
        <input
          type="range"
          data-commands
          aria-label="Scrub"
          aria-valuetext={text}
          min={0}
          max={1}
          step="any"
          value={share}
          onInput={({ currentTarget }) => scrub(currentTarget.valueAsNumber)}
        />
      </div>
      <span class="counter">{text}</span>
    </>
  );
}
