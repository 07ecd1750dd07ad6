/** Looks for the best solid of a connected triangulation: it tries many shellings, and gives form to the best. */
import { Random } from "../../maths/random.ts";
import { facesOf } from "../../triangulation/skeleton/skeleton.ts";
import { BOUNDARY, type Triangulation } from "../../triangulation/triangulation.ts";
import type { Ball } from "./ball.ts";
import type { Budget } from "./budget.ts";
import { shelling, type Model } from "./shelling.ts";
import { leastPlumpness, PLUMP, roundnessOf, type Solid } from "./solid.ts";
import { growStar, polishStar, regularSolid } from "./star.ts";

/** What a shelling costs for each tetrahedron. */
const SHELLING_WORK = 40;

/** The merit of a solid is about its roundness plus its gluings for each tetrahedron. */
export function meritOf(solid: Solid): number {
  const plumpness = leastPlumpness(solid);
  const thinness = plumpness < PLUMP ? 2 - plumpness / PLUMP : 0;
  const { gluingCount, order } = solid.ball;
  return gluingCount / order.length + roundnessOf(solid) + 0.3 * Math.min(plumpness, 0.4) - thinness;
}

/** Lists different balls of the whole triangulation, those with the most gluings first. There is at least one. */
export function candidateBalls(triangulation: Triangulation, budget: Budget): Ball[] {
  const { size } = triangulation;
  const random = new Random(size);
  const balls = new Map<string, Ball>();
  const model = modelOfItself(triangulation);
  for (let tries = 0; tries === 0 || (tries < 6 * size && budget.left > 0); tries++) {
    const strategy = {
      root: tries % 2 ? random.below(size) : middleOf(triangulation, random.below(size)),
      depthCost: tries === 0 ? 2 : random.below(4),
      gapCost: tries === 0 ? 2 : random.below(4),
      fanCost: tries === 0 ? 2 : random.below(3),
      noise: tries === 0 ? 2 : 1 + random.below(8),
      model: tries % 4 === 0 ? model : undefined,
    };
    const ball = shelling(triangulation, strategy, random);
    budget.spend(SHELLING_WORK * (size + 5));
    const key = ball.stuck.join("");
    if (!balls.has(key)) balls.set(key, ball);
    if (isWhole(ball)) break;
  }
  return [...balls.values()].sort((first, second) => second.gluingCount - first.gluingCount);
}

/** Whether every gluing is made. */
export function isWhole({ triangulation, stuck }: Ball): boolean {
  return triangulation.neighbours.every((neighbour, port) => neighbour === BOUNDARY || stuck[port] === 1);
}

/** A shelling that follows this model repeats a vertex only when it must, and so finds a simplicial ball whole. */
function modelOfItself(triangulation: Triangulation): Model {
  return {
    vertexAt: facesOf(triangulation, 0).faceAt,
    stuck: new Uint8Array(4 * triangulation.size).fill(1),
  };
}

/** Finds the middle of a long shortest path in the dual graph. */
function middleOf(triangulation: Triangulation, start: number): number {
  const path = longestPathFrom(triangulation, longestPathFrom(triangulation, start)[0]);
  return path[path.length >> 1];
}

/** The shortest path to a furthest tetrahedron is listed from that end. */
function longestPathFrom({ size, neighbours }: Triangulation, start: number): number[] {
  const parents = new Int32Array(size).fill(-1);
  const queue = [(parents[start] = start)];
  for (const simplex of queue) {
    for (let port = 4 * simplex; port < 4 * simplex + 4; port++) {
      const neighbour = neighbours[port];
      if (neighbour !== BOUNDARY && parents[neighbour] < 0)
        parents[queue[queue.push(neighbour) - 1]] = simplex;
    }
  }
  const path = [queue.at(-1)!];
  while (path.at(-1) !== start) path.push(parents[path.at(-1)!]);
  return path;
}

/** Finds the best star-shaped solid that the budget allows, which may be thin, or none. */
export function bestStar(balls: readonly Ball[], budget: Budget): Solid | null {
  if (balls[0].order.length <= 2) return regularSolid(balls[0]);
  const trials = budget.part(0.7);
  let best: Solid | null = null;
  let bestMerit = -Infinity;
  for (const ball of balls.slice(0, 60)) {
    const solid = growStar(ball, best ? trials : budget);
    const merit = solid ? meritOf(solid) : -Infinity;
    if (merit > bestMerit) [best, bestMerit] = [solid, merit];
    if ((best ? trials : budget).left === 0) break;
  }
  return best && polishStar(best, budget);
}
