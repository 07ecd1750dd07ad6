/**
 * The orientation double cover of the vertex links, on which peripheral curves run, as in SnapPea. A torus is covered
 * by two tori, and a Klein bottle by one.
 *
 * Vertex v of tetrahedron t has the *triangle* 8t + 4s + v on sheet s: 0 is right-handed and 1 left-handed. Its
 * *side* 4 × triangle + f lies in face f, and its *corner* with the same number is on the edge towards vertex f.
 * A *curve* gives each side the net number of strands that enter the triangle there.
 */
import { sign } from "../maths/permutation.ts";
import { UnionFind } from "../maths/union-find.ts";
import { facesOf } from "../triangulation/skeleton/skeleton.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";

export type Curve = Int32Array;

/** Flipping this bit of a side's number gives the same side on the other sheet. */
export const OTHER_SHEET = 16;

/** Entry 4v + w is the vertex a for which (v, w, a, b) is even. Seen from v, the corners w, a, b run anticlockwise. */
const RIGHT_HANDED_NEXT = [0, 2, 3, 1, 3, 0, 0, 2, 1, 3, 0, 0, 2, 0, 1, 0];

export function sideAt(tetrahedron: number, sheet: number, vertex: number, face: number): number {
  return 32 * tetrahedron + 16 * sheet + 4 * vertex + face;
}

/** The vertex of a tetrahedron that a side lies at, as 4 × tetrahedron + vertex. */
export function vertexOfSide(side: number): number {
  return 4 * (side >> 5) + ((side >> 2) & 3);
}

export function onOtherSheet(curve: Curve): Curve {
  return curve.map((_, side) => curve[side ^ OTHER_SHEET]);
}

/** The next corner, or side, of the same triangle, going anticlockwise as seen from the cusp. */
export function nextCorner(corner: number): number {
  const next = RIGHT_HANDED_NEXT[corner & 15];
  return (corner & ~3) | (corner & OTHER_SHEET ? next ^ (corner & 3) ^ ((corner >> 2) & 3) : next);
}

/** The side that meets this one, if its face is glued to `neighbour` by the four images from `start`. */
export function sideAcross(
  side: number,
  neighbour: number,
  gluings: ArrayLike<number>,
  start: number,
): number {
  const vertex = (side >> 2) & 3;
  const [zero, one] = [gluings[start], gluings[start + 1]];
  const even = RIGHT_HANDED_NEXT[4 * zero + one] === gluings[start + 2];
  const sheet = ((side >> 4) & 1) ^ Number(even);
  return sideAt(neighbour, sheet, gluings[start + vertex], gluings[start + (side & 3)]);
}

/** The cover is kept in plain arrays, which over a census are much cheaper to make and drop than typed ones. */
export interface CuspCover {
  /** The side that each side meets, or −1 where f = v and there is no side. */
  readonly across: readonly number[];
  /** The cover's vertex, or *point*, at each corner: 4e + 2 × (which lift of edge e) + (which end). */
  readonly pointAt: readonly number[];
  /** The connected surface that each triangle lies in. */
  readonly surfaceOf: readonly number[];
  /** The triangles, each after its parent in a spanning forest. */
  readonly order: readonly number[];
  /** Each triangle's side towards its parent, or −1 at a root. */
  readonly toParent: readonly number[];
  /** One of each pair of sides in a spanning forest of the points that does not cross the first forest. */
  readonly pointForest: readonly number[];
  /** For each surface, a side of each pair in neither forest. A torus has two, whose loops generate its homology. */
  readonly generators: readonly (readonly number[])[];
  readonly points: number;
}

/** The triangulation must be valid, and have no boundary faces. */
export function cuspCover(triangulation: Triangulation): CuspCover {
  return triangulation.derived("cusp cover", () => {
    const across = pairSides(triangulation);
    const pointAt = numberPoints(triangulation);
    const { surfaces, surfaceOf, order, toParent } = spanTriangles(across);
    const points = 4 * facesOf(triangulation, 1).count;
    const joined = new UnionFind(points);
    const pointForest: number[] = [];
    const generators = Array.from({ length: surfaces }, (): number[] => []);
    for (let side = 0; side < across.length; side++) {
      const other = across[side];
      if (other < side || toParent[side >> 2] === side || toParent[other >> 2] === other) continue;
      const start = nextCorner(side);
      if (joined.unite(pointAt[start], pointAt[nextCorner(start)])) pointForest.push(side);
      else generators[surfaceOf[side >> 2]].push(side);
    }
    return { across, pointAt, surfaceOf, order, toParent, pointForest, generators, points };
  });
}

function pairSides({ size, neighbours, gluings }: Triangulation): number[] {
  const across = new Array<number>(32 * size).fill(-1);
  for (let port = 0; port < neighbours.length; port++) {
    for (let vertex = 0; vertex < 4; vertex++) {
      if (vertex === (port & 3)) continue;
      const side = sideAt(port >> 2, 0, vertex, port & 3);
      across[side] = sideAcross(side, neighbours[port], gluings, 4 * port);
      across[side ^ OTHER_SHEET] = across[side] ^ OTHER_SHEET;
    }
  }
  return across;
}

function numberPoints(triangulation: Triangulation): number[] {
  const { faceAt, mappings } = facesOf(triangulation, 1);
  const pointAt = new Array<number>(32 * triangulation.size).fill(-1);
  for (let slot = 0; slot < faceAt.length; slot++) {
    const sheet = sign(mappings, 4 * slot, 4) > 0 ? 0 : 1;
    for (let end = 0; end < 2; end++) {
      const corner = sideAt(
        Math.floor(slot / 6),
        sheet,
        mappings[4 * slot + end],
        mappings[4 * slot + 1 - end],
      );
      pointAt[corner] = 4 * faceAt[slot] + end;
      pointAt[corner ^ OTHER_SHEET] = pointAt[corner] + 2;
    }
  }
  return pointAt;
}

function spanTriangles(
  across: readonly number[],
): Pick<CuspCover, "surfaceOf" | "order" | "toParent"> & { surfaces: number } {
  const count = across.length / 4;
  const surfaceOf = new Array<number>(count).fill(-1);
  const toParent = new Array<number>(count).fill(-1);
  const order = new Array<number>(count).fill(0);
  let surfaces = 0;
  for (let root = 0, found = 0, done = 0; root < count; root++) {
    if (surfaceOf[root] >= 0) continue;
    surfaceOf[(order[found++] = root)] = surfaces;
    for (; done < found; done++) {
      for (let face = 0; face < 4; face++) {
        const other = across[4 * order[done] + face];
        if (other < 0 || surfaceOf[other >> 2] >= 0) continue;
        surfaceOf[(order[found++] = other >> 2)] = surfaces;
        toParent[other >> 2] = other;
      }
    }
    surfaces++;
  }
  return { surfaces, surfaceOf, order, toParent };
}

/** Adds strands that leave a triangle through a side. */
export function cross({ across }: CuspCover, curve: Curve, side: number, strands = 1): void {
  curve[side] -= strands;
  curve[across[side]] += strands;
}

/** Adds the loop that leaves through a generator and comes back through the forest. */
export function addLoop(cover: CuspCover, curve: Curve, side: number, strands = 1): void {
  const { across, toParent } = cover;
  cross(cover, curve, side, strands);
  for (let up = toParent[across[side] >> 2]; up >= 0; up = toParent[across[up] >> 2])
    cross(cover, curve, up, strands);
  for (let up = toParent[side >> 2]; up >= 0; up = toParent[across[up] >> 2])
    cross(cover, curve, up, -strands);
}

/**
 * The homologous curve that crosses no side of the point forest. It runs in a spine of each torus, so it has no
 * trivial loop, which would put its holonomy out by 2πi; and at the generators it shows its homology class.
 */
export function tidied({ across, pointAt, pointForest, points }: CuspCover, curve: Curve): Curve {
  const ends = (side: number): number[] => [pointAt[nextCorner(side)], pointAt[nextCorner(nextCorner(side))]];
  const steps = Array.from({ length: points }, (): number[][] => []);
  for (const side of pointForest) {
    const [from, to] = ends(side);
    steps[from].push([to, curve[side]]);
    steps[to].push([from, -curve[side]]);
  }
  const heights = new Array<number | undefined>(points);
  for (let root = 0; root < points; root++) {
    if (heights[root] !== undefined) continue;
    heights[root] = 0;
    const reached = [root];
    for (const point of reached)
      for (const [next, rise] of steps[point]) {
        if (heights[next] === undefined) heights[reached[reached.push(next) - 1]] = heights[point]! + rise;
      }
  }
  return curve.map((strands, side) => {
    if (across[side] < 0) return 0;
    const [from, to] = ends(side);
    return strands - heights[to]! + heights[from]!;
  });
}

/** The net number of strands that cut off a corner, going anticlockwise round it. */
export function strandsRound(curve: ArrayLike<number>, corner: number): number {
  const exit = nextCorner(corner);
  const entering = curve[nextCorner(exit)];
  const leaving = -curve[exit];
  if (entering > 0) return leaving > 0 ? Math.min(entering, leaving) : 0;
  return entering < 0 && leaving < 0 ? Math.max(entering, leaving) : 0;
}

/**
 * The algebraic intersection number on each surface, which is 1 where the second curve crosses the first from left to
 * right as seen from the cusp. SnapPea's meridian and longitude have 1.
 */
export function intersections(cover: CuspCover, first: Curve, second: Curve): number[] {
  // Each curve is dual to a cocycle, and this is twice their cup product.
  const doubled = cover.generators.map(() => 0);
  for (let triangle = 0; triangle < cover.surfaceOf.length; triangle++) {
    const side = 4 * triangle + ((triangle + 1) & 3);
    const next = nextCorner(side);
    doubled[cover.surfaceOf[triangle]] += first[next] * second[side] - first[side] * second[next];
  }
  return doubled.map((sum) => sum / 2);
}
