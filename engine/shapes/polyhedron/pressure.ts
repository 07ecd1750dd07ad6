/**
 * Relaxes a solid of any form, without letting it overlap itself. The tetrahedra swell like a gas in a round jar, and
 * resist distortion. One vertex moves at a time, by a step of Newton's method that is cut short at its `Fences`.
 */
import { identity } from "../../maths/permutation.ts";
import { NONE } from "./ball.ts";
import type { Budget } from "./budget.ts";
import { Fences, PLANE_LENGTH } from "./fences.ts";
import { PLUMPNESS_FACTOR, type Solid } from "./solid.ts";

/** The determinant that a tetrahedron tends to, in a jar with enough room. */
export const USUAL_DETERMINANT = 0.45;

/** The weights of the terms of the energy, beside that of distortion. */
const SWELLING_WEIGHT = 1.5;
const JAR_WEIGHT = 40;
const FENCE_WEIGHT = 0.1;
/** A full squeeze multiplies those three by this, and lifts this share of the restraint on a tetrahedron's size. */
const MOST_FORCE = 3;
const RELEASE = 0.7;
/** The jar pulls no harder on a vertex that is further out than this. */
const JAR_DEPTH = 0.3;
/** A tetrahedron pays extra for being thinner than this. */
const THIN_LIMIT = 0.25;
/** A wish is granted once its tetrahedron is this plump, and pulls with this weight until then. */
const WISHED_PLUMPNESS = 0.3;
const WISH_WEIGHT = 60;

/** The vertices move this many times between one set of fences and the next. */
const SWEEPS = 6;
/** Steps are lengthened, and each round starts by repeating this much of the last, which speeds up slow drifts. */
const OVERSHOOT = 1.3;
const MOMENTUM = 0.8;

export class Pressure {
  /** For each vertex, the faces opposite it in tetrahedra that are wanted but do not fit yet, three vertices each. */
  readonly #wishes = new Map<number, number[]>();
  readonly #solid: Solid;
  readonly #fences: Fences;
  readonly #budget: Budget;
  readonly #drifts: Float64Array;
  readonly #gradient = new Float64Array(3);
  /** The entries xx, yy, zz, yz, zx and xy of a positive estimate of the Hessian. */
  readonly #hessian = new Float64Array(6);
  /** The present vertex must stay above each of these planes, which are given by a normal and its height above. */
  #limits = new Float64Array(256);
  #limitsEnd = 0;
  #force = 1;
  #restraint = 1;

  constructor(solid: Solid, budget: Budget) {
    this.#solid = solid;
    this.#budget = budget;
    this.#fences = new Fences(solid.points.length / 3);
    this.#drifts = new Float64Array(solid.points.length);
  }

  /** Asks the next round to make room for a tetrahedron, whose vertices are in the order of positive volume. */
  wishFor([a, b, c, d]: readonly number[]): void {
    for (const [vertex, ...face] of [
      [d, a, b, c],
      [c, b, a, d],
      [b, a, c, d],
      [a, c, b, d],
    ])
      this.#wishes.set(vertex, [...(this.#wishes.get(vertex) ?? []), ...face]);
  }

  /** Runs one round in a jar about the origin, with a squeeze from 0 to 1. By default all vertices move. */
  relax(radius: number, squeeze: number, movers = identity(this.#solid.ball.vertexCount)): void {
    this.#force = 1 + (MOST_FORCE - 1) * squeeze;
    this.#restraint = (1 - RELEASE * squeeze) / USUAL_DETERMINANT;
    const { ball, points } = this.#solid;
    const [fences, drifts] = [this.#fences, this.#drifts];
    const pairs = fences.rebuild(this.#solid, movers);
    for (let sweep = 0; sweep <= SWEEPS; sweep++) {
      for (const vertex of movers) {
        this.#gather(vertex, radius);
        const at = 3 * vertex;
        if (sweep > 0) this.#stepDownhill(vertex);
        else this.#move(vertex, MOMENTUM * drifts[at], MOMENTUM * drifts[at + 1], MOMENTUM * drifts[at + 2]);
      }
    }
    for (let at = 0; at < 3 * ball.vertexCount; at++) drifts[at] = points[at] - fences.anchors[at];
    this.#wishes.clear();
    const tetrahedra = (ball.order.length * movers.length) / ball.vertexCount;
    this.#budget.spend(
      pairs + (SWEEPS + 1) * (4 * tetrahedra + 0.2 * fences.count) + 2 * ball.order.length + 500,
    );
  }

  #gather(vertex: number, radius: number): void {
    const { ball } = this.#solid;
    for (let at = 0; at < 3; at++) this.#gradient[at] = this.#hessian[at] = this.#hessian[at + 3] = 0;
    this.#limitsEnd = 0;
    // The face opposite a corner has the corner's number, and runs clockwise as seen from it.
    for (let port = ball.firstCorners[vertex]; port !== NONE; port = ball.nextCorners[port])
      this.#addTetrahedron(
        vertex,
        ball.faceVertex(port, 2),
        ball.faceVertex(port, 1),
        ball.faceVertex(port, 0),
        false,
      );
    const wished = this.#wishes.get(vertex);
    for (let at = 0; wished && at < wished.length; at += 3)
      this.#addTetrahedron(vertex, wished[at], wished[at + 1], wished[at + 2], true);
    this.#addFences(vertex);
    this.#addJar(vertex, radius);
  }

  #addTetrahedron(vertex: number, a: number, b: number, c: number, isWish: boolean): void {
    const { points } = this.#solid;
    const x = points[3 * vertex],
      y = points[3 * vertex + 1],
      z = points[3 * vertex + 2];
    const ux = x - points[3 * a],
      uy = y - points[3 * a + 1],
      uz = z - points[3 * a + 2];
    const vx = x - points[3 * b],
      vy = y - points[3 * b + 1],
      vz = z - points[3 * b + 2];
    const wx = x - points[3 * c],
      wy = y - points[3 * c + 1],
      wz = z - points[3 * c + 2];
    const nx = (uy - vy) * (uz - wz) - (uz - vz) * (uy - wy);
    const ny = (uz - vz) * (ux - wx) - (ux - vx) * (uz - wz);
    const nz = (ux - vx) * (uy - wy) - (uy - vy) * (ux - wx);
    const determinant = nx * ux + ny * uy + nz * uz;
    const sx = ux + vx + wx,
      sy = uy + vy + wy,
      sz = uz + vz + wz;
    const squares =
      4 * (ux * ux + uy * uy + uz * uz + vx * vx + vy * vy + vz * vz + wx * wx + wy * wy + wz * wz) -
      (sx * sx + sy * sy + sz * sz);
    const regular = (squares * Math.sqrt(squares)) / PLUMPNESS_FACTOR;
    if (isWish) {
      const lack = Math.min(0.3, WISHED_PLUMPNESS - determinant / regular);
      if (lack > 0)
        this.#addTerm(nx, ny, nz, (-2 * WISH_WEIGHT * lack) / regular, (2 * WISH_WEIGHT) / regular ** 2);
      return;
    }
    const inverse = 1 / determinant;
    const distortion = regular * inverse;
    const excess = Math.max(0, distortion - 1 / THIN_LIMIT);
    const strain = (1 + 2 * excess) * distortion;
    const stiffening = excess > 0 ? 2 * distortion * distortion : 0;
    // The energy of swelling is D − log D, for the determinant D in units of the usual one.
    const swelling = SWELLING_WEIGHT * this.#force;
    const slope = swelling * this.#restraint - (strain + swelling) * inverse;
    this.#addTerm(nx, ny, nz, slope, (1.5 * strain + stiffening + swelling) * inverse * inverse);
    const pull = (3 * strain) / squares;
    const gradient = this.#gradient;
    gradient[0] += pull * sx;
    gradient[1] += pull * sy;
    gradient[2] += pull * sz;
    this.#stiffen(3 * pull + (2.25 * stiffening * (sx * sx + sy * sy + sz * sz)) / (squares * squares));
    this.#limit(nx, ny, nz, 0.5 * determinant);
  }

  #addFences(vertex: number): void {
    const { points } = this.#solid;
    const { planes, firstPlanes, nextPlanes } = this.#fences;
    const weight = FENCE_WEIGHT * this.#force;
    for (let plane = firstPlanes[vertex]; plane !== NONE; plane = nextPlanes[plane]) {
      const at = PLANE_LENGTH * plane;
      const x = planes[at],
        y = planes[at + 1],
        z = planes[at + 2],
        comfort = planes[at + 4];
      const height =
        x * points[3 * vertex] + y * points[3 * vertex + 1] + z * points[3 * vertex + 2] - planes[at + 3];
      this.#limit(x, y, z, 0.6 * height);
      if (height >= comfort || height <= 0) continue;
      const push = (weight * comfort) / (height * height);
      this.#addTerm(x, y, z, weight / comfort - push, (2 * push) / height);
    }
  }

  #addJar(vertex: number, radius: number): void {
    const { points } = this.#solid;
    const x = points[3 * vertex],
      y = points[3 * vertex + 1],
      z = points[3 * vertex + 2];
    const length = Math.sqrt(x * x + y * y + z * z);
    if (length <= radius) return;
    const stiffness = 2 * JAR_WEIGHT * this.#force * Math.min(1, JAR_DEPTH / (length - radius));
    this.#addTerm(x / length, y / length, z / length, stiffness * (length - radius), stiffness);
  }

  /** Adds a term that is a function of the height along a vector, given its first two derivatives. */
  #addTerm(x: number, y: number, z: number, slope: number, curvature: number): void {
    const gradient = this.#gradient;
    const hessian = this.#hessian;
    gradient[0] += slope * x;
    gradient[1] += slope * y;
    gradient[2] += slope * z;
    hessian[0] += curvature * x * x;
    hessian[1] += curvature * y * y;
    hessian[2] += curvature * z * z;
    hessian[3] += curvature * y * z;
    hessian[4] += curvature * z * x;
    hessian[5] += curvature * x * y;
  }

  #stiffen(curvature: number): void {
    for (let axis = 0; axis < 3; axis++) this.#hessian[axis] += curvature;
  }

  #limit(x: number, y: number, z: number, room: number): void {
    if (this.#limitsEnd === this.#limits.length)
      this.#limits = Float64Array.of(...this.#limits, ...this.#limits);
    const limits = this.#limits;
    const at = this.#limitsEnd;
    limits[at] = x;
    limits[at + 1] = y;
    limits[at + 2] = z;
    limits[at + 3] = room;
    this.#limitsEnd += 4;
  }

  /** Solves for Newton's step by Cramer's rule. */
  #stepDownhill(vertex: number): void {
    const h = this.#hessian;
    const g = this.#gradient;
    const xx = h[1] * h[2] - h[3] * h[3],
      yy = h[2] * h[0] - h[4] * h[4],
      zz = h[0] * h[1] - h[5] * h[5];
    const yz = h[4] * h[5] - h[0] * h[3],
      zx = h[5] * h[3] - h[1] * h[4],
      xy = h[3] * h[4] - h[2] * h[5];
    const factor = -OVERSHOOT / (h[0] * xx + h[5] * xy + h[4] * zx);
    this.#move(
      vertex,
      factor * (xx * g[0] + xy * g[1] + zx * g[2]),
      factor * (xy * g[0] + yy * g[1] + yz * g[2]),
      factor * (zx * g[0] + yz * g[1] + zz * g[2]),
    );
  }

  /** Moves a vertex by as much of a step as its reach and its limits allow. */
  #move(vertex: number, x: number, y: number, z: number): void {
    const { points } = this.#solid;
    const { anchors, reaches } = this.#fences;
    const limits = this.#limits;
    const at = 3 * vertex;
    const awayX = points[at] + x - anchors[at],
      awayY = points[at + 1] + y - anchors[at + 1],
      awayZ = points[at + 2] + z - anchors[at + 2];
    const beyond = Math.max(
      0,
      1 - (0.98 * reaches[vertex]) / Math.sqrt(awayX * awayX + awayY * awayY + awayZ * awayZ),
    );
    const stepX = x - beyond * awayX,
      stepY = y - beyond * awayY,
      stepZ = z - beyond * awayZ;
    let share = 1;
    for (let limit = 0; limit < this.#limitsEnd; limit += 4) {
      const approach = -(limits[limit] * stepX + limits[limit + 1] * stepY + limits[limit + 2] * stepZ);
      if (share * approach > limits[limit + 3]) share = approach > 0 ? limits[limit + 3] / approach : 0;
    }
    if (!(share > 0 && Number.isFinite(stepX + stepY + stepZ))) return;
    points[at] += share * stepX;
    points[at + 1] += share * stepY;
    points[at + 2] += share * stepZ;
  }
}
