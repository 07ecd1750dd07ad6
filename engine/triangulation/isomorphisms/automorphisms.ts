import { multiply, type Integer } from "../../maths/integer.ts";
import { UnionFind } from "../../maths/union-find.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { findIsomorphism } from "./comparison.ts";
import { isConnected } from "../components.ts";
import { splitIntoComponents } from "../constructions/disjoint-union.ts";
import { PartialMap } from "./partial-map.ts";
import type { Triangulation } from "../triangulation.ts";

/** The order of the group of combinatorial symmetries, found without listing them. Locks are not looked at. */
export function countAutomorphisms(triangulation: Triangulation, progress?: ProgressTracker): Integer {
  progress?.openStage("Finding symmetries");
  if (triangulation.size > 0 && isConnected(triangulation)) return countConnected(triangulation, progress);
  const kinds: { component: Triangulation; symmetries: Integer; copies: number }[] = [];
  let count: Integer = 1;
  for (const component of splitIntoComponents(triangulation)) {
    let kind = kinds.find((known) => findIsomorphism(known.component, component, progress));
    if (!kind) kinds.push((kind = { component, symmetries: countConnected(component, progress), copies: 0 }));
    count = multiply(count, multiply(kind.symmetries, ++kind.copies));
  }
  return count;
}

/**
 * Only the identity fixes every corner of simplex 0. So the order is the product, over those corners, of the size of
 * each one's orbit under the symmetries that fix the corners before it.
 */
function countConnected(triangulation: Triangulation, progress: ProgressTracker | undefined): Integer {
  const ports = triangulation.neighbours.length;
  const map = new PartialMap(triangulation, triangulation, true, progress);
  const orbits = new UnionFind(ports);
  let count: Integer = 1;
  for (let corner = triangulation.dimension; corner >= 0; corner--) {
    map.undoTo(0);
    for (let fixed = 0; fixed < corner; fixed++) map.guess(fixed, fixed);
    const { mark } = map;
    const end = corner === 0 ? ports : triangulation.dimension + 1;
    let orbit = 1;
    for (let image = corner + 1; image < end; image++) {
      // The least member of a known orbit has answered for all of it.
      if (orbits.find(image) === image && map.guess(corner, image) && map.extend(0))
        for (let port = 0; port < ports; port++) orbits.unite(port, map.image(port));
      map.undoTo(mark);
    }
    for (let image = corner + 1; image < end; image++) if (orbits.find(image) === corner) orbit++;
    count = multiply(count, orbit);
  }
  return count;
}
