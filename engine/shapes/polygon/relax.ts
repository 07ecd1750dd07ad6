/**
 * Makes the triangles of a drawing plump and even, by moving one vertex at a time. A triangle of mass m, area A and
 * squared edges that add up to S has the energy m (S + λ m) / 2A. The first term is least when it is equilateral
 * (Hormann and Greiner 2000, "MIPS: an efficient global parametrization method"), and the sum of the second when areas
 * are in proportion to masses. A flat triangle has infinite energy, so none ever turns over. The energy is convex in
 * each vertex, which therefore takes a step of Newton's method. A sweep takes linear time.
 */
import type { Mesh } from "./mesh.ts";

/** This is λ, the weight of even sizes against good shapes. */
const EVENNESS = 3;
/** Steps that overshoot spread a change through the disc in fewer sweeps. */
const OVERSHOOT = 1.5;
const MOST_HALVINGS = 8;

export interface Relaxation {
  readonly sweeps: number;
  /** A vertex stays where it is unless it can shed this share of the energy round it. */
  readonly leastGain: number;
  /** If this is given, the rim slides along the ellipse about the origin that has these half axes. */
  readonly track?: readonly [across: number, up: number];
}

export function relax(mesh: Mesh, places: Float64Array, { sweeps, leastGain, track }: Relaxation): void {
  const { starts, nexts, lasts, rimCount, vertexCount } = mesh;
  const star = new Star(mesh, places);
  const isAtRest = new Uint8Array(vertexCount);
  for (let sweep = 0, hasMoved = true; sweep < sweeps && hasMoved; sweep++) {
    hasMoved = false;
    for (let vertex = track ? 0 : rimCount; vertex < vertexCount; vertex++) {
      if (isAtRest[vertex] || starts[vertex] === starts[vertex + 1]) continue;
      if (star.improve(vertex, leastGain, vertex < rimCount ? track : undefined)) {
        hasMoved = true;
        for (let at = starts[vertex]; at < starts[vertex + 1]; at++)
          isAtRest[nexts[at]] = isAtRest[lasts[at]] = 0;
      } else isAtRest[vertex] = 1;
    }
  }
}

/** The energy of the triangles round a vertex, with its gradient (x, y) and its Hessian (xx, xy, yy). */
class Star {
  readonly #mesh: Mesh;
  readonly #places: Float64Array;
  /** The mass of the triangle at each entry of the mesh's `corners`. */
  readonly #masses: Float64Array;
  readonly #derivatives = new Float64Array(5);

  constructor(mesh: Mesh, places: Float64Array) {
    this.#mesh = mesh;
    this.#places = places;
    this.#masses = new Float64Array(mesh.corners.length);
    mesh.corners.forEach((corner, at) => (this.#masses[at] = mesh.masses[Math.floor(corner / 3)]));
  }

  /** Moves a vertex to a better place, and returns whether it did. */
  improve(vertex: number, leastGain: number, track: Relaxation["track"]): boolean {
    const energy = this.#differentiate(vertex);
    const places = this.#places;
    const derivatives = this.#derivatives;
    const slopeX = derivatives[0],
      slopeY = derivatives[1];
    const xx = derivatives[2],
      xy = derivatives[3],
      yy = derivatives[4];
    let stepX = (xy * slopeY - yy * slopeX) / (xx * yy - xy * xy);
    let stepY = (xy * slopeX - xx * slopeY) / (xx * yy - xy * xy);
    if (track) {
      const alongX = -places[2 * vertex + 1] / track[1] ** 2;
      const alongY = places[2 * vertex] / track[0] ** 2;
      const curvature = xx * alongX ** 2 + 2 * xy * alongX * alongY + yy * alongY ** 2;
      const length = -(slopeX * alongX + slopeY * alongY) / curvature;
      stepX = length * alongX;
      stepY = length * alongY;
    }
    if (!(-(slopeX * stepX + slopeY * stepY) / 2 > leastGain * energy)) return false;
    return this.#descend(vertex, stepX, stepY, energy, track);
  }

  #descend(
    vertex: number,
    stepX: number,
    stepY: number,
    energy: number,
    track: Relaxation["track"],
  ): boolean {
    const places = this.#places;
    for (let halvings = 0, share = OVERSHOOT; halvings < MOST_HALVINGS; halvings++, share /= 2) {
      const x = places[2 * vertex] + share * stepX;
      const y = places[2 * vertex + 1] + share * stepY;
      const excess = track ? Math.sqrt((x / track[0]) ** 2 + (y / track[1]) ** 2) : 1;
      if (this.#energyAt(vertex, x / excess, y / excess) >= energy) continue;
      places[2 * vertex] = x / excess;
      places[2 * vertex + 1] = y / excess;
      return true;
    }
    return false;
  }

  #energyAt(vertex: number, x: number, y: number): number {
    const { starts, nexts, lasts } = this.#mesh;
    const places = this.#places;
    let energy = 0;
    for (let at = starts[vertex]; at < starts[vertex + 1]; at++) {
      const nextX = places[2 * nexts[at]] - x,
        nextY = places[2 * nexts[at] + 1] - y;
      const lastX = places[2 * lasts[at]] - x,
        lastY = places[2 * lasts[at] + 1] - y;
      const twiceArea = nextX * lastY - nextY * lastX;
      if (!(twiceArea > 0)) return Infinity;
      energy += numerator(this.#masses[at], nextX, nextY, lastX, lastY) / twiceArea;
    }
    return energy;
  }

  /** Returns the energy. For one triangle it is N / D, and its gradient is (∇N − N ∇D / D) / D. */
  #differentiate(vertex: number): number {
    const { starts, nexts, lasts } = this.#mesh;
    const places = this.#places;
    const derivatives = this.#derivatives;
    let energy = 0,
      slopeX = 0,
      slopeY = 0,
      xx = 0,
      xy = 0,
      yy = 0;
    for (let at = starts[vertex]; at < starts[vertex + 1]; at++) {
      const nextX = places[2 * nexts[at]] - places[2 * vertex];
      const nextY = places[2 * nexts[at] + 1] - places[2 * vertex + 1];
      const lastX = places[2 * lasts[at]] - places[2 * vertex];
      const lastY = places[2 * lasts[at] + 1] - places[2 * vertex + 1];
      const mass = this.#masses[at];
      const inverse = 1 / (nextX * lastY - nextY * lastX);
      const part = numerator(mass, nextX, nextY, lastX, lastY) * inverse;
      const growthX = (nextY - lastY) * inverse,
        growthY = (lastX - nextX) * inverse;
      const partX = -2 * mass * (nextX + lastX) * inverse - part * growthX;
      const partY = -2 * mass * (nextY + lastY) * inverse - part * growthY;
      energy += part;
      slopeX += partX;
      slopeY += partY;
      xx += 4 * mass * inverse - 2 * partX * growthX;
      xy -= partX * growthY + partY * growthX;
      yy += 4 * mass * inverse - 2 * partY * growthY;
    }
    derivatives[0] = slopeX;
    derivatives[1] = slopeY;
    derivatives[2] = xx;
    derivatives[3] = xy;
    derivatives[4] = yy;
    return energy;
  }
}

/** This is m (S + λ m), for a triangle with the two given edges at one vertex. */
function numerator(mass: number, nextX: number, nextY: number, lastX: number, lastY: number): number {
  const half = nextX * (nextX - lastX) + nextY * (nextY - lastY) + lastX * lastX + lastY * lastY;
  return mass * (2 * half + EVENNESS * mass);
}
