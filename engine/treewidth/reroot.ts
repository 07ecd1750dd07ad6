import { InputError } from "../errors.ts";
import { childrenOf, inPostfixOrder, NO_BAG, rootOf, type TreeDecomposition } from "./decomposition.ts";

/** Hangs the same bags from another of them, which renumbers them. */
export function reroot(decomposition: TreeDecomposition, root: number): TreeDecomposition {
  if (root === rootOf(decomposition)) return decomposition;
  if (!decomposition.bags[root]) throw new InputError(`There is no bag ${root}.`);
  const parents = [...decomposition.parents];
  for (let bag = root, below = NO_BAG; bag !== NO_BAG; below = bag, bag = decomposition.parents[bag])
    parents[bag] = below;
  return inPostfixOrder(decomposition.bags, parents);
}

/** Each list has a cost for every bag. */
interface RootCosts {
  /** A bag's cost if its parent stays above it. */
  readonly same: ArrayLike<number>;
  /** A bag's cost if its parent comes to hang below it. */
  readonly reverse: ArrayLike<number>;
  /** A bag's cost if it becomes the root. */
  readonly root?: ArrayLike<number>;
}

/** Takes the root that makes the greatest cost least, and among those the one where that cost is met least often. */
export function rerootByCosts(decomposition: TreeDecomposition, costs: RootCosts): TreeDecomposition {
  const { length } = decomposition.bags;
  if ([costs.same, costs.reverse, costs.root].some((list) => list && list.length !== length))
    throw new InputError(`Each list of costs needs an entry for each of the ${length} bags.`);
  const peaks = peaksByRoot(decomposition, costs);
  let best = rootOf(decomposition);
  peaks.forEach(({ cost, times }, bag) => {
    if (cost < peaks[best].cost || (cost === peaks[best].cost && times < peaks[best].times)) best = bag;
  });
  return reroot(decomposition, best);
}

interface Peak {
  readonly cost: number;
  readonly times: number;
}

const FLAT: Peak = { cost: -Infinity, times: 0 };

function higher(first: Peak, second: Peak): Peak {
  if (first.cost === second.cost) return { cost: first.cost, times: first.times + second.times };
  return first.cost > second.cost ? first : second;
}

function peaksByRoot(decomposition: TreeDecomposition, { same, reverse, root }: RootCosts): Peak[] {
  const children = childrenOf(decomposition);
  const once = (cost: number): Peak => ({ cost, times: 1 });
  const below: Peak[] = [];
  const branch = (child: number): Peak => higher(below[child], once(same[child]));
  for (const list of children) below.push(list.map(branch).reduce(higher, FLAT));
  const outside = children.map(() => FLAT);
  for (let bag = rootOf(decomposition); bag >= 0; bag--) {
    let [left, right] = [outside[bag], FLAT];
    for (const child of children[bag]) {
      outside[child] = higher(left, once(reverse[child]));
      left = higher(left, branch(child));
    }
    for (const child of children[bag].toReversed()) {
      outside[child] = higher(outside[child], right);
      right = higher(right, branch(child));
    }
  }
  return below.map((peak, bag) => higher(higher(peak, outside[bag]), once(root?.[bag] ?? 0)));
}
