import { TriangulationBuilder } from "../builder.ts";
import { componentsOf, simplicesOfComponent } from "../components.ts";
import { BOUNDARY, type Triangulation } from "../triangulation.ts";

/** The simplices of `second` follow those of `first`. */
export function disjointUnion(first: Triangulation, second: Triangulation): Triangulation {
  const builder = TriangulationBuilder.from(first);
  builder.insert(second);
  return builder.build();
}

/** In order of their least simplices. Simplices keep their order, vertex numbers, descriptions and locks. */
export function splitIntoComponents(source: Triangulation): Triangulation[] {
  const components = componentsOf(source);
  const numbers = new Int32Array(source.size);
  return Array.from({ length: components.count }, (_, component) => {
    const simplices = simplicesOfComponent(components, component).toSorted();
    simplices.forEach((simplex, number) => (numbers[simplex] = number));
    const builder = new TriangulationBuilder(source.dimension, simplices.length);
    simplices.forEach((simplex, number) => {
      builder.describe(number, source.description(simplex)).setLockMask(number, source.lockMask(simplex));
      for (let facet = 0; facet <= source.dimension; facet++) {
        const neighbour = source.neighbour(simplex, facet);
        if (neighbour !== BOUNDARY && builder.isFree(number, facet))
          builder.join(number, facet, numbers[neighbour], source.gluing(simplex, facet));
      }
    });
    return builder.build();
  });
}
