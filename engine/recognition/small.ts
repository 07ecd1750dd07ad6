/** The few small triangulations that belong to no family, and are known by their signatures. */
import { lensSpace } from "../manifold/lens-space.ts";
import { CENSUS_LABELS, SMALL_CENSUS, type Manifold } from "../manifold/manifold.ts";
import { identity } from "../maths/permutation.ts";
import { isoSig } from "../triangulation/signatures/signature.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import type { Recognised } from "./recognised.ts";

const LARGEST = 4;

const KNOWN = new Map<string, readonly [string, Manifold]>([
  ["baa", ["B3 (4-vtx)", { kind: "handlebody", genus: 0 }]],
  ["bGab", ["B3 (3-vtx)", { kind: "handlebody", genus: 0 }]],
  ["cPcbbbaaa", ["S3 (4-vtx)", lensSpace(1n, 0n)]],
  ["cPcbbbaai", ["L'(3,1)", lensSpace(3n, 1n)]],
  ["cPcbbbajs", ["N(2)", { kind: "surface-bundle", fibre: "S2" }]],
  ["dLQbcccahqx", ["N(3,1)", { kind: "surface-bundle", fibre: "RP2" }]],
  ["dLQbcccajqs", ["N(3,2)", { kind: "surface-bundle", fibre: "RP2" }]],
  ...CENSUS_LABELS.map(
    (label) => [SMALL_CENSUS[label].signature, [`SnapPea ${label}`, { kind: "census", label }]] as const,
  ),
]);

export function recogniseSmall(triangulation: Triangulation): Recognised | null {
  const known = triangulation.size <= LARGEST ? KNOWN.get(isoSig(triangulation)) : undefined;
  if (!known) return null;
  const [name, manifold] = known;
  return {
    family: manifold.kind === "census" ? "census triangulation" : "trivial triangulation",
    name: () => name,
    manifold,
    regions: [],
    parts: [{ kind: "whole", name, tetrahedra: identity(triangulation.size) }],
  };
}
