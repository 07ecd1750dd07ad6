/** The way from one placement to the next, after an edit or a change of shape. */
import { add, between, distance, scaled, type Point } from "../../../engine/maths/point.ts";
import { UNSEEN_DISTANCE } from "../../../workers/shared/geometry.ts";
import { angleOf, bestRotation, multipleOf, rotated } from "../../../workers/shared/rotation.ts";
import type { Placement } from "./placement.ts";

/** Up to this angle corners move in straight lines, which keeps a solid closed. A larger turn would squash a simplex. */
const LARGEST_STRAIGHT_TURN = 1;
/** A new simplex grows from this share of its size, since one of no size has no facets to light. */
const SEED_SIZE = 0.01;

/**
 * Gives the placement at any share of the way, or null if nothing would be seen to move. Old simplices turn and slide, and
 * new ones grow. One that must change its handedness passes through its own mirror.
 */
export function motionBetween(
  from: Placement,
  to: Placement,
  destinations: ArrayLike<number> | null,
): ((share: number) => Placement) | null {
  const sources = new Int32Array(to.centres.length).fill(-1);
  from.centres.forEach((_, old) => {
    const simplex = destinations ? destinations[old] : old;
    if (simplex >= 0) sources[simplex] = old;
  });
  if (from.uprightness === to.uprightness && sources.every((old, simplex) => isStill(from, old, to, simplex)))
    return null;
  const turns = to.offsets.map((offsets, simplex) => turning(from.offsets[sources[simplex]], offsets));
  return (share) => {
    const mixed = (key: "contact" | "looseness" | "uprightness"): number =>
      from[key] + share * (to[key] - from[key]);
    return {
      ...to,
      centres: to.centres.map((centre, simplex) =>
        between(from.centres[sources[simplex]] ?? centre, centre, share),
      ),
      offsets: turns.map((turn) => turn(share)),
      contact: mixed("contact"),
      looseness: mixed("looseness"),
      uprightness: mixed("uprightness"),
    };
  };
}

function isStill(from: Placement, old: number, to: Placement, simplex: number): boolean {
  if (old < 0) return false;
  const drift = add(from.centres[old], to.centres[simplex], -1);
  return to.offsets[simplex].every(
    (offset, corner) => distance(add(from.offsets[old][corner], drift), offset) < UNSEEN_DISTANCE,
  );
}

function turning(from: readonly Point[] | undefined, to: readonly Point[]): (share: number) => Point[] {
  if (!from) return (share) => to.map((offset) => scaled(offset, Math.max(SEED_SIZE, share)));
  const rotation = bestRotation(from, to);
  if (angleOf(rotation) <= LARGEST_STRAIGHT_TURN)
    return (share) => to.map((offset, corner) => between(from[corner], offset, share));
  const turnedBack = to.map((offset) => rotated(offset, multipleOf(rotation, -1)));
  return (share) => {
    const part = multipleOf(rotation, share);
    return turnedBack.map((offset, corner) => rotated(between(from[corner], offset, share), part));
  };
}
