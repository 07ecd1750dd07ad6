/**
 * Grows a solid that need not be star-shaped, so that long chains coil up and arms fold against each other. It follows
 * a planned ball, but attaches each tetrahedron only when there is room for it, and lets `Pressure` make room between
 * times. A tetrahedron that has waited too long gives up the edge that it was to close, or takes another face.
 */
import { add, between, centroid, distance, pointAt, withLength, type Point } from "../../maths/point.ts";
import { BOUNDARY } from "../../triangulation/triangulation.ts";
import { Ball, NONE } from "./ball.ts";
import type { Budget } from "./budget.ts";
import type { Guide } from "./guide.ts";

import { Pressure, USUAL_DETERMINANT } from "./pressure.ts";
import { Room } from "./room.ts";
import { facePoints, leastPlumpness, normalOf, PLUMP, plumpnessIn, volumeOf, type Solid } from "./solid.ts";

/** The share of the jar that tetrahedra of the usual size would fill, while they are added and at the end. */
const GROWING_DENSITY = 0.35;
const FINAL_DENSITY = 0.8;
/** The squeeze changes by this in a round. */
const SQUEEZE_STEP = 0.03;
/** The rounds for which a tetrahedron waits for its planned place. */
const PATIENCE = 12;
/** Nothing is set on a thinner tetrahedron than this, nor closes an edge if it would be thinner, until it has waited. */
const FIRM = 0.12;
/** A new vertex may lean this share of the way towards a corner of its face. */
const LEAN = 0.3;
/** A chain that is steered avoids an edge that already has more tetrahedra round it than this. */
const FULL_FAN = 4;
/** A round costs about this for each tetrahedron, and the tetrahedra should all be in when half the work is done. */
const ROUND_WORK = 80;

/** These heights of a new vertex over its face are tried in turn, as shares of the face's side. */
const HEIGHTS = [0.8, 0.55, 0.35, 0.22, 0.12, 0.05, 0.015];

export class Packing {
  readonly solid: Solid;
  readonly #plan: Ball;
  readonly #pressure: Pressure;
  readonly #room: Room;
  readonly #budget: Budget;
  #guide: Guide | undefined;
  readonly #isGuided: boolean;
  readonly #guideScale: number;
  /** This runs from 0, while there is room to grow, to 1 in the tightest jar. */
  #squeeze: number;
  /** Each tetrahedron has the number that were set one on another in this round to reach it. */
  readonly #youths: Int32Array;
  /** The most that may be set one on another in a round, which is 1 unless a chain is too long to grow so slowly. */
  readonly #stride: number;
  /** The rounds for which each tetrahedron has been next to the solid. */
  readonly #waits: Int32Array;

  /**
   * The start has places for the first `count` tetrahedra of its ball, which is the plan, and those do not overlap. With
   * a guide, the start is where the guide has it, and the jar is full size and tight from the first.
   */
  constructor({ ball: plan, points }: Solid, count: number, budget: Budget, guide?: Guide) {
    const { triangulation, order } = plan;
    const ball = new Ball(triangulation, order[0], plan.signs[order[0]]);
    for (const simplex of order.slice(1, count)) ball.attach(plan.attachmentOf(simplex));
    this.solid = { ball, points: new Float64Array(3 * (triangulation.size + 4)) };
    this.solid.points.set(points.subarray(0, 3 * ball.vertexCount));
    this.#plan = plan;
    this.#guide = guide;
    this.#isGuided = guide !== undefined;
    this.#squeeze = guide ? 1 : 0;
    this.#budget = budget;
    this.#pressure = new Pressure(this.solid, budget);
    this.#waits = new Int32Array(triangulation.size);
    this.#youths = new Int32Array(triangulation.size);
    this.#stride = Math.ceil((depthOf(plan) * triangulation.size * ROUND_WORK) / (budget.left + 1));
    this.#room = new Room(this.solid, budget);
    const scale = guide
      ? this.#jarRadius()
      : Math.cbrt((count * USUAL_DETERMINANT) / (6 * volumeOf(this.solid)));
    this.solid.points.forEach((value, at) => (this.solid.points[at] = scale * value));
    this.#guideScale = scale;
  }

  /**
   * Adds tetrahedra until all are in or the budget is spent. They grow less patient as it runs down.
   * It returns the number of rounds that it took.
   */
  grow(): number {
    const work = this.#budget.left;
    for (let round = 0; ; round++) {
      // What has not found its old place by now is on an arm that has moved, and needs room made for it.
      if (round === PATIENCE + 2) [this.#guide, this.#squeeze] = [undefined, 0];
      const blocked = this.#addWhatFits(
        PATIENCE * Math.min(1, Math.max(0, (2.5 * this.#budget.left) / work - 1)),
      );
      if (this.solid.ball.isComplete || this.#budget.left === 0) return round;
      // What is in its old place stays there, so that the rest of the old shape will still fit.
      this.#pressure.relax(this.#jarRadius(), this.#squeeze, this.#guide && blocked);
    }
  }

  /** Squeezes the solid for some rounds, and goes on more gently for as long as a tetrahedron is too thin. */
  compress(rounds: number): void {
    for (let round = 0; this.#budget.left > 0; round++) {
      const isPlump = leastPlumpness(this.solid) > 1.15 * PLUMP;
      if (isPlump && round >= rounds) return;
      this.#squeeze = Math.min(1, Math.max(0, this.#squeeze + (isPlump ? SQUEEZE_STEP : -SQUEEZE_STEP / 2)));
      this.#pressure.relax(this.#jarRadius(), this.#squeeze);
    }
  }

  #jarRadius(): number {
    const count = (this.#isGuided ? this.#plan : this.solid.ball).order.length;
    const density = GROWING_DENSITY + (FINAL_DENSITY - GROWING_DENSITY) * this.#squeeze;
    return Math.cbrt((count * USUAL_DETERMINANT) / (8 * Math.PI * density));
  }

  /** Returns the vertices of the faces on which a tetrahedron is waiting. */
  #addWhatFits(patience: number): number[] {
    const { ball } = this.solid;
    const blocked = new Set<number>();
    this.#youths.fill(0);
    this.#room.survey();
    for (const simplex of this.#plan.order) {
      if (ball.ranks[simplex] !== NONE || (patience > 0 && !this.#isReady(simplex))) continue;
      const isLate = this.#waits[simplex]++ >= patience;
      const ports = this.#facesFor(simplex, isLate);
      if (this.#tryToAdd(ports, isLate)) continue;
      for (const port of ports)
        for (let place = 0; place < 3; place++) blocked.add(ball.faceVertex(port, place));
    }
    this.#budget.spend(2 * ball.triangulation.size);
    return [...blocked];
  }

  #isPlaced(port: number): boolean {
    return port !== BOUNDARY && this.solid.ball.ranks[port >> 2] !== NONE;
  }

  /** Whether the faces that the plan has a tetrahedron cover are all there. */
  #isReady(simplex: number): boolean {
    const plan = this.#plan;
    return (
      this.#isPlaced(plan.bases[simplex]) &&
      plan.attachmentOf(simplex).ports.every((port) => this.#isPlaced(port))
    );
  }

  /** Lists the faces that a tetrahedron may cover, with the planned ones first. A chain is steered by the choice. */
  #facesFor(simplex: number, isLate: boolean): number[] {
    const planned = this.#plan.attachmentOf(simplex).ports;
    const others = [0, 1, 2, 3]
      .map((facet) => this.#plan.triangulation.partnerPort(4 * simplex + facet))
      .filter((port) => isLate || (this.#stride > 1 && !this.#guide && port >> 2 === planned[0] >> 2));
    return [...new Set([...planned, ...others])].filter((port) => this.#isPlaced(port));
  }

  /** Says whether the tetrahedron beyond some outer faces could be attached to any of them. */
  #tryToAdd(ports: readonly number[], isLate: boolean): boolean {
    for (const port of ports) {
      const closing = this.solid.ball.closing(port, this.#guide && ((other) => ports.includes(other)));
      if (!closing) continue;
      if (this.#room.close(closing, isLate || this.#guide ? FIRM / 4 : FIRM / 2)) return true;
      if (isLate) continue;
      this.#pressure.wishFor(this.#room.verticesOf(closing));
      return false;
    }
    if (ports.length > 0 && this.#stackAsGuided(ports[0])) return true;
    const isFirm = (simplex: number): boolean =>
      this.#youths[simplex] < this.#stride && plumpnessIn(this.solid, simplex) > FIRM;
    const bases = ports.filter((port) => isLate || this.#guide || isFirm(port >> 2));
    // A tall tetrahedron could take the place that the guide has for another.
    return HEIGHTS.some((height) => (!this.#guide || height < 0.3) && this.#stackAt(bases, height));
  }

  #stackAt(bases: readonly number[], height: number): boolean {
    const places = bases.flatMap((port) =>
      apexesOver(facePoints(this.solid, port), height).map((apex) => ({ port, apex })),
    );
    if (this.#stride > 1) places.sort((first, second) => this.#offCourse(first) - this.#offCourse(second));
    const taken = places.find(({ port, apex }) => this.#room.stack(port, apex, 0.1));
    if (taken)
      this.#youths[this.#plan.triangulation.neighbours[taken.port]] = this.#youths[taken.port >> 2] + 1;
    return taken !== undefined;
  }

  /** A chain that grows quickly would outrun the jar, so it is steered along the wall, as wool is wound. */
  #offCourse({ port, apex }: { port: number; apex: Point }): number {
    const { ball } = this.solid;
    const fan = Math.max(...[0, 1, 2].map((place) => ball.fanAt(4 * port + ball.faceCorner(port, place))));
    return Math.abs(Math.hypot(...apex) - this.#jarRadius()) + Math.max(0, fan - FULL_FAN);
  }

  #stackAsGuided(port: number): boolean {
    const apex = this.#guide?.apexOver(this.solid, port, this.#guideScale);
    if (!apex) return false;
    const { ball, points } = this.solid;
    const middle = centroid(facePoints(this.solid, port));
    // Where a gluing was undone, two vertices are wanted at one point, and the later gives way.
    const isTaken = ball.firstCorners.some((_, vertex) => distance(apex, pointAt(points, vertex)) < 1e-4);
    return (isTaken ? [0.8] : [1, 0.8]).some((share) =>
      this.#room.stack(port, between(middle, apex, share), 0.005),
    );
  }
}

/** Lists places for a new vertex: over the middle of a face, and then towards each of its corners. */
function apexesOver(face: readonly Point[], height: number): Point[] {
  const normal = normalOf(face);
  const side = Math.sqrt(Math.hypot(...normal));
  // A tetrahedron on a small face is made taller, or else a chain would dwindle.
  const rise = withLength(normal, height * side * Math.min(1.4, side ** -0.5));
  const middle = centroid(face);
  return [middle, ...face].map((point) => add(between(middle, point, LEAN), rise));
}

/** The most tetrahedra that are set one on another in a ball. */
function depthOf(ball: Ball): number {
  const depths = new Int32Array(ball.triangulation.size);
  for (const simplex of ball.order.slice(1))
    depths[simplex] = depths[ball.bases[simplex] >> 2] + (ball.isStacked(simplex) ? 1 : 0);
  return depths.reduce((most, depth) => Math.max(most, depth), 1);
}
