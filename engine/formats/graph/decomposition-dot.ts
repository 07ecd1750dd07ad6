import { NO_BAG, type TreeDecomposition } from "../../treewidth/decomposition.ts";

/** Writes for Graphviz's `dot`, with an arrow from each bag to its children. Vertices count from `firstNumber`. */
export function decompositionDot({ bags, parents }: TreeDecomposition, firstNumber = 0): string {
  const label = (bag: readonly number[]): string =>
    bag.map((vertex) => vertex + firstNumber).join(", ") || "∅";
  return [
    "digraph decomposition {",
    "  node [shape=box, style=rounded];",
    ...bags.map((bag, number) => `  bag${number} [label="${label(bag)}"];`),
    ...parents.flatMap((parent, bag) => (parent === NO_BAG ? [] : [`  bag${parent} -> bag${bag};`])),
    "}",
    "",
  ].join("\n");
}
