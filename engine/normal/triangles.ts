/** Quadrilaterals and octagons fix the triangles about each vertex, up to adding copies of its link. */
import { subtract, type Integer } from "../maths/integer.ts";
import { identity } from "../maths/permutation.ts";
import { firstEmbedding } from "../triangulation/skeleton/face-table.ts";
import { facesOf } from "../triangulation/skeleton/skeleton.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { DISC_TYPES, hasTriangles, placesOf, type Coordinates, type NormalSurface } from "./coordinates.ts";
import { arcsAt, placeAcross } from "./matching-equations.ts";
import { evaluate, negated, zeros, type LinearForm, type Vector } from "./vectors.ts";

/** A breadth-first walk over the triangles of a vertex link. */
interface LinkWalk {
  /** The places of the triangles in a surface's `discs`, in the order of the walk. */
  readonly places: readonly number[];
  /** These forms give the count of each triangle from that of an earlier one; the first count is zero. */
  readonly forms: readonly LinearForm[];
  /** The matching equations that the walk did not use. */
  readonly closings: readonly LinearForm[];
}

export function linkWalks(triangulation: Triangulation): LinkWalk[] {
  return triangulation.derived("link walks", () => {
    const vertices = facesOf(triangulation, 0);
    return identity(vertices.count).map((vertex) => {
      const { simplex, face } = firstEmbedding(vertices, vertex);
      return walkFrom(triangulation, simplex * DISC_TYPES + face);
    });
  });
}

function walkFrom(triangulation: Triangulation, first: number): LinkWalk {
  const places = new Set([first]);
  const forms: LinearForm[] = [[]];
  const closings: LinearForm[] = [];
  for (const place of places) {
    const vertex = place % DISC_TYPES;
    for (let step = 1; step < 4; step++) {
      const near = { tetrahedron: Math.floor(place / DISC_TYPES), face: vertex ^ step, vertex };
      const far = placeAcross(triangulation, near);
      if (!far) continue;
      const equation = [...negated(arcsAt(far)), ...arcsAt(near)];
      const [[reached], ...rest] = equation;
      if (!places.has(reached)) forms.push(rest);
      else if (reached <= place) closings.push(equation);
      places.add(reached);
    }
  }
  return { places: [...places], forms, closings };
}

/** Fills in the triangles linearly, with none at the start of each walk; so some counts may be negative. */
export function liftLinearly(triangulation: Triangulation, discs: Integer[]): Integer[] {
  for (const { places, forms } of linkWalks(triangulation))
    places.forEach((place, at) => (discs[place] = evaluate(forms[at], discs)));
  return discs;
}

export function spread(size: number, places: readonly number[], vector: Vector): Integer[] {
  const discs = zeros(DISC_TYPES * size);
  places.forEach((place, at) => (discs[place] = vector[at]));
  return discs;
}

/** In a system without triangles, this is the surface that has no vertex link among its components. */
export function surfaceFrom(
  triangulation: Triangulation,
  coordinates: Coordinates,
  vector: Vector,
): NormalSurface {
  const discs = spread(triangulation.size, placesOf(triangulation.size, coordinates), vector);
  if (hasTriangles(coordinates)) return { triangulation, discs };
  liftLinearly(triangulation, discs);
  for (const { places, closings } of linkWalks(triangulation)) {
    const spins = closings.some((equation) => evaluate(equation, discs) !== 0);
    const least = places.reduce<Integer>((low, place) => (discs[place] < low ? discs[place] : low), 0);
    for (const place of places) discs[place] = spins ? Infinity : subtract(discs[place], least);
  }
  return { triangulation, discs };
}
