import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { componentsOf } from "../triangulation/components.ts";
import { orient, reflect } from "../triangulation/orientation.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { sideAt, type Curve } from "./cusp-cover.ts";
import { withCurves } from "./cusp-shapes.ts";
import { markingOf, withMarking } from "./peripheral.ts";
import { withoutFiniteVertices } from "./retriangulate.ts";

/** As SnapPea keeps a triangulation: without finite vertices, oriented if it can be, and with the curves of `withCurves`. */
export function asSnapPea(source: Triangulation, progress?: ProgressTracker): Triangulation {
  return orientWithCurves(withoutFiniteVertices(withCurves(source, progress), progress));
}

/** Takes the orientation in which the first cusp's curves are on right-handed sheets. */
export function orientWithCurves(source: Triangulation): Triangulation {
  const { orientable, orientations } = componentsOf(source);
  if (!orientable[0]) return source;
  const { cuspAt, meridian, longitude, fillings } = markingOf(source);
  const first = meridian.findIndex(Boolean);
  const kept = first & 16 ? -orientations[first >> 5] : orientations[first >> 5];
  const isTurned = (tetrahedron: number): boolean => orientations[tetrahedron] !== kept;
  const image = (tetrahedron: number, vertex: number): number =>
    isTurned(tetrahedron) && vertex > 1 ? 5 - vertex : vertex;
  const carried = (curve: Curve): Curve =>
    curve.map((_, side) => {
      const tetrahedron = side >> 5;
      const sheet = ((side >> 4) & 1) ^ Number(isTurned(tetrahedron));
      return curve[
        sideAt(tetrahedron, sheet, image(tetrahedron, (side >> 2) & 3), image(tetrahedron, side & 3))
      ];
    });
  return withMarking(kept > 0 ? orient(source) : reflect(orient(source)), {
    cuspAt: cuspAt.map((_, corner) => cuspAt[(corner & ~3) + image(corner >> 2, corner & 3)]),
    meridian: carried(meridian),
    longitude: carried(longitude),
    fillings,
  });
}
