/**
 * The energy of a ball that is to be round, and star-shaped about the origin. Its terms belong to *cells* of four
 * vertices: the tetrahedra, the cones from the origin over the outer faces, and the hinges of two outer faces that
 * share an edge. Tetrahedra and cones pay for distortion, and hinges for being bent inwards.
 *
 * Distortion divides by a cell's determinant, and so forbids turning inside out. To untangle a ball that has such
 * cells, the determinant D is softened to (D + √(D² + ε²)) / 2, as by Garanzha and others (2021, "Foldover-free maps in
 * 50 lines of code").
 */
import type { Ball } from "./ball.ts";
import type { Budget } from "./budget.ts";
import type { Objective } from "./minimise.ts";
import { determinantOf, PLUMPNESS_FACTOR, plumpnessOf } from "./solid.ts";

/** The weights of the terms, beside that of the tetrahedra's distortion. */
const CONE_WEIGHT = 2;
const EVENNESS_WEIGHT = 0.1;
/** Softened cells would shrink to a point if their sizes counted for as little. */
const SOFT_EVENNESS_WEIGHT = 1;
const SPHERE_WEIGHT = 30;
const HINGE_WEIGHT = 60;
/** A tetrahedron pays extra for being thinner than this. */
const THIN = 0.25;
const THIN_WEIGHT = 1;
/** That price grows as a square only up to this excess of distortion, since a steeper one would stall the descent. */
const STEEPEST_EXCESS = 6;
/** A hinge is content when its vertices span a tetrahedron as plump as this, so that its edge shows. */
const CREASE = 0.08;

export class StarEnergy implements Objective {
  /** The origin is kept as one more vertex, after those of the ball, and never moves. */
  readonly origin: number;
  /** The size of ε beside a cell's own size. It is 0 once nothing is inside out. */
  #softness = 0;
  /** This scales the terms that make the ball round, and is lowered if they make a tetrahedron too thin. */
  rounding = 1;
  /** The vertices of the tetrahedra, then of the cones with the origin first, then of the hinges. */
  readonly #cells: Int32Array;
  readonly #tetrahedra: number;
  readonly #cones: number;
  readonly #outerVertices: Int32Array;
  readonly #epsilons: Float64Array;
  readonly #stiffnesses: Float64Array;
  readonly #budget: Budget;

  /** The energy is that of the first `count` tetrahedra. */
  constructor(ball: Ball, count: number, budget: Budget) {
    const faces = ball.outerFaces(count);
    const cells: number[] = [];
    const outer = new Set<number>();
    for (let rank = 0; rank < count; rank++) {
      const port = 4 * ball.order[rank];
      cells.push(
        ball.vertexAt[port],
        ball.faceVertex(port, 0),
        ball.faceVertex(port, 1),
        ball.faceVertex(port, 2),
      );
    }
    this.origin = 1 + cells.reduce((most, vertex) => Math.max(most, vertex));
    for (const port of faces) {
      cells.push(this.origin);
      for (let place = 0; place < 3; place++) outer.add(cells[cells.push(ball.faceVertex(port, place)) - 1]);
    }
    for (const port of faces) {
      for (let place = 0; place < 3; place++) {
        const other = ball.besideAmong(4 * port + ball.faceCorner(port, place), count);
        // The faces of one tetrahedron are always bent outwards.
        if (other >> 2 < port || other >> 4 === port >> 2) continue;
        cells.push(
          ball.vertexOpposite(other),
          ball.faceVertex(port, 0),
          ball.faceVertex(port, 1),
          ball.faceVertex(port, 2),
        );
      }
    }
    this.#cells = Int32Array.from(cells);
    this.#tetrahedra = count;
    this.#cones = faces.length;
    this.#outerVertices = Int32Array.from(outer);
    this.#epsilons = new Float64Array(count + faces.length);
    this.#stiffnesses = new Float64Array(cells.length / 4);
    this.#budget = budget;
    budget.spend(3 * cells.length);
  }

  /** The mean determinant of some cells that share a ball inscribed in the unit sphere. */
  #meanDeterminant(count: number): number {
    return (8 * Math.PI * this.#cones) / (this.#cones + 14) / count;
  }

  soften(softness: number): void {
    this.#softness = softness;
    for (let cell = 0; cell < this.#epsilons.length; cell++) {
      const size = this.#meanDeterminant(cell < this.#tetrahedra ? this.#tetrahedra : this.#cones);
      this.#epsilons[cell] = softness * size;
    }
  }

  /** Counts the tetrahedra and cones that are flat or inside out. */
  tangles(points: Float64Array): number {
    const cells = this.#cells;
    let count = 0;
    for (let at = 0; at < 4 * this.#epsilons.length; at += 4)
      if (!(plumpnessOf(points, cells[at], cells[at + 1], cells[at + 2], cells[at + 3]) > 1e-6)) count++;
    return count;
  }

  /**
   * Says whether the outer faces go round the origin once. If they do and there is no tangle, then they bound a
   * star-shaped solid, and the tetrahedra cover each of its points once.
   */
  windsOnce(points: Float64Array): boolean {
    const cells = this.#cells;
    const inner = (first: number, second: number): number =>
      points[3 * first] * points[3 * second] +
      points[3 * first + 1] * points[3 * second + 1] +
      points[3 * first + 2] * points[3 * second + 2];
    let solidAngle = 0;
    for (let cell = this.#tetrahedra; cell < this.#epsilons.length; cell++) {
      const [a, b, c] = [cells[4 * cell + 1], cells[4 * cell + 2], cells[4 * cell + 3]];
      const [toA, toB, toC] = [Math.sqrt(inner(a, a)), Math.sqrt(inner(b, b)), Math.sqrt(inner(c, c))];
      const adjacent = toA * toB * toC + inner(a, b) * toC + inner(b, c) * toA + inner(c, a) * toB;
      solidAngle += 2 * Math.atan2(determinantOf(points, this.origin, a, b, c), adjacent);
    }
    return Math.round(solidAngle / (4 * Math.PI)) === 1;
  }

  evaluate(points: Float64Array, gradient: Float64Array): number {
    gradient.fill(0);
    const count = this.#softness > 0 ? this.#epsilons.length : this.#stiffnesses.length;
    this.#budget.spend(count + this.origin + 10);
    const energy = this.#cellTerms(points, gradient, count) + this.#sphereTerms(points, gradient);
    gradient.fill(0, 3 * this.origin);
    return energy;
  }

  flexibility(into: Float64Array): void {
    const cells = this.#cells;
    into.fill(0);
    for (const vertex of this.#outerVertices) into[3 * vertex] = SPHERE_WEIGHT * this.rounding;
    for (let at = 0; at < cells.length; at++) into[3 * cells[at]] += this.#stiffnesses[at >> 2];
    for (let at = 0; at < 3 * this.origin; at += 3) into[at] = into[at + 1] = into[at + 2] = 1 / into[at];
    into.fill(0, 3 * this.origin);
  }

  #sphereTerms(points: Float64Array, gradient: Float64Array): number {
    const weight = SPHERE_WEIGHT * this.rounding;
    const vertices = this.#outerVertices;
    let energy = 0;
    for (let index = 0; index < vertices.length; index++) {
      const at = 3 * vertices[index];
      const radius = Math.sqrt(points[at] ** 2 + points[at + 1] ** 2 + points[at + 2] ** 2);
      energy += weight * (radius - 1) ** 2;
      const pull = (2 * weight * (radius - 1)) / radius;
      for (let axis = 0; axis < 3; axis++) gradient[at + axis] += pull * points[at + axis];
    }
    return energy;
  }

  /**
   * Each cell's energy is a function of its determinant and of the sum of its squared edges. Nearly all the time is
   * spent here, so the vectors are written out.
   */
  #cellTerms(points: Float64Array, gradient: Float64Array, count: number): number {
    const [cells, epsilons, stiffnesses] = [this.#cells, this.#epsilons, this.#stiffnesses];
    const tetrahedra = this.#tetrahedra;
    const meanTetrahedron = this.#meanDeterminant(tetrahedra);
    const meanCone = this.#meanDeterminant(this.#cones);
    const hingeWeight = HINGE_WEIGHT * this.rounding;
    const thinWeight = this.#softness > 0 ? 0 : THIN_WEIGHT;
    const evenness = this.#softness > 0 ? SOFT_EVENNESS_WEIGHT : EVENNESS_WEIGHT;
    let total = 0;
    for (let cell = 0; cell < count; cell++) {
      const a = 3 * cells[4 * cell],
        b = 3 * cells[4 * cell + 1],
        c = 3 * cells[4 * cell + 2],
        d = 3 * cells[4 * cell + 3];
      const ux = points[b] - points[a],
        uy = points[b + 1] - points[a + 1],
        uz = points[b + 2] - points[a + 2];
      const vx = points[c] - points[a],
        vy = points[c + 1] - points[a + 1],
        vz = points[c + 2] - points[a + 2];
      const wx = points[d] - points[a],
        wy = points[d + 1] - points[a + 1],
        wz = points[d + 2] - points[a + 2];
      const bx = vy * wz - vz * wy,
        by = vz * wx - vx * wz,
        bz = vx * wy - vy * wx;
      const determinant = ux * bx + uy * by + uz * bz;
      const sx = ux + vx + wx,
        sy = uy + vy + wy,
        sz = uz + vz + wz;
      const isCone = cell >= tetrahedra && cell < epsilons.length;
      // A cone counts only the edges of its outer face.
      const own = isCone ? 3 : 4;
      const squares =
        own * (ux * ux + uy * uy + uz * uz + vx * vx + vy * vy + vz * vz + wx * wx + wy * wy + wz * wz) -
        (sx * sx + sy * sy + sz * sz);
      const regular = isCone ? squares / Math.sqrt(12) : (squares * Math.sqrt(squares)) / PLUMPNESS_FACTOR;
      const growth = (isCone ? 1 : 1.5) / squares;
      let bySquares: number, byDeterminant: number;
      if (cell < epsilons.length) {
        const epsilon = epsilons[cell];
        const root = epsilon > 0 ? Math.sqrt(determinant * determinant + epsilon * epsilon) : determinant;
        if (!(root > 0)) return Infinity;
        const inverse = 2 / (determinant + root);
        const mean = isCone ? meanCone : meanTetrahedron;
        const weight = isCone ? CONE_WEIGHT : 1;
        const distortion = regular * inverse;
        const unevenness = evenness * ((determinant * determinant) / mean + mean) * inverse;
        const beyond = isCone ? 0 : Math.max(0, distortion - 1 / THIN);
        const excess = Math.min(beyond, STEEPEST_EXCESS);
        const pressure = (1 + 2 * thinWeight * excess) * distortion;
        total += weight * (distortion + thinWeight * excess * (2 * beyond - excess) + unevenness);
        bySquares = weight * pressure * growth;
        byDeterminant =
          weight * ((2 * evenness * determinant * inverse) / mean - (pressure + unevenness) / root);
        stiffnesses[cell] =
          6 * bySquares +
          (weight * (pressure + unevenness) * squares * (isCone ? 0.3 : 0.02 * squares)) / (root * root);
      } else {
        const plumpness = determinant / regular;
        const dent = CREASE - plumpness;
        stiffnesses[cell] = dent > 0 ? (10 * hingeWeight) / squares : 0;
        if (dent <= 0) continue;
        // Deep dents cost in proportion, so that one that cannot be mended does not spoil the rest.
        const root = Math.sqrt(dent * dent + 0.01);
        total += 0.2 * hingeWeight * (root - 0.1);
        byDeterminant = (-0.2 * hingeWeight * dent) / root / regular;
        bySquares = -byDeterminant * determinant * growth;
      }
      const k = 2 * bySquares,
        m = own * k;
      const gbx = byDeterminant * bx + m * ux - k * sx;
      const gby = byDeterminant * by + m * uy - k * sy;
      const gbz = byDeterminant * bz + m * uz - k * sz;
      const gcx = byDeterminant * (wy * uz - wz * uy) + m * vx - k * sx;
      const gcy = byDeterminant * (wz * ux - wx * uz) + m * vy - k * sy;
      const gcz = byDeterminant * (wx * uy - wy * ux) + m * vz - k * sz;
      const gdx = byDeterminant * (uy * vz - uz * vy) + m * wx - k * sx;
      const gdy = byDeterminant * (uz * vx - ux * vz) + m * wy - k * sy;
      const gdz = byDeterminant * (ux * vy - uy * vx) + m * wz - k * sz;
      gradient[a] -= gbx + gcx + gdx;
      gradient[a + 1] -= gby + gcy + gdy;
      gradient[a + 2] -= gbz + gcz + gdz;
      gradient[b] += gbx;
      gradient[b + 1] += gby;
      gradient[b + 2] += gbz;
      gradient[c] += gcx;
      gradient[c + 1] += gcy;
      gradient[c + 2] += gcz;
      gradient[d] += gdx;
      gradient[d + 1] += gdy;
      gradient[d + 2] += gdz;
    }
    return total;
  }
}
