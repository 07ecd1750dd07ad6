/**
 * Takes the inner vertices out of a disc in rounds, each by collapsing it along an edge, and puts them back into a
 * drawing so that no triangle turns over (Shen, Jiang, Zorin and Panozzo 2019, "Progressive embedding"). Every inner
 * vertex has an edge along which it can go. A round takes out a fixed share of them, so the time is almost linear.
 */
import { cornerAfter } from "./corners.ts";
import { twiceArea, withTriangles, type Mesh } from "./mesh.ts";

/** An inner vertex that went to its neighbour `target`, between `before` and `after` on its anticlockwise link. */
export interface Collapse {
  readonly vertex: number;
  readonly target: number;
  readonly before: number;
  readonly after: number;
}

export interface CoarseningRound {
  /** The disc as it was before the round. */
  readonly mesh: Mesh;
  /** No two of these vertices are neighbours. */
  readonly collapses: readonly Collapse[];
}

/** Vertices whose degree is more than this above the least wait for a later round, as they hold the disc together. */
const DEGREE_RANGE = 5;

/** The rounds that take out every inner vertex. Those that are gone keep their numbers, and have no corners. */
export function coarseningRounds(fine: Mesh): CoarseningRound[] {
  const rounds: CoarseningRound[] = [];
  const edges = new EdgeSet(fine);
  for (let mesh = fine; mesh.masses.length > mesh.rimCount - 2;) {
    const collapses = chooseCollapses(mesh, edges);
    rounds.push({ mesh, collapses });
    mesh = collapsed(mesh, collapses);
  }
  return rounds;
}

/** The edges that there have ever been. One that has gone had an end that has gone too, so it is never asked for. */
class EdgeSet {
  readonly #keys = new Set<number>();
  readonly #vertexCount: number;

  constructor({ triangles, vertexCount }: Mesh) {
    this.#vertexCount = vertexCount;
    triangles.forEach((vertex, corner) => this.add(vertex, triangles[cornerAfter(corner, 1)]));
  }

  add(first: number, second: number): void {
    this.#keys.add(this.#key(first, second));
  }

  has(first: number, second: number): boolean {
    return this.#keys.has(this.#key(first, second));
  }

  #key(first: number, second: number): number {
    return Math.min(first, second) * this.#vertexCount + Math.max(first, second);
  }
}

function chooseCollapses(mesh: Mesh, edges: EdgeSet): Collapse[] {
  const { starts, nexts, rimCount, vertexCount } = mesh;
  const degrees = starts.subarray(1).map((end, vertex) => end - starts[vertex]);
  const inner: number[] = [];
  for (let vertex = rimCount; vertex < vertexCount; vertex++) if (degrees[vertex] > 0) inner.push(vertex);
  inner.sort((first, second) => degrees[first] - degrees[second]);
  const mostDegree = degrees[inner[0]] + DEGREE_RANGE;
  const isHeld = new Uint8Array(vertexCount);
  const collapses: Collapse[] = [];
  for (const vertex of inner) {
    if (isHeld[vertex] || degrees[vertex] > mostDegree) continue;
    const collapse = bestCollapse(mesh, vertex, degrees, edges);
    collapses.push(collapse);
    for (let at = starts[vertex]; at < starts[vertex + 1]; at++) {
      isHeld[nexts[at]] = 1;
      if (nexts[at] !== collapse.target) edges.add(nexts[at], collapse.target);
    }
  }
  return collapses;
}

/** The target is the neighbour of least degree that no chord of the link joins to another, which would be doubled. */
function bestCollapse(mesh: Mesh, vertex: number, degrees: Int32Array, edges: EdgeSet): Collapse {
  const { starts, nexts, lasts } = mesh;
  const [start, end] = [starts[vertex], starts[vertex + 1]];
  let best = -1;
  for (let at = start; at < end; at++) {
    if (best >= 0 && degrees[nexts[at]] >= degrees[nexts[best]]) continue;
    let joined = 0;
    for (let other = start; other < end && joined <= 2; other++)
      if (edges.has(nexts[at], nexts[other])) joined++;
    if (joined === 2) best = at;
  }
  const target = nexts[best];
  return { vertex, target, before: nexts[lasts.indexOf(target, start)], after: lasts[best] };
}

/** The two triangles that vanish in a collapse leave their room to the others round the vertex. */
function collapsed(mesh: Mesh, collapses: readonly Collapse[]): Mesh {
  const { starts, corners, nexts, lasts } = mesh;
  const [triangles, masses] = [mesh.triangles.slice(), mesh.masses.slice()];
  for (const { vertex, target } of collapses) {
    const [start, end] = [starts[vertex], starts[vertex + 1]];
    let total = 0;
    for (let at = start; at < end; at++) total += masses[Math.floor(corners[at] / 3)];
    for (let at = start; at < end; at++) {
      const vanishes = nexts[at] === target || lasts[at] === target;
      masses[Math.floor(corners[at] / 3)] = vanishes ? 0 : total / (end - start - 2);
      triangles[corners[at]] = target;
    }
  }
  return withTriangles(
    mesh,
    triangles.filter((_, corner) => masses[Math.floor(corner / 3)] > 0),
    masses.filter((mass) => mass > 0),
  );
}

/** The share of the way to the first place where a triangle would be flat. */
const RESTORED_SHARE = 0.5;

/** Draws a vertex out of its target, along the bisector of the angle that its link has there. */
export function restore(mesh: Mesh, places: Float64Array, { vertex, target, before, after }: Collapse): void {
  const { starts, nexts, lasts } = mesh;
  const [x, y] = [places[2 * target], places[2 * target + 1]];
  const bearing = (to: number): number => Math.atan2(places[2 * to + 1] - y, places[2 * to] - x);
  const [from, to] = [bearing(after), bearing(before)];
  const angle = (from + to) / 2 + (to < from ? Math.PI : 0);
  const [across, up] = [Math.cos(angle), Math.sin(angle)];
  let reach = Infinity;
  for (let at = starts[vertex]; at < starts[vertex + 1]; at++) {
    const [next, last] = [nexts[at], lasts[at]];
    const loss =
      across * (places[2 * last + 1] - places[2 * next + 1]) + up * (places[2 * next] - places[2 * last]);
    if (loss > 0 && next !== target && last !== target)
      reach = Math.min(reach, twiceArea(places, target, next, last) / loss);
  }
  places[2 * vertex] = x + RESTORED_SHARE * reach * across;
  places[2 * vertex + 1] = y + RESTORED_SHARE * reach * up;
}
