/**
 * Draws a tree of bags in the plane as a tree with thick limbs, each as broad as its bags are large and long enough to
 * hold their vertices. Limbs fan out from the middle, each in a wedge in proportion to what it carries. A twig too short
 * to stand out of its limb is left inside it, and a tree that is long and thin is folded into rows. The drawing does
 * not depend on the root or on how the bags are numbered. It costs a step for each entry of each bag.
 */
import {
  childrenOf,
  rootOf,
  type Bag,
  type TreeDecomposition,
} from "../../engine/treewidth/decomposition.ts";
import { reroot } from "../../engine/treewidth/reroot.ts";
import { largest, PANE_ASPECT, type Spot } from "../shared/geometry.ts";

/** The place of a bag, with the direction and the breadth of its limb there. */
export interface Section {
  readonly x: number;
  readonly y: number;
  readonly angle: number;
  readonly breadth: number;
}

export interface ThickTree extends TreeDecomposition {
  readonly sections: readonly Section[];
}

/** The room that a vertex has along its limb and across it. */
const ALONG = 84;
export const ACROSS = 66;
/** The weight of a vertex. Weights are whole numbers, so that their sums do not depend on the order. */
const WHOLE = 2 ** 20;
/** A tree is folded if it is this many times as long as it is broad, and holds a row of this many vertices. */
const [FOLDED_ASPECT, FOLDED_LENGTH] = [4.5, 14];

/** The graph must be connected, and no bag may lie within a neighbour. The result is rooted at its middle. */
export function thickTree(decomposition: TreeDecomposition): ThickTree {
  const tree = reroot(decomposition, middleOf(decomposition, weigh(decomposition).carried));
  return { ...tree, sections: folded(fanOut(tree, weigh(tree))) };
}

interface Weights {
  /** Each vertex shares its weight equally among its bags. */
  readonly own: readonly number[];
  /** The weight of each bag with all those below it. */
  readonly carried: readonly number[];
}

function weigh({ bags, parents }: TreeDecomposition): Weights {
  const counts = new Map<number, number>();
  for (const bag of bags) for (const vertex of bag) counts.set(vertex, (counts.get(vertex) ?? 0) + 1);
  const own = bags.map((bag) => bag.reduce((sum, vertex) => sum + Math.ceil(WHOLE / counts.get(vertex)!), 0));
  const carried = [...own];
  parents.forEach((parent, bag) => parent >= 0 && (carried[parent] += carried[bag]));
  return { own, carried };
}

function byContents(first: Bag, second: Bag): number {
  const at = first.findIndex((vertex, place) => vertex !== second[place]);
  return at < 0 ? first.length - second.length : first[at] - (second[at] ?? -1);
}

/** The bag whose heaviest branch is lightest. */
function middleOf({ bags, parents }: TreeDecomposition, carried: readonly number[]): number {
  const heaviest = carried.map((weight) => carried.at(-1)! - weight);
  parents.forEach(
    (parent, bag) => parent >= 0 && (heaviest[parent] = Math.max(heaviest[parent], carried[bag])),
  );
  return bags.reduce(
    (best, _, bag) =>
      (heaviest[bag] - heaviest[best] || byContents(bags[bag], bags[best])) < 0 ? bag : best,
    0,
  );
}

/** The number of vertices that lie abreast in a limb. It grows slowly, or large bags would leave no limbs to see. */
function abreast({ length }: Bag): number {
  return Math.max(1, Math.min(length - 1, 1.1 * Math.sqrt(length)));
}

/** For each bag, the children that are limbs and not twigs, the heaviest first. A limb always goes on to a leaf. */
function limbsBelow(tree: TreeDecomposition, carried: readonly number[]): number[][] {
  const { bags } = tree;
  return childrenOf(tree).map((children, bag) => {
    const heaviestTwig = WHOLE * Math.max(2, 0.6 * abreast(bags[bag]) ** 2);
    return children
      .sort((first, second) => carried[second] - carried[first] || byContents(bags[first], bags[second]))
      .filter((child, rank) => rank < (bag === rootOf(tree) ? 2 : 1) || carried[child] > heaviestTwig);
  });
}

function fanOut(tree: TreeDecomposition, { own, carried }: Weights): Section[] {
  const { bags } = tree;
  const root = rootOf(tree);
  const children = childrenOf(tree);
  const limbs = limbsBelow(tree, carried);
  const weightOf = (list: number[]): number => list.reduce((sum, bag) => sum + carried[bag], 0);
  const lengthOf = (bag: number): number =>
    (ALONG * Math.max(own[bag], carried[bag] - weightOf(limbs[bag]))) / WHOLE / abreast(bags[bag]);
  const sections = new Array<Section>(bags.length);
  const wedges = new Float64Array(bags.length);
  sections[root] = { x: 0, y: 0, angle: 0, breadth: ACROSS * abreast(bags[root]) };
  for (let bag = root; bag >= 0; bag--) {
    const { x, y, angle } = sections[bag];
    for (const child of children[bag]) sections[child] = sections[bag];
    // A twig's bags all stay at the place where it leaves its limb.
    if (bag !== root && wedges[bag] === 0) continue;
    const shares = limbs[bag].map((child) => carried[child] / weightOf(limbs[bag]));
    const turns = bag === root ? turnsAtRoot(shares) : turnsAtFork(shares, wedges[bag], angle);
    limbs[bag].forEach((child, at) => {
      const clearance = limbs[bag].length > (bag === root ? 2 : 1) ? 0.5 * sections[bag].breadth : 0;
      const length = (lengthOf(bag) + lengthOf(child)) / 2 + clearance;
      const heading = angle + turns[at];
      wedges[child] = Math.min(
        Math.PI,
        bag === root ? 2 * Math.PI * shares[at] : wedges[bag] * shares[at] ** 0.4,
      );
      sections[child] = {
        x: x + length * Math.cos(heading),
        y: y + length * Math.sin(heading),
        angle: heading,
        breadth: ACROSS * abreast(bags[child]),
      };
    });
  }
  // Every limb is taken to run from left to right, so that its two sides do not change places at the middle.
  return sections.map((section) => ({ ...section, angle: Math.atan(Math.tan(section.angle)) }));
}

/** The limbs share the whole turn, and the heaviest points to the left. */
function turnsAtRoot(shares: readonly number[]): number[] {
  let used = -shares[0] / 2;
  return shares.map((share) => Math.PI + 2 * Math.PI * ((used += share) - share / 2));
}

/** The lighter limbs go to either side of the heaviest in turn, so that it bends back towards the horizontal. */
function turnsAtFork(shares: readonly number[], wedge: number, angle: number): number[] {
  const lean = Math.sin(2 * angle) >= 0 ? 1 : -1;
  const outer = [0, 0];
  shares.forEach((share, at) => (outer[at % 2] += at > 0 ? share : 0));
  return shares.map((share, at) => {
    if (at === 0) return (lean * wedge * (outer[0] - outer[1])) / 2;
    const fromEdge = (outer[at % 2] -= share) + share / 2;
    return (at % 2 === 1 ? lean : -lean) * wedge * (0.5 - fromEdge);
  });
}

/** Bends a long tree to and fro, into as many rows as fill a pane. */
function folded(sections: Section[]): Section[] {
  const left = -largest(sections.map(({ x }) => -x));
  const length = largest(sections.map(({ x }) => x)) - left;
  const top = -largest(sections.map(({ y, breadth }) => breadth / 2 - y));
  const height = largest(sections.map(({ y, breadth }) => breadth / 2 + y)) - top;
  if (length < Math.max(FOLDED_ASPECT * height, FOLDED_LENGTH * ALONG)) return sections;
  const radius = (height + ALONG) / 2;
  const rows = Math.max(2, Math.round(Math.sqrt(length / (2 * radius * PANE_ASPECT))));
  const straight = (length - (rows - 1) * Math.PI * radius) / rows;
  return sections.map(({ x, y, angle, breadth }) => {
    const { spot, heading } = alongRows(x - left, straight, radius);
    const aside = y - top - height / 2;
    return {
      x: spot[0] - aside * Math.sin(heading),
      y: spot[1] + aside * Math.cos(heading),
      angle: angle + heading,
      breadth,
    };
  });
}

/** The point at a distance along a path of straight rows, which are joined by half circles at alternate ends. */
function alongRows(distance: number, straight: number, radius: number): { spot: Spot; heading: number } {
  const period = straight + Math.PI * radius;
  const row = Math.floor(distance / period);
  const rest = distance - row * period;
  const turn = Math.max(0, rest - straight) / radius;
  const x = Math.min(rest, straight) + radius * Math.sin(turn);
  const y = radius * (2 * row + 1 - Math.cos(turn));
  return row % 2 === 0
    ? { spot: [x, y], heading: turn }
    : { spot: [straight - x, y], heading: Math.PI - turn };
}
