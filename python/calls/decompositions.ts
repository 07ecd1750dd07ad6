/** These are Python's calls on tree decompositions, which pass as plain data. */
import { readDecomposition, writeDecomposition } from "../../engine/formats/graph/pace.ts";
import { compress } from "../../engine/treewidth/compress.ts";
import { compareBags } from "../../engine/treewidth/decomposition.ts";
import { graphFromMatrix } from "../../engine/treewidth/graph.ts";
import { makeNice, niceRoles } from "../../engine/treewidth/nice.ts";
import { reroot } from "../../engine/treewidth/reroot.ts";
import type { Calls } from "../context.ts";

export function decompositionCalls(): Calls {
  return {
    graphFromMatrix,
    compareBags,
    makeNice,
    niceRoles,
    compress,
    reroot,
    readDecomposition,
    writeDecomposition,
  };
}
