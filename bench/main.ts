/** `npm run bench [-- NAME…]`: prints each workload's figures beside their targets, and fails if one is missed. */
import { cpus } from "node:os";
import { againstRegina } from "./against-regina.ts";
import { editing } from "./editing.ts";
import { firstScreen } from "./first-screen.ts";
import { jobs } from "./jobs.ts";
import { knotCensus } from "./knot-census.ts";
import { mappingClasses } from "./mapping-classes.ts";
import { lists } from "./lists.ts";
import { skeleton } from "./skeleton.ts";
import { stage } from "./stage.ts";
import { treewidth } from "./treewidth.ts";
import type { Figure, Workload } from "./workload.ts";

const workloads: Record<string, Workload> = {
  regina: againstRegina,
  knots: knotCensus,
  skeleton,
  "mapping-classes": mappingClasses,
  lists,
  stage,
  editing,
  treewidth,
  "first-screen": firstScreen,
  jobs,
};

function isMissed({ value, atMost = Infinity, atLeast = -Infinity }: Figure): boolean {
  return !(value <= atMost && value >= atLeast);
}

function line(figure: Figure): string {
  const { title, value, unit, atMost, atLeast, note } = figure;
  const target =
    atMost !== undefined ? `at most ${atMost}` : atLeast !== undefined ? `at least ${atLeast}` : "";
  const remarks = [target, isMissed(figure) && "MISSED", note].filter(Boolean).join("; ");
  return `${title.padEnd(58)} ${value.toFixed(value < 100 ? 2 : 0).padStart(8)} ${unit.padEnd(6)} ${remarks}`.trimEnd();
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(workloads);
const unknown = names.filter((name) => !Object.hasOwn(workloads, name));
if (unknown.length > 0) {
  console.error(
    `There is no workload ${unknown.join(", ")}. There are: ${Object.keys(workloads).join(", ")}.`,
  );
  process.exit(2);
}
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
for (const name of names) {
  for (const figure of await workloads[name]()) {
    console.log(line(figure));
    if (isMissed(figure)) process.exitCode = 1;
  }
}
