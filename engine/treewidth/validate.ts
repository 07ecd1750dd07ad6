import { lastSeenIn, NO_BAG, subtreeStarts, topBags, type TreeDecomposition } from "./decomposition.ts";
import { edgesOf, sortedHas, type Graph } from "./graph.ts";

interface Violation {
  /** The bags form a tree; every vertex is in a bag; so is every edge; the bags with a vertex are connected. */
  readonly condition: "tree" | "vertex" | "edge" | "connected";
  readonly message: string;
}

/** Returns the first condition that fails, or null. Messages count vertices from `firstNumber`: 1 in PACE files. */
export function findViolation(
  graph: Graph,
  decomposition: TreeDecomposition,
  firstNumber = 0,
): Violation | null {
  const { bags } = decomposition;
  const name = (vertex: number): number => vertex + firstNumber;
  if (!isPostfixTree(decomposition))
    return { condition: "tree", message: "The bags must form one tree, numbered in postfix order." };
  const stranger = bags.flatMap((bag) => bag.filter((vertex) => !graph[vertex]))[0];
  if (stranger !== undefined) {
    const message = `A bag holds vertex ${name(stranger)}, which the graph does not have.`;
    return { condition: "vertex", message };
  }
  const tops = topBags(decomposition, graph.length);
  if (tops.includes(NO_BAG)) {
    const message = `Vertex ${name(tops.indexOf(NO_BAG))} is in no bag, but every vertex must be in one.`;
    return { condition: "vertex", message };
  }
  const scattered = bags.flatMap((_, bag) =>
    lastSeenIn(decomposition, bag).filter((vertex) => tops[vertex] !== bag),
  )[0];
  if (scattered !== undefined) {
    const message = `The bags that hold vertex ${name(scattered)} are not connected in the tree, but they must be.`;
    return { condition: "connected", message };
  }
  for (const [first, second] of edgesOf(graph)) {
    // Two subtrees meet exactly if one holds the other's top.
    if (sortedHas(bags[tops[first]], second) || sortedHas(bags[tops[second]], first)) continue;
    const message = `No bag holds both ends of the edge ${name(first)}–${name(second)}, but every edge must be in a bag.`;
    return { condition: "edge", message };
  }
  return null;
}

function isPostfixTree(decomposition: TreeDecomposition): boolean {
  const { bags, parents } = decomposition;
  const last = bags.length - 1;
  const rises = (parent: number, bag: number): boolean =>
    bag === last ? parent === NO_BAG : parent > bag && parent <= last;
  if (parents.length !== bags.length || !parents.every(rises)) return false;
  const sizes = parents.map(() => 1);
  for (let bag = 0; bag < last; bag++) sizes[parents[bag]] += sizes[bag];
  return subtreeStarts(decomposition).every((start, bag) => bag - start + 1 === sizes[bag]);
}
