/**
 * Chooses where to cut a connected surface open. Shortest paths are grown from a root, or from the edges that are
 * already open, and the other gluings are made from the farthest inwards while they form a tree. What is left is the
 * shortest system of loops at that root (Erickson and Whittlesey 2005, "Greedy optimal homotopy and homology
 * generators"). Of several tries, the one with the shortest rim and fewest sides is taken; the shortest cut of all is
 * NP-hard to find. Each try takes time n log n.
 */
import { least } from "../../maths/order.ts";
import { UnionFind } from "../../maths/union-find.ts";
import { componentsOf } from "../../triangulation/components.ts";
import { degrees } from "../../triangulation/skeleton/face-table.ts";
import { facesOf } from "../../triangulation/skeleton/skeleton.ts";
import { BOUNDARY, type Triangulation } from "../../triangulation/triangulation.ts";
import type { Shape } from "../shape.ts";
import { cornerAfter } from "./corners.ts";
import { discOf, type Disc } from "./disc.ts";
import { pathTo, shortestPaths, type ShortestPaths } from "./shortest-paths.ts";
import { sidesOf } from "./sides.ts";

/** The most roots to try, and the most triangles to go through in all the tries. */
const MOST_ROOTS = 8;
const MOST_WORK = 4000;
/** The most work to spend on loops that stay apart, counted as loops times triangles. */
const MOST_WORK_ON_LOOPS = 80_000;

/** The gluings that `previous` made are made again where they can be, and its cut stays open where it is still needed. */
export function cutOpen(surface: Triangulation, previous?: Shape): Disc {
  const isOld = (port: number): boolean =>
    previous !== undefined &&
    [0, 1, 2].some((steps) => !Number.isNaN(previous.corners[3 * cornerAfter(port, steps)]));
  const open = new Uint8Array(surface.neighbours.length).map((_, port) => {
    const other = surface.partnerPort(port);
    return Number(other === BOUNDARY || (isOld(port) && isOld(other) && !previous?.stuck[port]));
  });
  const busiest = byDegree(surface);
  if (isSphere(surface)) {
    const slit = slitFrom(surface, busiest[0]);
    // A sphere that was closed by a last gluing has hardly any cut to keep.
    if (2 * countOf(open) < countOf(slit)) return cutFrom(surface, verticesOn(surface, slit), slit);
  }
  if (open.includes(1)) return cutFrom(surface, verticesOn(surface, open), open, previous?.stuck);
  const roots = busiest.slice(0, Math.max(1, Math.min(MOST_ROOTS, MOST_WORK / surface.size)));
  const discs = roots.map((root) => cutFrom(surface, [root], open));
  const loops = separateLoops(surface, busiest[0]);
  if (loops.includes(1)) discs.push(cutFrom(surface, verticesOn(surface, loops), loops));
  const tries = discs.map((disc) => ({ disc, cost: disc.rim.length * sidesOf(surface, disc).length }));
  return least(tries, (first, second) => first.cost - second.cost).disc;
}

/** The polygon of a spanning tree, with every vertex on its rim. */
export function cutToTree(surface: Triangulation): Disc {
  return discOf(surface, spanningTree(surface, Array.from(surface.neighbours.keys())), []);
}

function cutFrom(surface: Triangulation, roots: number[], open: Uint8Array, wasStuck?: Uint8Array): Disc {
  const tree = spanningTree(surface, farthestFirst(surface, shortestPaths(surface, roots), open, wasStuck));
  const isClosed = (port: number): boolean => !open[port];
  return discOf(surface, tree, isSphere(surface) ? [isClosed] : [isClosed, () => true]);
}

/** One port of each gluing that is on no shortest path, with the open ones last. Ties go in breadth-first order. */
function farthestFirst(
  surface: Triangulation,
  { depths, arrivals }: ShortestPaths,
  open: Uint8Array,
  wasStuck?: Uint8Array,
): number[] {
  const { faceAt } = facesOf(surface, 0);
  const depthAt = (corner: number): number =>
    depths[faceAt[corner]] < 0 ? depths.length : depths[faceAt[corner]];
  const isListed = new Uint8Array(open.length);
  for (const port of arrivals) if (port >= 0) isListed[port] = isListed[surface.partnerPort(port)] = 1;
  const ranks = new Int32Array(open.length);
  const ports: number[] = [];
  for (const triangle of componentsOf(surface).order) {
    for (let port = 3 * triangle; port < 3 * triangle + 3; port++) {
      if (isListed[port] || surface.neighbours[port] === BOUNDARY) continue;
      isListed[surface.partnerPort(port)] = 1;
      const depth = depthAt(cornerAfter(port, 1)) + depthAt(cornerAfter(port, 2));
      ranks[port] = open[port] ? -1 : 2 * depth + (wasStuck?.[port] ?? 0);
      ports.push(port);
    }
  }
  return ports.toSorted((first, second) => ranks[second] - ranks[first]);
}

/**
 * Short loops that meet only at the root, as many as can be found one after another. A full set of them makes a surface
 * of genus g into a polygon with 4g sides, which is the fewest.
 */
function separateLoops(surface: Triangulation, root: number): Uint8Array {
  const { faceAt, count } = facesOf(surface, 0);
  const loops = new Uint8Array(faceAt.length);
  const wanted = 2 - count + surface.size / 2;
  for (let found = 0; found < wanted && wanted * surface.size <= MOST_WORK_ON_LOOPS; found++) {
    const paths = shortestPaths(surface, [root], verticesOn(surface, loops));
    const ports = farthestFirst(surface, paths, loops);
    const tree = spanningTree(surface, ports);
    const loopThrough = (port: number): number[] | null => {
      const ends = [1, 2].map((steps) => faceAt[cornerAfter(port, steps)]);
      if (tree[port] || loops[port] || ends.some((end) => paths.depths[end] < 0)) return null;
      const [out, back] = ends.map((end) => pathTo(surface, paths, end));
      return out.length > 0 && out.at(-1) === back.at(-1) ? null : [...out, port, ...back];
    };
    const shortest = ports.findLast(loopThrough);
    if (shortest === undefined) break;
    mark(surface, loops, loopThrough(shortest)!);
  }
  return loops;
}

/** Takes each gluing in turn unless it would close a cycle. */
function spanningTree(surface: Triangulation, ports: readonly number[]): Uint8Array {
  const pieces = new UnionFind(surface.size);
  const tree = new Uint8Array(surface.neighbours.length);
  for (const port of ports) {
    const neighbour = surface.neighbours[port];
    if (neighbour !== BOUNDARY && pieces.unite(Math.floor(port / 3), neighbour))
      tree[port] = tree[surface.partnerPort(port)] = 1;
  }
  return tree;
}

/** A sphere is opened from pole to pole, as a map is, since the whole of it would be crushed inside a shorter slit. */
function slitFrom(surface: Triangulation, start: number): Uint8Array {
  const paths = shortestPaths(surface, [shortestPaths(surface, [start]).farthest]);
  const slit = new Uint8Array(surface.neighbours.length);
  mark(surface, slit, pathTo(surface, paths, paths.farthest));
  return slit;
}

function mark(surface: Triangulation, marks: Uint8Array, ports: readonly number[]): void {
  for (const port of ports) marks[port] = marks[surface.partnerPort(port)] = 1;
}

const countOf = (marks: Uint8Array): number => marks.reduce((sum, isMarked) => sum + isMarked, 0);

function isSphere(surface: Triangulation): boolean {
  return !surface.neighbours.includes(BOUNDARY) && facesOf(surface, 0).count - surface.size / 2 === 2;
}

/** Loops can leave a vertex of high degree by separate ways, which makes for few sides, and they share out its angle. */
function byDegree(surface: Triangulation): number[] {
  const counts = degrees(facesOf(surface, 0));
  return Array.from(counts.keys()).toSorted((first, second) => counts[second] - counts[first]);
}

function verticesOn(surface: Triangulation, ports: Uint8Array): number[] {
  const { faceAt } = facesOf(surface, 0);
  const vertices = new Set<number>();
  ports.forEach((isOn, port) => {
    if (isOn) vertices.add(faceAt[cornerAfter(port, 1)]).add(faceAt[cornerAfter(port, 2)]);
  });
  return [...vertices];
}
