import { planContraction, type Network } from "./contraction.ts";
import { NO_BAG, topBags, type TreeDecomposition } from "../treewidth/decomposition.ts";
import { eliminationOrder } from "../treewidth/elimination.ts";

/**
 * Estimates, for each bag, the rows of the largest table that a program holds there. A program builds tables where
 * vertices are eliminated; elsewhere it only carries those from below.
 */
export function rowsByBag(network: Network, decomposition: TreeDecomposition): number[] {
  const tops = topBags(decomposition, network.graph.length);
  const [built, last, carried] = [0, 0, 1].map((start) => decomposition.bags.map(() => start));
  for (const cluster of planContraction(network, eliminationOrder(decomposition)).clusters) {
    const bag = tops[cluster.vertex];
    last[bag] = network.rows(cluster);
    built[bag] = Math.max(built[bag], last[bag]);
  }
  return decomposition.parents.map((parent, bag) => {
    if (parent !== NO_BAG) carried[parent] = Math.max(carried[parent], last[bag] || carried[bag]);
    return Math.max(built[bag], carried[bag]);
  });
}
