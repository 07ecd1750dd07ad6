import { PreconditionError } from "../../errors.ts";
import { counted } from "../../words.ts";
import { componentsOf } from "../components.ts";
import { facetAt } from "../dual-graph.ts";
import { firstEmbedding } from "./face-table.ts";
import { realBoundaryComponents } from "./real-boundary.ts";
import { facesOf } from "./skeleton.ts";
import type { Triangulation } from "../triangulation.ts";

/** A connected compact surface, up to homeomorphism. */
export interface SurfaceType {
  readonly orientable: boolean;
  /** The genus counts handles if the surface is orientable, and otherwise cross-caps. */
  readonly genus: number;
  readonly punctures: number;
}

export function surfaceType(orientable: boolean, euler: number, punctures: number): SurfaceType {
  return { orientable, genus: (2 - euler - punctures) / (orientable ? 2 : 1), punctures };
}

/** The type of each component of a 2-dimensional triangulation. */
export function classifySurface(surface: Triangulation): SurfaceType[] {
  if (surface.dimension !== 2)
    throw new PreconditionError("Only a 2-dimensional triangulation is a surface.");
  const { componentOf, orientable, starts } = componentsOf(surface);
  const euler = orientable.map((_, component) => starts[component + 1] - starts[component]);
  const punctures = orientable.map(() => 0);
  for (const faceDimension of [0, 1]) {
    const faces = facesOf(surface, faceDimension);
    for (let face = 0; face < faces.count; face++) {
      euler[componentOf[firstEmbedding(faces, face).simplex]] += faceDimension === 0 ? 1 : -1;
    }
  }
  for (const [port] of realBoundaryComponents(surface))
    punctures[componentOf[facetAt(surface, port).simplex]]++;
  return orientable.map((sided, component) => surfaceType(sided, euler[component], punctures[component]));
}

export function surfaceName({ orientable, genus, punctures }: SurfaceType): string {
  if (orientable && genus === 0 && punctures <= 3)
    return ["sphere", "disc", "annulus", "pair of pants"][punctures];
  if (!orientable && genus === 1 && punctures === 1) return "Möbius band";
  const closed = orientable
    ? (["sphere", "torus"][genus] ?? `orientable surface of genus ${genus}`)
    : (["projective plane", "Klein bottle"][genus - 1] ?? `non-orientable surface of genus ${genus}`);
  return punctures === 0 ? closed : `${closed} with ${counted(punctures, "puncture")}`;
}
