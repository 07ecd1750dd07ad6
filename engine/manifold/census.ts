/** The labels of the cusped census of Callahan, Hildebrand and Weeks (1999). Its triangulations are not kept here. */
import { PreconditionError } from "../errors.ts";
import { CENSUS_LABELS, type CensusLabel, type CensusManifold } from "./manifold.ts";

/** How many each has: of up to five tetrahedra; orientable of six and of seven; non-orientable of six and of seven. */
export const CENSUS_SECTIONS: Readonly<Record<string, number>> = { m: 415, s: 962, v: 3552, x: 259, y: 887 };

export function censusLabel(section: string, index: number): string {
  return section + `${index}`.padStart(section === "v" ? 4 : 3, "0");
}

/** One manifold is listed twice (Burton, *A duplicate pair in the SnapPea census*, 2014). */
export function firstListing(manifold: CensusManifold): CensusManifold {
  return manifold.label === "x103" ? { kind: "census", label: "x101" } : manifold;
}

/** For what needs more than the label. */
export function knownLabel({ label }: CensusManifold): CensusLabel {
  const known = CENSUS_LABELS.find((each) => each === label);
  if (known) return known;
  throw new PreconditionError(
    `Facetry knows only the name of ${label}: of the census it has ${CENSUS_LABELS.join(", ")}. Open a census file for the rest.`,
  );
}
