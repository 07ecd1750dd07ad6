/**
 * A thin I-bundle as a slab. In the universal cover, the vertices of its two tori are one lattice in two level planes,
 * and every edge of either torus is a vector of that lattice, which places all the tetrahedra.
 *
 * In a bundle of more than six tetrahedra, some have their top edge parallel to their bottom edge, and would be flat.
 * So the slab is grown one tetrahedron at a time, and a new edge is turned aside where it must be. That is a beam
 * search for the most compact slab, cubic in the size, and it can fail.
 */
import { EDGES, relabellings, type Annulus } from "../../manifold/blocks/annulus.ts";
import { portOf, tetrahedronOf, turn, vertexOf, type Frame } from "../../manifold/blocks/frame.ts";
import { determinant, IDENTITY, inverted, times, type Matrix } from "../../manifold/matrix.ts";
import { least } from "../../maths/order.ts";
import { add, centroid, cross, distance, dot, scaled, type Point } from "../../maths/point.ts";
import { ALONG_EDGE, type Explorer } from "../../recognition/explorer.ts";
import { claimThinBundle } from "../../recognition/thin-bundle.ts";
import { CLOSE, Maquette, over, turnedAbout } from "./maquette.ts";
import { facesOf } from "./stack.ts";

const THICKNESS = 0.75;
/** The area of the torus. */
const AREA = 1.7;
/** The angles by which a new edge may be turned aside, and what a radian of that costs beside the slab's scatter. */
const [DETOURS, DETOUR_COST] = [[0, 0.25, -0.25, 0.6, -0.6], 10];
/** How many partial slabs the search keeps. */
const BEAM_WIDTH = 10;
/** Six times the least volume of a tetrahedron. */
const LEAST_VOLUME = 0.12;
/** A larger bundle is not searched. */
const MOST_TETRAHEDRA = 30;

/** An edge of a tetrahedron that lies in one of the two tori. */
interface LevelEdge {
  readonly tail: number;
  readonly head: number;
  readonly vector: Point;
}

interface Bundle {
  readonly explorer: Explorer;
  /** Each tetrahedron has its edges in the two tori. */
  readonly edges: ReadonlyMap<number, readonly LevelEdge[]>;
  /** The four triangles of the tori. */
  readonly outerPorts: readonly number[];
  readonly group: number;
}

/** A part of a slab, with the sum of the angles by which its edges were turned aside. */
interface Growth {
  readonly maquette: Maquette;
  readonly detours: number;
  readonly cost: number;
}

interface GrowthStep {
  readonly from: Maquette;
  readonly frame: Frame;
  readonly points: readonly Point[];
  readonly detours: number;
  readonly cost: number;
}

/** The slab outside a torus, which is its underside, or null if none was found. */
export function slab(explorer: Explorer, torus: Annulus, group: number): Maquette | null {
  const { far, curves } = claimThinBundle(explorer, torus)!;
  const size = explorer.claimed;
  explorer.release(0);
  if (size > MOST_TETRAHEDRA) return null;
  // The top may be sheared far from the bottom. Cut open, it can be sheared back until its triangles are as plump.
  const unsheared = relabellings(far)
    .map((relabelling) => relabelling.curves)
    .filter((plain) => isShear(times(inverted(plain), curves)));
  const slabs = [curves, ...unsheared].flatMap((top) =>
    search(explorer, [explorer.outside(torus), far], top, group),
  );
  return slabs.length > 0 ? straightened(least(slabs, (one, other) => one.cost - other.cost).maquette) : null;
}

function isShear(matrix: Matrix): boolean {
  const [a, b, c, d] = matrix;
  return determinant(matrix) === 1n && a + d === 2n && (b !== 0n || c !== 0n);
}

/** The slabs that are found when the far torus is drawn with these curves. */
function search(
  explorer: Explorer,
  [near, far]: readonly Annulus[],
  curves: Matrix,
  group: number,
): Growth[] {
  const edges = new Map<number, LevelEdge[]>();
  collectEdges(explorer, near, IDENTITY, edges);
  collectEdges(explorer, far, curves, edges);
  const round = rounding([...edges.values()].flat());
  for (const [tetrahedron, own] of edges)
    edges.set(
      tetrahedron,
      own.map((edge) => ({ ...edge, vector: round(edge.vector) })),
    );
  const outerPorts = [near, far].flatMap(({ first, second }) => [portOf(first), portOf(second)]);
  const foot = triangleIn(IDENTITY).map(round);
  const start = new Maquette();
  start.place(near.first, [...foot, over(centroid(foot), THICKNESS)], group);
  let beam: Growth[] = [{ maquette: start, detours: 0, cost: 0 }];
  for (let size = 1; size < edges.size; size++) beam = grown({ explorer, edges, outerPorts, group }, beam);
  return beam;
}

/** The first triangle of a torus whose curves (f, o) are these, with the lattice's f along x and its o along z. */
function triangleIn(curves: Matrix): Point[] {
  const [a, b, c, d] = curves.map(Number);
  return [
    [a, 0, b],
    [0, 0, 0],
    [a + c, 0, b + d],
  ];
}

/** Walks round each edge of a torus, from its first triangle to its second. */
function collectEdges(
  explorer: Explorer,
  torus: Annulus,
  curves: Matrix,
  edges: Map<number, LevelEdge[]>,
): void {
  const triangle = triangleIn(curves);
  for (const edge of EDGES) {
    const [from, to] = [0, 1].map((role) => triangle[vertexOf(ALONG_EDGE[edge], role)]);
    for (let frame = turn(torus.first, ALONG_EDGE[edge]); ; frame = explorer.roundEdge(frame)) {
      const tetrahedron = tetrahedronOf(frame);
      const found = { tail: vertexOf(frame, 0), head: vertexOf(frame, 1), vector: add(to, from, -1) };
      edges.set(tetrahedron, [...(edges.get(tetrahedron) ?? []), found]);
      if (tetrahedron === tetrahedronOf(torus.second)) break;
    }
  }
}

/** The map of the lattice under which its edges are as short as they can be, for the area. */
function rounding(edges: readonly LevelEdge[]): (point: Point) => Point {
  const moment = (one: number, other: number): number =>
    edges.reduce((sum, { vector }) => sum + vector[one] * vector[other], 0);
  const [xx, xz, zz] = [moment(0, 0), moment(0, 2), moment(2, 2)];
  const stretch = Math.sqrt(Math.sqrt(xx * zz - xz ** 2) / xx);
  return ([x, , z]) => scaled([stretch * x, 0, (z - (xz / xx) * x) / stretch], Math.sqrt(AREA));
}

/** The best slabs that have one more tetrahedron than one of these, the most compact first. */
function grown(bundle: Bundle, beam: readonly Growth[]): Growth[] {
  const steps = beam
    .flatMap((growth) => stepsFrom(bundle, growth))
    .sort((one, other) => one.cost - other.cost);
  const kept = new Map<string, Growth>();
  for (const { from, frame, points, detours, cost } of steps) {
    // The same slab is reached in many orders, which its cost and its tetrahedra give away.
    const key = `${cost.toFixed(6)} ${[...from.corners.keys(), tetrahedronOf(frame)].sort((one, other) => one - other).join()}`;
    if (kept.has(key) || ![...from.corners.values()].every((other) => areApart(points, other))) continue;
    const maquette = new Maquette().include(from);
    maquette.place(frame, points, bundle.group);
    if (kept.set(key, { maquette, detours, cost }).size === BEAM_WIDTH) break;
  }
  return [...kept.values()];
}

function stepsFrom({ explorer, edges, outerPorts }: Bundle, { maquette, detours }: Growth): GrowthStep[] {
  const corners = distinct([...maquette.corners.values()].flat());
  return [...maquette.corners.keys()].flatMap(facesOf).flatMap((face) => {
    const [frame, triangle] = [explorer.across(face), maquette.triangleOf(face)];
    if (outerPorts.includes(portOf(face)) || maquette.corners.has(tetrahedronOf(frame))) return [];
    const outward = -Math.sign(volumeOf(maquette.pointsOf(face)));
    return DETOURS.flatMap((detour) => {
      const points = [...triangle, apexOf(frame, triangle, edges.get(tetrahedronOf(frame))!, detour)];
      if (outward * volumeOf(points) < LEAST_VOLUME) return [];
      const total = detours + Math.abs(detour);
      const cost = scatterOf(distinct([...corners, points[3]])) + DETOUR_COST * total;
      return [{ from: maquette, frame, points, detours: total, cost }];
    });
  });
}

function distinct(points: readonly Point[]): Point[] {
  return points.filter((point, at) => points.findIndex((other) => distance(point, other) < CLOSE) === at);
}

/** The sum of the squares of the corners' distances from the middles of their levels. */
function scatterOf(corners: readonly Point[]): number {
  const middles = levelMiddles(corners);
  return corners.reduce((sum, corner) => sum + distance(corner, middles[Number(corner[1] > 0)]) ** 2, 0);
}

function levelMiddles(corners: readonly Point[]): Point[] {
  return [0, THICKNESS].map((level) => centroid(corners.filter(([, y]) => y === level)));
}

function apexOf(
  frame: Frame,
  triangle: readonly Point[],
  edges: readonly LevelEdge[],
  detour: number,
): Point {
  const apex = vertexOf(frame, 3);
  const { tail, head, vector } = edges.find((edge) => edge.tail === apex || edge.head === apex)!;
  const other = triangle.find((_, role) => vertexOf(frame, role) === (tail === apex ? head : tail))!;
  return add(other, turnedAbout(vector, detour), head === apex ? 1 : -1);
}

function volumeOf([first, second, third, fourth]: readonly Point[]): number {
  return dot(cross(add(second, first, -1), add(third, first, -1)), add(fourth, first, -1));
}

/** Two tetrahedra whose insides do not meet are parted by a plane that is parallel to two of their edges. */
function areApart(one: readonly Point[], other: readonly Point[]): boolean {
  const edges = [one, other].flatMap((corners) =>
    corners.flatMap((from, at) => corners.slice(0, at).map((to) => add(to, from, -1))),
  );
  const isParting = (normal: Point): boolean =>
    dot(normal, normal) > 1e-6 &&
    one.every((ours) => other.every((theirs) => dot(normal, ours) < dot(normal, theirs) + 1e-12));
  return edges.some((edge) => edges.some((second) => isParting(cross(edge, second))));
}

/** Shears the slab so that its top is over its bottom. */
function straightened(maquette: Maquette): Maquette {
  const [below, above] = levelMiddles(distinct([...maquette.corners.values()].flat())).map((middle) =>
    over(middle, 0),
  );
  return maquette
    .shift(scaled(below, -1))
    .transform((point) => add(point, add(below, above, -1), point[1] / THICKNESS));
}
