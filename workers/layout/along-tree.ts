/**
 * Lays a graph out along a tree decomposition of it. Each vertex is drawn towards the middle of its bags on a
 * `thickTree`, so the graph fills the limbs, and what a bag separates lies on different sides of its place. Springs
 * and collisions then tidy it. Each component has a tree of its own. No two nodes are nearer than `NODE_SPACING`, but
 * nothing keeps edges from crossing. The layout does not depend on the root. It never fails, and each of at most 100
 * ticks costs about n log n and a step for each edge.
 */
import { forceCollide, forceLink, forceSimulation, forceX, forceY } from "d3-force";
import type { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import { compress } from "../../engine/treewidth/compress.ts";
import { NO_BAG, type TreeDecomposition } from "../../engine/treewidth/decomposition.ts";
import { edgesOf, piecesWithout, type Graph } from "../../engine/treewidth/graph.ts";
import { EDGE_LENGTH, largest, PANE_ASPECT, type Spot } from "../shared/geometry.ts";
import { settle, ticksFor, type ForceNode } from "./graph-layout.ts";
import { spreadOut } from "./spread-out.ts";
import { ACROSS, thickTree, type Section, type ThickTree } from "./thick-tree.ts";

/** The stretch of the tree between two bags. */
export interface Limb {
  readonly from: Spot;
  readonly to: Spot;
  readonly breadth: number;
}

export interface TreeLayout {
  /** The x and y of each vertex. */
  readonly positions: Float32Array;
  readonly limbs: readonly Limb[];
}

/** A graph with more vertices than this is drawn closer, down to the factor, so that its nodes are larger in the pane. */
const [LARGEST_ROOMY, CLOSEST] = [24, 0.68];

export function layOutAlongTree(
  graph: Graph,
  decomposition: TreeDecomposition,
  progress?: ProgressTracker,
): TreeLayout {
  const scale = Math.max(CLOSEST, Math.min(1, Math.sqrt(LARGEST_ROOMY / graph.length)));
  const trees = inRows(splitByComponent(graph, decomposition).map(compress).map(thickTree), scale);
  const homes = homesOn(trees, graph, scale);
  const nodes = homes.map((home) => ({ ...home }));
  const length = 0.85 * scale * EDGE_LENGTH;
  const links = Array.from(edgesOf(graph), ([source, target]) => {
    // A long edge would drag its ends out of their limbs, so it pulls no harder than a short one.
    const stretch = Math.hypot(homes[source].x - homes[target].x, homes[source].y - homes[target].y) / length;
    const degree = Math.max(2, Math.min(graph[source].length, graph[target].length));
    return { source, target, strength: Math.min(1, stretch ** -1.3) / degree };
  });
  const springs = forceLink<ForceNode, (typeof links)[number]>(links).distance(length);
  spreadOut(nodes);
  const simulation = forceSimulation(nodes)
    .stop()
    .force(
      "link",
      springs.strength(({ strength }) => strength),
    )
    .force("x", forceX<ForceNode>((_, node) => homes[node].x).strength(0.15))
    .force("y", forceY<ForceNode>((_, node) => homes[node].y).strength(0.15))
    .force("collide", forceCollide(0.44 * length));
  settle(simulation, Math.min(100, ticksFor(graph.length)), progress);
  spreadOut(nodes);
  return { positions: Float32Array.from(nodes.flatMap(({ x, y }) => [x, y])), limbs: trees.flatMap(limbsOf) };
}

/** Gives each component the bags that meet it, less the vertices of the others. Those bags form a subtree. */
function splitByComponent(graph: Graph, { bags, parents }: TreeDecomposition): TreeDecomposition[] {
  const sharesOf = new Array<Map<number, number[]>>(graph.length);
  const components = piecesWithout(graph, []).map((component) => {
    const shares = new Map<number, number[]>();
    for (const vertex of component) sharesOf[vertex] = shares;
    return shares;
  });
  bags.forEach((bag, number) => {
    for (const vertex of bag)
      if (!sharesOf[vertex].get(number)?.push(vertex)) sharesOf[vertex].set(number, [vertex]);
  });
  return components.map((shares) => {
    const numbers = new Map(Array.from(shares.keys(), (bag, number) => [bag, number]));
    return {
      bags: [...shares.values()],
      parents: Array.from(shares.keys(), (bag) => numbers.get(parents[bag]) ?? NO_BAG),
    };
  });
}

/** Scales the trees, and sets them side by side in rows that fill a pane. */
function inRows(trees: readonly ThickTree[], scale: number): ThickTree[] {
  const boxes = trees.map(({ sections }) => {
    const reach = (along: (section: Section) => number): number =>
      largest(sections.map((section) => along(section) + section.breadth / 2)) + 0.3 * EDGE_LENGTH;
    const [left, top] = [-reach(({ x }) => -x), -reach(({ y }) => -y)];
    return { left, top, width: reach(({ x }) => x) - left, height: reach(({ y }) => y) - top };
  });
  const area = boxes.reduce((sum, { width, height }) => sum + width * height, 0);
  const rowWidth = Math.max(largest(boxes.map(({ width }) => width)), Math.sqrt(2 * PANE_ASPECT * area));
  let [across, down, rowHeight] = [0, 0, 0];
  return trees.map((tree, at) => {
    const { left, top, width, height } = boxes[at];
    if (across + width > rowWidth) [across, down, rowHeight] = [0, down + rowHeight, 0];
    const sections = tree.sections.map(({ x, y, angle, breadth }) => ({
      x: scale * (x - left + across),
      y: scale * (y - top + down),
      angle,
      breadth: scale * breadth,
    }));
    [across, rowHeight] = [across + width, Math.max(rowHeight, height)];
    return { ...tree, sections };
  });
}

/** Each vertex belongs at the mean of its bags' places, and as far to one side of the limb as its lane says. */
function homesOn(trees: readonly ThickTree[], graph: Graph, scale: number): ForceNode[] {
  const lanes = new Float64Array(graph.length).fill(NaN);
  const sums = graph.map(() => ({ x: 0, y: 0, count: 0 }));
  for (const tree of trees) {
    spreadLanes(graph, vertexAtEnd(tree), lanes);
    tree.bags.forEach((bag, number) => {
      const { x, y, angle, breadth } = tree.sections[number];
      for (const vertex of bag) {
        const aside = (lanes[vertex] * (breadth - scale * ACROSS)) / 2;
        // Sums of whole numbers do not depend on the order of the bags.
        sums[vertex].x += Math.round(x - aside * Math.sin(angle));
        sums[vertex].y += Math.round(y + aside * Math.cos(angle));
        sums[vertex].count++;
      }
    });
  }
  return sums.map(({ x, y, count }) => ({ x: x / count, y: y / count }));
}

/** The vertex whose bags are all farthest from the middle of the tree, or the least of several. */
function vertexAtEnd({ bags, parents }: TreeDecomposition): number {
  const depths = bags.map(() => 0);
  const nearest = new Map<number, number>();
  for (let bag = bags.length - 1; bag >= 0; bag--) {
    depths[bag] = (depths[parents[bag]] ?? -1) + 1;
    for (const vertex of bags[bag]) if (!nearest.has(vertex)) nearest.set(vertex, depths[bag]);
  }
  return [...nearest].sort((first, second) => second[1] - first[1] || first[0] - second[0])[0][0];
}

/**
 * Gives each vertex of a component a lane from −1 to 1. A vertex hands its lane on to the neighbours that it is the
 * first to reach, fanned out, so that paths which run side by side do not twist round each other.
 */
function spreadLanes(graph: Graph, start: number, lanes: Float64Array): void {
  lanes[start] = 0;
  const queue = [start];
  for (const vertex of queue) {
    const reached = graph[vertex].filter((other) => Number.isNaN(lanes[other]));
    const fan = 1 - Math.abs(lanes[vertex]) / 2;
    reached.forEach((other, at) => {
      const place = reached.length === 1 ? 0 : (2 * at) / (reached.length - 1) - 1;
      lanes[other] = Math.max(-1, Math.min(1, lanes[vertex] + fan * place));
      queue.push(other);
    });
  }
}

function limbsOf({ parents, sections }: ThickTree): Limb[] {
  return sections.flatMap(({ x, y, breadth }, bag) => {
    const parent = sections[parents[bag]];
    const isInTwig = parent?.x === x && parent.y === y;
    return isInTwig ? [] : [{ from: [x, y], to: [parent?.x ?? x, parent?.y ?? y], breadth }];
  });
}
