/** Comparisons look at the gluings alone, not at descriptions, locks or fillings. */
import * as comparison from "../engine/triangulation/isomorphisms/comparison.ts";
import * as identical from "../engine/triangulation/isomorphisms/identical.ts";
import * as engine from "../engine/triangulation/isomorphisms/isomorphism.ts";
import { checkList, checkOptions, checkPermutation } from "../engine/checks.ts";
import type { Tracked } from "./common.ts";
import { Triangulation } from "./triangulation.ts";

/** Simplex s goes to `simplices[s]`, and its vertex v to vertex `vertices[s][v]` there. */
export interface Isomorphism {
  readonly simplices: readonly number[];
  readonly vertices: readonly (readonly number[])[];
}

/** Says whether the gluings are the same, with the same numbers for simplices and their vertices. */
export function areIdentical(first: Triangulation, second: Triangulation): boolean {
  return identical.areIdentical(Triangulation.unwrap(first), Triangulation.unwrap(second));
}

/** Lists the relabellings that make `source` identical to `target`. They are found one at a time, as they are read. */
export function isomorphisms(
  source: Triangulation,
  target: Triangulation,
  options: Tracked = {},
): Generator<Isomorphism> {
  const { progress } = checkOptions(options);
  return copied(
    comparison.allIsomorphisms(Triangulation.unwrap(source), Triangulation.unwrap(target), progress),
  );
}

/** Lists the copies of `source` in `target`. Each is one-to-one on simplices; boundary facets may go to glued ones. */
export function embeddings(
  source: Triangulation,
  target: Triangulation,
  options: Tracked = {},
): Generator<Isomorphism> {
  const { progress } = checkOptions(options);
  return copied(
    comparison.allEmbeddings(Triangulation.unwrap(source), Triangulation.unwrap(target), progress),
  );
}

function* copied(maps: Iterable<engine.Isomorphism>): Generator<Isomorphism> {
  for (const { simplices, vertices } of maps)
    yield { simplices: [...simplices], vertices: vertices.map((images) => Array.from(images)) };
}

/** Gives a triangulation's image, with its descriptions and locks, but not its curves. A filled one is refused. */
export function relabel(triangulation: Triangulation, isomorphism: Isomorphism): Triangulation {
  const source = Triangulation.unwrapUnfilled(triangulation);
  const simplices = checkPermutation("The isomorphism's simplices", isomorphism?.simplices, source.size);
  const vertices = checkList("The isomorphism's vertices", isomorphism.vertices, source.size).map((images) =>
    checkPermutation("The images of a simplex's vertices", images, source.dimension + 1),
  );
  return new Triangulation(engine.relabel(source, { simplices, vertices }));
}
