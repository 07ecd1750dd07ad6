/**
 * Looks for the best solid of a connected triangulation. A star-shaped one is the roundest and the cheapest, and is
 * tried first. Where there is none with plump tetrahedra, they are packed instead.
 */
import type { Triangulation } from "../../triangulation/triangulation.ts";
import { Ball } from "./ball.ts";
import type { Budget } from "./budget.ts";
import { candidateBalls, mayBeBall } from "./candidates.ts";
import type { Guide } from "./guide.ts";
import { harmonicSolid } from "./harmonic.ts";
import { hasOverlap } from "./overlap.ts";
import { Packing } from "./packing.ts";
import { bulkOf, cornersOf, leastPlumpness, PLUMP, roundnessOf, type Solid } from "./solid.ts";
import { growStar, polishStar, regularSolid, roughStar } from "./star.ts";

export interface Allowance {
  /** This pays for shellings and star-shaped solids. */
  readonly star: Budget;
  readonly packing: Budget;
}

/** The most balls to which a form is given. */
const MOST_TRIALS = 60;
/** Past this size a solid is judged by its outline, and not by its surface. */
const MOST_JUDGED_BY_SURFACE = 64;
/** A solid of that size with less bulk than this is a spindle or a burr, and packing does better. */
const LEAST_BULK = 0.15;
/** Packing starts from a star-shaped core of this many tetrahedra, and ends with at least this many rounds of squeezing. */
const CORE_SIZE = 16;
const SQUEEZING_ROUNDS = 150;
/** A packing that follows a guide needs only a few. */
const GUIDED_ROUNDS = 8;

/**
 * A solid's merit is about its roundness plus its gluings for each tetrahedron. Far more than that, it is good to hold
 * every tetrahedron, to make every gluing, and to be plump, in that order.
 */
function meritOf(solid: Solid | null): number {
  if (!solid) return -Infinity;
  const { ball } = solid;
  const plumpness = leastPlumpness(solid);
  const thinness = plumpness < PLUMP ? 2 - plumpness / PLUMP : 0;
  const wholeness = ball.isWhole ? 3 : ball.isComplete ? 0 : -3;
  const roundness =
    ball.order.length > MOST_JUDGED_BY_SURFACE ? Math.cbrt(bulkOf(solid)) : roundnessOf(solid);
  const looks = roundness + 0.3 * Math.min(plumpness, 0.4);
  return ball.gluingCount / ball.triangulation.size + looks + wholeness - thinness;
}

/** The challenger must be better by a margin. */
export function better(holder: Solid | null, challenger: Solid | null, margin = 0): Solid | null {
  if (!holder || !challenger) return holder ?? challenger;
  return meritOf(challenger) > meritOf(holder) + margin ? challenger : holder;
}

export function isGood(solid: Solid | null): solid is Solid {
  return solid !== null && solid.ball.isComplete && leastPlumpness(solid) >= PLUMP;
}

export function isHandsome(solid: Solid | null): boolean {
  return isGood(solid) && (solid.ball.order.length <= MOST_JUDGED_BY_SURFACE || bulkOf(solid) >= LEAST_BULK);
}

/** The solid has no overlap, but may be thin or lack some tetrahedra. */
export function freshSolid(balls: readonly Ball[], { star, packing }: Allowance): Solid | null {
  const [plan] = balls;
  const { triangulation } = plan;
  if (triangulation.size <= 2) return regularSolid(plan);
  const welded =
    !plan.isWhole && mayBeBall(triangulation)
      ? polishStar(harmonicSolid(Ball.whole(triangulation), star), star.part(0.7))
      : null;
  if (welded) return welded;
  const found = isWorthTrying(plan, star) ? bestStar(balls, star) : null;
  if (packing.left === 0 || isHandsome(found)) return found;
  const { solid, count } = growStar(easiestToPack(balls), Math.min(CORE_SIZE, triangulation.size), packing);
  return better(found, pack(new Packing(solid, count, packing), SQUEEZING_ROUNDS));
}

/** A solid that is made with the least search. */
export function quickSolid(triangulation: Triangulation, { star, packing }: Allowance): Solid | null {
  return freshSolid(candidateBalls(triangulation, star.part(0.15)), { star, packing });
}

/** Changes an old shape as little as it can. */
export function guidedSolid(guide: Guide, { star, packing }: Allowance): Solid | null {
  const found = guide.wasStar ? guidedStar(guide, star) : null;
  if (found?.ball.isWhole || isGood(found)) return found;
  const start = guide.solid(guide.plan(true));
  if (guide.isUnchangedIn(start.ball) && isGood(start)) return start;
  return packing.left > 0 ? better(found, pack(new Packing(start, 1, packing, guide), GUIDED_ROUNDS)) : found;
}

function guidedStar(guide: Guide, budget: Budget): Solid | null {
  const plan = guide.plan(false);
  if (plan.order.length <= 2) {
    const start = guide.solid(plan);
    return leastPlumpness(start) > 1 - 1e-9 ? start : regularSolid(plan);
  }
  return polishStar(guide.solid(plan), budget.part(0.6)) ?? bestStar([plan], budget);
}

/** A wide fan round an outer edge is stiff, and is worth a few gluings to avoid. */
function easiestToPack(balls: readonly Ball[]): Ball {
  const worths = balls.slice(0, MOST_TRIALS).map((ball) => {
    let worth = ball.gluingCount;
    for (const port of ball.outerFaces()) {
      for (let place = 0; place < 3; place++)
        worth -= 0.01 * Math.max(0, ball.fanAt(4 * port + ball.faceCorner(port, place)) - 4) ** 2;
    }
    return worth;
  });
  return balls[worths.indexOf(Math.max(...worths))];
}

function pack(packing: Packing, rounds: number): Solid | null {
  packing.compress(rounds + 2 * packing.grow());
  const { solid } = packing;
  return leastPlumpness(solid) > 1e-4 && !hasOverlap(cornersOf(solid)) ? solid : null;
}

/** A ball with many outer faces, beside its size, is ragged and takes long to untangle. */
function isWorthTrying({ order, gluingCount }: Ball, budget: Budget): boolean {
  const outerFaces = 4 * order.length - 2 * gluingCount;
  return outerFaces <= Math.max(100, order.length / 2) || budget.left > 2.5 * outerFaces ** 2;
}

function bestStar(balls: readonly Ball[], budget: Budget): Solid | null {
  const trials = budget.part(0.7);
  let best: Solid | null = null;
  let bestMerit = -Infinity;
  for (const ball of balls.slice(0, MOST_TRIALS)) {
    const solid = roughStar(ball, best ? trials : budget);
    const merit = meritOf(solid);
    if (merit > bestMerit) [best, bestMerit] = [solid, merit];
    if ((best ? trials : budget).left === 0) break;
  }
  return best && polishStar(best, budget);
}
