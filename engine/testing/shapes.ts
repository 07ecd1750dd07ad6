/** Checks of a `Shape`, written plainly and apart from the code that makes one, so that they can judge it. */
import { add, cross, distance, dot, withLength, type Point } from "../maths/point.ts";
import { cornersIn, type Shape } from "../shapes/shape.ts";
import { BOUNDARY, type Triangulation } from "../triangulation/triangulation.ts";

/** Points this close count as one, and simplices may cut this deep into each other, for rounding. */
const CLOSE = 1e-6;

/**
 * Says what is wrong with a shape of dimension 2 or 3, or returns null: every simplex has some volume, no two overlap,
 * and the facets of each gluing that is made coincide corner to corner.
 */
export function faultOfShape(triangulation: Triangulation, shape: Shape): string | null {
  const { dimension, size, neighbours } = triangulation;
  if (shape.stuck.length !== neighbours.length || shape.corners.length !== 3 * neighbours.length)
    return "The tables have the wrong lengths.";
  if (!shape.corners.every(Number.isFinite)) return "A coordinate is not finite.";
  const simplices = Array.from({ length: size }, (_, simplex) => cornersIn(shape, dimension, simplex));
  const flat = simplices.findIndex((corners) => !(plumpness(corners) > CLOSE));
  if (flat >= 0) return `Simplex ${flat} is flat.`;
  const pair = overlappingPair(simplices);
  if (pair) return `Simplices ${pair.join(" and ")} overlap.`;
  return faultOfGluings(triangulation, shape, simplices);
}

function faultOfGluings(triangulation: Triangulation, { stuck }: Shape, simplices: Point[][]): string | null {
  const count = triangulation.dimension + 1;
  for (let port = 0; port < stuck.length; port++) {
    if (!stuck[port]) continue;
    const [simplex, facet] = [Math.floor(port / count), port % count];
    const partner = triangulation.partnerPort(port);
    if (partner === BOUNDARY || !stuck[partner]) return `Facet ${facet} of ${simplex} is stuck to nothing.`;
    const other = simplices[triangulation.neighbour(simplex, facet)];
    const isAstray = (point: Point, corner: number): boolean =>
      corner !== facet && distance(point, other[triangulation.image(simplex, facet, corner)]) > CLOSE;
    if (simplices[simplex].some(isAstray)) return `Facet ${facet} of ${simplex} does not lie on its partner.`;
  }
  return null;
}

/** This is 1 for a regular triangle or tetrahedron, and 0 for a flat one. */
export function plumpness(corners: readonly Point[]): number {
  const edges = edgesOf(corners);
  const meanSquare = edges.reduce((sum, edge) => sum + dot(edge, edge), 0) / edges.length;
  const normal = cross(edges[0], edges[1]);
  if (corners.length === 3) return ((2 / Math.sqrt(3)) * Math.hypot(...normal)) / meanSquare;
  return (Math.SQRT2 * Math.abs(dot(normal, edges[2]))) / meanSquare ** 1.5;
}

/** Finds two simplices whose insides meet, by sweeping their bounding boxes along the x-axis. */
export function overlappingPair(simplices: readonly Point[][]): [number, number] | null {
  const boxes = simplices.map((corners, simplex) => ({
    simplex,
    low: [0, 1, 2].map((axis) => Math.min(...corners.map((point) => point[axis]))),
    high: [0, 1, 2].map((axis) => Math.max(...corners.map((point) => point[axis]))),
  }));
  boxes.sort((first, second) => first.low[0] - second.low[0]);
  for (const [at, box] of boxes.entries()) {
    for (let next = at + 1; next < boxes.length && boxes[next].low[0] < box.high[0]; next++) {
      const { simplex, low, high } = boxes[next];
      if ([1, 2].some((axis) => low[axis] > box.high[axis] || box.low[axis] > high[axis])) continue;
      if (overlap(simplices[box.simplex], simplices[simplex])) return [box.simplex, simplex];
    }
  }
  return null;
}

/**
 * Says whether the insides of two tetrahedra, or of two triangles in the plane z = 0, meet. If a plane parts two
 * tetrahedra, then so does one that is parallel to two of their twelve edges.
 */
export function overlap(first: readonly Point[], second: readonly Point[]): boolean {
  const edges = [...edgesOf(first), ...edgesOf(second)];
  return !edges.some((edge, at) => {
    const others: Point[] = first.length === 3 ? [[0, 0, 1]] : edges.slice(0, at);
    return others.some((other) => parts(cross(edge, other), first, second));
  });
}

function parts(normal: Point, first: readonly Point[], second: readonly Point[]): boolean {
  if (dot(normal, normal) < 1e-24) return false;
  const axis = withLength(normal, 1);
  const [ours, theirs] = [first, second].map((corners) => corners.map((point) => dot(axis, point)));
  return Math.min(Math.max(...ours) - Math.min(...theirs), Math.max(...theirs) - Math.min(...ours)) < CLOSE;
}

/** The edges at the first corner come first. */
function edgesOf(corners: readonly Point[]): Point[] {
  return corners.flatMap((from, at) => corners.slice(at + 1).map((to) => add(to, from, -1)));
}
