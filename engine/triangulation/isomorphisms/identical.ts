/** Comparisons that need no search, so that the page can make them too. */
import type { Triangulation } from "../triangulation.ts";

/** Whether the gluings are the same, with the same numbers for simplices and their vertices. */
export function areIdentical(first: Triangulation, second: Triangulation): boolean {
  return (
    haveSameShape(first, second) &&
    first.neighbours.every((neighbour, port) => neighbour === second.neighbours[port]) &&
    first.gluings.every((image, at) => image === second.gluings[at])
  );
}

export function haveSameShape(first: Triangulation, second: Triangulation): boolean {
  return first.dimension === second.dimension && first.size === second.size;
}
