/**
 * In a nice decomposition each bag introduces one vertex, forgets one, or joins two children that are equal to it.
 * A leaf introduces its only vertex, and the root is empty.
 */
import { LimitError } from "../errors.ts";
import { compress } from "./compress.ts";
import {
  bagDifference,
  childrenOf,
  compareBags,
  inPostfixOrder,
  NO_BAG,
  rootOf,
  widthOf,
  type Bag,
  type TreeDecomposition,
} from "./decomposition.ts";
import { ascending } from "./graph.ts";

export type NiceRole =
  { readonly type: "introduce" | "forget"; readonly vertex: number } | { readonly type: "join" };

/** The bags may hold this many vertices in all, which take some hundreds of megabytes. */
const MAX_ENTRIES = 50_000_000;

/** Of the vertices in the last chain of forget bags, those with a greater height go nearer the root. */
export function makeNice(decomposition: TreeDecomposition, heights?: ArrayLike<number>): TreeDecomposition {
  if (widthOf(decomposition) < 0) return { bags: [], parents: [] };
  const source = compress(decomposition);
  const tree = new NiceTree(widthOf(source));
  const tops: number[] = [];
  childrenOf(source).forEach((children, number) => {
    const bag = source.bags[number];
    const branches = children.length === 0 ? [NO_BAG] : children.map((child) => tops[child]);
    tops.push(tree.join(branches.map((branch) => tree.lead(branch, bag))));
  });
  tree.lead(tops[rootOf(source)], [], heights);
  return inPostfixOrder(tree.bags, tree.parents);
}

class NiceTree {
  readonly bags: Bag[] = [];
  readonly parents: number[] = [];
  readonly #width: number;
  #entries = 0;

  constructor(width: number) {
    this.#width = width;
  }

  /** Goes up from a bag, or from nothing, to one with the wanted contents, and returns that. */
  lead(from: number, wanted: Bag, heights?: ArrayLike<number>): number {
    let top = from;
    let bag = this.bags[from] ?? [];
    const leaving = bagDifference(bag, wanted);
    if (heights) leaving.sort((first, second) => heights[first] - heights[second]);
    for (const vertex of leaving) top = this.#add((bag = bag.filter((other) => other !== vertex)), top);
    for (const vertex of bagDifference(wanted, bag))
      top = this.#add((bag = [...bag, vertex].sort(ascending)), top);
    return top;
  }

  join(branches: readonly number[]): number {
    return branches.reduce((left, right) => this.#add(this.bags[left], left, right));
  }

  #add(bag: Bag, ...children: number[]): number {
    if ((this.#entries += bag.length) > MAX_ENTRIES) {
      throw new LimitError(
        `At width ${this.#width}, the nice form is past the limit of 50 million entries in its bags.`,
      );
    }
    for (const child of children) if (child !== NO_BAG) this.parents[child] = this.bags.length;
    this.bags.push(bag);
    return this.parents.push(NO_BAG) - 1;
  }
}

/** Says what each bag does, or returns null if the decomposition is not nice. */
export function niceRoles(decomposition: TreeDecomposition): NiceRole[] | null {
  const { bags } = decomposition;
  if (bags.at(-1)?.length) return null;
  const below = childrenOf(decomposition).map((children) => children.map((child) => bags[child]));
  const roles = bags.map((bag, at) => roleOf(bag, below[at]));
  return roles.every((role) => role !== null) ? roles : null;
}

function roleOf(bag: Bag, children: readonly Bag[]): NiceRole | null {
  if (children.length > 1) {
    const joins = children.length === 2 && children.every((child) => compareBags(child, bag) === "equal");
    return joins ? { type: "join" } : null;
  }
  const below = children[0] ?? [];
  const [gained, lost] = [bagDifference(bag, below), bagDifference(below, bag)];
  if (gained.length + lost.length !== 1) return null;
  return gained.length === 1 ? { type: "introduce", vertex: gained[0] } : { type: "forget", vertex: lost[0] };
}
