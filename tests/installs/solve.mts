import { Instance, type Solution } from "baton-relay";

const text = "s a 4 \n a t 6 \n h -> a 1 \n path: s a t \n agents: s h";
const instance = Instance.read(new TextEncoder().encode(text));
const run = instance.solve({ algorithm: "optimal" });
const { range, legs }: Solution = run.solution();
console.log(`${legs.map((leg) => leg.agent).join(" and ")} deliver with a range of ${range}`);
run.free();
instance.free();
