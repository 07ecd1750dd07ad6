import { graphComputations } from "./graphs.ts";
import { onlyInDimensions, using, type Computation } from "./record.ts";

const ofDualGraph = graphComputations(
  "dual graph",
  async () => (await import("../treewidth/graph.ts")).pairingGraph,
);

export const { width, treewidth, decomposition } = ofDualGraph;

export const turaevViro: Computation<number> = {
  title: "Turaev–Viro invariant",
  summary:
    "The Turaev–Viro invariant of a closed 3-manifold, for r (5 by default) and, after a colon, a root other than 1.",
  survives: "retriangulation",
  argument: { name: "level", pattern: /^([3-9]|[1-9]\d+)(:\d+)?$/, example: "7" },
  cell: "number",
  whyNot: onlyInDimensions(3),
  load: using(
    () => import("../quantum/turaev-viro/turaev-viro.ts"),
    (module) => (triangulation, argument, progress) => {
      const [r, root] = (argument ?? "5").split(":").map(Number);
      return module.turaevViro(triangulation, r, root, progress).value;
    },
  ),
};
