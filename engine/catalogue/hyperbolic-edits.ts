import { PreconditionError } from "../errors.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import type { Edited } from "../triangulation/edit.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { onlyInDimensions, type Edit } from "./record.ts";

/** An edit that keeps no tetrahedron. */
async function afresh<Parameters>(
  make: (source: Triangulation, parameters: Parameters, progress?: ProgressTracker) => Triangulation,
): Promise<(source: Triangulation, parameters: Parameters, progress?: ProgressTracker) => Edited> {
  const { replaced } = await import("../triangulation/edit.ts");
  return (source, parameters, progress) => {
    if (source.locks)
      throw new PreconditionError("This replaces every tetrahedron, so unlock them all first.");
    return replaced(source, make(source, parameters, progress).withPeripheral(undefined));
  };
}

export const randomise: Edit<{ seed?: number }> = {
  title: "Randomise",
  summary:
    "Makes random moves on a cusped triangulation and then simplifies it, which may give a better solution.",
  preservesManifold: true,
  whyNot: onlyInDimensions(3),
  async load() {
    const module = await import("../hyperbolic/retriangulate.ts");
    return afresh((source, { seed = 1 }, progress) => module.randomise(source, seed, progress));
  },
};

export const canonise: Edit = {
  title: "Canonise",
  summary: "Gives the triangulation of a cusped hyperbolic manifold that its canonical cells determine.",
  preservesManifold: true,
  operation: "canonise",
  whyNot: onlyInDimensions(3),
  async load() {
    const module = await import("../hyperbolic/canonical.ts");
    return afresh((source, _, progress) => {
      const canonical = module.canonise(source, progress);
      if (canonical) return canonical;
      throw new PreconditionError("No canonical cells were found. The manifold may not be hyperbolic.");
    });
  },
};
