/**
 * Stacks tetrahedra that are glued in a row, as layers are. Two tetrahedra with straight edges can share only one
 * triangle, so of the two gluings between a layer and the next, one is made and the other is left as a pairing.
 *
 * The stack fills a triangular column between three rails, which are parallel or meet in a point. Each tetrahedron
 * moves one corner of the last triangle along its rail, so it is a wedge, and no two can overlap.
 */
import { frameOf, tetrahedronOf, turn, turnOf, type Frame } from "../../manifold/blocks/frame.ts";
import { between, type Point } from "../../maths/point.ts";
import { least } from "../../maths/order.ts";
import type { Explorer } from "../../recognition/explorer.ts";
import type { Maquette } from "./maquette.ts";

/** Each role has the turn that makes the face opposite it the frame's triangle, with the fourth corner in its place. */
const FACES = ["3120", "0321", "0132", "0123"].map(turnOf);

/** The four faces of a tetrahedron, each as a frame. */
export function facesOf(tetrahedron: number): Frame[] {
  return FACES.map((face) => frameOf(tetrahedron, face));
}

export interface Column {
  /** The stack starts on the triangle of this frame, whose corners are at the starts of the rails. */
  readonly entrance: Frame;
  readonly starts: readonly Point[];
  readonly ends: readonly Point[];
}

/** Each tetrahedron must be glued to the next. */
export function stack(
  explorer: Explorer,
  maquette: Maquette,
  tetrahedra: readonly number[],
  { entrance, starts, ends }: Column,
  group: number,
): void {
  const shares = [0, 0, 0];
  const onRail = (role: number): Point => between(starts[role], ends[role], shares[role]);
  let frame = entrance;
  tetrahedra.forEach((_, at) => {
    const beyond = FACES.map((face) => explorer.across(turn(frame, face)));
    const isLast = at === tetrahedra.length - 1;
    const ways = [0, 1, 2].filter((role) => isLast || tetrahedronOf(beyond[role]) === tetrahedra[at + 1]);
    // Moving the corner that lags keeps the layers level.
    const moving = least(ways, (one, other) => shares[one] - shares[other]);
    const triangle = [0, 1, 2].map(onRail);
    shares[moving] = (at + 2) / (tetrahedra.length + 1);
    maquette.place(frame, [...triangle, onRail(moving)], group);
    frame = beyond[moving];
  });
}
