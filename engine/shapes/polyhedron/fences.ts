/**
 * Keeps the outside of a solid from passing through itself. It could only do so where a vertex meets a face, or an edge
 * another edge. So each vertex is given a short reach, and wherever two such things are within reach of each other, a
 * plane is put half way between them. While every vertex keeps within its reach and on its side of its planes, the
 * vertices may move in any order.
 */
import { NONE } from "./ball.ts";
import { Boxes } from "./overlap.ts";
import type { Solid } from "./solid.ts";

/** A vertex's reach is this share of the harmonic mean of its edges. */
const REACH = 0.12;

/** A plane is five numbers: its unit normal towards the vertex, its level, and the distance that is comfortable. */
export const PLANE_LENGTH = 5;

export class Fences {
  /** Where the vertices were when the planes were put up. */
  readonly anchors: Float64Array;
  readonly reaches: Float64Array;
  /** The planes of each vertex form a list, which ends with `NONE`. */
  readonly firstPlanes: Int32Array;
  nextPlanes = new Int32Array(1024);
  planes = new Float64Array(PLANE_LENGTH * 1024);
  count = 0;
  readonly #touching: number[] = [];
  /** The vector to the nearest point of the first of two things from that of the second. */
  readonly #gap = new Float64Array(3);

  constructor(mostVertices: number) {
    this.anchors = new Float64Array(3 * mostVertices);
    this.reaches = new Float64Array(mostVertices);
    this.firstPlanes = new Int32Array(mostVertices);
  }

  /** Puts up new planes for the vertices that may move, and returns the number of pairs that it looked at. */
  rebuild(solid: Solid, movers: readonly number[]): number {
    const { ball } = solid;
    this.anchors.set(solid.points);
    this.firstPlanes.fill(NONE);
    this.count = 0;
    this.#measureReaches(solid);
    const faces: number[] = [];
    const edges: number[] = [];
    for (const port of this.#facesNear(solid, movers)) {
      for (let place = 0; place < 3; place++) {
        const from = ball.faceVertex(port, place);
        const to = ball.faceVertex(port, (place + 1) % 3);
        faces.push(from);
        if (from < to) edges.push(from, to);
      }
    }
    const pairs =
      this.#partEdges(Int32Array.from(edges)) + this.#partFaces(Int32Array.from(faces), [...new Set(faces)]);
    for (const vertex of this.#touching.splice(0)) this.reaches[vertex] = 0;
    return pairs;
  }

  #facesNear({ ball, points }: Solid, movers: readonly number[]): number[] {
    if (movers.length === ball.vertexCount) return ball.outerFaces();
    // The first box holds all that moves: the movers, and the edges and faces at them.
    const boxes = new Boxes(2);
    for (const vertex of movers)
      for (const other of [vertex, ...ball.neighboursOf(vertex)])
        boxes.include(0, points, other, this.reaches[other]);
    return ball.outerFaces().filter((port) => {
      boxes.clear(1);
      for (let place = 0; place < 3; place++) boxes.include(1, points, ball.faceVertex(port, place));
      return boxes.meet(0, 1);
    });
  }

  #measureReaches({ ball, points }: Solid): void {
    for (let vertex = 0; vertex < ball.vertexCount; vertex++) {
      let [sum, count] = [0, 0];
      for (let corner = ball.firstCorners[vertex]; corner !== NONE; corner = ball.nextCorners[corner]) {
        for (let other = 1; other < 4; other++, count++) {
          const end = 3 * ball.vertexAt[corner ^ other];
          let squared = 0;
          for (let axis = 0; axis < 3; axis++)
            squared += (points[end + axis] - points[3 * vertex + axis]) ** 2;
          sum += 1 / Math.sqrt(squared);
        }
      }
      this.reaches[vertex] = (REACH * count) / sum;
    }
  }

  #partEdges(ends: Int32Array): number {
    const { anchors, reaches } = this;
    const boxes = new Boxes(ends.length / 2);
    ends.forEach((vertex, at) => boxes.include(at >> 1, anchors, vertex, reaches[vertex]));
    const pairs = boxes.meetingPairs();
    for (let at = 0; at < pairs.length; at += 2) {
      const a = ends[2 * pairs[at]],
        b = ends[2 * pairs[at] + 1],
        c = ends[2 * pairs[at + 1]],
        d = ends[2 * pairs[at + 1] + 1];
      if (a === c || a === d || b === c || b === d) continue;
      const ours = Math.max(reaches[a], reaches[b]);
      const theirs = Math.max(reaches[c], reaches[d]);
      if (gapOfSegments(anchors, a, b, c, d, this.#gap) < (ours + theirs) ** 2) this.#putPlane(a, b, c, d, d);
    }
    return pairs.length / 2;
  }

  #partFaces(corners: Int32Array, vertices: readonly number[]): number {
    const { anchors, reaches } = this;
    const [faceBoxes, vertexBoxes] = [new Boxes(corners.length / 3), new Boxes(vertices.length)];
    corners.forEach((vertex, at) => faceBoxes.include(Math.floor(at / 3), anchors, vertex, reaches[vertex]));
    vertices.forEach((vertex, at) => vertexBoxes.include(at, anchors, vertex, reaches[vertex]));
    const pairs = faceBoxes.pairsWith(vertexBoxes);
    for (let at = 0; at < pairs.length; at += 2) {
      const vertex = vertices[pairs[at + 1]];
      const a = corners[3 * pairs[at]],
        b = corners[3 * pairs[at] + 1],
        c = corners[3 * pairs[at] + 2];
      if (vertex === a || vertex === b || vertex === c) continue;
      const range = reaches[vertex] + Math.max(reaches[a], reaches[b], reaches[c]);
      if (gapToTriangle(anchors, vertex, a, b, c, range, this.#gap) < range ** 2)
        this.#putPlane(vertex, vertex, a, b, c);
    }
    return pairs.length / 2;
  }

  /** Parts the vertices a and b from c, d and e, across the gap that was last measured. A vertex may be repeated. */
  #putPlane(a: number, b: number, c: number, d: number, e: number): void {
    const { reaches } = this;
    const gap = this.#gap;
    const length = Math.sqrt(gap[0] ** 2 + gap[1] ** 2 + gap[2] ** 2);
    // No plane parts things that touch, so they must keep still.
    if (length < 1e-9) return [a, b, c, d, e].forEach((vertex) => this.#touching.push(vertex));
    for (let axis = 0; axis < 3; axis++) gap[axis] /= length;
    const level =
      (Math.min(this.#height(a), this.#height(b)) +
        Math.max(this.#height(c), this.#height(d), this.#height(e))) /
      2;
    const comfort = COMFORT * Math.min(reaches[a], reaches[b], reaches[c], reaches[d], reaches[e]);
    this.#fence(a, 1, level, comfort);
    if (b !== a) this.#fence(b, 1, level, comfort);
    this.#fence(c, -1, level, comfort);
    this.#fence(d, -1, level, comfort);
    if (e !== d) this.#fence(e, -1, level, comfort);
  }

  #height(vertex: number): number {
    const { anchors } = this;
    const gap = this.#gap;
    return gap[0] * anchors[3 * vertex] + gap[1] * anchors[3 * vertex + 1] + gap[2] * anchors[3 * vertex + 2];
  }

  #fence(vertex: number, side: number, level: number, comfort: number): void {
    if (side * (this.#height(vertex) - level) > this.reaches[vertex]) return;
    if (this.count === this.nextPlanes.length) this.#grow();
    const at = PLANE_LENGTH * this.count;
    for (let axis = 0; axis < 3; axis++) this.planes[at + axis] = side * this.#gap[axis];
    this.planes[at + 3] = side * level;
    this.planes[at + 4] = comfort;
    this.nextPlanes[this.count] = this.firstPlanes[vertex];
    this.firstPlanes[vertex] = this.count++;
  }

  #grow(): void {
    const { planes, nextPlanes } = this;
    (this.planes = new Float64Array(2 * planes.length)).set(planes);
    (this.nextPlanes = new Int32Array(2 * nextPlanes.length)).set(nextPlanes);
  }
}

/** A plane pushes away a vertex that is nearer than this share of the reaches there. */
const COMFORT = 0.35;

const clamped = (value: number): number => (value > 1 ? 1 : value > 0 ? value : 0);

/** Writes the shortest vector to the segment ab from cd, and returns its square. The first may be a single point. */
function gapOfSegments(
  points: Float64Array,
  a: number,
  b: number,
  c: number,
  d: number,
  gap: Float64Array,
): number {
  let uu = 0,
    uv = 0,
    vv = 0,
    uw = 0,
    vw = 0;
  for (let axis = 0; axis < 3; axis++) {
    const u = points[3 * b + axis] - points[3 * a + axis];
    const v = points[3 * d + axis] - points[3 * c + axis];
    const w = points[3 * a + axis] - points[3 * c + axis];
    uu += u * u;
    uv += u * v;
    vv += v * v;
    uw += u * w;
    vw += v * w;
  }
  const second = clamped((uv * clamped((uv * vw - vv * uw) / (uu * vv - uv * uv)) + vw) / vv);
  const first = clamped((uv * second - uw) / uu);
  let squared = 0;
  for (let axis = 0; axis < 3; axis++) {
    const from = points[3 * c + axis] + second * (points[3 * d + axis] - points[3 * c + axis]);
    gap[axis] = points[3 * a + axis] + first * (points[3 * b + axis] - points[3 * a + axis]) - from;
    squared += gap[axis] * gap[axis];
  }
  return squared;
}

/** As `gapOfSegments`, to a point from the triangle abc. It returns infinity if the point is out of range. */
function gapToTriangle(
  points: Float64Array,
  point: number,
  a: number,
  b: number,
  c: number,
  range: number,
  gap: Float64Array,
): number {
  let uu = 0,
    uv = 0,
    vv = 0,
    uw = 0,
    vw = 0;
  for (let axis = 0; axis < 3; axis++) {
    const u = points[3 * b + axis] - points[3 * a + axis];
    const v = points[3 * c + axis] - points[3 * a + axis];
    const w = points[3 * point + axis] - points[3 * a + axis];
    uu += u * u;
    uv += u * v;
    vv += v * v;
    uw += u * w;
    vw += v * w;
  }
  const towardsB = (vv * uw - uv * vw) / (uu * vv - uv * uv);
  const towardsC = (uu * vw - uv * uw) / (uu * vv - uv * uv);
  const towardsA = 1 - towardsB - towardsC;
  let squared = 0;
  for (let axis = 0; axis < 3; axis++) {
    const foot =
      towardsA * points[3 * a + axis] + towardsB * points[3 * b + axis] + towardsC * points[3 * c + axis];
    gap[axis] = points[3 * point + axis] - foot;
    squared += gap[axis] * gap[axis];
  }
  if (squared > range * range) return Infinity;
  if (towardsA >= 0 && towardsB >= 0 && towardsC >= 0) return squared;
  const toBC = towardsA < 0 ? gapOfSegments(points, point, point, b, c, gap) : Infinity;
  const toCA = towardsB < 0 ? gapOfSegments(points, point, point, c, a, gap) : Infinity;
  const toAB = towardsC < 0 ? gapOfSegments(points, point, point, a, b, gap) : Infinity;
  if (toAB <= toBC && toAB <= toCA) return toAB;
  return gapOfSegments(points, point, point, toBC < toCA ? b : a, c, gap);
}
