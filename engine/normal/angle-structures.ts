/**
 * An angle structure gives each pair of opposite edges of each tetrahedron an angle from 0 to π, adding up to π in a
 * tetrahedron and to 2π around an inner edge. As a vector, it has the angles at 01/23, 02/13 and 03/12 of each
 * tetrahedron in turn, and ends with the integer that stands for π.
 */
import { gcd, lcm, multiply, quotient, type Integer } from "../maths/integer.ts";
import { compareVectors } from "../maths/order.ts";
import { identity } from "../maths/permutation.ts";
import { embeddingsOf, inBoundaryFacet } from "../triangulation/skeleton/face-table.ts";
import { facesOf } from "../triangulation/skeleton/skeleton.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { checkBudget, type EnumerationOptions } from "./budget.ts";
import { Cone } from "./cone.ts";
import { splitJoining } from "./coordinates.ts";
import { inGoodOrder } from "./equation-order.ts";
import { checkFit } from "./matching-equations.ts";
import { Tableau } from "./tableau.ts";
import { evaluate, type LinearForm, type Vector } from "./vectors.ts";

export type AngleStructure = Vector;

function angleEquations(triangulation: Triangulation, options?: EnumerationOptions): LinearForm[] {
  checkFit(triangulation);
  const pi = 3 * triangulation.size;
  if (options) checkBudget(pi, pi, options);
  const addsUpTo = (angles: number[], turns: number): LinearForm => [
    ...angles.map((angle) => [angle, 1] as const),
    [pi, -turns],
  ];
  const edges = facesOf(triangulation, 1);
  const around = (edge: number): number[] =>
    embeddingsOf(edges, edge).map(
      ({ simplex, mapping }) => 3 * simplex + splitJoining(mapping[0], mapping[1]),
    );
  return [
    ...identity(triangulation.size).map((at) => addsUpTo([3 * at, 3 * at + 1, 3 * at + 2], 1)),
    ...identity(edges.count).flatMap((edge) =>
      inBoundaryFacet(edges, edge) ? [] : [addsUpTo(around(edge), 2)],
    ),
  ];
}

/** Lists the vertices of the polytope of angle structures, or only the taut ones, whose angles are all 0 or π. */
export function angleStructures(
  triangulation: Triangulation,
  tautOnly: boolean,
  options: EnumerationOptions = {},
): AngleStructure[] {
  const equations = angleEquations(triangulation, options);
  const pi = 3 * triangulation.size;
  const rivals = identity(pi + 1).map((angle) =>
    tautOnly && angle < pi ? [1, 2].map((step) => angle - (angle % 3) + ((angle + step) % 3)) : [],
  );
  options.progress?.stage("Solving the angle equations");
  return Cone.orthant(rivals, options)
    .intersect(inGoodOrder(equations, 3, options.progress))
    .rays.sort(compareVectors);
}

/** Finds an angle structure with every angle strictly between 0 and π, if there is one, by linear programming. */
export function strictAngleStructure(
  triangulation: Triangulation,
  options: EnumerationOptions = {},
): AngleStructure | null {
  const equations = angleEquations(triangulation, options);
  const variables = identity(3 * triangulation.size + 1);
  const tableau = new Tableau(variables.length);
  options.progress?.openStage("Looking for a strict angle structure");
  for (const equation of equations) {
    options.progress?.count();
    tableau.require(equation);
  }
  for (const variable of variables) tableau.raise(variable);
  return tableau.isFeasible(options.progress) ? tableau.solution() : null;
}

/** Gives each angle as a fraction of π in lowest terms. */
export function fractionsOf(structure: AngleStructure): [numerator: Integer, denominator: Integer][] {
  const pi = structure[structure.length - 1];
  return structure
    .slice(0, -1)
    .map((angle) => [quotient(angle, gcd(angle, pi)), quotient(pi, gcd(angle, pi))]);
}

/** Takes three fractions of π for each tetrahedron, none negative. Returns null if they are no angle structure. */
export function angleStructureFrom(
  triangulation: Triangulation,
  fractions: readonly (readonly [numerator: Integer, denominator: Integer])[],
): AngleStructure | null {
  const pi = fractions.map(([, below]) => below).reduce(lcm, 1);
  const structure = [...fractions.map(([above, below]) => multiply(above, quotient(pi, below))), pi];
  return angleEquations(triangulation).every((form) => evaluate(form, structure) === 0) ? structure : null;
}

export function angleKind(structure: AngleStructure): "strict" | "taut" | null {
  if (structure.every((angle) => angle > 0)) return "strict";
  return structure.every((angle) => angle === 0 || angle === structure.at(-1)) ? "taut" : null;
}
