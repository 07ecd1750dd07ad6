/** Edits of a triangulation as a whole. */
import { using, type Edit } from "./record.ts";

const edits = () => import("../triangulation/edit.ts");

export const subdivide: Edit = {
  title: "Barycentric subdivision",
  summary: "Cuts each simplex into pieces, with a new vertex at the centre of every face.",
  preservesManifold: true,
  operation: "subdivide",
  load: using(
    () => Promise.all([import("../triangulation/barycentric-subdivision.ts"), edits()]),
    ([{ barycentricSubdivision }, { replaced }]) =>
      (triangulation, _, progress) =>
        replaced(triangulation, barycentricSubdivision(triangulation, progress)),
  ),
};
