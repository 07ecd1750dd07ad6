import { lastSeenIn, NO_BAG, topBags, type TreeDecomposition } from "./decomposition.ts";
import { edgesOf, sortedHas, type Graph } from "./graph.ts";

/**
 * Says why a tree of bags of a graph's vertices is no decomposition of that graph, or returns null. The message counts
 * vertices from 1, as PACE files do.
 */
export function whyNoDecomposition(graph: Graph, decomposition: TreeDecomposition): string | null {
  const { bags } = decomposition;
  const tops = topBags(decomposition, graph.length);
  if (tops.includes(NO_BAG))
    return `Vertex ${tops.indexOf(NO_BAG) + 1} is in no bag, but every vertex must be in one.`;
  const scattered = bags.flatMap((_, bag) =>
    lastSeenIn(decomposition, bag).filter((vertex) => tops[vertex] !== bag),
  )[0];
  if (scattered !== undefined)
    return `The bags that hold vertex ${scattered + 1} are not connected in the tree, but they must be.`;
  for (const [first, second] of edgesOf(graph)) {
    // Two subtrees meet exactly if one holds the other's top.
    if (sortedHas(bags[tops[first]], second) || sortedHas(bags[tops[second]], first)) continue;
    return `No bag holds both ends of the edge ${first + 1}–${second + 1}, but every edge must be in a bag.`;
  }
  return null;
}
