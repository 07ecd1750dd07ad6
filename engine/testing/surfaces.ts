import fc from "fast-check";
import type { Random } from "../maths/random.ts";
import type { Coordinates, NormalSurface } from "../normal/coordinates.ts";
import { isEmbedded } from "../normal/discs.ts";
import { vertexSurfaces } from "../normal/enumerate.ts";
import { whyUnfit } from "../normal/matching-equations.ts";
import { combine } from "../normal/vectors.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { randomGluing, randoms } from "./arbitraries.ts";

/** Returns a valid triangulation, which may be closed, bounded or ideal, and orientable or not. */
export function randomValid(random: Random, largest = 4): Triangulation {
  for (const size = 1 + random.below(largest); ;) {
    const triangulation = randomGluing(random, 3, size);
    if (!whyUnfit(triangulation)) return triangulation;
  }
}

/** Compact embedded surfaces that are sums of a few vertex surfaces, so often disconnected. */
export function summedSurfaces(coordinates: Coordinates): fc.Arbitrary<NormalSurface> {
  return randoms.map((random) => {
    const vertices = vertexSurfaces(randomValid(random), coordinates);
    const pick = (): NormalSurface => vertices[random.below(vertices.length)];
    let surface = pick();
    for (let tries = random.below(6); tries > 0; tries--) {
      const sum = { ...surface, discs: combine(1, surface.discs, 1 + random.below(2), pick().discs) };
      if (isEmbedded(sum)) surface = sum;
    }
    return surface;
  });
}
