/** Finds which boxes meet, and whether two tetrahedra overlap. */
import { identity } from "../../maths/permutation.ts";

/** Boxes along the axes, each with its three least coordinates and then its three greatest. */
export class Boxes {
  readonly bounds: Float64Array;

  constructor(count: number) {
    this.bounds = new Float64Array(6 * count);
    for (let box = 0; box < count; box++) this.clear(box);
  }

  clear(box: number): void {
    for (let axis = 0; axis < 3; axis++) {
      this.bounds[6 * box + axis] = Infinity;
      this.bounds[6 * box + axis + 3] = -Infinity;
    }
  }

  /** Widens a box to hold a point, with a margin round it. */
  include(box: number, points: Float64Array, point: number, margin = 0): void {
    const { bounds } = this;
    for (let axis = 0, at = 6 * box; axis < 3; axis++, at++) {
      bounds[at] = Math.min(bounds[at], points[3 * point + axis] - margin);
      bounds[at + 3] = Math.max(bounds[at + 3], points[3 * point + axis] + margin);
    }
  }

  meet(first: number, second: number): boolean {
    const { bounds } = this;
    for (let axis = 0; axis < 3; axis++)
      if (
        bounds[6 * first + axis] > bounds[6 * second + axis + 3] ||
        bounds[6 * second + axis] > bounds[6 * first + axis + 3]
      )
        return false;
    return true;
  }

  /** Lists the pairs of these boxes that meet, one after another, by a sweep along the x-axis. */
  meetingPairs(): Int32Array {
    const sorted = this.#sorted();
    const pairs = new Pairs(16 * sorted.order.length);
    for (let at = 0; at < sorted.order.length; at++) pairs.scan(sorted, at, sorted, at + 1, 0);
    return pairs.list;
  }

  /** Lists the pairs of one of these boxes and one of some others that meet, with this one first. */
  pairsWith(others: Boxes): Int32Array {
    const [ours, theirs] = [this.#sorted(), others.#sorted()];
    const pairs = new Pairs(8 * ours.order.length);
    for (let our = 0, their = 0; our < ours.order.length && their < theirs.order.length;) {
      if (ours.bounds[6 * our] <= theirs.bounds[6 * their]) pairs.scan(ours, our++, theirs, their, 0);
      else pairs.scan(theirs, their++, ours, our, 1);
    }
    return pairs.list;
  }

  #sorted(): SortedBoxes {
    const { bounds } = this;
    const order = identity(bounds.length / 6).sort((first, second) => bounds[6 * first] - bounds[6 * second]);
    const sorted = new Float64Array(bounds.length);
    for (let place = 0; place < order.length; place++)
      for (let at = 0; at < 6; at++) sorted[6 * place + at] = bounds[6 * order[place] + at];
    return { order, bounds: sorted };
  }
}

/** Boxes in the order of their least x, with the number that each had. */
interface SortedBoxes {
  readonly order: readonly number[];
  readonly bounds: Float64Array;
}

class Pairs {
  #store: Int32Array;
  #end = 0;

  constructor(expected: number) {
    this.#store = new Int32Array(2 * expected);
  }

  get list(): Int32Array {
    return this.#store.subarray(0, this.#end);
  }

  /** Pairs one box with those that it meets from `start` on. It takes the given place, 0 or 1, in each pair. */
  scan(own: SortedBoxes, box: number, { order, bounds }: SortedBoxes, start: number, place: number): void {
    if (this.#end + 2 * order.length > this.#store.length) {
      const { list } = this;
      (this.#store = new Int32Array(2 * (this.#end + order.length))).set(list);
    }
    const store = this.#store;
    const lowY = own.bounds[6 * box + 1],
      lowZ = own.bounds[6 * box + 2];
    const highX = own.bounds[6 * box + 3],
      highY = own.bounds[6 * box + 4],
      highZ = own.bounds[6 * box + 5];
    let end = this.#end;
    for (let other = start, at = 6 * start; at < bounds.length && bounds[at] <= highX; other++, at += 6) {
      // The four tests are made together because the processor cannot guess how each would branch.
      if (
        +(bounds[at + 1] > highY) |
        +(bounds[at + 4] < lowY) |
        +(bounds[at + 2] > highZ) |
        +(bounds[at + 5] < lowZ)
      )
        continue;
      store[end + place] = own.order[box];
      store[end + 1 - place] = order[other];
      end += 2;
    }
    this.#end = end;
  }
}

/** Tetrahedra may cut this deep into each other, for rounding. Edges are about 1 long. */
const TOLERANCE = 1e-9;

/** The ends of each edge. The edges 0 and 1, 0 and 2, 1 and 2, and 3 and 4 span the four faces. */
const EDGE_ENDS = [0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3];
/** These pairs of edges, with those of the second tetrahedron numbered from 6, give the planes that may part two. */
const EDGE_PAIRS = [
  ...[0, 6].flatMap((first) => [0, 1, 0, 2, 1, 2, 3, 4].map((edge) => first + edge)),
  ...Array.from({ length: 36 }, (_, pair) => [Math.floor(pair / 6), 6 + (pair % 6)]).flat(),
];
const edges = new Float64Array(36);

/**
 * Says whether the insides of two tetrahedra meet, given the twelve coordinates of each. If they do not, then they are
 * parted by a plane that is parallel to a face, or to an edge of each.
 */
export function tetrahedraOverlap(corners: Float64Array, first: number, second: number): boolean {
  for (let edge = 0; edge < 12; edge++) {
    const start = 12 * (edge < 6 ? first : second);
    const from = start + 3 * EDGE_ENDS[2 * (edge % 6)];
    const to = start + 3 * EDGE_ENDS[2 * (edge % 6) + 1];
    for (let axis = 0; axis < 3; axis++) edges[3 * edge + axis] = corners[to + axis] - corners[from + axis];
  }
  for (let at = 0; at < EDGE_PAIRS.length; at += 2)
    if (planeParts(corners, first, second, 3 * EDGE_PAIRS[at], 3 * EDGE_PAIRS[at + 1])) return false;
  return true;
}

function planeParts(corners: Float64Array, first: number, second: number, u: number, v: number): boolean {
  const x = edges[u + 1] * edges[v + 2] - edges[u + 2] * edges[v + 1];
  const y = edges[u + 2] * edges[v] - edges[u] * edges[v + 2];
  const z = edges[u] * edges[v + 1] - edges[u + 1] * edges[v];
  let firstLow = Infinity,
    firstHigh = -Infinity,
    secondLow = Infinity,
    secondHigh = -Infinity;
  for (let at = 0; at < 12; at += 3) {
    const i = 12 * first + at,
      j = 12 * second + at;
    const ours = x * corners[i] + y * corners[i + 1] + z * corners[i + 2];
    const theirs = x * corners[j] + y * corners[j + 1] + z * corners[j + 2];
    if (ours < firstLow) firstLow = ours;
    if (ours > firstHigh) firstHigh = ours;
    if (theirs < secondLow) secondLow = theirs;
    if (theirs > secondHigh) secondHigh = theirs;
  }
  const length = Math.sqrt(x * x + y * y + z * z);
  return length > 1e-12 && Math.min(firstHigh - secondLow, secondHigh - firstLow) < TOLERANCE * length;
}

/** Says whether any two tetrahedra of a table of corners overlap. */
export function hasOverlap(corners: Float64Array): boolean {
  const boxes = new Boxes(corners.length / 12);
  for (let corner = 0; corner < corners.length / 3; corner++) boxes.include(corner >> 2, corners, corner);
  const pairs = boxes.meetingPairs();
  for (let at = 0; at < pairs.length; at += 2)
    if (tetrahedraOverlap(corners, pairs[at], pairs[at + 1])) return true;
  return false;
}
