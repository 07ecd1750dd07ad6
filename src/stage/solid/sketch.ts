import { identity } from "../../../engine/maths/permutation.ts";
import { add, centroid, cross, dot, withLength, type Point } from "../../../engine/maths/point.ts";
import { facetAt } from "../../../engine/triangulation/dual-graph.ts";
import type { FaceTable } from "../../../engine/triangulation/skeleton/face-table.ts";
import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";
import type { Scenery } from "../../../workers/shared/exhibit.ts";
import { UNSEEN_DISTANCE } from "../../../workers/shared/geometry.ts";
import type { Cell, Target } from "../../../workers/shared/target.ts";
import type { Paint } from "../../state/selection.ts";
import type { ColourBy } from "../../state/view.ts";
import type { StageTheme } from "../colours.ts";
import { LARGEST_DECORATED, type Cut } from "../look.ts";
import type { Scene } from "../scene.ts";
import type { Plane } from "./clipping.ts";
import { cornersOf, type Placement } from "./placement.ts";

/** What the page's state says of one frame of the 3-D view. */
export interface Setting {
  readonly scene: Scene;
  readonly placement: Placement;
  readonly theme: StageTheme;
  readonly colourBy: ColourBy;
  readonly paint: Paint | null;
  /** The scenery, already moved with its groups. */
  readonly scenery: readonly Scenery[];
  readonly isExhibit: boolean;
  /** The edge classes: the scene's own, or those of a gluing that is being previewed. */
  readonly edges: FaceTable;
  readonly selected: Target | null;
  readonly isGlass: boolean;
  readonly cut: Cut | null;
}

/** All that one frame of the 3-D view is drawn from. */
export interface Sketch extends Setting {
  /** The simplices that the view is fitted to, and those among them that are drawn. */
  readonly framed: readonly number[];
  readonly simplices: readonly number[];
  /** For each simplex, `ABSENT`, `GLASS` or `OPAQUE`. */
  readonly bodies: Uint8Array;
  /** For each port, 1 if the facet lies on a partner that is drawn. */
  readonly meets: Uint8Array;
  /** A quiet picture has thin edges, and no letters or arrows except on what is pointed at. */
  readonly isQuiet: boolean;
  readonly plane: Plane | null;
}

export const [ABSENT, GLASS, OPAQUE] = [0, 1, 2];

/** The most edges drawn as rods, and with arrows. Edges are counted simplex by simplex, to suit any dimension. */
export const MOST_EDGES_WITH_RODS = 2400;
export const MOST_EDGES_WITH_ARROWS = 400;

export function sketchOf(setting: Setting): Sketch {
  const { scene, paint, placement, cut } = setting;
  const { size } = scene.triangulation;
  // The stage may be an edit behind the lens.
  const only = paint?.only?.filter((simplex) => simplex < size);
  const framed = only?.length ? only : identity(size);
  const bodies = bodiesOf(setting, framed);
  return {
    ...setting,
    framed,
    simplices: framed.filter((simplex) => bodies[simplex] !== ABSENT),
    bodies,
    meets: meetingPorts(scene.triangulation, placement, bodies),
    isQuiet: framed.length > LARGEST_DECORATED,
    plane: cut && scene.triangulation.dimension === 3 ? planeOf(cut, placement, framed) : null,
  };
}

function bodiesOf(setting: Setting, framed: readonly number[]): Uint8Array {
  const { scene, paint, isGlass } = setting;
  const bodies = new Uint8Array(scene.triangulation.size);
  const isSolid = scene.triangulation.dimension === 3;
  const spared = isSolid ? sparedBySelection(setting) : null;
  for (const simplex of framed) {
    const isUnpainted = paint?.simplexColours
      ? !paint.simplexColours[simplex]
      : isSolid && paint?.facetColours;
    const isClear = spared ? !spared.has(simplex) || isUnpainted : isUnpainted;
    bodies[simplex] = isClear || (isSolid && isGlass && !spared?.has(simplex)) ? GLASS : OPAQUE;
  }
  for (const simplex of paint?.glass ?? []) bodies[simplex] &&= GLASS;
  for (const simplex of paint?.hidden ?? []) bodies[simplex] = ABSENT;
  return bodies;
}

/**
 * What is selected is never hidden, so all but the selected simplices turn to glass. It gives null where nothing need
 * turn: where the simplices are apart, or where the lens lays the selection open in its own way.
 */
function sparedBySelection({ selected, paint, placement }: Setting): Set<number> | null {
  if (!selected?.cells.length || placement.looseness > 0.5 || paint?.glass || paint?.shifts) return null;
  return new Set(selected.cells.filter(({ mask }) => mask === 0b1111).map(({ simplex }) => simplex));
}

function meetingPorts(triangulation: Triangulation, placement: Placement, bodies: Uint8Array): Uint8Array {
  const { centres, offsets, stuck } = placement;
  const corners = triangulation.dimension + 1;
  const meets = new Uint8Array(stuck.length);
  for (let port = 0; port < stuck.length; port++) {
    const [simplex, facet, other] = [
      Math.floor(port / corners),
      port % corners,
      triangulation.neighbours[port],
    ];
    if (!stuck[port] || other < simplex || !bodies[simplex] || !bodies[other]) continue;
    let gap = 0;
    for (let corner = 0; corner < corners; corner++) {
      if (corner === facet) continue;
      const [ours, theirs] = [
        offsets[simplex][corner],
        offsets[other][triangulation.image(simplex, facet, corner)],
      ];
      for (let axis = 0; axis < 3; axis++)
        gap = Math.max(
          gap,
          Math.abs(centres[simplex][axis] + ours[axis] - centres[other][axis] - theirs[axis]),
        );
    }
    if (gap < UNSEEN_DISTANCE) meets[port] = meets[triangulation.partnerPort(port)] = 1;
  }
  return meets;
}

function planeOf({ normal, depth }: Cut, placement: Placement, simplices: readonly number[]): Plane {
  let [far, near] = [Infinity, -Infinity];
  for (const simplex of simplices) {
    for (const corner of cornersOf(placement, simplex))
      [far, near] = [Math.min(far, dot(corner, normal)), Math.max(near, dot(corner, normal))];
  }
  return { normal, level: near + depth * (far - near) };
}

export function edgeCount({ simplices, edges }: Sketch): number {
  return simplices.length * edges.perSimplex;
}

/** Whether a lens that colours simplices has left this one out. */
export function isFaint({ paint }: Sketch, simplex: number): boolean {
  return paint?.simplexColours !== undefined && !paint.simplexColours[simplex];
}

/** A gluing that is being previewed may well mend the faults, so they are not marked under it. */
export function faultsOf({ scene: { model }, edges }: Sketch): readonly Cell[] {
  return edges === model.edges ? model.faults : [];
}

/** The number of the vertex at a corner of a simplex. */
export function vertexAt({ scene }: Sketch, simplex: number, corner: number): number {
  return scene.model.vertices.faceAt[simplex * scene.model.vertices.perSimplex + corner];
}

export function isIdeal(sketch: Sketch, simplex: number, corner: number): boolean {
  return sketch.scene.model.ideal[vertexAt(sketch, simplex, corner)];
}

/** Whether a simplex touches no other, so that its corners are its own. */
export function isAlone({ scene, meets }: Sketch, simplex: number): boolean {
  const corners = scene.triangulation.dimension + 1;
  return !meets.subarray(simplex * corners, (simplex + 1) * corners).includes(1);
}

/** The place that stands for a facet, and the direction out of its simplex there. */
export function facetAnchor(
  { scene: { triangulation }, placement }: Sketch,
  port: number,
): { point: Point; outward: Point } {
  const { simplex, facet } = facetAt(triangulation, port);
  const [centre, offsets] = [placement.centres[simplex], placement.offsets[simplex]];
  if (triangulation.dimension <= 3) {
    const own = offsets.filter((_, corner) => corner !== facet);
    const normal = cross(add(own[1], own[0], -1), own[2] ? add(own[2], own[0], -1) : [0, 0, 1]);
    return {
      point: add(centre, centroid(own)),
      outward: withLength(normal, dot(normal, offsets[facet]) > 0 ? -1 : 1),
    };
  }
  // The anchor is outside the side of the polygon that lies across from the corner which the facet lacks.
  const across = facet + Math.floor(offsets.length / 2);
  const outward = withLength(
    add(offsets[across % offsets.length], offsets[(across + 1) % offsets.length]),
    1,
  );
  return { point: add(centre, outward, 1.12 + 0.01 * offsets.length), outward };
}
