import { using, type Computation } from "./record.ts";

export const automorphisms: Computation<number | string> = {
  title: "Automorphisms",
  summary: "The number of combinatorial symmetries; past 2⁵³, its digits as text.",
  survives: "relabelling",
  cell: "number",
  load: using(
    () => import("../triangulation/isomorphisms/automorphisms.ts"),
    ({ countAutomorphisms }) =>
      (triangulation, _, progress) => {
        const count = countAutomorphisms(triangulation, progress);
        return typeof count === "bigint" ? String(count) : count;
      },
  ),
};
