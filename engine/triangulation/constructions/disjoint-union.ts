import { TriangulationBuilder } from "../builder.ts";
import { simplicesByComponent } from "../components.ts";
import { restricted } from "../edit.ts";
import type { Triangulation } from "../triangulation.ts";

/** The simplices of `second` follow those of `first`. */
export function disjointUnion(first: Triangulation, second: Triangulation): Triangulation {
  const builder = TriangulationBuilder.from(first);
  builder.insert(second);
  return builder.build();
}

/** Components go in order of their least simplices. Simplices keep their order, labels, descriptions and locks. */
export function splitIntoComponents(source: Triangulation): Triangulation[] {
  const numbers = new Int32Array(source.size);
  return simplicesByComponent(source).map((simplices) => {
    simplices.forEach((simplex, number) => (numbers[simplex] = number));
    return restricted(source, simplices, numbers);
  });
}
