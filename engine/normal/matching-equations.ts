/** Linear conditions on the ten disc counts of each tetrahedron. */
import { PreconditionError } from "../errors.ts";
import type { Integer } from "../maths/integer.ts";
import { identity } from "../maths/permutation.ts";
import {
  embeddingsOf,
  firstEmbedding,
  inBoundaryFacet,
  isSelfIdentified,
} from "../triangulation/skeleton/face-table.ts";
import { facesOf } from "../triangulation/skeleton/skeleton.ts";
import { BOUNDARY, type Triangulation } from "../triangulation/triangulation.ts";
import { vertexLinks } from "../triangulation/skeleton/vertex-links.ts";
import type { Rivals } from "./cone.ts";
import { DISC_TYPES, FIRST_OCTAGON, FIRST_QUAD, typesAtArc, typesAtEdge } from "./coordinates.ts";
import { evaluate, negated, type LinearForm, type Vector } from "./vectors.ts";

/** Says why a triangulation is not a valid one of dimension 3, or returns null if it is. */
export function whyUnfit(triangulation: Triangulation): string | null {
  if (triangulation.dimension !== 3) return "This needs a triangulation of dimension 3.";
  const edges = facesOf(triangulation, 1);
  const edge = identity(edges.count).findIndex((at) => isSelfIdentified(edges, at));
  if (edge >= 0) return `This needs a valid triangulation, but edge ${edge} is glued to itself backwards.`;
  const vertex = vertexLinks(triangulation).findIndex(({ type }) => type === "invalid");
  return vertex < 0
    ? null
    : `This needs a valid triangulation, but the link of vertex ${vertex} has boundary and is not a disc.`;
}

export function checkFit(triangulation: Triangulation): void {
  const reason = whyUnfit(triangulation);
  if (reason) throw new PreconditionError(reason);
}

function sumOf(tetrahedron: number, types: readonly number[]): LinearForm {
  return types.map((type) => [tetrahedron * DISC_TYPES + type, 1]);
}

/** Returns the form that counts a surface's points on an edge of a tetrahedron. */
export function weightForm(tetrahedron: number, start: number, end: number): LinearForm {
  return sumOf(tetrahedron, typesAtEdge(start, end));
}

/** Returns, for each edge of the triangulation, the form that counts a surface's points on it. */
export function weightForms(triangulation: Triangulation): LinearForm[] {
  return triangulation.derived("edge weight forms", () => {
    const edges = facesOf(triangulation, 1);
    return identity(edges.count).map((edge) => {
      const { simplex, mapping } = firstEmbedding(edges, edge);
      return weightForm(simplex, mapping[0], mapping[1]);
    });
  });
}

/** A corner of a face of a tetrahedron, where parallel arcs lie. */
export interface ArcPlace {
  readonly tetrahedron: number;
  readonly face: number;
  readonly vertex: number;
}

export function placeAcross(
  triangulation: Triangulation,
  { tetrahedron, face, vertex }: ArcPlace,
): ArcPlace | null {
  const neighbour = triangulation.neighbour(tetrahedron, face);
  if (neighbour === BOUNDARY) return null;
  const gluing = triangulation.gluing(tetrahedron, face);
  return { tetrahedron: neighbour, face: gluing[face], vertex: gluing[vertex] };
}

/** The three corners of each triangle of the triangulation, from both sides; the second is null on the boundary. */
export function arcPlaces(triangulation: Triangulation): [ArcPlace, ArcPlace | null][] {
  return triangulation.derived("arc places", () =>
    identity(4 * triangulation.size)
      .filter((port) => triangulation.partnerPort(port) < port)
      .flatMap((port) =>
        [1, 2, 3].map((step): [ArcPlace, ArcPlace | null] => {
          const place = { tetrahedron: port >> 2, face: port & 3, vertex: (port & 3) ^ step };
          return [place, placeAcross(triangulation, place)];
        }),
      ),
  );
}

/** Returns the form that counts a surface's arcs at a corner. */
export function arcsAt({ tetrahedron, face, vertex }: ArcPlace): LinearForm {
  return sumOf(tetrahedron, typesAtArc(face, vertex));
}

/** As many arcs of each kind arrive at a triangle from one side as from the other. */
export function standardEquations(triangulation: Triangulation): LinearForm[] {
  return triangulation.derived("standard matching equations", () =>
    arcPlaces(triangulation).flatMap(([near, far]) =>
      far ? [[...arcsAt(near), ...negated(arcsAt(far))]] : [],
    ),
  );
}

/**
 * Each equation is the sum of the standard ones around one end of an inner edge, in which the triangles cancel
 * (Tollefson 1998, "Normal surface Q-theory").
 */
export function quadEquations(triangulation: Triangulation): LinearForm[] {
  const edges = facesOf(triangulation, 1);
  return identity(edges.count)
    .filter((edge) => !inBoundaryFacet(edges, edge))
    .map((edge) =>
      embeddingsOf(edges, edge).flatMap(({ simplex, mapping }) => [
        ...arcsAt({ tetrahedron: simplex, face: mapping[2], vertex: mapping[0] }).slice(1),
        ...negated(arcsAt({ tetrahedron: simplex, face: mapping[3], vertex: mapping[0] }).slice(1)),
      ]),
    );
}

/** The value of a form on a surface's discs, or `Infinity` if it counts triangles that spin. */
export function evaluateSpun(form: LinearForm, discs: Vector): Integer {
  return form.some(([place]) => discs[place] === Infinity) ? Infinity : evaluate(form, discs);
}

/** Returns a test of whether a surface's discs satisfy every equation that has no spun triangles in it. */
export function matchesUp(triangulation: Triangulation): (discs: Vector) => boolean {
  const equations = [...standardEquations(triangulation), ...quadEquations(triangulation)];
  const holds = (value: Integer): boolean => value === 0 || value === Infinity;
  return (discs) => equations.every((form) => holds(evaluateSpun(form, discs)));
}

/** Returns the form that gives a surface's Euler characteristic, as points less arcs plus discs. */
export function eulerForm(triangulation: Triangulation): LinearForm {
  return triangulation.derived("Euler form", () => {
    const coefficients = new Array<number>(DISC_TYPES * triangulation.size).fill(1);
    for (const [place] of weightForms(triangulation).flat()) coefficients[place]++;
    for (const [place] of arcPlaces(triangulation).flatMap(([near]) => arcsAt(near))) coefficients[place]--;
    return [...coefficients.entries()];
  });
}

/** Rewrites forms in the coordinates at the given places, taking all other coordinates to be zero. */
export function restricted(forms: readonly LinearForm[], places: readonly number[]): LinearForm[] {
  const coordinateAt = new Map(places.map((place, coordinate) => [place, coordinate]));
  return forms.map((form) =>
    form
      .filter(([place]) => coordinateAt.has(place))
      .map(([place, coefficient]) => [coordinateAt.get(place)!, coefficient]),
  );
}

/** A tetrahedron has one type of quadrilateral or octagon at most, and the whole surface one type of octagon. */
export function rivalsAmong(places: readonly number[]): Rivals {
  const isAtLeast = (coordinate: number, type: number): boolean => places[coordinate] % DISC_TYPES >= type;
  const tetrahedronOf = (coordinate: number): number => Math.floor(places[coordinate] / DISC_TYPES);
  const crossing = identity(places.length).filter((coordinate) => isAtLeast(coordinate, FIRST_QUAD));
  return places.map((_, one) =>
    (isAtLeast(one, FIRST_QUAD) ? crossing : []).filter(
      (other) =>
        other !== one &&
        (tetrahedronOf(one) === tetrahedronOf(other) ||
          (isAtLeast(one, FIRST_OCTAGON) && isAtLeast(other, FIRST_OCTAGON))),
    ),
  );
}
