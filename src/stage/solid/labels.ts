/** The words that there are on the 3-D view. */
import { spell } from "../../../engine/maths/permutation.ts";
import { add, between, distance, type Point } from "../../../engine/maths/point.ts";
import { simplexMask, verticesOf } from "../../../engine/triangulation/skeleton/face-numbering.ts";
import { colourOf, markOf } from "../colours.ts";
import { LARGEST_DECORATED } from "../look.ts";
import type { Highlight } from "../use-highlights.ts";
import { heightAbove } from "./clipping.ts";
import { facetColour } from "./colouring.ts";
import { discCounts } from "./draw-discs.ts";
import { MOST_COPIES_MARKED } from "./draw-highlights.ts";
import { showsSides, sideLetters } from "./draw-sides.ts";
import { edgeCopies, matchedFacets } from "./matching.ts";
import { cornersOf } from "./placement.ts";
import { facetAnchor, faultsOf, isAlone, isIdeal, OPAQUE, type Sketch } from "./sketch.ts";

/** The most simplices with their numbers while they are apart, and the most facets with their letters. */
const [LARGEST_NUMBERED, MOST_MARKS] = [60, 120];
/** The most triangles with their numbers in a whole polygon. */
const LARGEST_NUMBERED_POLYGON = 16;
/** The looseness below which facets that will meet have no letters, since they are then seen to face each other. */
const LEAST_LOOSENESS_WITH_ALL_MARKS = 0.5;

export interface Label {
  /** A match is a small badge in a colour of its own, on a corner or edge of what is pointed at. */
  readonly kind: "simplex" | "corner" | "mark" | "count" | "handle" | "match" | "sign" | "banner";
  readonly text: string;
  readonly point: Point;
  /** The label is hidden if something solid is in front of this point. Without one it is always seen. */
  readonly witness: Point | null;
  /** A label that lies on a face has its outward normal, and is hidden while that face is seen edge on or from behind. */
  readonly normal?: Point;
  readonly simplex: number;
  readonly port?: number;
  readonly colour?: string;
}

export interface PlacedLabel extends Label {
  x: number;
  y: number;
  readonly hidden: boolean;
}

/** Lists the labels, the most important first. `handlePorts` are the free facets that have buttons. */
export function listLabels(
  sketch: Sketch,
  handlePorts: readonly number[],
  highlights: readonly Highlight[],
): Label[] {
  const { placement, simplices, bodies, isQuiet, isExhibit, plane, scene } = sketch;
  const opaque =
    isExhibit && placement.contact === 1 ? [] : simplices.filter((simplex) => bodies[simplex] === OPAQUE);
  const numbered = opaque.length > mostNumbered(sketch) ? [] : opaque;
  // The corners of a whole are each shared by several simplices, whose numbers would bury it.
  const cornered = isQuiet
    ? []
    : opaque.filter((simplex) => isAlone(sketch, simplex) || scene.triangulation.size <= 2);
  const marks = showsSides(sketch)
    ? sideLabels(sketch)
    : opaque.length > MOST_MARKS
      ? []
      : opaque.flatMap((simplex) => markLabels(sketch, simplex));
  const standing = [
    ...sketch.scenery.flatMap((piece): Label[] => {
      if (piece.kind !== "sign") return [];
      const label = { ...piece, witness: piece.point, simplex: -1 };
      return [piece.isProminent ? { ...label, kind: "banner", witness: null } : label];
    }),
    ...discCounts(sketch).map((count): Label => ({ ...count, kind: "count", witness: count.point })),
    ...numbered.flatMap((simplex) =>
      cornered.includes(simplex) ? [numberLabel(sketch, simplex)] : numberLabels(sketch, simplex),
    ),
    ...(marks.length > MOST_MARKS ? [] : marks),
    ...cornered.flatMap((simplex) => cornerLabels(sketch, simplex)),
  ];
  return [
    // Handles come first, so that they hold still under the pointer while other labels come and go.
    ...handlePorts.map((port) => handleLabel(sketch, port)),
    ...highlights.flatMap((highlight) => revealedLabels(sketch, highlight)),
    ...faultLabels(sketch),
    ...standing.filter(({ point }) => !plane || heightAbove(plane, point) <= 0),
  ];
}

/** A whole has less room for numbers than its simplices have apart, and they must not cover a curve. */
function mostNumbered({ placement, scene, paint }: Sketch): number {
  if (placement.contact <= 0.7) return LARGEST_NUMBERED;
  if (scene.triangulation.dimension === 3) return LARGEST_DECORATED;
  return paint?.strands ? 0 : LARGEST_NUMBERED_POLYGON;
}

function handleLabel(sketch: Sketch, port: number): Label {
  const corners = sketch.scene.triangulation.dimension + 1;
  const { point, outward } = facetAnchor(sketch, port);
  return {
    kind: "handle",
    text: "",
    point: add(point, outward, corners === 4 ? 0.38 : corners === 3 ? 0.17 : 0),
    witness: add(point, outward, 0.02),
    normal: outward,
    simplex: Math.floor(port / corners),
    port,
  };
}

function numberLabel({ placement: { centres } }: Sketch, simplex: number): Label {
  return { kind: "simplex", text: `${simplex}`, point: centres[simplex], witness: centres[simplex], simplex };
}

/**
 * The middle of a tetrahedron in a whole may lie behind another's face, so its number goes on the first of its own outer
 * faces that can be seen. It stands towards the bluntest corner, and leaves the middle for the face's letter.
 */
function numberLabels(sketch: Sketch, simplex: number): Label[] {
  const label = numberLabel(sketch, simplex);
  const corners = cornersOf(sketch.placement, simplex);
  if (corners.length !== 4 || isAlone(sketch, simplex)) return [label];
  return corners.flatMap((_, facet) => {
    if (sketch.meets[4 * simplex + facet]) return [];
    const { point: middle, outward } = facetAnchor(sketch, 4 * simplex + facet);
    const [bluntest] = corners
      .toSpliced(facet, 1)
      .sort((one, other) => distance(one, middle) - distance(other, middle));
    const witness = add(between(middle, bluntest, 0.5), outward, 0.02);
    return [{ ...label, point: witness, witness, normal: outward }];
  });
}

/** A corner's number is just outside it, and moves inside as the simplices come together and share corners. */
function cornerLabels(sketch: Sketch, simplex: number): Label[] {
  const { centres, offsets } = sketch.placement;
  const isInside = !isAlone(sketch, simplex) || offsets[simplex].length === 3;
  return offsets[simplex].map((offset, corner) => {
    const reach = isInside ? 0.68 : isIdeal(sketch, simplex, corner) ? 0.98 : 1.17;
    const [point, witness] = [reach, Math.min(reach, 0.99)].map((share) =>
      add(centres[simplex], offset, share),
    );
    return { kind: "corner", text: spell([corner]), point, witness, simplex };
  });
}

function markLabel(sketch: Sketch, port: number): Label {
  const corners = sketch.scene.triangulation.dimension + 1;
  const { point, outward } = facetAnchor(sketch, port);
  return {
    kind: "mark",
    text: markOf(sketch.scene.model.pairs[port]),
    point: add(point, outward, corners === 3 ? 0.22 : 0),
    witness: add(point, outward, 0.02),
    normal: outward,
    simplex: Math.floor(port / corners),
  };
}

function sideLabels(sketch: Sketch): Label[] {
  return sideLetters(sketch).map(({ port, point }) => ({ ...markLabel(sketch, port), point, witness: null }));
}

function markLabels(sketch: Sketch, simplex: number): Label[] {
  const { scene, placement, paint } = sketch;
  const corners = placement.offsets[simplex].length;
  return placement.offsets[simplex].flatMap((_, facet): Label[] => {
    const port = simplex * corners + facet;
    const isMarked = paint ? paint.strands && scene.model.pairs[port] >= 0 : facetColour(sketch, port);
    const willMeet = placement.stuck[port] && placement.looseness < LEAST_LOOSENESS_WITH_ALL_MARKS;
    return isMarked && !willMeet ? [markLabel(sketch, port)] : [];
  });
}

/** What is pointed at shows its letters and numbers, through whatever is in front of it. */
function revealedLabels(sketch: Sketch, highlight: Highlight): Label[] {
  const { cells } = highlight;
  const whole = simplexMask(sketch.scene.triangulation.dimension);
  const labels =
    cells.length === 1 && cells[0].mask === whole
      ? [numberLabel(sketch, cells[0].simplex), ...cornerLabels(sketch, cells[0].simplex)]
      : [...pairLabels(sketch, highlight), ...copyLabels(sketch, highlight)];
  return labels.filter(({ simplex }) => sketch.bodies[simplex]).map((label) => ({ ...label, witness: null }));
}

/** Corners that meet have badges of one colour, each with the corner's number in its own simplex. */
function pairLabels(sketch: Sketch, { cells }: Highlight): Label[] {
  const facets = matchedFacets(sketch, cells);
  const isPair = facets.length === 2;
  if (!isPair && !sketch.isQuiet && isAlone(sketch, cells[0]?.simplex ?? 0)) return [];
  const badges = facets.flatMap(({ simplex, corners }) =>
    corners.map(({ corner, point }, at): Label => {
      const label = { text: spell([corner]), point, witness: null, simplex };
      return isPair ? { ...label, kind: "match", colour: colourOf(at) } : { ...label, kind: "corner" };
    }),
  );
  return isPair && !showsSides(sketch)
    ? [...badges, ...facets.map(({ port }) => markLabel(sketch, port))]
    : badges;
}

const SUFFIXES: Partial<Record<Intl.LDMLPluralRule, string>> = { one: "st", two: "nd", few: "rd" };
const ORDINALS = new Intl.PluralRules("en", { type: "ordinal" });

/** An ordinal cannot be taken for the number of a simplex or a corner. */
function ordinal(place: number): string {
  return `${place}${SUFFIXES[ORDINALS.select(place)] ?? "th"}`;
}

/** The copies of an edge are numbered in the order in which a walk round it comes to them. */
function copyLabels(sketch: Sketch, highlight: Highlight): Label[] {
  const copies = edgeCopies(sketch, highlight);
  return (copies.length > 1 && copies.length <= MOST_COPIES_MARKED ? copies : []).map(
    ({ simplex, tail, head }, at) => ({
      kind: "match",
      text: ordinal(at + 1),
      point: between(tail, head, 0.4),
      witness: null,
      simplex,
      colour: sketch.theme.ink,
    }),
  );
}

/** A fault has a badge as well as its colour. */
function faultLabels(sketch: Sketch): Label[] {
  const { placement, bodies, theme } = sketch;
  const fault = faultsOf(sketch).find(({ simplex }) => bodies[simplex]);
  if (!fault) return [];
  const corners = cornersOf(placement, fault.simplex);
  const [tail, head = tail] = verticesOf(fault.mask).map((corner) => corners[corner]);
  const point = between(tail, head, 0.5);
  return [{ kind: "match", text: "!", point, witness: null, simplex: fault.simplex, colour: theme.fault }];
}
