import { presentedGroup, type AbelianGroup } from "../algebra/abelian-group.ts";
import { dualGenerators, ridgeRelations } from "../algebra/dual-complex.ts";
import { PreconditionError } from "../errors.ts";
import { addProduct } from "../maths/integer.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { markingOf } from "./peripheral.ts";
import { whyNotSnapPea } from "./suitability.ts";

/** First homology with each filling's slope as one more relation: that of the orbifold, if a slope is not primitive. */
export function filledHomology(triangulation: Triangulation, progress?: ProgressTracker): AbelianGroup {
  const reason = whyNotSnapPea(triangulation);
  if (reason) throw new PreconditionError(reason);
  const relations = ridgeRelations(triangulation, progress);
  if (!triangulation.isFilled) return presentedGroup(relations, progress);
  const { cuspAt, meridian, longitude, fillings } = markingOf(triangulation);
  if (!fillings.flat().every(Number.isInteger))
    throw new PreconditionError("Filled homology needs whole numbers in every filling.");
  const { ports } = dualGenerators(triangulation);
  fillings.forEach(([meridians, longitudes], cusp) => {
    relations.startRow();
    ports.forEach((port, generator) => {
      for (let triangle = 0; triangle < 8; triangle++) {
        if (cuspAt[(port & ~3) + (triangle & 3)] !== cusp) continue;
        const side = 32 * (port >> 2) + 4 * triangle + (port & 3);
        relations.add(
          generator,
          addProduct(addProduct(0, meridians, meridian[side]), longitudes, longitude[side]),
        );
      }
    });
  });
  return presentedGroup(relations, progress);
}
