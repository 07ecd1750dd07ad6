/** The discs of a normal surface, inside their tetrahedra. */
import type { DiscShape } from "../../../workers/layout/disc-shapes.ts";
import { between, centroid, type Point } from "../../../engine/maths/point.ts";
import { discColour, tint } from "../colours.ts";
import type { Drawing } from "./drawing.ts";
import { cornersOf } from "./placement.ts";
import type { Sketch } from "./sketch.ts";

/** The most discs whose rims are rods, which cost more than lines, and the most counts that can be read together. */
const [MOST_DISCS_WITH_RIMS, MOST_COUNTS] = [600, 40];
const WHOLE_TETRAHEDRON = 0b1111;

/** The stage may lag behind the lens, so a disc may be of a tetrahedron that is not there. */
function shownDiscs({ paint, bodies, scene }: Sketch): DiscShape[] {
  if (scene.triangulation.dimension !== 3) return [];
  return paint?.discs?.filter(({ tetrahedron }) => bodies[tetrahedron]) ?? [];
}

function outlineOf({ placement }: Sketch, { tetrahedron, corners }: DiscShape): Point[] {
  const vertices = cornersOf(placement, tetrahedron);
  return corners.map(({ from, to, share }) => between(vertices[from], vertices[to], share));
}

export function drawDiscs(drawing: Drawing, sketch: Sketch): void {
  const discs = shownDiscs(sketch);
  for (const disc of discs) {
    const outline = outlineOf(sketch, disc);
    const middle = centroid(outline);
    const colour = discColour(outline.length);
    const rim = tint(colour, "#000000");
    const cell = { simplex: disc.tetrahedron, mask: WHOLE_TETRAHEDRON };
    outline.forEach((point, at) => {
      const next = outline[(at + 1) % outline.length];
      // A quadrilateral or octagon need not be flat, so each is a fan about its middle.
      drawing.polygon([middle, point, next], colour, 1, cell);
      // Only the border of a sheet is bold, so that its discs read as one surface.
      const isSeam = sketch.meets[4 * disc.tetrahedron + disc.facets[at]];
      if (isSeam || discs.length > MOST_DISCS_WITH_RIMS) drawing.line(point, next, rim);
      else drawing.rod(point, next, 0.014, rim);
    });
  }
}

/** The words on the discs that stand for many. */
export function discCounts(sketch: Sketch): { text: string; point: Point; simplex: number }[] {
  const merged = shownDiscs(sketch).filter(({ count }) => count);
  return (merged.length > MOST_COUNTS ? [] : merged).map((disc) => {
    const outline = outlineOf(sketch, disc);
    const point = between(centroid(outline), outline[0], outline.length > 3 ? 0.5 : 0);
    return { text: `×${disc.count}`, point, simplex: disc.tetrahedron };
  });
}
