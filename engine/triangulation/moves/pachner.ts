/** Moves that retriangulate the star of a face. A face is given as a simplex and a mask of its vertices. */
import { identity } from "../../maths/permutation.ts";
import { simplexMask, verticesOf } from "../face-numbering.ts";
import type { Editor, Plan } from "./editor.ts";
import { cellAcross, cellOf, planReplacement, type Cell } from "./replace-ball.ts";

export const IN_THE_BOUNDARY = "it lies in the boundary";

/**
 * In dimension d, the d + 1 − k simplices around a k-face must look like part of the boundary of a (d + 1)-simplex,
 * and the other k + 1 take their place. The first simplex's vertices are their own labels.
 */
export function planPachner(editor: Editor, simplex: number, mask: number): Plan<Cell[]> {
  const { corners } = editor;
  const old = [cellOf(simplex, identity(corners))];
  const masks: number[] = [];
  for (let vertex = 0; vertex < corners; vertex++) {
    if (mask & (1 << vertex)) {
      masks.push(simplexMask(corners) ^ (1 << vertex));
      continue;
    }
    const cell = cellAcross(editor, old[0], vertex, corners);
    if (!cell) return IN_THE_BOUNDARY;
    old.push(cell);
  }
  return planReplacement(editor, old, masks);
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
