/**
 * Gives a ball a round, star-shaped form by minimising `StarEnergy`. The ball is built up in stages, each of which
 * starts from the last one's form and so has little to untangle. It fails for a ball with long thin arms, which has no
 * such form with tetrahedra of comparable sizes.
 */
import { add, centroid, distance, scaled, withLength } from "../../maths/point.ts";
import type { Ball } from "./ball.ts";
import type { Budget } from "./budget.ts";
import { harmonicSolid } from "./harmonic.ts";
import { Minimiser } from "./minimise.ts";
import { facePoints, leastPlumpness, PLUMP, pointsFor, REGULAR, type Solid } from "./solid.ts";
import { StarEnergy } from "./star-energy.ts";

/** Each stage has this many times the tetrahedra of the last. */
const GROWTH = 1.6;
/** A stage that fails is tried again with fewer new tetrahedra, this many times in all. */
const MOST_FAILURES = 3;
/** Untangling starts with this softness, and asks for little rounding. */
const SOFTNESS = 0.1;
/** It halves the softness until nothing is inside out, and gives up at this. */
const LEAST_SOFTNESS = 1e-3;
const SOFT_ROUNDING = 0.1;
/** The steps downhill that follow the adding of tetrahedra, and that are taken at each softness. */
const SMOOTHING_STEPS = 12;
const UNTANGLING_STEPS = 30;
/** Relaxation crawls from a thinner tetrahedron than this, so the ball is first smoothed for longer. */
const NEARLY_FLAT = 0.005;

/** These weights of rounding are tried in turn, until one leaves every tetrahedron as plump as it asks. */
const ROUNDINGS = [
  [4, 0.16],
  [1, PLUMP],
  [0.2, PLUMP],
  [0.03, PLUMP],
];
const POLISHING_STEPS = 600;

/** The relaxation of the first `count` tetrahedra of a ball. It moves the points that it is given. */
class Stage {
  readonly #energy: StarEnergy;
  readonly #minimiser: Minimiser;
  readonly #points: Float64Array;
  readonly #count: number;
  readonly #budget: Budget;

  constructor({ ball, points }: Solid, count: number, budget: Budget) {
    this.#energy = new StarEnergy(ball, count, budget);
    this.#points = points.subarray(0, 3 * this.#energy.origin + 3).fill(0, -3);
    this.#minimiser = new Minimiser(this.#points.length);
    this.#count = count;
    this.#budget = budget;
  }

  /** Says whether the tetrahedra end up without overlap. */
  untangle(): boolean {
    const [energy, points] = [this.#energy, this.#points];
    for (let softness = SOFTNESS; energy.tangles(points) > 0; softness /= 2) {
      if (softness < LEAST_SOFTNESS || this.#budget.left === 0) return false;
      this.smooth(softness, UNTANGLING_STEPS);
    }
    return energy.windsOnce(points);
  }

  smooth(softness: number, steps: number): void {
    this.#energy.rounding = SOFT_ROUNDING;
    this.#energy.soften(softness);
    this.#minimiser.descend(this.#energy, this.#points, steps, 1e-3 * this.#count);
  }

  relax(rounding: number, steps: number, tolerance: number): void {
    this.#energy.rounding = rounding;
    this.#energy.soften(0);
    for (let done = 0; done < steps && this.#budget.left > 0; done += 40)
      if (this.#minimiser.descend(this.#energy, this.#points, 40, tolerance * this.#count)) return;
  }
}

/** Gives form to as much of a ball as it can, up to `size` tetrahedra, and says how many those are. */
export function growStar(ball: Ball, size: number, budget: Budget): { solid: Solid; count: number } {
  const solid = regularSolid(ball);
  let count = 1;
  for (let stride = 7, failures = 0; count < size && stride > 0 && failures <= MOST_FAILURES;) {
    const goal = count + 1.3 * stride > size ? size : count + stride;
    const before = solid.points.slice();
    if (growStage(solid, count, goal, budget)) {
      stride = Math.ceil(Math.min(2 * stride, (GROWTH - 1) * goal));
      count = goal;
    } else {
      solid.points.set(before);
      stride = budget.left > 0 ? Math.floor((goal - count + 2) / 4) : 0;
      failures++;
    }
  }
  return { solid, count };
}

function growStage(solid: Solid, placed: number, count: number, budget: Budget): boolean {
  const { ball } = solid;
  for (const simplex of ball.order.slice(placed, count))
    if (ball.isStacked(simplex)) raise(solid, ball.bases[simplex], ball.apexOf(simplex));
  const stage = new Stage(solid, count, budget);
  stage.smooth(SOFTNESS, SMOOTHING_STEPS);
  if (!stage.untangle()) return false;
  if (count === ball.order.length) stage.relax(1, 40, 1e-3);
  return true;
}

/** Sets a new vertex over a face, on a ray from the origin that passes through the face. */
export function raise(solid: Solid, port: number, vertex: number): void {
  const face = facePoints(solid, port);
  const middle = centroid(face);
  const height =
    0.15 * (distance(face[0], face[1]) + distance(face[1], face[2]) + distance(face[2], face[0]));
  solid.points.set(add(middle, withLength(middle, height)), 3 * vertex);
}

/** Untangles and relaxes a whole ball from where its points are, and makes it less round if it would be too thin. */
export function polishStar(solid: Solid, budget: Budget): Solid | null {
  const stage = new Stage(solid, solid.ball.order.length, budget);
  if (!stage.untangle()) return null;
  if (leastPlumpness(solid) < NEARLY_FLAT) {
    const before = solid.points.slice();
    stage.smooth(SOFTNESS, 10 * UNTANGLING_STEPS);
    if (!stage.untangle()) solid.points.set(before);
  }
  for (const [rounding, plumpness] of ROUNDINGS) {
    stage.relax(rounding, POLISHING_STEPS, 1e-6);
    if (leastPlumpness(solid) >= plumpness) break;
  }
  return stage.untangle() ? solid : null;
}

/** Gives a whole ball a rough form without overlap, from the start that suits it, or from the other. */
export function roughStar(ball: Ball, budget: Budget): Solid | null {
  const size = ball.order.length;
  const innerVertices = ball.vertexCount - (4 * size - 2 * ball.gluingCount) / 2 - 2;
  if (size > 20 && innerVertices > size / 50) {
    const solid = harmonicSolid(ball, budget);
    const stage = new Stage(solid, size, budget.part(0.5));
    stage.smooth(SOFTNESS, SMOOTHING_STEPS);
    if (stage.untangle()) {
      stage.relax(1, 40, 1e-3);
      return solid;
    }
  }
  const { solid, count } = growStar(ball, size, budget);
  return count === size ? solid : null;
}

/** One tetrahedron is regular, and two make a regular bipyramid. */
export function regularSolid(ball: Ball): Solid {
  const solid = { ball, points: pointsFor(ball) };
  solid.points.set(REGULAR.map((value) => value * ball.signs[ball.order[0]]));
  if (ball.order.length === 2)
    solid.points.set(scaled(centroid(facePoints(solid, ball.bases[ball.order[1]])), 5), 12);
  return solid;
}
