import { compareBags, inPostfixOrder, NO_BAG, rootOf, type TreeDecomposition } from "./decomposition.ts";

/** Merges neighbouring bags wherever one lies within the other. Returns its argument if there are none. */
export function compress(decomposition: TreeDecomposition): TreeDecomposition {
  const { parents } = decomposition;
  const bags = [...decomposition.bags];
  const keepers = parents.map((_, bag) => bag);
  const keptParents = parents.map(() => NO_BAG);
  // The work goes from the root down. A bag that takes over a child's contents gains only vertices that no other
  // neighbour has, so the neighbours that were unrelated to it stay so.
  for (let bag = rootOf(decomposition) - 1; bag >= 0; bag--) {
    const parent = keepers[parents[bag]];
    const comparison = compareBags(bags[bag], bags[parent]);
    if (comparison === "unrelated") keptParents[bag] = parent;
    else keepers[bag] = parent;
    if (comparison === "superset") bags[parent] = bags[bag];
  }
  if (keepers.every((keeper, bag) => keeper === bag)) return decomposition;
  return inPostfixOrder(bags, keptParents, rootOf(decomposition));
}
