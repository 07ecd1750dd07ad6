/**
 * Sticks regular triangles or tetrahedra together along a spanning forest of the dual graph, by a breadth-first search
 * of our own. Every simplex is placed, and facets that are stuck together coincide. A gluing that would make an overlap
 * is put off until no other is left, so overlaps are fewer but still happen. The time is linear while few simplices
 * overlap.
 */
import { facetAt } from "../../engine/triangulation/dual-graph.ts";
import { BOUNDARY, type Triangulation } from "../../engine/triangulation/triangulation.ts";
import { add, centroid, distance, scaled, type Point } from "../../engine/maths/point.ts";
import { referenceCorners } from "../shared/geometry.ts";
import { componentLists } from "./arrangement.ts";

export interface Unfolding {
  /** The corners of each simplex. Each component starts from the origin. */
  readonly corners: Point[][];
  /** For each port, 1 if the facet is stuck to its partner. */
  readonly stuck: Uint8Array;
}

/** Gluings at `preferred` ports are used first, so that an edit leaves the rest of the shape as it was. */
export function unfold(triangulation: Triangulation, preferred?: Uint8Array): Unfolding {
  const unfolding: Unfolding = { corners: [], stuck: new Uint8Array(triangulation.neighbours.length) };
  for (const [root] of componentLists(triangulation))
    new Growth(triangulation, unfolding, preferred).from(root);
  return unfolding;
}

/** One component as it grows, simplex by simplex. */
class Growth {
  readonly #triangulation: Triangulation;
  readonly #unfolding: Unfolding;
  readonly #preferred: Uint8Array | undefined;
  /** The ports still to cross, in three ranks: the preferred, the others, and those that would make an overlap. */
  readonly #queues = [0, 1, 2].map(() => ({ ports: [] as number[], next: 0 }));
  /** The centres of the placed simplices, filed under the unit cubes that hold them. */
  readonly #centres = new Map<number, Point[]>();

  constructor(triangulation: Triangulation, unfolding: Unfolding, preferred: Uint8Array | undefined) {
    this.#triangulation = triangulation;
    this.#unfolding = unfolding;
    this.#preferred = preferred;
  }

  from(root: number): void {
    this.#place(root, referenceCorners(this.#triangulation.dimension));
    for (;;) {
      const queue = this.#queues.find(({ ports, next }) => next < ports.length);
      if (!queue) return;
      this.#cross(queue.ports[queue.next++], queue !== this.#queues[1]);
    }
  }

  #cross(port: number, evenIfOverlapping: boolean): void {
    const neighbour = this.#triangulation.neighbours[port];
    if (neighbour in this.#unfolding.corners) return;
    const corners = this.#reflected(port);
    if (!evenIfOverlapping && this.#overlaps(centroid(corners))) {
      this.#queues[2].ports.push(port);
      return;
    }
    this.#unfolding.stuck[port] = this.#unfolding.stuck[this.#triangulation.partnerPort(port)] = 1;
    this.#place(neighbour, corners);
  }

  /** The neighbour is the mirror image of the simplex in the facet that they share. */
  #reflected(port: number): Point[] {
    const { simplex, facet } = facetAt(this.#triangulation, port);
    const near = this.#unfolding.corners[simplex];
    const middle = centroid(near.filter((_, corner) => corner !== facet));
    const far: Point[] = [];
    near.forEach((point, corner) => {
      far[this.#triangulation.image(simplex, facet, corner)] =
        corner === facet ? add(scaled(middle, 2), point, -1) : point;
    });
    return far;
  }

  #place(simplex: number, corners: Point[]): void {
    this.#unfolding.corners[simplex] = corners;
    const centre = centroid(corners);
    if (!this.#centres.get(cubeOf(centre))?.push(centre)) this.#centres.set(cubeOf(centre), [centre]);
    for (let port = simplex * corners.length; port < (simplex + 1) * corners.length; port++) {
      if (this.#triangulation.neighbours[port] !== BOUNDARY)
        this.#queues[this.#preferred?.[port] ? 0 : 1].ports.push(port);
    }
  }

  /** Centres that are closer than those of neighbours, 2 / dimension apart, belong to simplices that overlap. */
  #overlaps(centre: Point): boolean {
    const least = 1.98 / this.#triangulation.dimension;
    const cube = cubeOf(centre);
    return NEARBY_CUBES.some((step) =>
      this.#centres.get(cube + step)?.some((other) => distance(centre, other) < least),
    );
  }
}

/** A key for the unit cube that holds a point. Cubes that are far apart may share one, which costs only time. */
function cubeOf([x, y, z]: Point): number {
  return (Math.floor(x) * 512 + Math.floor(y)) * 512 + Math.floor(z);
}

const NEARBY_CUBES = [0, -1, 1].flatMap((x) =>
  [0, -1, 1].flatMap((y) => [0, -1, 1].map((z) => cubeOf([x, y, z]))),
);
