/** Tree decompositions, which pass as plain data. */
import { readDecomposition, writeDecomposition } from "../../engine/formats/graph/pace.ts";
import { CancelledError, LimitError } from "../../engine/errors.ts";
import type { LinkDiagram } from "../../engine/link/diagram.ts";
import { compress } from "../../engine/treewidth/compress.ts";
import { describeBounds, treewidthBounds } from "../../engine/treewidth/exact.ts";
import { diagramGraph, graphFromMatrix, pairingGraph, type Graph } from "../../engine/treewidth/graph.ts";
import { greedyDecomposition } from "../../engine/treewidth/greedy.ts";
import { makeNice, niceRoles } from "../../engine/treewidth/nice.ts";
import { reroot } from "../../engine/treewidth/reroot.ts";
import type { Calls, Context } from "../context.ts";
import type { Draft } from "../draft.ts";
import { held } from "../wire.ts";

export function decompositionCalls(context: Context): Calls {
  return {
    dualGraph: ({ value }: Draft) => held(pairingGraph(value)),
    diagramGraph: (diagram: LinkDiagram) => held(diagramGraph(diagram)),
    matrixGraph: (matrix: boolean[][]) => held(graphFromMatrix(matrix)),
    greedyDecomposition: (graph: Graph) => greedyDecomposition(graph, context.progress),
    exactDecomposition(graph: Graph) {
      const bounds = treewidthBounds(graph, context.progress);
      if (context.progress?.isCancelled) throw new CancelledError();
      if (bounds.lower === bounds.upper) return bounds.decomposition;
      throw new LimitError(`${describeBounds(bounds)}: the search for the exact value ran out of room.`);
    },
    makeNice,
    niceRoles,
    compress,
    reroot,
    readDecomposition,
    writeDecomposition,
  };
}
