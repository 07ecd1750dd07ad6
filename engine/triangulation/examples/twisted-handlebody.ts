import { TriangulationBuilder } from "../builder.ts";
import type { Triangulation } from "../triangulation.ts";

/**
 * The non-orientable handlebody, in 8g − 3 tetrahedra. Tetrahedron k has the points k to k + 3, which makes a row that
 * is a ball. Every fourth has a boundary triangle that touches no other of them, and those are glued in pairs.
 */
export function twistedHandlebody(genus: number): Triangulation {
  const builder = new TriangulationBuilder(3, 8 * genus - 3);
  for (let at = 1; at < builder.size; at++) builder.join(at - 1, 0, at, [3, 0, 1, 2]);
  // The gluings of the row are odd, so an even one reverses the orientation.
  for (let handle = 0; handle < genus; handle++) builder.join(8 * handle, 1, 8 * handle + 4, [0, 1, 2, 3]);
  return builder.build();
}
