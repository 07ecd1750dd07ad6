/** Moves that retriangulate the star of a face. A face is given as a simplex and a mask of its vertices. */
import { identity, sign, swap } from "../../maths/permutation.ts";
import { maskOf, simplexMask, verticesOf } from "../skeleton/face-numbering.ts";
import type { BallCell, Editor, Plan } from "./editor.ts";
import { cellAcross, cellOf, planReplacement } from "./replace-ball.ts";

export const IN_THE_BOUNDARY = "it lies in the boundary";

/**
 * In dimension d, the d + 1 − k simplices around a k-face must look like part of the boundary of a (d + 1)-simplex,
 * and the other k + 1 take their place. The first simplex's vertices are their own labels.
 */
export function planPachner(editor: Editor, simplex: number, mask: number): Plan<BallCell[]> {
  const old = starOf(editor, simplex, mask);
  if (!old) return IN_THE_BOUNDARY;
  const masks = verticesOf(mask).map((vertex) => simplexMask(editor.corners) ^ (1 << vertex));
  return planReplacement(editor, old, masks);
}

/**
 * The same move, with the new simplices in Regina's order and with its labels, so that the new face is at the first
 * vertices of the last simplex. The face is the one at the first `faceDimension + 1` vertices of `mapping`.
 */
export function planLabelledPachner(
  editor: Editor,
  simplex: number,
  faceDimension: number,
  mapping: readonly number[],
): Plan {
  const old = starOf(editor, simplex, maskOf(mapping.slice(0, faceDimension + 1)));
  if (!old) return IN_THE_BOUNDARY;
  const labels = new Map(pachnerLabels(faceDimension, mapping).map((cell) => [maskOf(cell), cell]));
  const plan = planReplacement(editor, old, [...labels.keys()], (mask) => labels.get(mask)!);
  if (typeof plan === "string") return plan;
  return () => {
    plan();
    editor.sortSimplices();
  };
}

/** The cells that a Pachner move on a face would replace, or null if they reach the boundary. */
export function starOf(editor: Editor, simplex: number, mask: number): BallCell[] | null {
  const { corners } = editor;
  const star = [cellOf(simplex, identity(corners))];
  for (let vertex = 0; vertex < corners; vertex++) {
    if (mask & (1 << vertex)) continue;
    const cell = cellAcross(editor, star[0], vertex, corners);
    if (!cell) return null;
    star.push(cell);
  }
  return star;
}

/** Each new cell lacks one vertex of the old face, from its last vertex down to its first. */
function pachnerLabels(faceDimension: number, mapping: readonly number[]): number[][] {
  const dimension = mapping.length - 1;
  const codimension = dimension - faceDimension;
  const vertices = [...mapping];
  const tail = (): number[] => [
    ...vertices.slice(faceDimension + 1),
    ...vertices.slice(1, faceDimension + 1),
  ];
  // Exchanging two vertices that are both on the face, or both off it, keeps the orientation of the old simplex.
  if (sign([vertices[0], ...tail()]) < 0) {
    if (codimension > 1) swap(vertices, dimension - 1, dimension);
    else swap(vertices, 0, 1);
  }
  const last = [dimension + 1, ...tail()];
  const others = identity(faceDimension).map((step) =>
    last.with(dimension - step, last[codimension]).with(codimension, vertices[0]),
  );
  return [...others, last];
}

/**
 * Four tetrahedra around an edge make an octahedron, which is cut along another of its axes instead. The new axis
 * ends at the first (0) or the second (1) of the simplex's vertices off the edge.
 */
export function planFourFour(editor: Editor, simplex: number, mask: number, axis: number): Plan {
  const equator = [...verticesOf(simplexMask(3) ^ mask), 4, 5];
  const old = [cellOf(simplex, identity(4))];
  for (let step = 0; step < 3; step++) {
    const cell = cellAcross(editor, old[step], equator[step], equator[(step + 2) % 4]);
    if (!cell) return IN_THE_BOUNDARY;
    old.push(cell);
  }
  const newAxis = (1 << equator[axis]) | (1 << equator[axis + 2]);
  const masks: number[] = [];
  for (const pole of verticesOf(mask))
    for (const side of [1 - axis, 3 - axis]) masks.push(newAxis | (1 << pole) | (1 << equator[side]));
  return planReplacement(editor, old, masks);
}
