import { sortedHas } from "./graph.ts";

/** A bag lists vertices of the graph in ascending order. */
export type Bag = readonly number[];

export const NO_BAG = -1;

/**
 * A rooted tree of bags, numbered in postfix order: children come before their parent, a subtree is a run of numbers,
 * and the root is last. The empty graph has no bags.
 */
export interface TreeDecomposition {
  readonly bags: readonly Bag[];
  /** The parent of each bag, which is `NO_BAG` for the root. */
  readonly parents: readonly number[];
}

/** The width is one less than the size of the largest bag. */
export function widthOf({ bags }: Pick<TreeDecomposition, "bags">): number {
  return bags.reduce((largest, bag) => Math.max(largest, bag.length), 0) - 1;
}

export function rootOf({ bags }: TreeDecomposition): number {
  return bags.length - 1;
}

/** Lists the children of each bag, from left to right. */
export function childrenOf({ parents }: Pick<TreeDecomposition, "parents">): number[][] {
  const children = parents.map((): number[] => []);
  parents.forEach((parent, bag) => parent !== NO_BAG && children[parent].push(bag));
  return children;
}

/** Lists the bags with parents before their children, and from left to right. */
export function prefixOrder(decomposition: TreeDecomposition): number[] {
  const children = childrenOf(decomposition).map((list) => list.reverse());
  return depthFirst(children, rootOf(decomposition));
}

/** Lists the bags depth first, taking each bag's last child first. */
function depthFirst(children: readonly (readonly number[])[], root: number): number[] {
  const order: number[] = [];
  for (const stack = root === NO_BAG ? [] : [root]; stack.length > 0;) {
    const bag = stack.pop()!;
    order.push(bag);
    for (const child of children[bag]) stack.push(child);
  }
  return order;
}

/** Renumbers a tree that is given in any order. Bags that the root does not reach are left out. */
export function inPostfixOrder(
  bags: readonly Bag[],
  parents: readonly number[],
  root = parents.indexOf(NO_BAG),
): TreeDecomposition {
  const order = depthFirst(childrenOf({ parents }), root).reverse();
  const numbers = new Int32Array(bags.length);
  order.forEach((bag, number) => (numbers[bag] = number));
  return {
    bags: order.map((bag) => bags[bag]),
    parents: order.map((bag) => (bag === root ? NO_BAG : numbers[parents[bag]])),
  };
}

type BagComparison = "equal" | "subset" | "superset" | "unrelated";

export function compareBags(first: Bag, second: Bag): BagComparison {
  if (first.length > second.length) return isWithin(second, first) ? "superset" : "unrelated";
  if (!isWithin(first, second)) return "unrelated";
  return first.length === second.length ? "equal" : "subset";
}

function isWithin(inner: Bag, outer: Bag): boolean {
  return inner.every((vertex) => sortedHas(outer, vertex));
}

export function bagDifference(bag: Bag, other: Bag): number[] {
  return bag.filter((vertex) => !sortedHas(other, vertex));
}

/** The vertices of a bag that its parent does not have, and so no bag further up. */
export function lastSeenIn({ bags, parents }: TreeDecomposition, bag: number): number[] {
  return bagDifference(bags[bag], bags[parents[bag]] ?? []);
}

/** Returns, for each vertex, the bag nearest the root that holds it. */
export function topBags({ bags }: TreeDecomposition, order: number): Int32Array {
  const tops = new Int32Array(order).fill(NO_BAG);
  bags.forEach((bag, number) => bag.forEach((vertex) => (tops[vertex] = number)));
  return tops;
}

/** Returns, for each bag, the first bag of its subtree, which runs from there to the bag itself. */
export function subtreeStarts({ parents }: TreeDecomposition): number[] {
  const starts = parents.map((_, bag) => bag);
  parents.forEach((parent, bag) => {
    if (parent !== NO_BAG) starts[parent] = Math.min(starts[parent], starts[bag]);
  });
  return starts;
}
