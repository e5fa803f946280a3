// The Compare view: up to three lanes, their timeline and their scoreboard.

import "./compare.css";
import { computed, signal } from "@preact/signals";
import { ExternalLink, ListTree, Plus } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { extentOf, FITTED } from "../canvas/camera.ts";
import { commonWeight } from "../canvas/labels.ts";
import { panned } from "../canvas/navigation.ts";
import { readFragment, writeFragment } from "../keep/fragment.ts";
import { embedded } from "../keep/shelf.ts";
import { StagingPanel } from "../open/StagingPanel.tsx";
import { BatteriesBar, BatteriesButton } from "../rules/BatteriesBar.tsx";
import { ActiveRules, RulesPanel } from "../rules/RulesPanel.tsx";
import type { Subject } from "../solver/protocol.ts";
import { MOST_LANES } from "../state/comparison.ts";
import { dismiss } from "../state/messages.ts";
import { narrow, presenting } from "../ui/preferences.ts";
import { algorithmNamed, algorithms } from "../state/catalogue.ts";
import { comparison, work } from "../state/session.ts";
import { CommandButton } from "../ui/CommandButton.tsx";
import { type Command, releaseFocus, useCommands } from "../ui/commands.ts";
import { amount, counted } from "../ui/numbers.ts";
import { arrowOf, ARROWS, cameraCommands } from "./commands.ts";
import { Lane } from "./Lane.tsx";
import { LaneHeader, remark } from "./LaneHeader.tsx";
import { Scoreboard } from "./Scoreboard.tsx";
import { TablesButton } from "./tables/TablesButton.tsx";
import { Transport } from "./Transport.tsx";

const details = signal(false);
const { lanes, focus } = comparison;
const fitted = computed(() => comparison.view.value === FITTED);
// On a narrow screen the lanes are tabs.
narrow.subscribe((tabs) => (focus.value = tabs ? 0 : undefined));

const commands = {
  ...cameraCommands(comparison.view),
  pan: {
    title: "Pan",
    keys: Object.keys(ARROWS).map((key) => `Shift+${key}`),
    run(key) {
      const { picture } = comparison.subject.value!;
      comparison.view.value = panned(comparison.view.value, extentOf(picture), arrowOf(key));
    },
  },
  details: {
    title: "Show or hide the details",
    keys: ["d"],
    icon: ListTree,
    on: () => details.value,
    run: () => (details.value = !details.value),
  },
  add: { title: "Add a lane", icon: Plus, run: addLane },
  alone: {
    title: "Show each lane alone in turn",
    keys: ["m"],
    run() {
      const next = (focus.value ?? -1) + 1;
      focus.value = next < lanes.value.length ? next : undefined;
    },
  },
} satisfies Record<string, Command>;

/** Some clickers send these in place of PageUp and PageDown. */
const clicker = {
  back: { title: "Step back", keys: ["ArrowUp"], run: () => comparison.player.step(-1) },
  step: { title: "Step", keys: ["ArrowDown"], run: () => comparison.player.step(1) },
} satisfies Record<string, Command>;

function Clicker(): null {
  useCommands("With a clicker", clicker);
  return null;
}

function addLane(): void {
  const unused = algorithms.value.findLast(({ name }) => lanes.value.every(({ algorithm }) => algorithm !== name));
  if (unused) lanes.value = [...lanes.value, { algorithm: unused.name }];
}

export function Compare({ subject }: { subject: Subject }): JSX.Element {
  useCommands("Comparing", commands);
  useLayoutEffect(() => void (narrow.value && (focus.value ??= 0)), [focus.value]);
  // A note about the file would cover a lane.
  useLayoutEffect(() => void (comparison.player.playing.value && dismiss("opened")), [comparison.player.playing.value]);
  const shown = [...lanes.value.keys()].filter((lane) => (focus.value ?? lane) === lane);
  const watching = embedded || presenting.value;
  return (
    <div class="compare">
      {presenting.value && <Clicker />}
      <div class="subject">
        <h1 class="clipped">{work.value?.title}</h1>
        <ActiveRules />
        <p class="muted grow wide-only">{work.value?.example?.summary ?? facts(subject)}</p>
        {!watching && lanes.value.length < MOST_LANES && <CommandButton command={commands.add} label="Add a lane" />}
        {!watching && <BatteriesButton />}
        {!watching && <RulesPanel />}
        {!watching && <StagingPanel subject={subject} />}
        {embedded && <WayOut />}
      </div>
      <BatteriesBar subject={subject} fixed={embedded} />
      <div class="tabs narrow-only" role="group" aria-label="Lanes">
        {lanes.value.map(({ algorithm }, lane) => (
          <button
            aria-pressed={focus.value === lane}
            onClick={(event) => {
              releaseFocus(event);
              focus.value = lane;
            }}
          >
            {algorithmNamed(algorithm)?.title}
          </button>
        ))}
      </div>
      <div class="lanes">
        {shown.map((lane) => (
          <Lane
            key={lane}
            comparison={comparison}
            subject={subject}
            lane={lane}
            details={details.value}
            header={watching ? <LaneTitle lane={lane} /> : <LaneHeader comparison={comparison} lane={lane} />}
          >
            {lane === shown[0] && <WeightNote subject={subject} />}
            <div class={fitted.value ? "camera fitted" : "camera"}>
              <CommandButton command={commands.zoomOut} class="wide-only" />
              <CommandButton command={commands.zoomIn} class="wide-only" />
              <CommandButton command={commands.fit} />
            </div>
          </Lane>
        ))}
      </div>
      <Scoreboard comparison={comparison} />
      <Transport player={comparison.player}>
        {!watching && <CommandButton command={commands.details} label="Details" />}
        {!presenting.value && <TablesButton comparison={comparison} />}
      </Transport>
    </div>
  );
}

/** A lane's header for an audience, without its controls. */
function LaneTitle({ lane }: { lane: number }): JSX.Element {
  const { algorithm, tighten } = lanes.value[lane];
  const solution = comparison.runs.value[lane].state.value.recording?.solution;
  return (
    <header class="lane-title">
      <h2>{algorithmNamed(algorithm)?.title}</h2>
      <span class="muted clipped">
        {remark(solution)} {tighten && "tightened"}
      </span>
    </header>
  );
}

function WayOut(): JSX.Element {
  const address = writeFragment({ ...readFragment(location.hash), embed: false });
  return (
    <a class="way-out" href={address} target="_blank" rel="noopener">
      Open in Baton <ExternalLink aria-hidden />
    </a>
  );
}

function WeightNote({ subject }: { subject: Subject }): JSX.Element | null {
  const weight = commonWeight(subject.picture.weights);
  return weight === undefined ? null : <p class="weight-note">Every edge weighs {amount(weight)}</p>;
}

function facts({ info: { vertices, edges, agents, path_length } }: Subject): string {
  const path = path_length === undefined ? "no path" : `a path of length ${amount(path_length)}`;
  return `${counted(vertices, "vertex", "vertices")}, ${counted(edges, "edge")}, ${counted(agents, "agent")}, ${path}`;
}
