/**
 * Thurston's gluing equations, in the logarithms of the edge parameters. They are set on an oriented manifold, where
 * they are holomorphic: the triangulation itself, or else its orientable double cover. A *cell* is a tetrahedron on
 * one sheet, and has the columns 3 × cell + kind. On a left-handed sheet z′ and z″ change places.
 */
import { filled } from "../maths/bits.ts";
import { UnionFind } from "../maths/union-find.ts";
import { componentsOf } from "../triangulation/components.ts";
import { facesOf } from "../triangulation/skeleton/skeleton.ts";
import type { Filling, Triangulation } from "../triangulation/triangulation.ts";
import { cuspCover, OTHER_SHEET, strandsRound, tidied, vertexOfSide, type Curve } from "./cusp-cover.ts";
import { isFilled, markingOf } from "./peripheral.ts";
import { edgeKind } from "./shape.ts";

/** The equation Σ coefficient × logarithm = 2πi × turns. A column may be listed more than once. */
export interface Equation {
  readonly columns: number[];
  readonly coefficients: number[];
  turns: number;
}

export interface Cells {
  readonly count: number;
  /** The cell at 2 × tetrahedron + sheet, or −1. Tetrahedron t has the cell t, and in a double cover t + size too. */
  readonly cellAt: Int32Array;
}

export function cellsOf(triangulation: Triangulation): Cells {
  const { size } = triangulation;
  const { orientable, orientations } = componentsOf(triangulation);
  const cellAt = new Int32Array(2 * size);
  for (let tetrahedron = 0; tetrahedron < size; tetrahedron++) {
    const place = 2 * tetrahedron + (orientations[tetrahedron] > 0 ? 0 : 1);
    cellAt[place] = tetrahedron;
    cellAt[place ^ 1] = orientable[0] ? -1 : tetrahedron + size;
  }
  return { count: orientable[0] ? size : 2 * size, cellAt };
}

function addTerm({ cellAt }: Cells, equation: Equation, corner: number, coefficient: number): void {
  const kind = edgeKind((corner >> 2) & 3, corner & 3);
  equation.columns.push(3 * cellAt[corner >> 4] + (corner & OTHER_SHEET ? (3 - kind) % 3 : kind));
  equation.coefficients.push(coefficient);
}

/** Returns as many independent equations as there are cells. The triangulation must have no finite vertex. */
export function squareSystem(
  triangulation: Triangulation,
  cells: Cells,
  fillings: readonly Filling[],
): Equation[] {
  return [
    ...independentEdgeEquations(triangulation, cells),
    ...cuspEquations(triangulation, cells, fillings),
  ];
}

/**
 * Each cusp gives one relation among the equations of the edges that end there (Neumann and Zagier 1985, "Volumes of
 * hyperbolic three-manifolds"). So the edges that may be left out are a spanning tree of the cusps and one more that
 * closes a cycle of odd length.
 */
function independentEdgeEquations(triangulation: Triangulation, cells: Cells): Equation[] {
  const { pointAt, surfaceOf, points, generators } = cuspCover(triangulation);
  const equations = new Array<Equation | undefined>(points / 2);
  const surfaceAt = new Array<number>(points);
  for (let corner = 0; corner < pointAt.length; corner++) {
    const point = pointAt[corner];
    if (point < 0 || cells.cellAt[corner >> 4] < 0) continue;
    surfaceAt[point] = surfaceOf[corner >> 2];
    if (point % 2 === 0)
      addTerm(cells, (equations[point / 2] ??= { columns: [], coefficients: [], turns: 1 }), corner, 1);
  }
  // Two copies of each cusp, with each edge leading to the other copy: an odd cycle joins the copies.
  const copies = new UnionFind(2 * generators.length);
  const kept: Equation[] = [];
  let oddCycle = false;
  for (let edge = 0; edge < equations.length; edge++) {
    const equation = equations[edge];
    if (!equation) continue;
    const [from, to] = [2 * surfaceAt[2 * edge], 2 * surfaceAt[2 * edge + 1]];
    if (copies.find(from) === copies.find(to)) {
      if (oddCycle) kept.push(equation);
      oddCycle = true;
    } else if (copies.unite(from, to + 1)) copies.unite(from + 1, to);
    else kept.push(equation);
  }
  return kept;
}

/**
 * For each filled cusp, a left-hand side whose real part is the length of the core of the filling, times a positive
 * number. The slope (p, q) has a holonomy without real part, and (−q, p) crosses it.
 */
export function coreEquations(triangulation: Triangulation, cells: Cells): Equation[] {
  const { cusps, fillings } = markingOf(triangulation);
  const crossing = fillings.map(([meridians, longitudes], cusp): Filling => {
    const scale = cusps[cusp].handedness / (Math.hypot(meridians, longitudes) || 1);
    return [-longitudes * scale, meridians * scale];
  });
  return cuspEquations(triangulation, cells, crossing).filter(({ turns }) => turns !== 0);
}

/** An unfilled cusp's meridian has no holonomy, and a filling's slope has 2πi; its mirror image has −2πi. */
function cuspEquations(triangulation: Triangulation, cells: Cells, fillings: readonly Filling[]): Equation[] {
  const cover = cuspCover(triangulation);
  const { across, surfaceOf, generators } = cover;
  const marking = markingOf(triangulation);
  const { cuspAt, cusps } = marking;
  // Curves from a file may have trivial loops.
  const [meridian, longitude] = [marking.meridian, marking.longitude].map((curve) =>
    triangulation.peripheral ? tidied(cover, curve) : curve,
  );
  // The slope is drawn as one curve, so that its strands cancel exactly, and not later in the logarithms.
  const slopes = fillings.some(isFilled)
    ? Float64Array.from(meridian, (strands, side) => {
        const filling = fillings[cuspAt[vertexOfSide(side)]];
        return isFilled(filling) ? filling[0] * strands + filling[1] * longitude[side] : strands;
      })
    : meridian;
  const equations = new Array<Equation | undefined>(generators.length);
  for (let corner = 0; corner < across.length; corner++) {
    if (across[corner] < 0 || cells.cellAt[corner >> 4] < 0) continue;
    const cusp = cuspAt[vertexOfSide(corner)];
    const surface = surfaceOf[corner >> 2];
    const mirror = surface === cusps[cusp].surface ? 1 : -1;
    const strands = strandsRound(slopes, mirror > 0 ? corner : corner ^ OTHER_SHEET);
    const turns = isFilled(fillings[cusp]) ? mirror : 0;
    const equation = (equations[surface] ??= { columns: [], coefficients: [], turns });
    if (strands !== 0) addTerm(cells, equation, corner, mirror * strands);
  }
  return equations.filter((equation) => equation !== undefined);
}

/**
 * A row for each edge, and then for each cusp's meridian and longitude; the columns are log z, log z′ and log z″ of
 * each tetrahedron. An edge's row sums to 2πi, and a curve's to its holonomy. If the triangulation is not oriented,
 * the rows hold for the angles alone.
 */
export function gluingEquations(triangulation: Triangulation): number[][] {
  const curves = curveRows(triangulation, strandsRound);
  const { count, faceAt, mappings } = facesOf(triangulation, 1);
  const rows = Array.from({ length: count }, () => filled(3 * triangulation.size, 0));
  faceAt.forEach(
    (edge, slot) =>
      rows[edge][3 * Math.floor(slot / 6) + edgeKind(mappings[4 * slot], mappings[4 * slot + 1])]++,
  );
  return [...rows, ...curves];
}

/**
 * For each cusp, the rows that take a spun-normal surface's quadrilateral coordinates to the intersection numbers
 * of its boundary with the meridian and with the longitude.
 */
export function slopeEquations(triangulation: Triangulation): number[][] {
  // The quadrilateral that misses the edge vf has its normal arc at v in face f, parallel to that side.
  return curveRows(triangulation, (curve, side) => curve[side]);
}

/** Makes a row for each meridian and longitude. What is counted at vertex v and face f goes to the column of edge vf. */
function curveRows(triangulation: Triangulation, count: (curve: Curve, place: number) => number): number[][] {
  const { cuspAt, meridian, longitude, cusps } = markingOf(triangulation);
  const rows = Array.from({ length: 2 * cusps.length }, () => filled(3 * triangulation.size, 0));
  for (let place = 0; place < meridian.length; place++) {
    const [tetrahedron, vertex] = [place >> 5, (place >> 2) & 3];
    const cusp = cuspAt[4 * tetrahedron + vertex];
    if (cusp < 0 || vertex === (place & 3)) continue;
    const column = 3 * tetrahedron + edgeKind(vertex, place & 3);
    rows[2 * cusp][column] += count(meridian, place);
    rows[2 * cusp + 1][column] += count(longitude, place);
  }
  return rows;
}
