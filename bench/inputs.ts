/** Facetry builds these inputs itself, and they are the same on every run. */
import { mappingTorus } from "../engine/mapping-class/mapping-torus.ts";
import { standardSurface } from "../engine/mapping-class/standard-surfaces.ts";
import { gcd } from "../engine/maths/integer.ts";
import { Random } from "../engine/maths/random.ts";
import { barycentricSubdivision } from "../engine/triangulation/constructions/barycentric-subdivision.ts";
import { layeredLensSpace } from "../engine/triangulation/examples/layered.ts";
import { isoSig } from "../engine/triangulation/signatures/signature.ts";
import type { Triangulation } from "../engine/triangulation/triangulation.ts";

/** Subdivides the layered lens space L(n + 3, 1), which has n tetrahedra, into n × 24^times tetrahedra. */
export function subdividedLens(size: number, times: number): Triangulation {
  let triangulation = layeredLensSpace(size + 3, 1);
  for (let done = 0; done < times; done++) triangulation = barycentricSubdivision(triangulation);
  return triangulation;
}

/** Builds a subdivided lens space of 1,008 tetrahedra. */
export function thousandTetrahedra(): Triangulation {
  return subdividedLens(42, 1);
}

/** Lists signatures of hyperbolic once-punctured torus bundles, one a line. Each has `size` tetrahedra. */
export function torusBundles(count: number, size: number): string {
  const [torus, random] = [standardSurface(1, 1), new Random(1)];
  const word = (): string =>
    ["a", "B", ...Array.from({ length: size - 2 }, () => "aB"[random.below(2)])].join(".");
  return Array.from({ length: count }, () => `${isoSig(mappingTorus(torus.mappingClass(word())))}\n`).join(
    "",
  );
}

/** Builds lens spaces of about the size of those in a census. */
export function lensCensus(count: number): Triangulation[] {
  const random = new Random(1);
  const found: Triangulation[] = [];
  while (found.length < count) {
    const p = 50 + random.below(400);
    const q = 1 + random.below(p - 1);
    const lens = gcd(p, q) === 1 ? layeredLensSpace(p, q) : null;
    if (lens && lens.size <= 13) found.push(lens);
  }
  return found;
}
