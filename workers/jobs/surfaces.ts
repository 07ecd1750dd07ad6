import { readAngleList, readHypersurfaceList } from "../../engine/formats/rga/list-element.ts";
import { readSurfaceList } from "../../engine/formats/rga/read-surface-list.ts";
import { boundarySlopes, whyNoSlopes, type Crossings } from "../../engine/hyperbolic/boundary-slopes.ts";
import type { Integer } from "../../engine/maths/integer.ts";
import { hasOctagonIn, type Coordinates } from "../../engine/normal/coordinates.ts";
import type { HypersurfaceList, Listed, SurfaceList } from "../../engine/normal/lists.ts";
import { edgeWeights, propertiesOf, type SurfaceProperties } from "../../engine/normal/properties.ts";
import { describeAngles, type DescribedAngles } from "../../engine/normal/reports.ts";
import { run } from "../../engine/operations/run.ts";
import type { StoredElement } from "../../engine/packet/content.ts";
import type { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";

export { discShapes } from "../layout/disc-shapes.ts";

export interface SurfaceRow extends Listed, SurfaceProperties {
  readonly index: number;
  readonly weights: readonly Integer[];
  /** A spun surface in a SnapPea triangulation has a slope at each cusp. Any other has null. */
  readonly slopes: readonly Crossings[] | null;
}

export interface DescribedSurfaces extends SurfaceList {
  readonly surfaces: readonly SurfaceRow[];
}

interface StoredList {
  readonly triangulation: Triangulation;
  readonly stored: StoredElement;
}

function describeSurfaces(
  triangulation: Triangulation,
  list: SurfaceList,
  progress: ProgressTracker,
): DescribedSurfaces {
  progress.stage("Describing surfaces");
  const surfaces = list.surfaces.map((listed, index) => {
    progress.advance(index, list.surfaces.length);
    const surface = { triangulation, discs: listed.vector };
    const properties = propertiesOf(surface, progress);
    const hasSlopes = !properties.compact && !hasOctagonIn(listed.vector) && !whyNoSlopes(triangulation);
    const slopes = hasSlopes ? boundarySlopes(surface) : null;
    return { ...listed, ...properties, index, weights: edgeWeights(surface), slopes };
  });
  return { ...list, surfaces };
}

export async function enumerateSurfaces(
  triangulation: Triangulation,
  { coordinates, which }: { coordinates: Coordinates; which: "vertex" | "fundamental" },
  progress: ProgressTracker,
): Promise<DescribedSurfaces> {
  const found = await run("normalSurfaces", triangulation, { which, coordinates }, progress);
  const surfaces = found.map(({ discs }) => ({ name: "", vector: discs }));
  return describeSurfaces(triangulation, { coordinates, which, surfaces }, progress);
}

export function readSurfaces(
  { triangulation, stored }: StoredList,
  _: null,
  progress: ProgressTracker,
): DescribedSurfaces {
  return describeSurfaces(triangulation, readSurfaceList(stored, triangulation), progress);
}

export function readHypersurfaces({ triangulation, stored }: StoredList): HypersurfaceList {
  return readHypersurfaceList(stored, triangulation.size);
}

export function readAngles({ triangulation, stored }: StoredList): DescribedAngles {
  return describeAngles(readAngleList(stored, triangulation.size));
}
