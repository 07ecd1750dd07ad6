/** Combinatorial maps of a triangulation: to itself, and to another. */
import * as json from "./json.ts";
import { computation } from "./operation.ts";
import { otherTriangulation } from "./parameters.ts";

export const automorphisms = computation({
  title: "Automorphisms",
  summary: "The number of combinatorial symmetries; past 2⁵³, its digits as text.",
  survives: "relabelling",
  load: () => import("../triangulation/isomorphisms/automorphisms.ts"),
  run: ({ countAutomorphisms }, triangulation, { progress }) => countAutomorphisms(triangulation, progress),
  properties: { automorphisms: { type: json.integer, project: json.fromInteger } },
  example: { of: "cPcbbbiht", gives: { automorphisms: 8 }, source: "Regina" },
});

export const compare = computation({
  title: "Comparing",
  summary:
    "Whether two triangulations are identical or isomorphic, or one lies inside the other, with the maps.",
  parameters: { other: otherTriangulation },
  load: () => import("../triangulation/isomorphisms/relation.ts"),
  run: ({ compare }, triangulation, { other, progress }) => compare(triangulation, other, progress),
  example: {
    of: "baa",
    and: "cPcbbbiht",
    value: { relation: "inside", maps: { length: 48 } },
    source: "A loose tetrahedron goes to either of two, in 4! ways",
  },
});
