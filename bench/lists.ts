import { spawnSync } from "node:child_process";
import { layeredLensSpace } from "../engine/triangulation/examples/layered.ts";
import { isoSig } from "../engine/triangulation/signatures/signature.ts";
import { FACETRY, scratchFile, type Workload } from "./workload.ts";

/** This module is loaded before the command, to print its peak memory as it ends. */
const METER = "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";

function compute(count: number): { seconds: number; megabytes: number } {
  const signatures = Array.from({ length: 10 }, (_, at) => isoSig(layeredLensSpace(at + 6, 1)));
  const file = scratchFile(`${count}.sig`, `${signatures.join("\n")}\n`.repeat(count / signatures.length));
  const [node, facetry] = FACETRY;
  const started = performance.now();
  const { status, stderr } = spawnSync(
    node,
    ["--import", METER, facetry, "compute", "size", file, "--json"],
    {
      encoding: "utf8",
      stdio: ["ignore", "ignore", "pipe"],
    },
  );
  if (status !== 0) throw new Error(`facetry compute failed: ${stderr}`);
  return { seconds: (performance.now() - started) / 1000, megabytes: Number(stderr) / 1000 };
}

export const lists: Workload = () => {
  const [small, large] = [compute(100_000), compute(1_000_000)];
  return [
    { title: "facetry compute size, 100,000 signatures", value: small.seconds, unit: "s" },
    { title: "  peak memory", value: small.megabytes, unit: "MB" },
    { title: "facetry compute size, 1,000,000 signatures", value: large.seconds, unit: "s" },
    { title: "  peak memory", value: large.megabytes, unit: "MB" },
    { title: "  time against 100,000", value: large.seconds / small.seconds, unit: "times", atMost: 12 },
    {
      title: "  memory against 100,000",
      value: large.megabytes / small.megabytes,
      unit: "times",
      atMost: 1.5,
    },
  ];
};
