/** The facets of a tetrahedron, the triangles that cut off its ideal corners, and its section by the cutting plane. */
import { between, type Point } from "../../../engine/maths/point.ts";
import { facetVertices } from "../../../engine/triangulation/facet-names.ts";
import { facetMask, simplexMask } from "../../../engine/triangulation/skeleton/face-numbering.ts";
import { mixed } from "../colours.ts";
import { clippedPolygon, sectionOf } from "./clipping.ts";
import { facetColour, simplexColour, tinted, vertexColour } from "./colouring.ts";
import type { Drawing } from "./drawing.ts";
import { cornersOf } from "./placement.ts";
import { GLASS, isIdeal, OPAQUE, type Sketch } from "./sketch.ts";

/** The share of an edge that is cut off at an ideal vertex. */
const CUT = 0.15;
/** The opacities of clear glass, of a free facet, through which one can look in, and of coloured glass. */
const [CLEAR, OPEN, STAINED] = [0.15, 0.13, 0.2];

const RINGS = [0, 1, 2, 3].map((facet) => facetVertices(3, facet));

export function cutTriangle(corners: readonly Point[], corner: number): Point[] {
  return RINGS[corner].map((other) => between(corners[corner], corners[other], CUT));
}

/** The outline of a facet: a triangle, with two points in place of each corner that is cut off. */
function facetOutline(corners: readonly Point[], cut: readonly boolean[], facet: number): Point[] {
  if (!cut.includes(true)) return RINGS[facet].map((corner) => corners[corner]);
  const outline: Point[] = [];
  RINGS[facet].forEach((corner, at, ring) => {
    if (!cut[corner]) outline.push(corners[corner]);
    else
      for (const step of [2, 1]) outline.push(between(corners[corner], corners[ring[(at + step) % 3]], CUT));
  });
  return outline;
}

export function outlineAt(sketch: Sketch, port: number): Point[] {
  const corners = cornersOf(sketch.placement, port >> 2);
  return facetOutline(
    corners,
    corners.map((_, corner) => isIdeal(sketch, port >> 2, corner)),
    port & 3,
  );
}

/** Where the edge between two corners of a simplex ends at the nearer, which is short of it if that is ideal. */
export function edgeEnd(
  sketch: Sketch,
  simplex: number,
  corners: readonly Point[],
  near: number,
  far: number,
): Point {
  return isIdeal(sketch, simplex, near) ? between(corners[near], corners[far], CUT) : corners[near];
}

/** The faces of what is shown of a tetrahedron: less its ideal corners, and less what the cutting plane takes. */
export function facesOfTetrahedron(sketch: Sketch, simplex: number): Point[][] {
  const { placement, plane } = sketch;
  const corners = cornersOf(placement, simplex);
  const cut = corners.map((_, corner) => isIdeal(sketch, simplex, corner));
  const faces = corners.flatMap((_, at) => [
    facetOutline(corners, cut, at),
    ...(cut[at] ? [cutTriangle(corners, at)] : []),
  ]);
  if (!plane) return faces;
  return [...faces.map((face) => clippedPolygon(plane, face)), sectionOf(plane, faces)].filter(
    ({ length }) => length >= 3,
  );
}

/** Free facets are windows in a small picture. In a large one they are bare walls, as windows would show a tangle. */
function hasWindows({ isQuiet, isExhibit, scene }: Sketch): boolean {
  return !isQuiet && !isExhibit && scene.triangulation.neighbours.includes(-1);
}

/** Whether a facet lies on a partner that covers it, or within one body of glass, so that it need not be drawn. */
export function isBuried(sketch: Sketch, port: number): boolean {
  const { meets, bodies, scene, paint } = sketch;
  if (!meets[port]) return false;
  const [simplex, other] = [port >> 2, scene.triangulation.neighbours[port]];
  if (bodies[simplex] === OPAQUE) return bodies[other] === OPAQUE && (other < simplex || !hasWindows(sketch));
  if (bodies[other] === OPAQUE) return true;
  if (paint?.facetColours?.has(port))
    return other < simplex && paint.facetColours.has(scene.triangulation.partnerPort(port));
  return other < simplex || simplexColour(sketch, simplex) === simplexColour(sketch, other);
}

export function drawTetrahedron(
  drawing: Drawing,
  sketch: Sketch,
  simplex: number,
  corners: readonly Point[],
): void {
  const cut = corners.map((_, corner) => isIdeal(sketch, simplex, corner));
  const isGlass = sketch.bodies[simplex] === GLASS;
  for (let facet = 0; facet < 4; facet++) {
    if (!isBuried(sketch, 4 * simplex + facet)) {
      const [colour, opacity] = facetFinish(sketch, simplex, 4 * simplex + facet);
      drawing.polygon(facetOutline(corners, cut, facet), colour, opacity, {
        simplex,
        mask: facetMask(3, facet),
      });
    }
    if (!cut[facet]) continue;
    const colour = vertexColour(sketch, simplex, facet) ?? sketch.theme.cut;
    drawing.polygon(cutTriangle(corners, facet), colour, isGlass ? STAINED : 1, {
      simplex,
      mask: 1 << facet,
    });
  }
  if (sketch.plane && !isGlass) drawSection(drawing, sketch, simplex, corners, cut);
}

function facetFinish(sketch: Sketch, simplex: number, port: number): [colour: string, opacity: number] {
  const { theme, scene, paint, bodies } = sketch;
  const [own, whole] = [facetColour(sketch, port), simplexColour(sketch, simplex)];
  if (bodies[simplex] === GLASS) {
    if (own && paint && !whole && !sketch.isGlass) return [own, 1];
    return whole || (own && paint) ? [own ?? whole!, STAINED] : [theme.calm, CLEAR];
  }
  if (own) return [paint && own !== whole ? own : tinted(own, sketch), 1];
  if (scene.triangulation.neighbours[port] >= 0) return [tinted(whole, sketch), 1];
  if (hasWindows(sketch)) return whole ? [whole, 3 * OPEN] : [theme.open, OPEN];
  return [whole ? tinted(whole, sketch) : theme.bare, 1];
}

function drawSection(
  drawing: Drawing,
  sketch: Sketch,
  simplex: number,
  corners: readonly Point[],
  cut: readonly boolean[],
): void {
  const { plane, theme } = sketch;
  const section = sectionOf(
    plane!,
    corners.map((_, facet) => facetOutline(corners, cut, facet)),
  );
  const whole = simplexColour(sketch, simplex);
  // The section lies in the plane, where rounding would decide what is cut off.
  drawing.plane = null;
  drawing.polygon(section, whole ? mixed(whole, theme.tint, 0.65) : theme.section, 1, {
    simplex,
    mask: simplexMask(3),
  });
  section.forEach((point, at) => drawing.line(point, section[(at + 1) % section.length], theme.ink));
  drawing.plane = plane;
}
