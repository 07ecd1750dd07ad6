/** Manifolds that have one construction for all dimensions. The orientable ones come oriented. */
import { advance, compose, factorial, identity, rank, transposition } from "../../maths/permutation.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { TriangulationBuilder } from "../builder.ts";
import { facetVertices } from "../facet-names.ts";
import { orient } from "../orientation.ts";
import type { Triangulation } from "../triangulation.ts";

export function ball(dimension: number): Triangulation {
  return new TriangulationBuilder(dimension, 1).build();
}

/** The double of a simplex. */
export function sphere(dimension: number): Triangulation {
  const builder = new TriangulationBuilder(dimension, 2);
  for (let facet = 0; facet <= dimension; facet++) builder.join(0, facet, 1, identity(dimension + 1));
  return orient(builder.build());
}

/** The boundary of a simplex of one dimension more, whose facet i is simplex i here. */
export function simplicialSphere(dimension: number): Triangulation {
  const builder = new TriangulationBuilder(dimension, dimension + 2);
  for (let high = 1; high < builder.size; high++) {
    for (let low = 0; low < high; low++) {
      const [here, there] = [facetVertices(dimension + 1, high), facetVertices(dimension + 1, low)];
      const gluing = here.map((vertex) => there.indexOf(vertex === low ? high : vertex));
      builder.join(high, low, low, gluing);
    }
  }
  return orient(builder.build());
}

/**
 * Takes facet 0 to the last facet, moving each vertex down by one. Simplices that are stacked by it form an endless
 * tube, the tetrahelix in dimension 3. It is odd, and so keeps orientation, just when the dimension is odd.
 */
function shift(dimension: number): number[] {
  return [dimension, ...identity(dimension)];
}

function shiftTwists(dimension: number): boolean {
  return dimension % 2 === 0;
}

/** A bundle of balls over the circle: the tube closed up after one simplex, or after two to get the other bundle. */
export function ballBundle(dimension: number, twisted: boolean): Triangulation {
  const builder = new TriangulationBuilder(dimension, twisted === shiftTwists(dimension) ? 1 : 2);
  const step = shift(dimension);
  if (builder.size === 1) return builder.join(0, 0, 0, step).build();
  const closing = twisted ? compose(transposition(dimension + 1, 0, 1), step) : step;
  return orient(builder.join(0, 0, 1, step).join(1, 0, 0, closing).build());
}

/** A bundle of spheres over the circle: the double of the tube, closed up with its halves kept or exchanged. */
export function sphereBundle(dimension: number, twisted: boolean): Triangulation {
  const builder = new TriangulationBuilder(dimension, 2);
  for (let facet = 1; facet < dimension; facet++) builder.join(0, facet, 1, identity(dimension + 1));
  for (const half of [0, 1])
    builder.join(half, 0, twisted === shiftTwists(dimension) ? half : 1 - half, shift(dimension));
  return orient(builder.build());
}

/** A cube with opposite sides glued. Each order of the axes gives a simplex: the path of edges along them in turn. */
export function torus(dimension: number, progress?: ProgressTracker): Triangulation {
  progress?.stage("Cutting up the cube");
  const builder = new TriangulationBuilder(dimension, factorial(dimension));
  const [same, step, axes] = [identity(dimension + 1), shift(dimension), identity(dimension)];
  for (let simplex = 0; simplex < builder.size; simplex++, advance(axes)) {
    if (simplex % 1024 === 0) progress?.advance(simplex, builder.size);
    builder.join(simplex, 0, rank([...axes.slice(1), axes[0]]), step);
    for (let facet = 1; facet < dimension; facet++) {
      if (axes[facet - 1] > axes[facet]) continue;
      builder.join(simplex, facet, rank(axes.toSpliced(facet - 1, 2, axes[facet], axes[facet - 1])), same);
    }
  }
  return orient(builder.build());
}

/** The orthants of a sphere, with opposite ones identified. A simplex's bits are the signs of all but the last axis. */
export function projectiveSpace(dimension: number): Triangulation {
  const builder = new TriangulationBuilder(dimension, 2 ** dimension);
  const same = identity(dimension + 1);
  for (let signs = 0; signs < builder.size; signs++) {
    for (let axis = 0; axis <= dimension; axis++) {
      const other = signs ^ (axis < dimension ? 1 << axis : builder.size - 1);
      if (other > signs) builder.join(signs, axis, other, same);
    }
  }
  return orient(builder.build());
}
