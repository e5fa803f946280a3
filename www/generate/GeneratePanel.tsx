// Generating an instance from a family, a size and a seed.

import { signal } from "@preact/signals";
import { Dices, Sparkles } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { solver } from "../solver/client.ts";
import { toFault } from "../solver/fault.ts";
import type { Family } from "../solver/protocol.ts";
import { tellFault } from "../state/messages.ts";
import { open } from "../state/session.ts";
import { Popover } from "../ui/Popover.tsx";

/** As typed. An empty field leaves the choice to the family. */
interface Choice {
  family?: string;
  size: string;
  seed: string;
  agents: string;
}

const families = signal<Family[]>([]);
const choice = signal<Choice>({ size: "", seed: "1", agents: "" });

export function GeneratePanel(): JSX.Element {
  useEffect(
    () =>
      void solver.families().then(
        (all) => (families.value = all),
        (error) => tellFault("families", "The generators could not be listed", toFault(error)),
      ),
    [],
  );
  return (
    <Popover label="Generate" icon={Sparkles}>
      {() => families.value.length > 0 && <Form />}
    </Popover>
  );
}

function chosenFamily(): Family {
  return families.value.find(({ name }) => name === choice.value.family) ?? families.value[0];
}

function generate(changes: Partial<Choice> = {}): void {
  choice.value = { ...choice.value, ...changes };
  const { name, title, random, usual_size, size_counts } = chosenFamily();
  const [size, seed] = [Number(choice.value.size || usual_size), Number(choice.value.seed || 1)];
  const agents = random && choice.value.agents ? Number(choice.value.agents) : undefined;
  const options = { family: name, size, seed, agents };
  void open({ kind: "generated", options }, `${title}, ${size} ${size_counts}, seed ${seed}`);
}

function Form(): JSX.Element {
  const family = chosenFamily();
  const { size_counts: counts, least_size: min, most_size: max, size_step: step } = family;
  const field = (title: string, key: Exclude<keyof Choice, "family">, limits: object): JSX.Element => (
    <label class="field">
      <span class="clipped">{title}</span>
      <input
        type="number"
        inputMode="numeric"
        value={choice.value[key]}
        onInput={({ currentTarget }) => (choice.value = { ...choice.value, [key]: currentTarget.value })}
        {...limits}
      />
    </label>
  );
  return (
    <form
      class="stack"
      onSubmit={(event) => {
        event.preventDefault();
        const next = (event.submitter as HTMLButtonElement | null)?.name === "next";
        generate(next ? { seed: String(Number(choice.value.seed || 1) + 1) } : {});
      }}
    >
      <label class="field">
        <span>Family</span>
        <select
          value={family.name}
          onChange={({ currentTarget }) => (choice.value = { ...choice.value, family: currentTarget.value, size: "" })}
        >
          {families.value.map(({ name, title }) => (
            <option value={name}>{title}</option>
          ))}
        </select>
      </label>
      <p class="muted">{family.summary}</p>
      <div class="row">
        {field(counts[0].toUpperCase() + counts.slice(1), "size", { min, max, step, placeholder: family.usual_size })}
        {family.random && field("Agents", "agents", { min: 1, placeholder: "auto" })}
        {family.random && field("Seed", "seed", { min: 0, max: 2 ** 32, placeholder: 1 })}
      </div>
      <div class="row">
        <button class="primary grow">Generate this</button>
        {family.random && (
          <button class="soft" name="next" title="Generate with the next seed">
            <Dices aria-hidden /> Next seed
          </button>
        )}
      </div>
    </form>
  );
}
