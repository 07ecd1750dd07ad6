import { checkSize } from "../../limits.ts";
import { TriangulationBuilder } from "../builder.ts";
import { componentsOf, gluingSigns } from "../components.ts";
import { dualEdges, portOf } from "../dual-graph.ts";
import type { Triangulation } from "../triangulation.ts";

/**
 * The orientable double cover: two sheets, which a gluing exchanges exactly when it reverses orientation. Simplex `s`
 * lifts to `s` and `s + size`, each with its description and locks.
 */
export function doubleCover(base: Triangulation): Triangulation {
  checkSize(2 * base.size);
  const { orientations } = componentsOf(base);
  const signs = gluingSigns(base);
  const builder = TriangulationBuilder.from(base);
  const upper = builder.insert(base);
  for (const { source, target } of dualEdges(base)) {
    const { simplex, facet } = source;
    if (signs[portOf(base, source)] * orientations[simplex] !== orientations[target.simplex]) continue;
    const gluing = base.gluing(simplex, facet);
    builder.unjoin(simplex, facet).unjoin(upper + simplex, facet);
    builder
      .join(simplex, facet, upper + target.simplex, gluing)
      .join(upper + simplex, facet, target.simplex, gluing);
  }
  return builder.build();
}
