import type { Computation } from "./record.ts";

export const homology: Computation<string> = {
  title: "Homology",
  summary: "First homology, or that of the given degree up to dimension 4, with ideal vertices truncated.",
  survives: "retriangulation",
  argument: { name: "degree", pattern: /^\d+$/, example: "2" },
  cell: "group",
  // The higher groups need to recognise spheres, which takes longer to load than first homology takes to compute.
  async load(argument = "1") {
    const [{ spellGroup }, { firstHomology }, higher] = await Promise.all([
      import("../notation/abelian-group.ts"),
      import("../algebra/first-homology.ts"),
      Number(argument) === 1 ? null : import("../topology/homology.ts"),
    ]);
    return (triangulation, degree = "1", progress) =>
      spellGroup(
        higher
          ? higher.homology(triangulation, Number(degree), progress)
          : firstHomology(triangulation, progress),
      );
  },
};
