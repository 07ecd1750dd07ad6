/** Properties of cusped 3-manifolds. A floating-point figure is rounded to the places that its estimated error supports. */
import type { SolutionType } from "../hyperbolic/solve.ts";
import { onlyInDimensions, using, type Computation } from "./record.ts";

const whyNot = onlyInDimensions(3);
const NO_STRUCTURE =
  "No hyperbolic structure was found, on this triangulation or others. That does not prove that there is none.";
const structures = () => import("../hyperbolic/volume.ts");
const cusps = () => import("../hyperbolic/cusp-shapes.ts");

export const solutionType: Computation<SolutionType> = {
  title: "Solution type",
  summary:
    "Of the gluing equations on this triangulation: geometric, nongeometric, flat, degenerate, other or none.",
  survives: "nothing",
  cell: "text",
  whyNot,
  seesFillings: true,
  load: using(
    () => Promise.all([import("../hyperbolic/solve.ts"), import("../hyperbolic/retriangulate.ts")]),
    ([{ solve }, { withoutFiniteVertices }]) =>
      (triangulation, _, progress) =>
        solve(withoutFiniteVertices(triangulation, progress), progress).type,
  ),
};

export const volume: Computation<number | null> = {
  title: "Volume",
  summary:
    "The hyperbolic volume, with any fillings. Other triangulations are tried if the solution is not geometric.",
  survives: "retriangulation",
  cell: "number",
  whyNot,
  whyUnknown: NO_STRUCTURE,
  seesFillings: true,
  load: using(
    structures,
    (module) => (triangulation, _, progress, onRemark) => module.volume(triangulation, progress, onRemark),
  ),
};

export const volumeType: Computation<SolutionType | null> = {
  title: "Volume's solution type",
  summary: "Whether the volume comes from a geometric solution, or only from nongeometric ones that agree.",
  survives: "nothing",
  cell: "text",
  whyNot,
  whyUnknown: NO_STRUCTURE,
  seesFillings: true,
  load: using(
    structures,
    ({ findStructure }) =>
      (triangulation, _, progress) =>
        findStructure(triangulation, 1, progress)?.solution.type ?? null,
  ),
};

export const volumePrecision: Computation<number | null> = {
  title: "Volume precision",
  summary: "An estimate of how many decimal places of the volume are right.",
  survives: "nothing",
  cell: "number",
  whyNot,
  whyUnknown: NO_STRUCTURE,
  seesFillings: true,
  load: using(
    structures,
    ({ findStructure }) =>
      (triangulation, _, progress) =>
        findStructure(triangulation, 1, progress)?.solution.precision ?? null,
  ),
};

export const shapes: Computation<number[][] | null> = {
  title: "Shapes",
  summary:
    "Each ideal tetrahedron's parameter at edge 01, as [real, imaginary], unless the solution is degenerate.",
  survives: "nothing",
  whyNot,
  whyUnknown: "The gluing equations have no solution on this triangulation, or only a degenerate one.",
  seesFillings: true,
  load: using(
    () => import("../hyperbolic/solve.ts"),
    ({ solve, roundedShapes }) =>
      (triangulation, _, progress, onRemark) => {
        const solution = solve(triangulation, progress);
        const found = roundedShapes(solution);
        if (found && solution.type !== "geometric")
          onRemark?.(
            `The solution's type is ${solution.type}, so these need not belong to a hyperbolic structure.`,
          );
        return found?.map(({ re, im }) => [re, im]) ?? null;
      },
  ),
};

export const cuspShapes: Computation<(number[] | null)[] | null> = {
  title: "Cusp shapes",
  summary: "Longitude over meridian for each unfilled cusp, as [real, imaginary].",
  survives: "nothing",
  whyNot,
  whyUnknown: NO_STRUCTURE,
  seesFillings: true,
  load: using(cusps, (module) => (triangulation, _, progress, onRemark) => {
    const found = module.cuspShapes(triangulation, progress, onRemark);
    if (found?.includes(null)) onRemark?.("A filled cusp has no shape, so its entry is null.");
    return found?.map((shape) => shape && [shape.re, shape.im]) ?? null;
  }),
};

function matrix(
  name: "gluingEquations" | "slopeEquations",
  title: string,
  summary: string,
): Computation<number[][]> {
  return {
    title,
    summary,
    survives: "nothing",
    whyNot,
    load: using(
      () => Promise.all([import("../hyperbolic/equations.ts"), cusps()]),
      ([equations, { withCurves }]) =>
        (triangulation, _, progress) =>
          equations[name](withCurves(triangulation, progress)),
    ),
  };
}

export const gluingEquations = matrix(
  "gluingEquations",
  "Gluing equations",
  "A row for each edge, meridian and longitude, in log z, log z′ and log z″ of each tetrahedron.",
);

export const slopeEquations = matrix(
  "slopeEquations",
  "Slope equations",
  "A row for each meridian and longitude, giving a spun-normal surface's boundary from its quadrilaterals.",
);

export const homologyFilled: Computation<string> = {
  title: "Filled homology",
  summary: "First homology after a SnapPea packet's Dehn fillings.",
  survives: "retriangulation",
  cell: "group",
  whyNot,
  seesFillings: true,
  load: using(
    () => Promise.all([import("../hyperbolic/filled-homology.ts"), import("../notation/abelian-group.ts")]),
    ([{ filledHomology }, { spellGroup }]) =>
      (triangulation, _, progress) =>
        spellGroup(filledHomology(triangulation, progress)),
  ),
};

export const decoratedSig: Computation<string> = {
  title: "Decorated signature",
  summary: "The signature with the peripheral curves and fillings, as SnapPy reads and writes it.",
  survives: "nothing",
  cell: "code",
  whyNot,
  seesFillings: true,
  load: using(
    () => Promise.all([import("../formats/triangulation/decorated-signature.ts"), cusps()]),
    ([{ decoratedSignature }, { withCurves }]) =>
      (triangulation, _, progress) =>
        decoratedSignature(withCurves(triangulation, progress), progress),
  ),
};

export const isometrySig: Computation<string | null> = {
  title: "Isometry signature",
  summary:
    "The signature of the canonical triangulation: equal just for isometric cusped hyperbolic manifolds.",
  survives: "retriangulation",
  cell: "code",
  whyNot,
  whyUnknown: "No canonical cells were found. The manifold may not be hyperbolic.",
  seesFillings: true,
  load: using(
    () => import("../hyperbolic/canonical.ts"),
    (module) => (triangulation, _, progress) => module.isometrySig(triangulation, progress),
  ),
};
