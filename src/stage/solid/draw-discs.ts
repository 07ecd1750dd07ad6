/** The discs of a normal surface, inside their tetrahedra. */
import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";
import type { DiscShape } from "../../../workers/layout/disc-shapes.ts";
import { between, centroid, distance, type Point } from "../../../engine/maths/point.ts";
import { colourOf, discColour, mixed, shaded, tint } from "../colours.ts";
import type { Drawing } from "./drawing.ts";
import { cornersOf } from "./placement.ts";
import type { Sketch } from "./sketch.ts";

/** The most discs whose rims are rods, which cost more than lines, and the most counts that can be read together. */
const [MOST_DISCS_WITH_RIMS, MOST_COUNTS] = [600, 40];
/** The most arcs on the borders of the sheets that have colours and arrows. */
const MOST_MARKED_ARCS = 20;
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
  const borders = discs.flatMap(({ tetrahedron, facets }) =>
    facets.filter((facet) => !sketch.meets[4 * tetrahedron + facet]),
  );
  const isMarked = borders.length <= MOST_MARKED_ARCS && sketch.placement.contact === 1;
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
      else if (isMarked) drawMarkedArc(drawing, sketch, disc, at, [point, next]);
      else drawing.rod(point, next, 0.014, rim);
    });
  }
}

/**
 * An arc of a sheet's border has the colour of its pair of faces and an arrow, so that the sheets read as polygons with
 * paired sides. An arc in the manifold's boundary is plain.
 */
function drawMarkedArc(
  drawing: Drawing,
  { scene, theme }: Sketch,
  disc: DiscShape,
  at: number,
  ends: readonly Point[],
): void {
  const { triangulation, model } = scene;
  const port = 4 * disc.tetrahedron + disc.facets[at];
  if (model.pairs[port] < 0) return drawing.rod(ends[0], ends[1], 0.014, theme.ink);
  const [from, to] = isArcForwards(triangulation, disc, at) ? ends : ends.toReversed();
  const colour = shaded(colourOf(model.pairs[port]), theme);
  drawing.rod(from, to, 0.018, colour);
  drawing.arrows(from, to, 1, Math.min(0.055, distance(from, to) / 6), colour);
}

/** An arc points from the lower to the higher of the two vertices that it does not cut off, as the first of its faces numbers them. */
export function isArcForwards(
  triangulation: Triangulation,
  { tetrahedron, corners, facets }: DiscShape,
  at: number,
): boolean {
  const [start, end] = [at, (at + 1) % corners.length].map((side) => [corners[side].from, corners[side].to]);
  const isFirst = 4 * tetrahedron + facets[at] < triangulation.partnerPort(4 * tetrahedron + facets[at]);
  const [tail, head] = [
    start.find((vertex) => !end.includes(vertex))!,
    end.find((vertex) => !start.includes(vertex))!,
  ].map((vertex) => (isFirst ? vertex : triangulation.image(tetrahedron, facets[at], vertex)));
  return tail < head;
}

/** The words on the discs that stand for many, each in a shade of its disc's colour. */
export function discCounts(
  sketch: Sketch,
): { text: string; point: Point; simplex: number; colour: string }[] {
  const merged = shownDiscs(sketch).filter(({ count }) => count);
  return (merged.length > MOST_COUNTS ? [] : merged).map((disc) => {
    const outline = outlineOf(sketch, disc);
    const point = between(centroid(outline), outline[0], outline.length > 3 ? 0.5 : 0);
    return {
      text: `×${disc.count}`,
      point,
      simplex: disc.tetrahedron,
      colour: mixed(discColour(outline.length), sketch.theme.ink, 0.5),
    };
  });
}
