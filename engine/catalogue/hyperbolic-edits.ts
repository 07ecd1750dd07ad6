import { PreconditionError } from "../errors.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { onlyInDimensions, type ApplyEdit, type Edit } from "./record.ts";

const retriangulation = () => import("../hyperbolic/retriangulate.ts");

/** An edit that keeps no tetrahedron. Its result has curves only if its source has. */
async function afresh<Parameters>(
  make: (source: Triangulation, parameters: Parameters, progress?: ProgressTracker) => Triangulation,
): Promise<ApplyEdit<Parameters>> {
  const [{ replaced }, { checkUnlocked }] = await Promise.all([
    import("../triangulation/edit.ts"),
    retriangulation(),
  ]);
  return (source, parameters, progress) => {
    checkUnlocked(source);
    const made = make(source, parameters, progress);
    return replaced(source, source.peripheral ? made : made.withPeripheral(undefined));
  };
}

async function loadRandomise(): Promise<ApplyEdit<{ seed?: number }>> {
  const module = await retriangulation();
  return afresh((source, { seed = 1 }, progress) => module.randomise(source, seed, progress));
}

async function loadCanonise(): Promise<ApplyEdit<void>> {
  const module = await import("../hyperbolic/canonical.ts");
  return afresh((source, _, progress) => {
    const canonical = module.canonise(source, progress);
    if (canonical) return canonical;
    throw new PreconditionError("No canonical cells were found. The manifold may not be hyperbolic.");
  });
}

export const randomise: Edit<{ seed?: number }> = {
  title: "Randomise",
  summary:
    "Makes random moves on a cusped triangulation and then simplifies it, which may give a better solution.",
  preservesManifold: true,
  whyNot: onlyInDimensions(3),
  load: loadRandomise,
  withCurves: loadRandomise,
};

export const canonise: Edit = {
  title: "Canonise",
  summary: "Gives the triangulation of a cusped hyperbolic manifold that its canonical cells determine.",
  preservesManifold: true,
  operation: "canonise",
  whyNot: onlyInDimensions(3),
  load: loadCanonise,
  withCurves: loadCanonise,
};
