/**
 * Finds the admissible vectors that are no sum of two others, by the primal method (Burton 2014, "Enumerating
 * fundamental normal surfaces: algorithms, experiments and invariants"). Each maximal admissible face is cut into
 * simplicial cones, and every such vector is an extreme ray or lies in the half-open parallelepiped of one of them. The
 * cost grows with the number and the volumes of those; past the memory budget, it throws `LimitError`.
 */
import { add, addProduct, multiply, negate, quotient, remainder, type Integer } from "../maths/integer.ts";
import { compare } from "../maths/order.ts";
import { identity } from "../maths/permutation.ts";
import { checkBudget, type EnumerationOptions } from "./budget.ts";
import type { Rivals } from "./cone.ts";
import { combine, zeros, type Vector } from "./vectors.ts";

/** A face of the cone, as a set of its extreme rays. */
type ConeFace = bigint;

export function hilbertBasis(rays: readonly Vector[], rivals: Rivals, options: EnumerationOptions): Vector[] {
  const { progress } = options;
  progress?.openStage("Searching the admissible faces");
  const users = rivals.map((_, coordinate) =>
    rays.reduce<ConeFace>((set, ray, at) => (ray[coordinate] === 0 ? set : set | (1n << BigInt(at))), 0n),
  );
  const candidates = new Map(rays.map((ray) => [ray.join(), ray]));
  for (const face of maximalFaces(rays, rivals, users)) {
    for (const simplex of triangulate(face, users)) {
      progress?.count();
      const edges = simplex.map((ray) => rays[ray]);
      for (const point of parallelepiped(edges, options)) candidates.set(point.join(), point);
      checkBudget(2 * candidates.size, rivals.length, options);
    }
  }
  return irreducible([...candidates.values()], options);
}

function membersOf(face: ConeFace): number[] {
  const digits = face.toString(2);
  return identity(digits.length).filter((ray) => digits[digits.length - 1 - ray] === "1");
}

/** Lists the maximal sets of compatible rays (Bron and Kerbosch 1973, "Finding all cliques of an undirected graph"). */
function maximalFaces(
  rays: readonly Vector[],
  rivals: Rivals,
  users: readonly ConeFace[],
): Iterable<ConeFace> {
  const all = (1n << BigInt(rays.length)) - 1n;
  const compatible = rays.map((ray, at) =>
    rivals
      .flatMap((others, coordinate) => (ray[coordinate] === 0 ? [] : others))
      .reduce((set, rival) => set & ~users[rival], all ^ (1n << BigInt(at))),
  );
  function* extend(face: ConeFace, open: ConeFace, closed: ConeFace): Generator<ConeFace> {
    if ((open | closed) === 0n) return yield face;
    const [pivot] = membersOf(closed || open);
    for (const ray of membersOf(open & ~compatible[pivot])) {
      const bit = 1n << BigInt(ray);
      yield* extend(face | bit, open & compatible[ray], closed & compatible[ray]);
      open ^= bit;
      closed |= bit;
    }
  }
  return rays.length > 0 ? extend(0n, all, 0n) : [];
}

/** Cones the face's first ray over the facets that miss it. Each facet is where some coordinate vanishes. */
function* triangulate(face: ConeFace, users: readonly ConeFace[]): Generator<number[]> {
  if (face === 0n) return yield [];
  const apex = face & -face;
  const ray = apex.toString(2).length - 1;
  const proper = [...new Set(users.map((set) => face & ~set))].filter((part) => part !== face);
  for (const part of proper) {
    if (part & apex || proper.some((other) => other !== part && (other & part) === part)) continue;
    for (const simplex of triangulate(part, users)) yield [ray, ...simplex];
  }
}

/** An upper triangular basis of the lattice that the coordinates of the edges generate. */
function triangularBasis(edges: readonly Vector[]): Vector[] {
  const basis: Vector[] = edges.map(() => zeros(edges.length));
  for (let coordinate = 0; coordinate < edges[0].length; coordinate++) {
    let row: Vector = edges.map((edge) => edge[coordinate]);
    for (let column = 0; column < edges.length; column++) {
      while (row[column] !== 0) {
        const times = quotient(basis[column][column], row[column]);
        [basis[column], row] = [row, combine(1, basis[column], negate(times), row)];
      }
    }
  }
  return basis.map((row, column) => (row[column] < 0 ? row.map(negate) : row));
}

/** The non-zero integer points Σ λᵢ edgeᵢ with 0 ≤ λᵢ < 1. Each λ is kept multiplied by the number of points. */
function parallelepiped(edges: readonly Vector[], options: EnumerationOptions): Vector[] {
  const basis = triangularBasis(edges);
  const volume = basis.reduce<Integer>((product, row, at) => multiply(product, row[at]), 1);
  if (volume === 1) return [];
  checkBudget(Number(volume), edges[0].length + edges.length, options);
  let weights: Vector[] = [zeros(edges.length)];
  for (let at = edges.length - 1; at >= 0; at--) {
    const row = basis[at];
    weights = weights.flatMap((known) => {
      const rest = row.reduce<Integer>((sum, entry, column) => addProduct(sum, entry, known[column]), 0);
      return identity(Number(row[at])).map((turn) => {
        const weight = remainder(quotient(addProduct(negate(rest), turn, volume), row[at]), volume);
        return known.with(at, weight < 0 ? add(weight, volume) : weight);
      });
    });
  }
  return weights.slice(1).map((weight) => {
    options.progress?.poll();
    const sum = edges.reduce(
      (total, edge, at) => combine(1, total, weight[at], edge),
      zeros(edges[0].length),
    );
    return sum.map((entry) => quotient(entry, volume));
  });
}

function irreducible(candidates: readonly Vector[], { progress }: EnumerationOptions): Vector[] {
  progress?.stage("Discarding sums");
  const bySize = candidates
    .map((vector) => ({ vector, size: vector.reduce(add, 0) }))
    .sort((first, second) => compare(first.size, second.size));
  const basis: Vector[] = [];
  bySize.forEach(({ vector }, done) => {
    progress?.advance(done, bySize.length);
    if (!basis.some((smaller) => smaller.every((entry, at) => entry <= vector[at]))) basis.push(vector);
  });
  return basis;
}
