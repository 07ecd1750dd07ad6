/** Where each corner of each simplex is, for a position of the slider. */
import { identity } from "../../../engine/maths/permutation.ts";
import { add, between, centroid, scaled, type Point } from "../../../engine/maths/point.ts";
import { cornersIn, type Shape } from "../../../engine/shapes/shape.ts";
import type { Triangulation } from "../../../engine/triangulation/triangulation.ts";
import type { Exhibit } from "../../../workers/shared/exhibit.ts";
import { EDGE_LENGTH, referenceCorners } from "../../../workers/shared/geometry.ts";
import { bestIsometry } from "../../../workers/shared/rotation.ts";

/** What is placed: a shape, in the groups of an exhibit or with parts of it shifted, and the dual graph for Apart. */
export interface Arrangement {
  readonly triangulation: Triangulation;
  readonly graph: Float32Array;
  /** Above dimension 3 there is no shape, and the simplices are always apart. */
  readonly shape: Shape | null;
  readonly exhibit?: Exhibit;
  readonly shifts?: readonly Point[];
}

export interface Placement {
  readonly centres: readonly Point[];
  /** The corners of each simplex, measured from its centre. */
  readonly offsets: readonly (readonly Point[])[];
  /** For each port, 1 if the facet lies on its partner when the shape is whole. */
  readonly stuck: Uint8Array;
  /** The share of the way that an exhibit's groups have moved apart. */
  readonly spread: number;
  /** Contact goes from 0, while the simplices of a group are well clear of each other, to 1 when they touch. */
  readonly contact: number;
  /** Looseness goes from 1, where the dual graph places the simplices, to 0 where the shape does. */
  readonly looseness: number;
  /** Uprightness is 1 for an exhibit, which stands on a floor, and 0 for what faces the viewer. */
  readonly uprightness: number;
}

/**
 * The slider's three stretches end at these places:
 *
 *     0 ────────────── EXPLODED ────────────── GROUPS_APART ────────────── 1
 *     the dual graph   every simplex parted    groups parted, if any       whole
 */
const [EXPLODED, GROUPS_APART] = [0.3, 0.65];

const shareOf = (value: number, from: number, to: number): number =>
  from === to ? 0 : Math.min(1, Math.max(0, (value - from) / (to - from)));

export function place(arrangement: Arrangement, closeness: number): Placement {
  const { triangulation, shape, exhibit } = arrangement;
  if (!shape) return projected(arrangement);
  const groupsApart = exhibit && exhibit.spread.length > 1 ? GROUPS_APART : 1;
  const spread = shareOf(closeness, 1, groupsApart);
  const contact = shareOf(closeness, EXPLODED, groupsApart);
  const looseness = shareOf(closeness, EXPLODED, 0);
  // Moving every centre out by one factor is the same as shrinking each simplex, so it cannot make an overlap.
  const factor = 1 + (1 - contact) * (triangulation.dimension === 2 ? 0.6 : 1.1);
  const [centres, offsets]: [Point[], Point[][]] = [[], []];
  for (let simplex = 0; simplex < triangulation.size; simplex++) {
    const corners = cornersIn(shape, triangulation.dimension, simplex);
    const middle = centroid(corners);
    const own = corners.map((corner) => add(corner, middle, -1));
    const centre = scaled(add(middle, shiftOf(arrangement, simplex, spread)), factor);
    centres.push(looseness > 0 ? between(centre, nodeOf(arrangement, simplex), looseness) : centre);
    offsets.push(looseness > 0 ? towardsRegular(own, looseness) : own);
  }
  const uprightness = exhibit ? 1 - looseness : 0;
  return { centres, offsets, stuck: shape.stuck, spread, contact, looseness, uprightness };
}

function shiftOf({ exhibit, shifts }: Arrangement, simplex: number, spread: number): Point {
  const own = shifts?.[simplex] ?? [0, 0, 0];
  const ofGroup = exhibit?.spread[exhibit.groupOf[simplex]];
  return ofGroup ? add(own, ofGroup, spread) : own;
}

function nodeOf({ triangulation: { dimension }, graph }: Arrangement, simplex: number): Point {
  const spacing = (dimension <= 3 ? 2.5 : 3.3) / EDGE_LENGTH;
  return [spacing * graph[2 * simplex], -spacing * graph[2 * simplex + 1], 0];
}

/** A simplex becomes the regular one that is nearest to it. It shrinks on the way, so as to slip past the others. */
function towardsRegular(offsets: readonly Point[], share: number): Point[] {
  const regular = referenceCorners(offsets.length - 1);
  const turned = regular.map(bestIsometry(regular, offsets));
  const size = 1 - 0.45 * Math.sin(Math.PI * share);
  return offsets.map((offset, corner) => scaled(between(offset, turned[corner], share), size));
}

function projected(arrangement: Arrangement): Placement {
  const { dimension, size, neighbours } = arrangement.triangulation;
  const regular = referenceCorners(dimension);
  return {
    centres: identity(size).map((simplex) => nodeOf(arrangement, simplex)),
    offsets: identity(size).map(() => regular),
    stuck: new Uint8Array(neighbours.length),
    spread: 0,
    contact: 0,
    looseness: 1,
    uprightness: 0,
  };
}

export function cornersOf({ centres, offsets }: Placement, simplex: number): Point[] {
  return offsets[simplex].map((offset) => add(centres[simplex], offset));
}
