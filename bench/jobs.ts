import { torusBundles } from "./inputs.ts";
import { FACETRY, scratchFile, timed, type Workload } from "./workload.ts";

const ROUNDS = 2;

/** A census long enough to be worth a second core: each thread spends its first second or two compiling. */
export const jobs: Workload = () => {
  const census = scratchFile("census.sig", torusBundles(500, 14).repeat(12));
  const [one, two] = ["1", "2"].map((count) =>
    timed([...FACETRY, "compute", "homology,surfaceCount:quad", census, "--json", "--jobs", count], ROUNDS),
  );
  if (one.output !== two.output) throw new Error("Two jobs do not give the rows of one.");
  return [
    { title: "Homology and quad surfaces of 6,000 bundles, one job", value: one.seconds, unit: "s" },
    { title: "  two jobs", value: two.seconds, unit: "s" },
    { title: "  speed against one job", value: one.seconds / two.seconds, unit: "times", atLeast: 1.6 },
  ];
};
