/**
 * The blocks of fixed shape (Burton 2007, "Structures of small closed non-orientable 3-manifold triangulations").
 * Each is drawn in a vertical prism over the corners A, B, C, D: "B1" is the point at height 1 over B. Triangles
 * that differ by a vertical shift are glued, so the gluings, the annuli and the twist all follow from the drawing.
 */
import type { Annulus } from "./annulus.ts";
import { frameOf, tetrahedronOf, turnOf, type Frame } from "./frame.ts";

export type ModelKind = "prism" | "cube" | "layering" | "reflector";

interface BlockDrawing {
  readonly tetrahedra: readonly string[];
  /** The first triangle of each annulus in order, with its vertices in their roles. */
  readonly annuli: readonly string[];
}

const DRAWINGS: Readonly<Record<ModelKind, BlockDrawing>> = {
  prism: {
    tetrahedra: ["A0 B0 C0 A1", "B0 C0 A1 B1", "C0 A1 B1 C1"],
    annuli: ["A1 A0 B0", "B1 B0 C0", "C1 C0 A1"],
  },
  // The cube has five tetrahedra, and a flat one that turns its top diagonal to match the bottom.
  cube: {
    tetrahedra: ["A1 A0 B1 D1", "B0 A0 C0 B1", "C1 C0 B1 D1", "D0 A0 C0 D1", "A0 C0 B1 D1", "A1 B1 C1 D1"],
    annuli: ["A1 A0 B1", "B1 B0 C0", "C1 C0 D1", "D1 D0 A0"],
  },
  layering: { tetrahedra: ["A0 A1 B0 B1"], annuli: ["A1 A0 B1", "B1 B0 A1"] },
  // A strip's segment is a Möbius band times an interval. A fibre has height 2, and the band's core height 1.
  reflector: { tetrahedra: ["A0 A1 A2 B2", "A0 A1 B1 B2", "B0 B1 B2 A0"], annuli: ["A2 A0 B2"] },
};

export interface BlockModel {
  readonly size: number;
  /** Where each vertex of each tetrahedron is drawn. */
  readonly drawing: readonly (readonly PrismPoint[])[];
  /** Pairs of triangles that are glued role for role, in an order that spreads from tetrahedron 0. */
  readonly gluings: readonly (readonly [Frame, Frame])[];
  /** The first annulus lies on tetrahedron 0. */
  readonly annuli: readonly Annulus[];
  /** The block adds the fibre (1, twist). */
  readonly twist: bigint;
}

interface PrismPoint {
  /** The corners A to D have the numbers 0 to 3. Corner c is the left edge of annulus c. */
  readonly corner: number;
  readonly height: number;
}

function pointsOf(text: string): PrismPoint[] {
  return text.split(" ").map((point) => ({ corner: "ABCD".indexOf(point[0]), height: Number(point[1]) }));
}

/** The triangles that are vertical shifts of this one. */
function trianglesLike(triangle: readonly PrismPoint[], tetrahedra: readonly PrismPoint[][]): Frame[] {
  return tetrahedra.flatMap((points, tetrahedron) =>
    [-1, 0, 1].flatMap((shift) => {
      const roles = triangle.map(({ corner, height }) =>
        points.findIndex((point) => point.corner === corner && point.height === height + shift),
      );
      if (roles.includes(-1)) return [];
      return [frameOf(tetrahedron, turnOf([...roles, 6 - roles[0] - roles[1] - roles[2]].join("")))];
    }),
  );
}

function modelOf(drawing: BlockDrawing): BlockModel {
  const tetrahedra = drawing.tetrahedra.map(pointsOf);
  let twist = 0;
  const annuli = drawing.annuli.map(pointsOf).map(([top, bottom, right]) => {
    twist += top.height - right.height;
    const lowerRight = { ...right, height: right.height - top.height + bottom.height };
    const [first] = trianglesLike([top, bottom, right], tetrahedra);
    return { first, second: trianglesLike([lowerRight, right, bottom], tetrahedra)[0] };
  });
  const gluings: [Frame, Frame][] = [];
  const reached = [0];
  for (let at = 0; at < reached.length; at++) {
    for (let face = 0; face < 4; face++) {
      const pair = trianglesLike(tetrahedra[reached[at]].toSpliced(face, 1), tetrahedra);
      const [ours, theirs] = tetrahedronOf(pair[0]) === reached[at] ? pair : pair.toReversed();
      if (pair.length < 2 || reached.slice(0, at).includes(tetrahedronOf(theirs))) continue;
      gluings.push([ours, theirs]);
      if (!reached.includes(tetrahedronOf(theirs))) reached.push(tetrahedronOf(theirs));
    }
  }
  return { size: tetrahedra.length, drawing: tetrahedra, gluings, annuli, twist: BigInt(twist) };
}

export const MODELS: Readonly<Record<ModelKind, BlockModel>> = {
  prism: modelOf(DRAWINGS.prism),
  cube: modelOf(DRAWINGS.cube),
  layering: modelOf(DRAWINGS.layering),
  reflector: modelOf(DRAWINGS.reflector),
};

/** A reflector segment's ends are the triangles of its first and last tetrahedra; a twist turns one over. */
export const TURN_OVER = turnOf("2103");
