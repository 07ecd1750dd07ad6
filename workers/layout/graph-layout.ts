/**
 * Places the nodes of a graph in the plane, the same way each time. A fresh layout starts from `pivotEmbedding` and is
 * tidied by d3's springs and repulsion; after an edit the old nodes hold still, as far as the new ones allow. It never
 * fails, but nothing keeps edges from crossing. Each of at most 160 ticks costs about n log n and a step for each edge.
 * The strengths of the forces affect only the look of the picture.
 */
import {
  forceCollide,
  forceLink,
  forceManyBody,
  forceSimulation,
  forceX,
  forceY,
  type Simulation,
} from "d3-force";
import { Random } from "../../engine/maths/random.ts";
import type { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import { EDGE_LENGTH } from "../shared/geometry.ts";
import { pivotEmbedding } from "./pivot-embedding.ts";
import { spreadOut } from "./spread-out.ts";

type Adjacent = readonly (readonly number[])[];

export interface ForceNode {
  x: number;
  y: number;
  fx?: number;
  fy?: number;
}

/** The most nodes that give way a little after an edit. In a larger graph the old ones stay exactly where they were. */
const LARGEST_RELAXED = 60;
/** The most nodes that are kept from colliding and are repelled accurately. A larger graph trades both for time. */
const LARGEST_WITH_FINE_FORCES = 500;
/**
 * The ticks of a fresh layout. Between the two bounds, ticks times nodes is fixed, which keeps the time about level.
 */
const FRESH_TICKS = { least: 20, most: 160, timesNodes: 100_000 };

/**
 * The x and y of each node of a simple graph. `previous` holds the positions from before an edit, with NaN for a new
 * node. If it has at least half of the nodes, the picture holds still, and `pinned` nodes do not move at all. Otherwise
 * the layout is fresh, and takes the given number of ticks.
 */
export function layOutGraph(
  adjacent: Adjacent,
  previous: Float32Array | null,
  pinned: readonly number[] = [],
  progress?: ProgressTracker,
  ticks = ticksFor(adjacent.length),
): Float32Array {
  if (adjacent.length === 0) return new Float32Array(0);
  const nodes =
    previous && holdsStill(previous)
      ? adjust(adjacent, previous, pinned, progress)
      : layOutAfresh(adjacent, ticks, progress);
  return Float32Array.from(nodes.flatMap(({ x, y }) => [x, y]));
}

export function holdsStill(previous: Float32Array): boolean {
  return 2 * previous.filter(Number.isNaN).length <= previous.length;
}

function layOutAfresh(adjacent: Adjacent, ticks: number, progress?: ProgressTracker): ForceNode[] {
  const random = new Random(1);
  const seed = pivotEmbedding(adjacent);
  const spread = Math.sqrt(seed.reduce((sum, value) => sum + value * value, 0) / adjacent.length) || 1;
  const scale = (0.4 * EDGE_LENGTH * Math.sqrt(adjacent.length)) / spread;
  // Nodes with the same distances to every pivot would otherwise start on top of each other.
  const place = (value: number): number => value * scale + (random.next() - 0.5) * EDGE_LENGTH * 0.2;
  const nodes = adjacent.map((_, node) => ({ x: place(seed[2 * node]), y: place(seed[2 * node + 1]) }));
  const simulation = forces(nodes, adjacent)
    .force("x", forceX(0).strength(0.02))
    .force("y", forceY(0).strength(0.05));
  settle(simulation, ticks, progress);
  spreadOut(nodes);
  return nodes;
}

export function ticksFor(nodeCount: number): number {
  const { least, most, timesNodes } = FRESH_TICKS;
  return Math.max(least, Math.min(most, Math.round(timesNodes / nodeCount)));
}

function adjust(
  adjacent: Adjacent,
  previous: Float32Array,
  pinned: readonly number[],
  progress?: ProgressTracker,
): ForceNode[] {
  const nodes: ForceNode[] = adjacent.map((_, node) => ({
    x: previous[2 * node],
    y: previous[2 * node + 1],
  }));
  const added = nodes.flatMap(({ x }, node) => (Number.isNaN(x) ? [node] : []));
  placeNewNodes(nodes, adjacent, added);
  if (nodes.length > LARGEST_RELAXED) return nodes;
  const anchors = nodes.map(({ x, y }) => ({ x, y }));
  // Simplices that a move has put among the others need room, so then the others give way more.
  const isCrowded = added.some((node) => adjacent[node].length > 0);
  const strength = (_: ForceNode, node: number): number =>
    !isCrowded ? 1 : added.includes(node) ? 0.02 : 0.15;
  for (const node of pinned) Object.assign(nodes[node], { fx: nodes[node].x, fy: nodes[node].y });
  const simulation = forces(nodes, adjacent, !isCrowded)
    .force("x", forceX<ForceNode>((_, node) => anchors[node].x).strength(strength))
    .force("y", forceY<ForceNode>((_, node) => anchors[node].y).strength(strength));
  settle(simulation, 80, progress);
  return nodes;
}

/** Puts each new node among its placed neighbours if it has any, and otherwise at the next free place on a grid. */
function placeNewNodes(nodes: ForceNode[], adjacent: Adjacent, added: readonly number[]): void {
  const random = new Random(nodes.length);
  const isPlaced = ({ x }: ForceNode): boolean => !Number.isNaN(x);
  for (const node of added) {
    const near = adjacent[node].map((other) => nodes[other]).filter(isPlaced);
    if (near.length === 0) {
      nodes[node] = nextFreePlace(nodes.filter(isPlaced));
      continue;
    }
    const around = (axis: "x" | "y"): number =>
      near.reduce((sum, other) => sum + other[axis], 0) / near.length + (random.next() - 0.5) * EDGE_LENGTH;
    nodes[node] = { x: around("x"), y: around("y") };
  }
}

/** The first place with room for a loose node, on a grid that starts at the first node and is wider than it is tall. */
function nextFreePlace(placed: readonly ForceNode[]): ForceNode {
  const step = 1.2 * EDGE_LENGTH;
  const [origin] = placed;
  for (let ring = 1; ; ring++) {
    for (let row = 0; row <= ring / 3; row++) {
      for (let column = 0; column <= ring; column++) {
        const place = { x: origin.x + column * step, y: origin.y + row * step };
        if (placed.every(({ x, y }) => Math.hypot(x - place.x, y - place.y) > 0.9 * step)) return place;
      }
    }
  }
}

function forces(
  nodes: ForceNode[],
  adjacent: Adjacent,
  withoutRepulsion = false,
): Simulation<ForceNode, undefined> {
  const links = adjacent.flatMap((others, source) =>
    others.filter((target) => target > source).map((target) => ({ source, target })),
  );
  const large = nodes.length > LARGEST_WITH_FINE_FORCES;
  return forceSimulation(nodes)
    .stop()
    .force("link", forceLink(links).distance(EDGE_LENGTH))
    .force(
      "charge",
      withoutRepulsion
        ? null
        : forceManyBody()
            .strength((large ? -1.2 : -3) * EDGE_LENGTH)
            .theta(large ? 1.3 : 0.9),
    )
    .force("collide", large ? null : forceCollide(0.42 * EDGE_LENGTH));
}

export function settle(
  simulation: Simulation<ForceNode, undefined>,
  ticks: number,
  progress?: ProgressTracker,
): void {
  simulation.alpha(0.6).alphaDecay(1 - 0.01 ** (1 / ticks));
  for (let tick = 0; tick < ticks; tick++) {
    progress?.advance(tick, ticks);
    simulation.tick();
  }
}
