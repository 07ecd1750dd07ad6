/** The computations that triangulations and link diagrams share, through their graphs. */
import type { Graph } from "../treewidth/graph.ts";
import { using, type Computation } from "./record.ts";

export type DecompositionValue = {
  readonly width: number;
  readonly bags: readonly (readonly number[])[];
  readonly parent: readonly number[];
};

export interface GraphComputations<Subject> {
  readonly width: Computation<number, Subject>;
  readonly treewidth: Computation<number, Subject>;
  readonly decomposition: Computation<DecompositionValue, Subject>;
}

export function graphComputations<Subject>(
  graphName: string,
  loadGraphOf: () => Promise<(subject: Subject) => Graph>,
): GraphComputations<Subject> {
  return {
    width: {
      title: "Greedy width",
      summary: `The width of a greedy tree decomposition of the ${graphName}: at least its treewidth.`,
      survives: "nothing",
      cell: "number",
      load: using(
        () => Promise.all([loadGraphOf(), import("../treewidth/greedy.ts")]),
        ([graphOf, { greedyElimination }]) =>
          (subject, _, progress) =>
            greedyElimination(graphOf(subject), progress).width,
      ),
    },
    treewidth: {
      title: "Treewidth",
      summary: `The exact treewidth of the ${graphName}, which can take very long.`,
      survives: "relabelling",
      cell: "number",
      load: using(
        () => Promise.all([loadGraphOf(), import("../treewidth/exact.ts")]),
        ([graphOf, { treewidth }]) =>
          (subject, _, progress) =>
            treewidth(graphOf(subject), progress),
      ),
    },
    decomposition: {
      title: "Tree decomposition",
      summary: `A greedy tree decomposition of the ${graphName}, or its nice or compressed form.`,
      survives: "nothing",
      argument: { name: "form", pattern: /^(nice|compressed)$/, example: "nice" },
      load: async () => {
        const [graphOf, { greedyDecomposition }, { makeNice }, { compress }, { widthOf }] = await Promise.all(
          [
            loadGraphOf(),
            import("../treewidth/greedy.ts"),
            import("../treewidth/nice.ts"),
            import("../treewidth/compress.ts"),
            import("../treewidth/decomposition.ts"),
          ],
        );
        return (subject, form, progress) => {
          const greedy = greedyDecomposition(graphOf(subject), progress);
          const { bags, parents } = form === "nice" ? makeNice(greedy) : form ? compress(greedy) : greedy;
          return { width: widthOf({ bags }), bags, parent: parents };
        };
      },
    },
  };
}
