import { closestParameter, pointAlong, segmentLength, type Point, type Segment } from "../maths/space.ts";

/** Closed polygons in 3-space. */
export interface SpatialLink {
  /** The last point of each component is joined to its first. */
  readonly components: readonly (readonly Point[])[];
  /** The radius of the tube that the link is drawn as, if one was chosen. */
  readonly radius?: number;
}

/** Clearance is measured from about this many points, so that long links stay quick. */
const SAMPLES = 400;

function segmentsOf(component: readonly Point[]): Segment[] {
  return component.map((point, at) => [point, component[(at + 1) % component.length]]);
}

export function componentLength(component: readonly Point[]): number {
  return segmentsOf(component).reduce((sum, segment) => sum + segmentLength(segment), 0);
}

/** The least and the greatest corner of the box around the link; both are the origin if it is empty. */
export function boundingBox({ components }: SpatialLink): Segment {
  const points = components.flat();
  const corner = (pick: (first: number, second: number) => number): Point =>
    points.reduce(
      ([x, y, z], point) => [pick(x, point[0]), pick(y, point[1]), pick(z, point[2])],
      points[0] ?? [0, 0, 0],
    );
  return [corner(Math.min), corner(Math.max)];
}

/** The chosen radius, or else one that suits the link's size and keeps its strands apart. */
export function tubeRadius(link: SpatialLink): number {
  if (link.radius !== undefined) return link.radius;
  const size = segmentLength(boundingBox(link)) || 1;
  return Math.max(size / 500, Math.min(size / 40, 0.4 * clearance(link)));
}

/** How near the link comes to itself: the least gap from a point to a stretch that is much further away along it. */
function clearance({ components }: SpatialLink): number {
  const stretches = components.flatMap((points, component) => {
    const [total, segments] = [componentLength(points), segmentsOf(points)];
    let travelled = 0;
    return segments.map((segment) => {
      const length = segmentLength(segment);
      return { segment, component, total, length, start: (travelled += length) - length };
    });
  });
  let least = Infinity;
  for (let at = 0; at < stretches.length; at += Math.ceil(stretches.length / SAMPLES)) {
    const from = stretches[at];
    for (const { segment, component, total, length, start } of stretches) {
      const parameter = closestParameter(segment, from.segment[0]);
      const gap = segmentLength([from.segment[0], pointAlong(segment, parameter)]);
      const along = Math.abs(start + parameter * length - from.start);
      if (component !== from.component || Math.min(along, total - along) > 2 * gap + 1e-9 * total)
        least = Math.min(least, gap);
    }
  }
  return least;
}
