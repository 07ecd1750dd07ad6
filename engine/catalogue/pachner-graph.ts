import { using, type Computation } from "./record.ts";

export const neighbours: Computation<string[]> = {
  title: "Neighbours",
  summary: "The signatures of the triangulations that are one Pachner move away.",
  survives: "relabelling",
  load: using(
    () => import("../triangulation/moves/pachner-graph.ts"),
    (module) => (triangulation, _, progress) => module.neighbours(triangulation, progress),
  ),
};
