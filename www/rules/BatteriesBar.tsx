// Choosing what the agents run on, and hearing whether it is enough.

import "./rules.css";
import { BatteryMedium } from "lucide-preact";
import type { JSX } from "preact";
import type { Subject } from "../solver/protocol.ts";
import { allHaveBudgets } from "../state/batteries.ts";
import { comparison } from "../state/session.ts";
import { CommandButton } from "../ui/CommandButton.tsx";
import { type Command, releaseFocus, useCommands } from "../ui/commands.ts";
import { amount, percent } from "../ui/numbers.ts";
import { EnergyField } from "./EnergyField.tsx";
import { Feasibility } from "./Feasibility.tsx";

const { batteries } = comparison;

/** The optimum is where it gets interesting: just enough for one lane, and too little for the others. */
function firstRange(): number {
  return comparison.optimum.value?.range ?? comparison.scale.value;
}

const commands = {
  toggle: {
    title: "Run on batteries, or without",
    keys: ["b"],
    icon: BatteryMedium,
    on: () => batteries.value !== "off",
    run() {
      if (batteries.value !== "off") batteries.value = "off";
      else batteries.value = allHaveBudgets(comparison.subject.value!.picture) ? "budgets" : firstRange();
    },
  },
} satisfies Record<string, Command>;

export function BatteriesButton(): JSX.Element {
  useCommands("Batteries", commands);
  return <CommandButton command={commands.toggle} label="Batteries" />;
}

/** If `fixed`, it only tells. */
export function BatteriesBar({ subject, fixed }: { subject: Subject; fixed: boolean }): JSX.Element | null {
  const setting = batteries.value;
  if (setting === "off") return null;
  const choice = (title: string, chosen: boolean, value: () => typeof setting): JSX.Element => (
    <button
      aria-pressed={chosen}
      onClick={(event) => {
        releaseFocus(event);
        if (!chosen) batteries.value = value();
      }}
    >
      {title}
    </button>
  );
  return (
    <div class="batteries card" role="group" aria-label="Batteries">
      {fixed ? (
        <span class="muted">{setting === "budgets" ? "On budgets" : `On a range of ${amount(setting)}`}</span>
      ) : (
        <div class="row">
          {choice("Budgets", setting === "budgets", () => "budgets")}
          {choice("Common range", setting !== "budgets", firstRange)}
          {setting !== "budgets" && <Range range={setting} unit={subject.info.unit} />}
        </div>
      )}
      <Feasibility run={comparison.shown.value.at(-1)!} />
      <small class="muted wide-only">The scores below ignore batteries.</small>
    </div>
  );
}

function Range({ range, unit }: { range: number; unit: number }): JSX.Element {
  const most = Math.round(comparison.scale.value / unit);
  return (
    <>
      <input
        type="range"
        aria-label="Common range"
        aria-valuetext={amount(range)}
        max={most}
        value={Math.round(range / unit)}
        style={{ "--filled": percent(Math.min(1, range / unit / most)) }}
        onInput={({ currentTarget }) =>
          (batteries.value = Number((currentTarget.valueAsNumber * unit).toPrecision(15)))
        }
      />
      <EnergyField label="Range of every agent" value={range} onChange={(value) => (batteries.value = value)} />
    </>
  );
}
