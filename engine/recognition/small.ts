/** The few small triangulations that belong to no family, and are known by their signatures. */
import { censusEntry, SMALL_CENSUS_MANIFOLDS } from "../manifold/census.ts";
import { lensSpace } from "../manifold/lens-space.ts";
import type { Manifold } from "../manifold/manifold.ts";
import { identity } from "../maths/permutation.ts";
import { withParameters } from "../notation/standard-name.ts";
import { asRegina, type Typeset } from "../notation/typeset.ts";
import { isoSig } from "../triangulation/signatures/signature.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import type { Recognised } from "./recognised.ts";

/** No known triangulation has more tetrahedra than this, so a larger one is spared its signature. */
const LARGEST_KNOWN = 4;

function withVertices(letter: string, vertices: number): Typeset {
  return { shown: `${letter}3 (${vertices}-vtx)`, tex: `${letter}^3_{v=${vertices}}` };
}

const KNOWN = new Map<string, readonly [Typeset, Manifold]>([
  ["baa", [withVertices("B", 4), { kind: "handlebody", genus: 0 }]],
  ["bGab", [withVertices("B", 3), { kind: "handlebody", genus: 0 }]],
  ["cPcbbbaaa", [withVertices("S", 4), lensSpace(1n, 0n)]],
  ["cPcbbbaai", [withParameters("L'", "3,1"), lensSpace(3n, 1n)]],
  ["cPcbbbajs", [withParameters("N", "2"), { kind: "surface-bundle", fibre: "S2" }]],
  ["dLQbcccahqx", [withParameters("N", "3,1"), { kind: "surface-bundle", fibre: "RP2" }]],
  ["dLQbcccajqs", [withParameters("N", "3,2"), { kind: "surface-bundle", fibre: "RP2" }]],
  ...SMALL_CENSUS_MANIFOLDS.map((manifold) => {
    const name = [{ shown: "SnapPea ", tex: "" }, manifold.label[0], { sub: manifold.label.slice(1) }];
    return [censusEntry(manifold).signature, [name, manifold]] as const;
  }),
]);

export function recogniseSmall(triangulation: Triangulation): Recognised | null {
  const known = triangulation.size <= LARGEST_KNOWN ? KNOWN.get(isoSig(triangulation)) : undefined;
  if (!known) return null;
  const [name, manifold] = known;
  return {
    family: manifold.kind === "census" ? "census triangulation" : "trivial triangulation",
    name: () => name,
    manifold,
    regions: [],
    parts: [{ kind: "whole", name: asRegina(name), tetrahedra: identity(triangulation.size) }],
  };
}
