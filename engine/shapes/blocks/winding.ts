/**
 * The fibres round an exceptional one, as Seifert drew them: a cylinder whose top is glued to its bottom after ν/α of a
 * turn, so that α strands make one fibre. If the meridian is α o + β f, with o anticlockwise and f upwards, then
 * βν ≡ 1 (mod α).
 */
import { bezout, mod } from "../../manifold/arithmetic.ts";
import type { Fibre } from "../../manifold/manifold.ts";
import { between, type Point } from "../../maths/point.ts";
import { circleAround, type Maquette } from "./maquette.ts";

const RADIUS = 0.2;
/** With more strands than this, only this many are drawn, evenly spaced. */
const MOST_STRANDS = 8;
/** The segments of a strand, and the pieces across a band. */
const [STEPS, LANES] = [20, 4];
/** A ratio of BigInts is found to this many parts. */
const PARTS = 1n << 40n;

/** How far the strands turn anticlockwise from bottom to top, in whole turns. Of the choices, this is the least. */
export function windingOf({ alpha, beta }: Fibre): number {
  const share = Number((mod(bezout(beta, alpha).x, alpha) * PARTS) / alpha) / Number(PARTS);
  return share > 0.5 ? share - 1 : share;
}

/** A helix round the fibre over a point, with its start and its rise in angle given in turns. */
function strand([x, , z]: Point, start: number, turns: number): Point[] {
  return Array.from({ length: STEPS + 1 }, (_, step) => {
    const angle = 2 * Math.PI * (start + (turns * step) / STEPS);
    return [x + RADIUS * Math.sin(angle), step / STEPS, z + RADIUS * Math.cos(angle)];
  });
}

export function markWinding(maquette: Maquette, group: number, core: Point, fibre: Fibre): void {
  const count = Math.min(Number(fibre.alpha), MOST_STRANDS);
  for (let at = 0; at < count; at++)
    maquette.mark("winding fibre", group, strand(core, at / count, windingOf(fibre)));
  for (const height of [0, 1]) maquette.mark("rim", group, circleAround([core[0], height, core[2]], RADIUS));
}

/**
 * A folded annulus, as a strip with half a twist whose ends are glued. If it is folded along a fibre, then that fibre is
 * its edge and it stands upright. Otherwise it lies across the fibres.
 */
export function markBand(maquette: Maquette, group: number, core: Point, { alpha }: Fibre): void {
  const laidDown = ([x, y, z]: Point): Point => [core[0] + 0.56 * (y - 0.5), 0.5 + core[0] - x, z];
  const [one, other] = [0, 0.5]
    .map((start) => strand(core, start, 0.5))
    .map((edge) => (alpha > 1n ? edge : edge.map(laidDown)));
  // The pieces are small enough to pass for flat.
  const at = (step: number, lane: number): Point => between(one[step], other[step], lane / LANES);
  for (let step = 0; step < STEPS; step++)
    for (let lane = 0; lane < LANES; lane++)
      maquette.mark("band", group, [
        at(step, lane),
        at(step, lane + 1),
        at(step + 1, lane + 1),
        at(step + 1, lane),
      ]);
  if (alpha === 1n) maquette.mark("rim", group, [...one, ...other.toReversed(), one[0]]);
}
