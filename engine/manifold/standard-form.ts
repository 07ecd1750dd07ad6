/**
 * One presentation for each manifold and its mirror image, so that a name does not depend on how the manifold was
 * found. A Seifert fibration is unique but for a short list of manifolds (Orlik 1972, "Seifert manifolds"), and each of
 * those is given one chosen form here. The promise fails only for a graph manifold with a needless torus that cannot be
 * removed, which `isSettled` detects. Only graph manifolds need a search.
 */
import { compareVectors } from "../maths/order.ts";
import { countPunctures, SPHERE, type BaseOrbifold } from "./base-orbifold.ts";
import { censusName, firstListing } from "./census.ts";
import { basicAlternative } from "./alternatives.ts";
import { compareGraphs, isMinimalGraph, reduceGraph } from "./graph-manifold.ts";
import type { GraphManifold, Manifold, SeifertSpace, TorusBundle } from "./manifold.ts";
import { compareMatrices } from "./matrix.ts";
import { withoutThinPieces } from "./needless-tori.ts";
import {
  asLensSpace,
  compareSpaces,
  fibre,
  hasBase,
  listedFibres,
  reduce,
  refibredOverSphere,
  seifertSpace,
  spaceKey,
} from "./seifert-space.ts";
import { torusBundle } from "./torus-bundle.ts";

export function standardForm(manifold: Manifold): Manifold {
  switch (manifold.kind) {
    case "seifert":
      return countPunctures(manifold.base) > 0 ? standardBounded(manifold) : standardClosed(reduce(manifold));
    case "torus-bundle":
      return standardBundle(torusBundle(manifold.monodromy));
    case "graph":
      return standardGraph(manifold);
    case "census":
      return firstListing(manifold);
    default:
      return manifold;
  }
}

/** The space over this base with a fibre (α, 1) for each α in `orders`, and the obstruction `twists`. */
function space(base: Partial<BaseOrbifold>, twists = 0n, orders: readonly number[] = []): SeifertSpace {
  const fibres = orders.map((order) => fibre(order, 1));
  return seifertSpace({ ...SPHERE, ...base }, fibres, twists);
}

const KLEIN_BOTTLE_PRODUCT = space({ fibring: "n1", genus: 2 });
const SWAPPING_BUNDLE = torusBundle([0n, 1n, 1n, 0n]);
const OVER_REFLECTOR_DISC = space({ reflectors: 1 }, 0n, [2, 2]);
const OVER_PROJECTIVE_PLANE = space({ fibring: "n1", genus: 1 }, 0n, [2, 2]);

/**
 * The flat manifolds fibre in several ways (Scott 1983, "The geometries of 3-manifolds", §4). Each reduced fibration
 * that is not the standard one is paired with that which is.
 */
const FLAT_FIBRATIONS: readonly (readonly [SeifertSpace, Manifold])[] = [
  [space({}, -2n, [2, 2, 2, 2]), space({ fibring: "n2", genus: 2 })],
  [space({}, -1n, [3, 3, 3]), torusBundle([-1n, 1n, -1n, 0n])],
  [space({}, -1n, [2, 4, 4]), torusBundle([0n, 1n, -1n, 0n])],
  [space({}, -1n, [2, 3, 6]), torusBundle([1n, 1n, -1n, 0n])],
  [space({ fibring: "o2", genus: 1 }), KLEIN_BOTTLE_PRODUCT],
  [space({ reflectors: 2 }), KLEIN_BOTTLE_PRODUCT],
  [space({ fibring: "n1", genus: 1, reflectors: 1 }), SWAPPING_BUNDLE],
  [space({ fibring: "n1", genus: 2 }, 1n), SWAPPING_BUNDLE],
  [space({ fibring: "o2", genus: 1 }, 1n), SWAPPING_BUNDLE],
  [space({ fibring: "o2", twistedReflectors: 2 }), OVER_REFLECTOR_DISC],
  [space({ fibring: "n3", genus: 2 }), OVER_REFLECTOR_DISC],
  [space({ fibring: "n2", genus: 1, reflectors: 1 }), OVER_PROJECTIVE_PLANE],
  [space({ fibring: "n3", genus: 2 }, 1n), OVER_PROJECTIVE_PLANE],
];
const FLAT_MANIFOLDS = new Map(FLAT_FIBRATIONS.map(([other, standard]) => [spaceKey(other), standard]));

function standardClosed(reduced: SeifertSpace): Manifold {
  const overSphere = refibredOverSphere(reduced);
  if (overSphere) return standardClosed(reduce(overSphere));
  // No flat manifold has a cone point of order above 6.
  if (reduced.fibres.length > 2 && reduced.fibres[reduced.fibres.length - 1].alpha > 6n) return reduced;
  return asLensSpace(reduced) ?? asSurfaceBundle(reduced) ?? FLAT_MANIFOLDS.get(spaceKey(reduced)) ?? reduced;
}

/** Recognises the Dehn fillings of the Möbius band times the circle, which their homology tells apart. */
function asSurfaceBundle(reduced: SeifertSpace): Manifold | null {
  if (reduced.fibres.length > 1) return null;
  const [{ alpha, beta } = fibre(1, 0)] = listedFibres(reduced);
  const even = (value: bigint): Manifold => ({
    kind: "surface-bundle",
    fibre: value % 2n === 0n ? "RP2" : "S2",
  });
  if (hasBase(reduced, { fibring: "n1", genus: 1 })) return even(beta);
  return hasBase(reduced, { reflectors: 1 }) ? even(alpha) : null;
}

/** The standard form of a space with boundary has no obstruction, since a puncture absorbs it. */
function standardBounded(given: SeifertSpace): Manifold {
  if (hasBase(given, { punctures: 1 }) && given.fibres.length < 2) return { kind: "handlebody", genus: 1 };
  if (hasBase(given, { punctures: 1, reflectors: 1 }) && given.fibres.length === 0)
    return space({ fibring: "n1", genus: 1, punctures: 1 });
  const { base, fibres } = basicAlternative(given).space;
  // Reduction treats a reflector as it should treat a puncture here.
  return { ...reduce(seifertSpace({ ...base, reflectors: 1 }, fibres)), base };
}

function standardBundle(bundle: TorusBundle): Manifold {
  const [a, b, c, d] = bundle.monodromy;
  if (c !== 0n) return bundle;
  if (a !== d) return KLEIN_BOTTLE_PRODUCT;
  return a > 0n ? space({ genus: 1 }, b) : space({ fibring: "n2", genus: 2 }, -b);
}

/** Whether the standard form depends on the manifold alone. A graph manifold with a needless torus has a better name. */
export function isSettled(manifold: Manifold): boolean {
  const simpler = manifold.kind === "graph" ? withoutThinPieces(manifold) : manifold;
  return simpler.kind !== "graph" || isMinimalGraph(simpler);
}

function standardGraph(graph: GraphManifold): Manifold {
  const simpler = withoutThinPieces(graph);
  return simpler.kind === "graph" ? reduceGraph(simpler) : standardForm(simpler);
}

const KINDS = ["lens", "seifert", "surface-bundle", "torus-bundle", "graph", "handlebody", "census"];

/** A total order on presentations, with simpler ones first, for sorting a census. */
export function compareManifolds(first: Manifold, second: Manifold): number {
  if (first.kind === "lens" && second.kind === "lens")
    return compareVectors([first.p, first.q], [second.p, second.q]);
  if (first.kind === "seifert" && second.kind === "seifert") return compareSpaces(first, second);
  if (first.kind === "torus-bundle" && second.kind === "torus-bundle")
    return compareMatrices([first.monodromy], [second.monodromy]);
  if (first.kind === "graph" && second.kind === "graph") return compareGraphs(first, second);
  if (first.kind === "handlebody" && second.kind === "handlebody")
    return first.genus - second.genus || Number(first.twisted ?? false) - Number(second.twisted ?? false);
  if (first.kind === "surface-bundle" && second.kind === "surface-bundle")
    return first.fibre.localeCompare(second.fibre, "en");
  if (first.kind === "census" && second.kind === "census")
    return censusName(first).localeCompare(censusName(second), "en");
  return KINDS.indexOf(first.kind) - KINDS.indexOf(second.kind);
}
