// npm run bench [-- PART…] [--seed N] [--cap SECONDS]: runs Baton beside its peers. See docs/performance.md.

import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { fail, run } from "../lib/shell.mjs";
import { build, instance, instanceFolder, median, once, peersPython } from "./measure.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: "string", default: "1" }, cap: { type: "string", default: "90" } },
});
const [seed, cap] = [values.seed, Number(values.cap)];
/** A peer's own clock leaves out its imports and reading, so its process gets this much longer than the cap. */
const START_SECONDS = 10;
const PEERS = "benches/peers/peers.py";

/** @type {(value: number) => string} */
const short = (value) => String(Number(value.toPrecision(value < 100 ? 2 : 3)));
/** @type {(names: string[], each: (name: string, file: string) => void) => void} */
const onEach = (names, each) =>
  names.forEach((name) => [instance(name, seed)].forEach((file) => file && each(name, file)));
/** @type {(...cells: string[]) => void} */
const row = (...cells) =>
  console.log(
    cells
      .map((cell) => cell.padEnd(22))
      .join(" ")
      .trimEnd(),
  );

/** @type {Record<string, (programs: ReturnType<typeof build>) => void>} */
const parts = {
  matching({ baton }) {
    const python = peersPython();
    row("Matching, every β", "Baton", "SciPy", "Ratio");
    onEach(["chicago-200", "chicago-2000", "grid-100k"], (name, file) => {
      const own = median([baton, "solve", file, "--algorithm", "matching", "--time-limit", "inf", "--json"]);
      const peer = once([python, PEERS, "scipy", file], cap + START_SECONDS);
      const [more, seconds] = peer ? ["", peer.seconds] : ["more than ", cap];
      row(name, `${short(own.seconds)} s`, `${more}${short(seconds)} s`, `${more}${short(seconds / own.seconds)}`);
    });
  },
  optimum({ baton }) {
    const python = peersPython();
    row("The optimum", "Baton", "CP-SAT", "Ratio");
    onEach(["depots-20", "chicago-200", "chicago-2000"], (name, file) => {
      const own = median([baton, "solve", file, "--algorithm", "optimal", "--json"]);
      const peer = once([python, PEERS, "cpsat", file, String(cap)], 2 * cap + START_SECONDS);
      const [{ range, proven }] = own.results;
      if (!proven || (peer && !(peer.lower_bound <= range && range <= peer.range)))
        fail(`${name}: the optima disagree.`);
      const [more, seconds] = peer?.proven ? ["", peer.seconds] : ["more than ", cap];
      const bounds = peer && !peer.proven ? `(it had ${peer.lower_bound}..${peer.range})` : "";
      row(
        name,
        `${range} in ${short(own.seconds)} s`,
        `${more}${short(seconds)} s`,
        `${more}${short(seconds / own.seconds)}`,
        bounds,
      );
    });
  },
  hard({ baton }) {
    row("The optimum, in 60 s", "Bounds", "Gap", "Time");
    onEach(["depots-30", "grid-100k", "depots-60", "grid-1m"], (name, file) => {
      const { seconds, results } = median([
        baton,
        "solve",
        file,
        "--algorithm",
        "optimal",
        "--time-limit",
        "55",
        "--json",
      ]);
      const [{ range, lower_bound, proven }] = results;
      row(
        name,
        `${lower_bound}..${range}`,
        proven ? "proven" : `${short(100 * (range / lower_bound - 1))}%`,
        `${short(seconds)} s`,
      );
    });
  },
  scale({ scale }) {
    const [small, large] = ["grid-100k", "grid-1m"].map((name) => /** @type {string} */ (instance(name, seed)));
    const peer = median([scale, large, "dijkstra"]);
    row(
      "grid-1m, once read",
      "Time",
      `÷ Dijkstra, ${short(peer.seconds)} s`,
      "Memory",
      "Time ÷ grid-100k",
      "Memory ÷ grid-100k",
    );
    for (const algorithm of ["greedy", "checkpoint"]) {
      const [before, after] = [small, large].map((file) => median([scale, file, algorithm]));
      const growth = ["seconds", "megabytes"].map((measure) => short(after[measure] / before[measure]));
      row(
        algorithm,
        `${short(after.seconds)} s`,
        short(after.seconds / peer.seconds),
        `${short(after.megabytes ?? NaN)} MB`,
        ...growth,
      );
    }
    row("Greedy1 and its steps", "As it is", "Weights × 1,000,000", "Ratio");
    onEach(["chicago-200", "depots-60"], (name, file) => {
      const [plain, heavy] = ["1", "1000000"].map((factor) => median([scale, file, "steps", factor]).seconds);
      row(name, `${short(plain * 1000)} ms`, `${short(heavy * 1000)} ms`, short(heavy / plain));
    });
  },
  rules: () => run(["cargo", "bench", "--locked", "--bench", "rules"]),
  page({ baton }) {
    const files = ["chicago-200", "chicago-2000", "grid-100k"].map((name) => instance(name, seed));
    if (files.every(Boolean)) run([process.execPath, "scripts/bench/page.mjs", instanceFolder(seed), baton]);
  },
};

const unknown = positionals.find((name) => !Object.hasOwn(parts, name));
if (unknown !== undefined) fail(`there is no part "${unknown}". The parts are: ${Object.keys(parts).join(", ")}.`);
if (!(cap > 0)) fail("--cap takes a number of seconds above 0.");
const programs = build();
console.log(`Seed ${seed}, on ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of positionals.length > 0 ? positionals : Object.keys(parts)) {
  console.log();
  parts[name](programs);
}
