/**
 * Barycentric subdivision, numbered as in Regina. Each permutation p of a simplex's vertices gives a piece, whose
 * vertex p[k] is the centre of the face p[0], …, p[k]. The pieces of a simplex are consecutive, in lexicographic order.
 * So a piece is oriented like its simplex, and an oriented triangulation stays oriented.
 */
import { checkSize } from "../../limits.ts";
import { advance, factorial, identity, rank, swap } from "../../maths/permutation.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { checkWhollyUnlocked } from "../edit.ts";
import { BOUNDARY, Triangulation } from "../triangulation.ts";

export function barycentricSubdivision(source: Triangulation, progress?: ProgressTracker): Triangulation {
  const { dimension, size } = source;
  const corners = dimension + 1;
  const pieces = factorial(corners);
  checkSize(size * pieces);
  source.locks?.forEach((_, simplex) => checkWhollyUnlocked(source, simplex));
  if (size === 0) return source;
  progress?.stage("Subdividing");
  const { orders, inner } = subdividedSimplex(dimension, progress);
  const neighbours = new Int32Array(size * pieces * corners);
  const gluings = new Uint8Array(neighbours.length * corners);
  const image = new Uint8Array(corners);
  for (let simplex = 0; simplex < size; simplex++) {
    if (simplex % 256 === 0 || dimension > 4) progress?.advance(simplex, size);
    const firstPort = simplex * pieces * corners;
    gluings.set(inner.gluings, firstPort * corners);
    for (let port = 0; port < inner.neighbours.length; port++)
      neighbours[firstPort + port] = simplex * pieces + inner.neighbours[port];
    for (let piece = 0; piece < pieces; piece++) {
      const facet = orders[piece * corners + dimension];
      const port = firstPort + piece * corners + facet;
      const neighbour = source.neighbour(simplex, facet);
      neighbours[port] = BOUNDARY;
      if (neighbour === BOUNDARY) continue;
      const gluing = (simplex * corners + facet) * corners;
      for (let vertex = 0; vertex < corners; vertex++) {
        gluings[port * corners + vertex] = source.gluings[gluing + vertex];
        image[vertex] = source.gluings[gluing + orders[piece * corners + vertex]];
      }
      neighbours[port] = neighbour * pieces + rank(image);
    }
  }
  return new Triangulation({ dimension, neighbours, gluings });
}

/** The pieces of one loose simplex, with their permutations one after another. */
function subdividedSimplex(
  dimension: number,
  progress: ProgressTracker | undefined,
): { orders: Uint8Array; inner: Triangulation } {
  const corners = dimension + 1;
  const orders = new Uint8Array(factorial(corners) * corners);
  const neighbours = new Int32Array(orders.length).fill(BOUNDARY);
  const gluings = new Uint8Array(orders.length * corners);
  const order = Uint8Array.from(identity(corners));
  let firstPort = 0;
  do {
    if (firstPort % 4096 === 0) progress?.poll();
    orders.set(order, firstPort);
    for (let step = 0; step < dimension; step++) {
      const port = firstPort + order[step];
      swap(order, step, step + 1);
      neighbours[port] = rank(order);
      for (let at = 0; at < corners; at++) gluings[port * corners + orders[firstPort + at]] = order[at];
      swap(order, step, step + 1);
    }
    firstPort += corners;
  } while (advance(order));
  return { orders, inner: new Triangulation({ dimension, neighbours, gluings }) };
}
