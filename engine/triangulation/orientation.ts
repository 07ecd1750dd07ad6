/** As in Regina, a simplex is turned over by exchanging its last two vertices. */
import { identity, transposition } from "../maths/permutation.ts";
import { componentsOf } from "./components.ts";
import { relabel, type Isomorphism } from "./isomorphisms/isomorphism.ts";
import type { Triangulation } from "./triangulation.ts";

/** Makes every gluing of each orientable component odd. Other components stay as they are. */
export function orient(source: Triangulation): Triangulation {
  const { orientations, orientable, componentOf } = componentsOf(source);
  return turnOver(source, (simplex) => orientable[componentOf[simplex]] && orientations[simplex] < 0);
}

/** Gives an oriented triangulation the opposite orientation. */
export function reflect(source: Triangulation): Triangulation {
  return turnOver(source, () => true);
}

function turnOver(source: Triangulation, chosen: (simplex: number) => boolean): Triangulation {
  return relabel(source, turningOver(source, chosen));
}

/** The relabelling that turns the chosen simplices over. */
export function turningOver(
  { dimension, size }: Triangulation,
  chosen: (simplex: number) => boolean,
): Isomorphism {
  const [kept, turned] = [identity(dimension + 1), transposition(dimension + 1, dimension - 1, dimension)];
  const simplices = identity(size);
  return { simplices, vertices: simplices.map((simplex) => (chosen(simplex) ? turned : kept)) };
}
