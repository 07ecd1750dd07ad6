/** The dual graph as curves: an arc for each gluing, a loop for one within a simplex, and a stub for a free facet. */
import { dualEdges, facetAt, portOf } from "../../../engine/triangulation/dual-graph.ts";
import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";

export type Spot = readonly [x: number, y: number];

export const NODE_RADIUS = 13;
const PARALLEL_GAP = 24;
const LOOP_REACH = 72;

/** A cubic Bézier curve from the node of `port`. */
export interface Strand {
  readonly port: number;
  /** The port at the other end, or −1 for a stub. */
  readonly other: number;
  readonly curve: readonly [Spot, Spot, Spot, Spot];
}

export function nodeAt(positions: Float32Array, simplex: number): Spot {
  return [positions[2 * simplex], positions[2 * simplex + 1]];
}

function towards([x, y]: Spot, angle: number, length: number): Spot {
  return [x + length * Math.cos(angle), y + length * Math.sin(angle)];
}

/** By port; both ports of a gluing have the same strand. */
export function layStrands(triangulation: Triangulation, positions: Float32Array): Strand[] {
  const strands = new Array<Strand>(triangulation.neighbours.length);
  const taken = Array.from({ length: triangulation.size }, (): number[] => []);
  for (const bundle of bundlesOf(triangulation)) {
    bundle.forEach((port, at) => {
      const other = triangulation.partnerPort(port);
      const ends = [port, other].map((end) => facetAt(triangulation, end).simplex);
      const curve = arc(
        nodeAt(positions, ends[0]),
        nodeAt(positions, ends[1]),
        (at - (bundle.length - 1) / 2) * PARALLEL_GAP * Math.min(1, 4 / bundle.length),
      );
      strands[port] = strands[other] = { port, other, curve };
      taken[ends[0]].push(direction(curve[0], curve[1]));
      taken[ends[1]].push(direction(curve[3], curve[2]));
    });
  }
  taken.forEach((angles, simplex) =>
    layLoopsAndStubs(triangulation, simplex, nodeAt(positions, simplex), angles, strands),
  );
  return strands;
}

/** The ports of the gluings between each two different simplices. */
function bundlesOf(triangulation: Triangulation): Iterable<number[]> {
  const bundles = new Map<number, number[]>();
  for (const { source, target } of dualEdges(triangulation)) {
    if (source.simplex === target.simplex) continue;
    const [key, port] = [source.simplex * triangulation.size + target.simplex, portOf(triangulation, source)];
    if (!bundles.get(key)?.push(port)) bundles.set(key, [port]);
  }
  return bundles.values();
}

function direction(from: Spot, to: Spot): number {
  return Math.atan2(to[1] - from[1], to[0] - from[0]);
}

function arc(from: Spot, to: Spot, bow: number): Strand["curve"] {
  const x = to[0] - from[0];
  const y = to[1] - from[1];
  const sideways = bow / (Math.sqrt(x * x + y * y) || 1);
  const control = (share: number): Spot => [
    from[0] + share * x - sideways * y,
    from[1] + share * y + sideways * x,
  ];
  return [from, control(0.25), control(0.75), to];
}

function layLoopsAndStubs(
  triangulation: Triangulation,
  simplex: number,
  node: Spot,
  taken: number[],
  strands: Strand[],
): void {
  const corners = triangulation.dimension + 1;
  const ports: number[] = [];
  for (let port = simplex * corners; port < (simplex + 1) * corners; port++) {
    const other = triangulation.partnerPort(port);
    if (!strands[port] && (other < 0 || other > port)) ports.push(port);
  }
  freeDirections(taken, ports.length).forEach((angle, at) => {
    const [port, other] = [ports[at], triangulation.partnerPort(ports[at])];
    const spread = Math.min(0.62, 2.4 / ports.length);
    const tip = towards(node, angle, 34 + 2.5 * corners);
    const loop = [
      node,
      towards(node, angle - spread, LOOP_REACH),
      towards(node, angle + spread, LOOP_REACH),
      node,
    ] as const;
    strands[port] = { port, other, curve: other < 0 ? arc(node, tip, 0) : loop };
    if (other >= 0) strands[other] = strands[port];
  });
}

/** Directions that share out the gaps between those that are taken, the widest gaps first. */
export function freeDirections(taken: readonly number[], count: number): number[] {
  const turn = 2 * Math.PI;
  if (count === 0) return [];
  if (taken.length === 0)
    return Array.from({ length: count }, (_, at) => turn * ((at + 0.5) / count - (count > 2 ? 0.5 : 0.25)));
  const sorted = taken.toSorted((first, second) => first - second);
  const gaps = sorted.map((start, at) => ({
    start,
    width: (sorted[at + 1] ?? sorted[0] + turn) - start,
    count: 0,
  }));
  for (let placed = 0; placed < count; placed++) {
    gaps.reduce((widest, gap) =>
      gap.width / (gap.count + 2) > widest.width / (widest.count + 2) ? gap : widest,
    ).count++;
  }
  return gaps.flatMap((gap) =>
    Array.from({ length: gap.count }, (_, at) => gap.start + (gap.width * (at + 1)) / (gap.count + 1)),
  );
}

export function alongStrand({ curve }: Strand, share: number): Spot {
  const weights = [(1 - share) ** 3, 3 * (1 - share) ** 2 * share, 3 * (1 - share) * share ** 2, share ** 3];
  const axis = (at: number): number =>
    curve.reduce((sum, spot, control) => sum + weights[control] * spot[at], 0);
  return [axis(0), axis(1)];
}

/** The nodes, the tips of stubs and the far sides of loops. */
export function* extremities(strands: readonly Strand[]): Generator<Spot> {
  for (const strand of strands) {
    const { curve } = strand;
    yield curve[0];
    yield curve[0] === curve[3] ? alongStrand(strand, 0.5) : curve[3];
  }
}

const spell = ([x, y]: Spot): string => `${Math.round(x)} ${Math.round(y)}`;

/** Most strands are, and a line is much cheaper than a curve both to spell and to paint. */
function isStraight([from, control, , to]: Strand["curve"]): boolean {
  return (
    Math.abs(4 * control[0] - 3 * from[0] - to[0]) + Math.abs(4 * control[1] - 3 * from[1] - to[1]) < 0.5
  );
}

export function strandPath({ curve }: Strand): string {
  if (isStraight(curve)) return linePath(curve[0], curve[3]);
  return `M${spell(curve[0])}C${spell(curve[1])} ${spell(curve[2])} ${spell(curve[3])}`;
}

/** A path of no length, which a round cap draws as a disc. */
export function dotPath(spot: Spot): string {
  return `M${spell(spot)}h0`;
}

export function linePath(from: Spot, to: Spot): string {
  return `M${spell(from)}L${spell(to)}`;
}

/** The node under a spot, or else the port at the nearer end of the strand there. */
export function hitAt(
  positions: Float32Array,
  strands: readonly Strand[],
  [x, y]: Spot,
  tolerance: number,
): { simplex: number } | { port: number } | null {
  let found: { simplex: number } | { port: number } | null = null;
  let least = Math.max(NODE_RADIUS, tolerance);
  for (let simplex = 0; 2 * simplex < positions.length; simplex++) {
    const distance = Math.hypot(positions[2 * simplex] - x, positions[2 * simplex + 1] - y);
    if (distance < least) [least, found] = [distance, { simplex }];
  }
  if (found) return found;
  least = tolerance;
  for (const strand of strands) {
    const isBeside = (axis: number, value: number): boolean =>
      strand.curve.some((spot) => spot[axis] < value + tolerance) &&
      strand.curve.some((spot) => spot[axis] > value - tolerance);
    if (!isBeside(0, x) || !isBeside(1, y)) continue;
    for (let share = 0; share <= 1; share += 1 / 48) {
      const [onX, onY] = alongStrand(strand, share);
      const distance = Math.hypot(onX - x, onY - y);
      if (distance < least)
        [least, found] = [distance, { port: share > 0.5 && strand.other >= 0 ? strand.other : strand.port }];
    }
  }
  return found;
}
