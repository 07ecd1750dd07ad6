import type { LinkDiagram } from "../../engine/link/diagram.ts";
import { drawLink, type LinkDrawing } from "../../engine/link/drawing/draw.ts";
import {
  boundingBox,
  componentLength,
  tubeRadius,
  type SpatialLink,
} from "../../engine/link/spatial-link.ts";
import { midpoint, segmentLength, type Point } from "../../engine/maths/space.ts";
import type { ProgressTracker } from "../../engine/progress/progress-tracker.ts";

export function drawDiagram(diagram: LinkDiagram, _: null, progress: ProgressTracker): LinkDrawing {
  return drawLink(diagram, progress);
}

export interface SpatialMeasures {
  readonly centre: Point;
  /** The diagonal of the box around the link. */
  readonly size: number;
  readonly radius: number;
  readonly lengths: readonly number[];
}

export function measureSpatialLink(link: SpatialLink): SpatialMeasures {
  const box = boundingBox(link);
  return {
    centre: midpoint(box),
    size: segmentLength(box),
    radius: tubeRadius(link),
    lengths: link.components.map(componentLength),
  };
}
