import { isoSig } from "../engine/triangulation/signatures/signature.ts";
import { lensCensus } from "./inputs.ts";
import { FACETRY, scratchFile, timed, type Figure, type Workload } from "./workload.ts";

const ROUNDS = 2;

function speedUp(properties: string, census: string): Figure {
  const [one, two] = ["1", "2"].map((count) =>
    timed([...FACETRY, "compute", properties, census, "--json", "--jobs", count], ROUNDS),
  );
  if (one.output !== two.output) throw new Error("Two jobs do not give the rows of one.");
  return {
    title: `Two jobs against one, ${properties}`,
    value: one.seconds / two.seconds,
    unit: "times",
    note: `${two.seconds.toFixed(1)} s against ${one.seconds.toFixed(1)} s`,
  };
}

/** The target is for a long run. Each thread spends its first second compiling, which a short run does not win back. */
export const jobs: Workload = () => {
  const lines = lensCensus(15_000).map((lens) => `${isoSig(lens)}\n`);
  const [few, all] = [1500, lines.length].map((count) =>
    scratchFile(`census-${count}.sig`, lines.slice(0, count).join("")),
  );
  return [{ ...speedUp("homology,turaevViro:25", few), atLeast: 1.6 }, speedUp("homology", all)];
};
