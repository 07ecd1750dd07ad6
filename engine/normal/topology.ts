/**
 * Finds the components, sides and orientability of a compact embedded surface, and refuses any other. It works on whole
 * runs of parallel discs, so the time grows only with the number of digits in their counts.
 */
import { add, multiply, subtract, type Integer } from "../maths/integer.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { gluingSigns, isOrientable } from "../triangulation/components.ts";
import { DISC_TYPES, type NormalSurface } from "./coordinates.ts";
import { checkCompactAndEmbedded, numberAt, runsAt, type DiscRun } from "./discs.ts";
import { arcPlaces, type ArcPlace } from "./matching-equations.ts";
import { countOrbits, type Pairing } from "./orbits.ts";

interface SurfaceTopology {
  readonly components: Integer;
  readonly twoSided: boolean;
  readonly orientable: boolean;
}

/** A seam joins two runs of discs. It reverses just when it exchanges the sides towards which their numbers rise. */
interface Seam extends Pairing {
  /** Whether the orientations of the two tetrahedra disagree. */
  readonly reflects: boolean;
}

export function topologyOf(surface: NormalSurface, progress?: ProgressTracker): SurfaceTopology {
  checkCompactAndEmbedded(surface);
  const firsts: Integer[] = [0];
  surface.discs.forEach((count, place) => firsts.push(add(firsts[place], count)));
  const total = firsts[surface.discs.length];
  const seams = seamsOf(surface, firsts);
  const components = countOrbits(total, seams, progress);
  const hasTrivialCover = (changesSheet: (seam: Seam) => boolean): boolean => {
    const lifted = seams.flatMap((seam) =>
      [false, true].map((upper) => ({
        low: upper ? add(seam.low, total) : seam.low,
        high: upper === changesSheet(seam) ? seam.high : add(seam.high, total),
        width: seam.width,
        reverses: seam.reverses,
      })),
    );
    return countOrbits(multiply(2, total), lifted, progress) === multiply(2, components);
  };
  const twoSided = hasTrivialCover((seam) => seam.reverses);
  const orientable = isOrientable(surface.triangulation)
    ? twoSided
    : hasTrivialCover((seam) => seam.reverses !== seam.reflects);
  return { components, twoSided, orientable };
}

/** Lists the seams, with all the discs numbered in one row in which `firsts` gives where each type begins. */
function seamsOf(surface: NormalSurface, firsts: readonly Integer[]): Seam[] {
  const signs = gluingSigns(surface.triangulation);
  const seams: Seam[] = [];
  for (const [near, far] of arcPlaces(surface.triangulation)) {
    if (!far) continue;
    const farRuns = runsAt(surface, far);
    for (const here of runsAt(surface, near)) {
      for (const there of farRuns) {
        const start = here.start > there.start ? here.start : there.start;
        const [hereEnd, thereEnd] = [add(here.start, here.count), add(there.start, there.count)];
        const end = hereEnd < thereEnd ? hereEnd : thereEnd;
        if (end <= start) continue;
        const least = ({ tetrahedron }: ArcPlace, run: DiscRun): Integer =>
          add(
            firsts[tetrahedron * DISC_TYPES + run.type],
            numberAt(run, run.outward ? start : subtract(end, 1)),
          );
        seams.push({
          low: least(near, here),
          high: least(far, there),
          width: subtract(end, start),
          reverses: here.outward !== there.outward,
          reflects: signs[4 * near.tetrahedron + near.face] > 0,
        });
      }
    }
  }
  return seams;
}
