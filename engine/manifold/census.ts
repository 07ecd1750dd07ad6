/**
 * The cusped census (Callahan, Hildebrand and Weeks 1999, "A census of cusped hyperbolic 3-manifolds"). Every label is
 * known, but only six small members have their triangulations here.
 */
import type { AbelianGroup } from "../algebra/abelian-group.ts";
import { PreconditionError } from "../errors.ts";
import type { CensusManifold } from "./manifold.ts";

/** The size of each section: up to five tetrahedra (m); orientable with six (s) or seven (v); non-orientable (x, y). */
export const CENSUS_SECTIONS: Readonly<Record<string, number>> = { m: 415, s: 962, v: 3552, x: 259, y: 887 };

interface CensusEntry {
  readonly signature: string;
  readonly homology: AbelianGroup;
  readonly commonName?: string;
}

const SMALL_CENSUS: Readonly<Record<string, CensusEntry>> = {
  m000: { signature: "bkaaid", homology: { rank: 1, torsion: [] }, commonName: "Gieseking manifold" },
  m001: { signature: "cPcbbbchn", homology: { rank: 1, torsion: [2] } },
  m002: { signature: "cPcbbbcbd", homology: { rank: 1, torsion: [2] } },
  m003: { signature: "cPcbbbdxm", homology: { rank: 1, torsion: [5] } },
  m004: {
    signature: "cPcbbbiht",
    homology: { rank: 1, torsion: [] },
    commonName: "Figure eight knot complement",
  },
  m129: {
    signature: "eLPkbdcddhgggb",
    homology: { rank: 2, torsion: [] },
    commonName: "Whitehead link complement",
  },
};

export const SMALL_CENSUS_MANIFOLDS = Object.keys(SMALL_CENSUS).map((label): CensusManifold => ({
  kind: "census",
  label,
}));

export function censusLabel(section: string, index: number): string {
  return section + `${index}`.padStart(section === "v" ? 4 : 3, "0");
}

export function censusName({ label }: CensusManifold): string {
  return SMALL_CENSUS[label]?.commonName ?? `SnapPea ${label}`;
}

/** One manifold is listed twice (Burton 2014, "A duplicate pair in the SnapPea census"). */
export function firstListing(manifold: CensusManifold): CensusManifold {
  return manifold.label === "x103" ? { kind: "census", label: "x101" } : manifold;
}

/** What is known of a manifold beyond its label. Throws a `PreconditionError` if nothing is. */
export function censusEntry({ label }: CensusManifold): CensusEntry {
  if (label in SMALL_CENSUS) return SMALL_CENSUS[label];
  throw new PreconditionError(
    `Facetry knows only the name of ${label}: of the census it has ${Object.keys(SMALL_CENSUS).join(", ")}. Open a census file for the rest.`,
  );
}
