/**
 * What the net of a surface keeps through a flip or a Pachner move. Those replace triangles, but the edges round the
 * new ones are old, and hand on their places, their letters and whether they were cut. It takes linear time.
 */
import { distance, pointAt } from "../../engine/maths/point.ts";
import { cornerAcross, cornerAfter } from "../../engine/shapes/polygon/corners.ts";
import type { Shape } from "../../engine/shapes/shape.ts";
import { BOUNDARY, type Triangulation } from "../../engine/triangulation/triangulation.ts";

/** An edge that outlived its triangle: its port and the corners at its two ends, before the edit and after. */
export interface Heirloom {
  readonly before: readonly [port: number, tail: number, head: number];
  readonly after: readonly [port: number, tail: number, head: number];
}

interface Net {
  readonly shape: Shape;
  readonly pairs: Int32Array;
}

/** The most ports whose partners a flip changes: those of four edges. */
const MOST_CHANGED_PORTS = 8;

/** A flip may leave every gluing as it was, so the Curves lens says here which port it is about to flip. */
export const announcedFlips = new WeakMap<Triangulation, number>();

/**
 * The edges of the two triangles, if `after` comes from `before` by one of the Curves lens's flips or by undoing one.
 * Such a flip turns the diagonal of its square, and each of the other four edges moves on to the next port round it.
 */
export function edgesOfFlip(before: Triangulation, after: Triangulation): Heirloom[] | null {
  if (before.dimension !== 2 || after.dimension !== 2 || before.size !== after.size) return null;
  const announced = announcedFlips.get(before);
  const changed = Array.from(before.neighbours.keys()).filter(
    (port) => before.partnerPort(port) !== after.partnerPort(port),
  );
  if (changed.length > MOST_CHANGED_PORTS) return null;
  const diagonals = changed.flatMap((port) => [cornerAfter(port, 1), cornerAfter(port, 2)]);
  for (const diagonal of announced === undefined ? diagonals : [announced, ...diagonals]) {
    for (const direction of [-1, 1]) {
      const edges = turnedEdges(before, diagonal, direction);
      if (edges && explains(edges, before, after)) return edges;
    }
  }
  return null;
}

function turnedEdges(surface: Triangulation, diagonal: number, direction: number): Heirloom[] | null {
  const other = surface.partnerPort(diagonal);
  if (other === BOUNDARY || Math.floor(other / 3) === Math.floor(diagonal / 3)) return null;
  const [tail, head] = [cornerAfter(diagonal, 1), cornerAfter(diagonal, 2)];
  const [farTail, farHead] = [tail, head].map((corner) => cornerAcross(surface, diagonal, corner));
  const square: Heirloom["before"][] = [
    [tail, head, diagonal],
    [head, diagonal, tail],
    [farHead, farTail, other],
    [farTail, other, farHead],
  ];
  // The diagonal comes first, so that the other edges have the last word on where the corners are.
  const diagonals: Heirloom["before"][] = [
    [diagonal, tail, head],
    [other, farHead, farTail],
  ];
  return [
    ...diagonals.map((edge) => ({ before: edge, after: edge })),
    ...square.map((edge, at) => ({ before: edge, after: square[(at + 4 + direction) % 4] })),
  ];
}

function explains(edges: readonly Heirloom[], before: Triangulation, after: Triangulation): boolean {
  const moves = new Map(edges.map((edge) => [edge.before[0], edge.after[0]]));
  const moved = (port: number): number => moves.get(port) ?? port;
  return before.neighbours.every(
    (_, port) => after.partnerPort(moved(port)) === moved(before.partnerPort(port)),
  );
}

/** The edges at which an old triangle met one that has gone, and now meets a new one. */
export function edgesRoundNew(
  before: Triangulation,
  after: Triangulation,
  destinations: Int32Array,
): Heirloom[] {
  const survivors = new Set(destinations);
  const across = (surface: Triangulation, port: number): Heirloom["before"] => [
    surface.partnerPort(port),
    cornerAcross(surface, port, cornerAfter(port, 1)),
    cornerAcross(surface, port, cornerAfter(port, 2)),
  ];
  const edges: Heirloom[] = [];
  before.neighbours.forEach((neighbour, port) => {
    const triangle = destinations[Math.floor(port / 3)];
    if (triangle < 0 || neighbour === BOUNDARY || destinations[neighbour] >= 0) return;
    const now = 3 * triangle + (port % 3);
    if (after.neighbours[now] !== BOUNDARY && !survivors.has(after.neighbours[now]))
      edges.push({ before: across(before, port), after: across(after, now) });
  });
  return edges;
}

/** Writes what the edges had in the `old` net into the `memory`, which so far holds only what kept its triangle. */
export function handOn(edges: readonly Heirloom[], old: Net, after: Triangulation, memory: Net): void {
  const { corners, stuck } = memory.shape;
  const [ports, triangles] = [new Set<number>(), new Set(edges.map((edge) => Math.floor(edge.after[0] / 3)))];
  for (const edge of edges) {
    const [from, to] = [edge.before[0], edge.after[0]];
    const other = after.partnerPort(to);
    for (const end of [1, 2]) corners.set(pointAt(old.shape.corners, edge.before[end]), 3 * edge.after[end]);
    memory.pairs[to] = old.pairs[from];
    if (other !== BOUNDARY) stuck[to] = stuck[other] = old.shape.stuck[from];
    ports.add(to);
  }
  // Any other gluing of these triangles was inside the polygon, unless its two sides are known to have been apart.
  for (const port of [...triangles].flatMap((triangle) => [
    3 * triangle,
    3 * triangle + 1,
    3 * triangle + 2,
  ])) {
    if (ports.has(port) || after.neighbours[port] === BOUNDARY) continue;
    const isApart = [cornerAfter(port, 1), cornerAfter(port, 2)].some(
      (corner) => distance(pointAt(corners, corner), pointAt(corners, cornerAcross(after, port, corner))) > 0,
    );
    stuck[port] = stuck[after.partnerPort(port)] = Number(!isApart);
  }
}
