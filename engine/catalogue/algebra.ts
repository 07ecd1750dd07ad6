import { using, type Computation } from "./record.ts";

export const homology: Computation<string> = {
  title: "Homology",
  summary: "First homology, or that of the given degree up to dimension 4, with ideal vertices truncated.",
  survives: "retriangulation",
  argument: { name: "degree", pattern: /^\d+$/, example: "2" },
  cell: "group",
  load: using(
    () => Promise.all([import("../algebra/homology.ts"), import("../algebra/abelian-group.ts")]),
    ([module, { spellGroup }]) =>
      (triangulation, degree, progress) =>
        spellGroup(module.homology(triangulation, Number(degree ?? 1), progress)),
  ),
};
