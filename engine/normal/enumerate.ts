/**
 * Lists all the vertex or fundamental embedded surfaces, in a fixed order; almost normal ones have one type of octagon,
 * in any number. The cost is exponential. It refuses an invalid triangulation, and a list that outgrows its budget.
 */
import { compareVectors } from "../maths/order.ts";
import { facesOf } from "../triangulation/skeleton/skeleton.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { checkBudget, type EnumerationOptions } from "./budget.ts";
import { Cone } from "./cone.ts";
import {
  DISC_TYPES,
  hasOctagons,
  hasTriangles,
  placesOf,
  type Coordinates,
  type NormalSurface,
} from "./coordinates.ts";
import { inGoodOrder } from "./equation-order.ts";
import { hilbertBasis } from "./hilbert-basis.ts";
import { checkFit, quadEquations, restricted, rivalsAmong } from "./matching-equations.ts";
import { liftLinearly, linkWalks, spread, surfaceFrom } from "./triangles.ts";
import type { Vector } from "./vectors.ts";

export function vertexSurfaces(
  triangulation: Triangulation,
  coordinates: Coordinates,
  options: EnumerationOptions = {},
): NormalSurface[] {
  const rays = vertexVectors(triangulation, coordinates, options);
  return surfacesFrom(triangulation, coordinates, rays, options);
}

export function fundamentalSurfaces(
  triangulation: Triangulation,
  coordinates: Coordinates,
  options: EnumerationOptions = {},
): NormalSurface[] {
  const rays = vertexVectors(triangulation, coordinates, options);
  const basis = hilbertBasis(rays, rivalsAmong(placesOf(triangulation.size, coordinates)), options);
  return surfacesFrom(triangulation, coordinates, basis, options);
}

/** The least integer vector on each admissible extreme ray, in no particular order. */
export function vertexVectors(
  triangulation: Triangulation,
  coordinates: Coordinates,
  options: EnumerationOptions = {},
): Vector[] {
  checkFit(triangulation);
  const places = placesOf(triangulation.size, hasOctagons(coordinates) ? "quad-oct" : "quad");
  checkBudget(places.length, places.length, options);
  options.progress?.stage("Matching quadrilaterals", hasTriangles(coordinates) ? 0.5 : 1);
  const equations = inGoodOrder(
    restricted(quadEquations(triangulation), places),
    places.length / triangulation.size,
    options.progress,
  );
  const { rays } = Cone.orthant(rivalsAmong(places), options).intersect(equations);
  return hasTriangles(coordinates) ? withTriangles(triangulation, coordinates, rays, places, options) : rays;
}

/**
 * Going by way of quad coordinates is far quicker than solving the standard equations (Burton 2009, "Converting between
 * quadrilateral and standard solution sets in normal surface theory"). The lifted rays and the vertex links span the
 * cone in which only one triangle at each vertex is held non-negative; then the others are bounded in turn.
 */
function withTriangles(
  triangulation: Triangulation,
  coordinates: Coordinates,
  quadRays: readonly Vector[],
  quadPlaces: readonly number[],
  options: EnumerationOptions,
): Vector[] {
  const { size } = triangulation;
  const places = placesOf(size, coordinates);
  const walks = linkWalks(triangulation);
  checkBudget(quadRays.length + walks.length, DISC_TYPES * size, options);
  const rays = [
    ...quadRays.map((ray) => liftLinearly(triangulation, spread(size, quadPlaces, ray))),
    ...walks.map((walk) => spread(size, walk.places, Array<number>(walk.places.length).fill(1))),
  ].map((discs) => places.map((place) => discs[place]));
  const coordinateOf = (place: number): number => places.indexOf(place);
  const bounded = [...quadPlaces, ...walks.map((walk) => walk.places[0])].map(coordinateOf);
  const cone = new Cone(rays, bounded, facesOf(triangulation, 1).count, rivalsAmong(places), options);
  options.progress?.stage("Closing up at the cusps", 0.05);
  const closings = walks.flatMap((walk) => walk.closings);
  cone.intersect(restricted(closings, places));
  options.progress?.stage("Adding triangles");
  return cone.bound(walks.flatMap((walk) => walk.places.slice(1)).map(coordinateOf)).rays;
}

function surfacesFrom(
  triangulation: Triangulation,
  coordinates: Coordinates,
  vectors: readonly Vector[],
  options: EnumerationOptions,
): NormalSurface[] {
  checkBudget(vectors.length, DISC_TYPES * triangulation.size, options);
  return vectors.toSorted(compareVectors).map((vector) => {
    options.progress?.poll();
    return surfaceFrom(triangulation, coordinates, vector);
  });
}
