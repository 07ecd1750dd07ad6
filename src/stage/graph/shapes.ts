/** The dual graph as curves: an arc for each gluing, a loop for one within a simplex, and a stub for a free facet. */
import { identity } from "../../../engine/maths/permutation.ts";
import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";
import { alongCurve, type Curve, type Spot } from "../../../workers/shared/geometry.ts";
import { detours, type Detour } from "./detours.ts";

export const NODE_RADIUS = 13;
const PARALLEL_GAP = 24;
const LOOP_REACH = 72;
/** The distance by which the pointer may miss a node or a strand, however far the picture is zoomed out. */
const HIT_PIXELS = 7;

/** A strand is an edge of the dual graph, drawn as a cubic Bézier curve from the node of `port`. */
export interface Strand {
  readonly port: number;
  /** The port at the other end, or −1 for a stub. */
  readonly other: number;
  readonly curve: Curve;
}

export function nodeAt(positions: Float32Array, simplex: number): Spot {
  return [positions[2 * simplex], positions[2 * simplex + 1]];
}

function towards([x, y]: Spot, angle: number, length: number): Spot {
  return [x + length * Math.cos(angle), y + length * Math.sin(angle)];
}

/** Lays a strand for each port. Both ports of a gluing have the same strand. `wall` lists nodes that stand in line. */
export function layStrands(
  triangulation: Triangulation,
  positions: Float32Array,
  wall?: readonly number[],
): Strand[] {
  const detour = detours(positions, wall);
  const strands = new Array<Strand>(triangulation.neighbours.length);
  for (let simplex = 0; simplex < triangulation.size; simplex++) {
    layArcs(triangulation, simplex, positions, detour, strands);
    layLoopsAndStubs(triangulation, simplex, nodeAt(positions, simplex), strands);
  }
  return strands;
}

/** Lays the gluings from a simplex to those with higher numbers. Parallel ones bow apart. */
function layArcs(
  triangulation: Triangulation,
  simplex: number,
  positions: Float32Array,
  detour: Detour,
  strands: Strand[],
): void {
  const { neighbours, dimension } = triangulation;
  const first = simplex * (dimension + 1);
  for (let port = first; port <= first + dimension; port++) {
    if (neighbours[port] <= simplex) continue;
    let parallel = 0;
    let place = 0;
    for (let beside = first; beside <= first + dimension; beside++) {
      if (beside === port) place = parallel;
      if (neighbours[beside] === neighbours[port]) parallel++;
    }
    const bow =
      detour(simplex, neighbours[port]) +
      (place - (parallel - 1) / 2) * PARALLEL_GAP * Math.min(1, 4 / parallel);
    const curve = arc(nodeAt(positions, simplex), nodeAt(positions, neighbours[port]), bow);
    const other = triangulation.partnerPort(port);
    strands[port] = strands[other] = { port, other, curve };
  }
}

function direction(from: Spot, to: Spot): number {
  return Math.atan2(to[1] - from[1], to[0] - from[0]);
}

export function arc(from: Spot, to: Spot, bow: number): Curve {
  const x = to[0] - from[0];
  const y = to[1] - from[1];
  const sideways = bow / (Math.sqrt(x * x + y * y) || 1);
  const control = (share: number): Spot => [
    from[0] + share * x - sideways * y,
    from[1] + share * y + sideways * x,
  ];
  return [from, control(0.25), control(0.75), to];
}

/** Lays loops and stubs in the gaps between the arcs at a node, which must all have been laid. */
function layLoopsAndStubs(
  triangulation: Triangulation,
  simplex: number,
  node: Spot,
  strands: Strand[],
): void {
  const corners = triangulation.dimension + 1;
  const ports: number[] = [];
  for (let port = simplex * corners; port < (simplex + 1) * corners; port++) {
    const other = triangulation.partnerPort(port);
    if (!strands[port] && (other < 0 || other > port)) ports.push(port);
  }
  if (ports.length === 0) return;
  const taken = identity(corners).flatMap((facet) => {
    const strand = strands[simplex * corners + facet];
    if (!strand) return [];
    return [direction(node, strand.curve[strand.port === simplex * corners + facet ? 1 : 2])];
  });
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
function freeDirections(taken: readonly number[], count: number): number[] {
  const turn = 2 * Math.PI;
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

/** The points that bound the picture: for each port its node, the tip of its stub, or the far side of its loop. */
export function extremities(strands: readonly Strand[]): Spot[] {
  return strands.map((strand, port) => {
    const { curve } = strand;
    if (curve[0] === curve[3]) return port === strand.port ? curve[0] : alongCurve(curve, 0.5);
    return port === strand.port && strand.other >= 0 ? curve[0] : curve[3];
  });
}

const spell = (spot: Spot): string => `${Math.round(spot[0])} ${Math.round(spot[1])}`;

/** Most strands are straight, and a line is much cheaper than a curve both to spell and to paint. */
function isStraight([from, control, , to]: Curve): boolean {
  return (
    Math.abs(4 * control[0] - 3 * from[0] - to[0]) + Math.abs(4 * control[1] - 3 * from[1] - to[1]) < 0.5
  );
}

export function strandPath({ curve }: Pick<Strand, "curve">): string {
  if (isStraight(curve)) return linePath(curve[0], curve[3]);
  return `M${spell(curve[0])}C${spell(curve[1])} ${spell(curve[2])} ${spell(curve[3])}`;
}

/** The width of the stroke that makes a halo round a node. Its rim never shrinks below a few pixels. */
export function haloWidth(scale: number): number {
  return 2 * NODE_RADIUS + Math.max(11, 8 / scale);
}

/** A path of no length, which a round cap draws as a disc. */
export function dotPath(spot: Spot): string {
  return `M${spell(spot)}h0`;
}

export function linePath(from: Spot, to: Spot): string {
  return `M${spell(from)}L${spell(to)}`;
}

function isBeside(curve: Curve, axis: number, value: number, tolerance: number): boolean {
  return (
    Math.min(curve[0][axis], curve[1][axis], curve[2][axis], curve[3][axis]) < value + tolerance &&
    Math.max(curve[0][axis], curve[1][axis], curve[2][axis], curve[3][axis]) > value - tolerance
  );
}

/** The node under a spot of a picture that is drawn at the given scale, or null. */
export function nodeNear(positions: Float32Array, [x, y]: Spot, scale: number): number | null {
  let [nearest, least] = [null as number | null, Math.max(NODE_RADIUS, HIT_PIXELS / scale)];
  for (let node = 0; 2 * node < positions.length; node++) {
    const distance = Math.hypot(positions[2 * node] - x, positions[2 * node + 1] - y);
    if (distance < least) [nearest, least] = [node, distance];
  }
  return nearest;
}

/** The port at the nearer end of the strand under a spot, or null. */
export function portNear(strands: readonly Strand[], [x, y]: Spot, scale: number): number | null {
  const tolerance = HIT_PIXELS / scale;
  let [nearest, least] = [null as number | null, tolerance];
  for (const { port, other, curve } of strands) {
    if (!isBeside(curve, 0, x, tolerance) || !isBeside(curve, 1, y, tolerance)) continue;
    for (let share = 0; share <= 1; share += 1 / 48) {
      const [onX, onY] = alongCurve(curve, share);
      const distance = Math.hypot(onX - x, onY - y);
      if (distance < least) [nearest, least] = [share > 0.5 && other >= 0 ? other : port, distance];
    }
  }
  return nearest;
}
