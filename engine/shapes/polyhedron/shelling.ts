/**
 * Chooses which gluings to make, by growing a ball greedily until it holds a whole connected triangulation. A
 * tetrahedron that closes up an edge always comes first, since only that makes more gluings than a spanning tree has.
 * Otherwise the ball grows near its middle, and where an edge is nearly closed. The time is about linear.
 */
import type { Random } from "../../maths/random.ts";
import { BOUNDARY, type Triangulation } from "../../triangulation/triangulation.ts";
import { across, Ball, NONE, turned } from "./ball.ts";

/** A ball that the shelling should come out as, as far as it can. */
export interface Model {
  /** The vertex at each corner, which is less than the number of corners, or `NONE` if the model lacks it. */
  readonly vertexAt: ArrayLike<number>;
  readonly stuck: Uint8Array;
  /** Whether an edge that is open in the model must stay open. */
  readonly isStrict?: boolean;
  /** Whether the tetrahedra that the model lacks come as soon as they can, and not as late. */
  readonly isEager?: boolean;
}

export interface Strategy {
  readonly root: number;
  /** The sign of the root's volume, which is positive by default. */
  readonly rootSign?: number;
  /** What one more step from the middle costs. */
  readonly depthCost: number;
  /** What each tetrahedron that an edge still lacks costs. */
  readonly gapCost: number;
  /** What it costs, for each tetrahedron past the fourth, to add to an edge that will stay open. */
  readonly fanCost: number;
  /** Each face's cost is raised at random by less than this. */
  readonly noise: number;
  readonly model?: Model;
}

/** These costs suit most triangulations. */
export const USUAL_COSTS = { depthCost: 2, gapCost: 2, fanCost: 2, noise: 2 };

/** Edges that lack more tetrahedra than this are not looked at. */
const LONGEST_GAP = 6;
/** More tetrahedra than this round one edge would be too thin, so only a model leads the ball to close it. */
const WIDEST_FAN = 24;

/** The kinds of step, from the most welcome to the least. */
const [CLOSING, STACKING, UNMODELLED, REPEATING, STRAYING] = [0, 1, 2, 3, 4];
/** Costs within one kind of step are cut off at this. */
const COST_RANGE = 4096;

export function shelling(triangulation: Triangulation, strategy: Strategy, random: Random): Ball {
  return new Shelling(triangulation, strategy, random).run();
}

class Shelling {
  readonly #ball: Ball;
  readonly #strategy: Strategy;
  readonly #noises: Uint8Array;
  /** The number of edges between each vertex and the first tetrahedron. */
  readonly #depths = [0, 0, 0, 0];
  /** Whether each vertex of the model is in the ball. */
  readonly #present: Uint8Array;
  /** The open faces of each kind and cost. A face is entered again whenever its surroundings change. */
  readonly #queues: (number[] | undefined)[][] = [[], [], [], [], []];
  readonly #cheapest = [0, 0, 0, 0, 0];
  readonly #mayCover = (port: number): boolean => !this.#strategy.model?.isStrict || !this.#strays(port);

  constructor(triangulation: Triangulation, strategy: Strategy, random: Random) {
    this.#ball = new Ball(triangulation, strategy.root, strategy.rootSign);
    this.#strategy = strategy;
    this.#noises = new Uint8Array(4 * triangulation.size);
    for (let port = 0; port < this.#noises.length; port++) this.#noises[port] = random.below(strategy.noise);
    this.#present = new Uint8Array(strategy.model ? 4 * triangulation.size : 0);
  }

  run(): Ball {
    const ball = this.#ball;
    this.#survey(ball.order[0]);
    while (!ball.isComplete) {
      const port = this.#cheapestFace();
      const closing = ball.closing(port, this.#mayCover);
      if (!closing) this.#depths.push(1 + Math.min(...this.#faceDepths(port)));
      this.#survey(ball.attach(closing ?? { ports: [port], apex: NONE }));
    }
    return ball;
  }

  /** Enters the outer faces of a new tetrahedron, and those next to them. */
  #survey(simplex: number): void {
    const ball = this.#ball;
    const { model } = this.#strategy;
    for (let corner = 4 * simplex; model && corner < 4 * simplex + 4; corner++)
      if (model.vertexAt[corner] !== NONE) this.#present[model.vertexAt[corner]] = 1;
    for (let port = 4 * simplex; port < 4 * simplex + 4; port++) {
      if (ball.stuck[port]) continue;
      this.#enter(port);
      for (let place = 0; place < 3; place++) {
        const other = ball.beside(4 * port + ball.faceCorner(port, place)) >> 2;
        if (other >> 2 !== simplex) this.#enter(other);
      }
    }
  }

  #enter(port: number, cost = this.#ball.isOpen(port) ? this.#costOf(port) : NONE): void {
    if (cost === NONE) return;
    const [kind, rest] = [Math.floor(cost / COST_RANGE), cost % COST_RANGE];
    (this.#queues[kind][rest] ??= []).push(port);
    this.#cheapest[kind] = Math.min(this.#cheapest[kind], rest);
  }

  #cheapestFace(): number {
    for (let kind = 0; ;) {
      const rest = this.#cheapest[kind];
      const port = this.#queues[kind][rest]?.pop();
      if (port === undefined) {
        if (rest < this.#queues[kind].length) this.#cheapest[kind]++;
        else kind++;
      } else if (this.#ball.isOpen(port)) {
        const cost = this.#costOf(port);
        if (cost <= kind * COST_RANGE + rest) return port;
        this.#enter(port, cost);
      }
    }
  }

  #costOf(port: number): number {
    const ball = this.#ball;
    const { depthCost, gapCost, fanCost } = this.#strategy;
    let [gap, crowding, depth] = [LONGEST_GAP + 1, 0, 0];
    for (let place = 0; place < 3; place++) {
      const side = 4 * port + ball.faceCorner(port, place);
      const lacking = this.#gapAt(side);
      if (lacking > LONGEST_GAP) crowding += Math.max(0, ball.fanAt(side) - 3);
      gap = Math.min(gap, lacking);
      depth += this.#depths[ball.vertexOpposite(side)];
    }
    const closing = gap === 1 ? ball.closing(port, this.#mayCover) : null;
    const kind = this.#kindOf(port, closing !== null);
    if (closing) return kind * COST_RANGE + 3 - closing.ports.length;
    // A tetrahedron that cannot close its edge yet may be able to later.
    const cost = depthCost * depth + gapCost * (gap === 1 ? 2 * LONGEST_GAP : gap) + fanCost * crowding;
    return kind * COST_RANGE + Math.min(COST_RANGE - 1, 2 + cost + this.#noises[port]);
  }

  #kindOf(port: number, closes: boolean): number {
    const { model } = this.#strategy;
    if (!model) return closes ? CLOSING : STACKING;
    const apex = model.vertexAt[this.#ball.triangulation.partnerPort(port)];

    if (this.#strays(port)) return STRAYING;
    if (closes) return CLOSING;
    if (apex === NONE) return model.isEager ? CLOSING : UNMODELLED;
    return model.vertexAt[port] !== NONE && !this.#present[apex] ? STACKING : REPEATING;
  }

  /** Whether the model has both tetrahedra of a gluing, and does not make it. */
  #strays(port: number): boolean {
    const { vertexAt, stuck } = this.#strategy.model!;
    return (
      !stuck[port] && vertexAt[port] !== NONE && vertexAt[this.#ball.triangulation.partnerPort(port)] !== NONE
    );
  }

  /** Counts the tetrahedra that would close an edge up, and gives more than `LONGEST_GAP` if none can. */
  #gapAt(side: number): number {
    const { triangulation, ranks } = this.#ball;
    const goal = this.#ball.beside(side);
    if (this.#ball.fanAt(side) >= WIDEST_FAN && !this.#strategy.model) return LONGEST_GAP + 1;
    let [exit, last, lastButOne] = [side, NONE, NONE];
    for (let gap = 0; gap <= LONGEST_GAP; gap++) {
      const simplex = triangulation.neighbours[exit >> 2];
      if (simplex === BOUNDARY || simplex === last || simplex === lastButOne) break;
      const entry = across(triangulation, exit);
      if (entry === goal) return gap;
      if (ranks[simplex] !== NONE) break;
      exit = turned(entry);
      lastButOne = last;
      last = simplex;
    }
    return LONGEST_GAP + 1;
  }

  #faceDepths(port: number): number[] {
    return [0, 1, 2].map((place) => this.#depths[this.#ball.faceVertex(port, place)]);
  }
}
