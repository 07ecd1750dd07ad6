/** The shape of a component before an edit, as a guide to its gluings and its points afterwards. */
import { add, centroid, distance, dot, cross, pointAt, scaled, type Point } from "../../maths/point.ts";
import { Random } from "../../maths/random.ts";
import { UnionFind } from "../../maths/union-find.ts";
import { BOUNDARY, type Triangulation } from "../../triangulation/triangulation.ts";
import type { Shape } from "../shape.ts";
import { centreOf } from "./arrange.ts";
import { NONE, type Ball } from "./ball.ts";

import { shelling, USUAL_COSTS, type Model } from "./shelling.ts";
import { determinantOf, facePoints, normalOf, pointsFor, type Solid } from "./solid.ts";
import { raise } from "./star.ts";

export class Guide {
  readonly #triangulation: Triangulation;
  readonly #model: Model;
  readonly #roots: readonly number[];
  /** The old corners, moved and scaled so that the core is about in the unit sphere. */
  readonly #corners: Float64Array;

  /** The core is the largest piece that is left of the old shape. */
  constructor(triangulation: Triangulation, old: Shape, core: readonly number[]) {
    this.#triangulation = triangulation;
    this.#model = { vertexAt: weldedVertices(triangulation, old), stuck: old.stuck };
    this.#corners = normalised(old.corners, core);
    this.#roots = rootsFor(triangulation, this.#corners, core);
  }

  /** Finds a ball that keeps the old gluings as far as it can. Unless it is strict, it also closes any edge that it can. */
  plan(isStrict: boolean): Ball {
    const old = this.#model;
    const plans = this.#roots.map((root, at) => {
      const model = { ...old, isStrict, isEager: at > 0 };
      const rootSign =
        determinantOf(this.#corners, 4 * root, 4 * root + 1, 4 * root + 2, 4 * root + 3) > 0 ? 1 : -1;
      return shelling(this.#triangulation, { root, rootSign, ...USUAL_COSTS, model }, new Random(0));
    });
    // An old gluing that is kept counts for twice as much as one that is new.
    const worths = plans.map(({ stuck }) =>
      stuck.reduce((sum, isStuck, port) => sum + isStuck * (1 + old.stuck[port]), 0),
    );
    return plans[worths.indexOf(Math.max(...worths))];
  }

  /** Whether a plan is exactly the old shape's ball, and no gluing of that has just been undone. */
  isUnchangedIn({ stuck }: Ball): boolean {
    if (stuck.some((isStuck, port) => isStuck !== this.#model.stuck[port])) return false;
    // The two sides of such a gluing have different vertices at one point.
    const vertices = new Set(Array.from(this.#model.vertexAt));
    const places = [...vertices].map((corner) =>
      pointAt(this.#corners, corner)
        .map((value) => value.toFixed(5))
        .join(),
    );
    return new Set(places).size === vertices.size;
  }

  /** Whether so few of the old outer faces are turned towards the middle that the shape was about star-shaped. */
  get wasStar(): boolean {
    const corners = this.#corners;
    const { stuck } = this.#model;
    const withMiddle = Float64Array.from({ length: corners.length + 3 }, (_, at) => corners[at] ?? 0);
    let [outer, inward] = [0, 0];
    for (let port = 0; port < stuck.length; port++) {
      if (stuck[port]) continue;
      const side = (point: number): number => determinantOf(withMiddle, port ^ 1, port ^ 2, port ^ 3, point);
      outer++;
      if (side(port) * side(stuck.length) < 0) inward++;
    }
    return inward <= 8 + outer / 8;
  }

  /** Puts each vertex of a plan where it was, as far as that makes sense. The result may be tangled. */
  solid(plan: Ball): Solid {
    const solid = { ball: plan, points: pointsFor(plan) };
    solid.points.set(this.#corners.subarray(12 * plan.order[0], 12 * plan.order[0] + 12));
    for (const simplex of plan.order.slice(1)) {
      if (!plan.isStacked(simplex)) continue;
      const apex = this.apexOver(solid, plan.bases[simplex], 1);
      if (apex) solid.points.set(apex, 3 * plan.apexOf(simplex));
      else raise(solid, plan.bases[simplex], plan.apexOf(simplex));
    }
    return solid;
  }

  /**
   * Says where the far vertex of the tetrahedron beyond an outer face should go, unless that tetrahedron is new. If the
   * face is not where it was, then the tetrahedron is carried along to it. The solid is `scale` times the guide's size.
   */
  apexOver(solid: Solid, port: number, scale: number): Point | null {
    const { ball } = solid;
    const simplex = ball.triangulation.neighbours[port];
    const oldPoint = (corner: number): Point =>
      scaled(pointAt(this.#corners, 4 * simplex + ball.triangulation.gluings[4 * port + corner]), scale);
    const apex = oldPoint(port & 3);
    if (Number.isNaN(apex[0])) return null;
    const from = [0, 1, 2].map((place) => oldPoint(ball.faceCorner(port, place)));
    const to = facePoints(solid, port);
    const side = Math.sqrt(Math.hypot(...normalOf(from)));
    const isNear = from.every((point, place) => distance(point, to[place]) < 0.3 * side);
    return isNear && dot(normalOf(to), add(apex, to[0], -1)) > 0 ? apex : carried(apex, from, to);
  }
}

/** The number of shellings that are tried, times the number of tetrahedra, is about this at most. */
const SHELLED = 1200;

/** Lists the middle tetrahedron of the core, and some of those next to new ones, round which a shelling goes best. */
function rootsFor(
  { size, neighbours }: Triangulation,
  corners: Float64Array,
  core: readonly number[],
): number[] {
  const offsets = core.map((simplex) => Math.hypot(...centreOf(corners, [simplex])));
  const middle = core[offsets.indexOf(offsets.reduce((least, offset) => Math.min(least, offset)))];
  const nextToNew = core.filter((simplex) =>
    neighbours
      .subarray(4 * simplex, 4 * simplex + 4)
      .some((neighbour) => neighbour !== BOUNDARY && Number.isNaN(corners[12 * neighbour])),
  );
  return [...new Set([middle, ...nextToNew, ...core.slice(0, 2)])].slice(
    0,
    nextToNew.length > 0 ? Math.max(3, Math.floor(SHELLED / size)) : Math.ceil(SHELLED / 4 / size),
  );
}

/** Keeps a point's place over a triangle, but puts it on the side from which the new triangle runs anticlockwise. */
function carried(point: Point, from: readonly Point[], to: readonly Point[]): Point {
  const [oldNormal, normal] = [normalOf(from), normalOf(to)];
  const [oldArea, area] = [Math.hypot(...oldNormal), Math.hypot(...normal)];
  const height = (Math.abs(dot(oldNormal, add(point, from[0], -1))) / oldArea) * Math.sqrt(area / oldArea);
  return to.reduce(
    (sum, corner, place) => {
      const [next, last] = [1, 2].map((step) => add(from[(place + step) % 3], point, -1));
      return add(sum, corner, dot(oldNormal, cross(next, last)) / oldArea ** 2);
    },
    scaled(normal, height / area),
  );
}

/** Each corner's vertex is the least corner that is stuck to it, or `NONE` in a new tetrahedron. */
function weldedVertices(triangulation: Triangulation, { corners, stuck }: Shape): Int32Array {
  const vertices = new UnionFind(stuck.length);
  for (let port = 0; port < stuck.length; port++) {
    for (let corner = 0; corner < 4 && stuck[port]; corner++) {
      const image = 4 * triangulation.neighbours[port] + triangulation.gluings[4 * port + corner];
      if (corner !== (port & 3)) vertices.unite((port & ~3) + corner, image);
    }
  }
  return Int32Array.from(stuck, (_, corner) =>
    Number.isNaN(corners[3 * corner]) ? NONE : vertices.find(corner),
  );
}

/** The sphere is found by moving its centre towards whichever corner is furthest, by less each time. */
function normalised(corners: Float64Array, simplices: readonly number[]): Float64Array {
  const points = simplices.flatMap((simplex) =>
    [0, 1, 2, 3].map((corner) => pointAt(corners, 4 * simplex + corner)),
  );
  let centre = centroid(points);
  let radius = 0;
  for (let step = 0; step < 16; step++) {
    let furthest = points[0];
    radius = 0;
    for (const point of points)
      if (distance(point, centre) > radius) [furthest, radius] = [point, distance(point, centre)];
    centre = add(centre, add(furthest, centre, -1), 0.2 * 0.75 ** step);
  }
  return corners.map((value, at) => ((value - centre[at % 3]) * BULGE) / radius);
}

/** The furthest corner of a solid at rest lies about this far out, in units of its sphere's radius. */
const BULGE = 1.06;
