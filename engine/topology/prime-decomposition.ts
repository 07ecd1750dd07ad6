/**
 * Splits a closed connected 3-manifold into primes by crushing normal spheres (Burton 2014, "A new approach to crushing
 * 3-manifold triangulations"). It may refuse one with a two-sided projective plane. The worst case is exponential.
 */
import type { AbelianGroup } from "../algebra/abelian-group.ts";
import { firstHomology } from "../algebra/first-homology.ts";
import { PreconditionError } from "../errors.ts";
import { remainder } from "../maths/integer.ts";
import type { NormalSurface } from "../normal/coordinates.ts";
import { crush } from "../normal/crush.ts";
import { findSphereOrDisc } from "../normal/find-sphere.ts";
import { simplified } from "../normal/homology-sphere.ts";
import { checkFit, whyUnfit } from "../normal/matching-equations.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { componentsOf, isOrientable } from "../triangulation/components.ts";
import { splitIntoComponents } from "../triangulation/constructions/disjoint-union.ts";
import { sphereBundle } from "../triangulation/examples/every-dimension.ts";
import { layeredLensSpace } from "../triangulation/examples/layered.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { boundaryEulers, decideSphere } from "./decisions.ts";

interface PrimeDecomposition {
  /** The summands are prime, and the 3-sphere has none. Their orientations are not kept. */
  readonly summands: readonly Triangulation[];
  /** The first sphere that was crushed, in the simplified triangulation. */
  readonly surface: NormalSurface | null;
}

export function primeDecomposition(manifold: Triangulation, progress?: ProgressTracker): PrimeDecomposition {
  checkFit(manifold);
  if (componentsOf(manifold).count !== 1 || boundaryEulers(manifold).length > 0)
    throw new PreconditionError("Connected sum decomposition needs a closed, connected 3-manifold.");
  const summands: Triangulation[] = [];
  let surface: NormalSurface | null = null;
  for (const pending = [manifold]; pending.length > 0;) {
    const piece = simplified(pending.pop()!, progress);
    const sphere = findSphereOrDisc(piece, progress);
    surface ??= sphere;
    if (sphere) pending.push(...splitIntoComponents(crushSphere(sphere)));
    else if (!decideSphere(piece, progress).answer) summands.push(piece);
  }
  return { summands: [...summands, ...lostSummands(manifold, summands)], surface };
}

function crushSphere(sphere: NormalSurface): Triangulation {
  const crushed = crush(sphere);
  if (whyUnfit(crushed) || boundaryEulers(crushed).length > 0)
    throw new PreconditionError(
      "The manifold holds a two-sided projective plane, so crushing cannot decompose it.",
    );
  return crushed;
}

/** Crushing may delete sphere bundles, RP³ and L(3,1); homology tells how many of each. */
function lostSummands(manifold: Triangulation, found: readonly Triangulation[]): Triangulation[] {
  const lost = (count: (group: AbelianGroup) => number, build: () => Triangulation): Triangulation[] => {
    const kept = found.reduce((sum, summand) => sum + count(firstHomology(summand)), 0);
    return Array.from({ length: count(firstHomology(manifold)) - kept }, build);
  };
  const torsionAt = (prime: number) => (group: AbelianGroup) =>
    group.torsion.filter((order) => remainder(order, prime) === 0).length;
  // Beside anything non-orientable, the two sphere bundles give the same sum.
  const twisted = !isOrientable(manifold) && found.every(isOrientable);
  const bundle = (): Triangulation => simplified(sphereBundle(3, twisted));
  return [
    ...lost(({ rank }) => rank, bundle),
    ...lost(torsionAt(2), () => layeredLensSpace(2, 1)),
    ...lost(torsionAt(3), () => layeredLensSpace(3, 1)),
  ];
}
