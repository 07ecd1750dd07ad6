/** Tries many shellings of a connected triangulation, from different roots and with different costs. */
import { Random } from "../../maths/random.ts";
import { isOrientable } from "../../triangulation/components.ts";
import { eulerCharacteristic, facesOf } from "../../triangulation/skeleton/skeleton.ts";
import { BOUNDARY, type Triangulation } from "../../triangulation/triangulation.ts";
import type { Ball } from "./ball.ts";
import type { Budget } from "./budget.ts";
import { shelling, USUAL_COSTS, type Model } from "./shelling.ts";

/** What a shelling costs for each tetrahedron. */
const SHELLING_WORK = 40;

/** Lists different balls that hold every tetrahedron, those with the most gluings first. There is at least one. */
export function candidateBalls(triangulation: Triangulation, budget: Budget): Ball[] {
  const { size } = triangulation;
  const random = new Random(size);
  const balls = new Map<number, Ball>();
  const model = size > 2 ? modelOfItself(triangulation) : undefined;
  for (let tries = 0; tries === 0 || (tries < 8 * size && budget.left > 0); tries++) {
    const start = random.below(size);
    const root = tries % 2 && size < 100 ? start : middleOf(triangulation, start);
    const costs = tries === 0 ? USUAL_COSTS : randomCosts(random);
    const ball = shelling(
      triangulation,
      { root, ...costs, model: tries % 3 === 0 ? model : undefined },
      random,
    );
    budget.spend(SHELLING_WORK * (size + 5));
    if (ball.isWhole) return [ball];
    const hash = ball.stuck.reduce((sum, isStuck) => (Math.imul(sum, 1_000_003) + isStuck) | 0, 1);
    if (!balls.has(hash)) balls.set(hash, ball);
  }
  return [...balls.values()].sort((first, second) => second.gluingCount - first.gluingCount);
}

/** Whether a connected triangulation passes some cheap tests that every simplicial ball passes. */
export function mayBeBall(triangulation: Triangulation): boolean {
  if (!triangulation.neighbours.includes(BOUNDARY) || !isOrientable(triangulation)) return false;
  const { faceAt } = facesOf(triangulation, 0);
  const hasLoop = faceAt.some((vertex, corner) =>
    [1, 2, 3].some((other) => faceAt[corner ^ other] === vertex),
  );
  return !hasLoop && eulerCharacteristic(triangulation) === 1;
}

function randomCosts(random: Random): typeof USUAL_COSTS {
  const [depthCost, gapCost, fanCost, noise] = [4, 4, 3, 8].map((bound) => random.below(bound));
  return { depthCost, gapCost, fanCost, noise: noise + 1 };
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
