import { slotAt } from "../../engine/triangulation/skeleton/face-table.ts";
import { movesAt, type OfferedMove } from "../../engine/triangulation/moves/moves.ts";
import { facesOf } from "../../engine/triangulation/skeleton/skeleton.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import type { Cell } from "../shared/target.ts";

/** The legal moves at the face of the triangulation that a cell belongs to. */
export function listMoves(
  triangulation: Triangulation,
  { faceDimension, simplex, mask }: Cell & { faceDimension: number },
): OfferedMove[] {
  if (faceDimension === triangulation.dimension) return movesAt(triangulation, faceDimension, simplex);
  const faces = facesOf(triangulation, faceDimension);
  return movesAt(triangulation, faceDimension, faces.faceAt[slotAt(faces, simplex, mask)]);
}
