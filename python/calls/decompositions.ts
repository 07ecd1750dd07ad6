/** Tree decompositions, which pass as plain data. */
import { readDecomposition, writeDecomposition } from "../../engine/formats/graph/pace.ts";
import type { LinkDiagram } from "../../engine/link/diagram.ts";
import { compress } from "../../engine/treewidth/compress.ts";
import { diagramGraph, graphFromMatrix, pairingGraph, type Graph } from "../../engine/treewidth/graph.ts";
import { makeNice, niceRoles } from "../../engine/treewidth/nice.ts";
import { reroot } from "../../engine/treewidth/reroot.ts";
import type { Calls, Context, Run } from "../context.ts";
import type { Draft } from "../draft.ts";
import { held } from "../wire.ts";

export function decompositionCalls(_: Context, run: Run): Calls {
  return {
    dualGraph: ({ value }: Draft) => held(pairingGraph(value)),
    diagramGraph: (diagram: LinkDiagram) => held(diagramGraph(diagram)),
    matrixGraph: (matrix: boolean[][]) => held(graphFromMatrix(matrix)),
    greedyDecomposition: (graph: Graph) => run("greedyDecomposition", graph, {}).decomposition,
    exactDecomposition: (graph: Graph) => run("exactDecomposition", graph, {}).decomposition,
    makeNice,
    niceRoles,
    compress,
    reroot,
    readDecomposition,
    writeDecomposition,
  };
}
