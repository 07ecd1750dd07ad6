/** The geometry of cusped 3-manifolds. A floating-point figure is rounded to the places that its estimated error supports. */
import { PreconditionError } from "../errors.ts";
import { roundedComplex } from "../hyperbolic/places.ts";
import { replaced } from "../triangulation/edit.ts";
import * as json from "./json.ts";
import { computation, edit, onlyInDimensions, together } from "./operation.ts";
import { NO_STRUCTURE, nongeometricRemark, VOLUME } from "./volume.ts";

const solver = () => import("../hyperbolic/solve.ts");
const structures = () => import("../hyperbolic/volume.ts");
const canonical = () => import("../hyperbolic/canonical.ts");
const retriangulation = () => import("../hyperbolic/retriangulate.ts");

const CUSPED = { whyNot: onlyInDimensions(3), seesFillings: true } as const;
const SOLUTION_TYPE = json.oneOf("geometric", "nongeometric", "flat", "degenerate", "other", "none");
const NO_CELLS = "No canonical cells were found. The manifold may not be hyperbolic.";
const REGULAR = {
  of: "cPcbbbiht_BaCB",
  source: "The figure-eight complement is two regular ideal tetrahedra",
};

export const gluingSolution = computation({
  title: "Solution type",
  summary:
    "The solution of the gluing equations on this triangulation: geometric, nongeometric, flat, degenerate, other or none.",
  ...CUSPED,
  load: () => together(solver(), retriangulation()),
  run: ({ solve, withoutFiniteVertices }, triangulation, { progress }) =>
    solve(withoutFiniteVertices(triangulation, progress), progress),
  properties: { solutionType: { type: SOLUTION_TYPE, project: ({ type }) => type } },
  example: { ...REGULAR, gives: { solutionType: "geometric" } },
});

export const hyperbolicStructure = computation({
  title: "Hyperbolic structure",
  summary:
    "A solution of the gluing equations, with any fillings, on this triangulation or another of the manifold.",
  ...CUSPED,
  load: structures,
  run: ({ findStructure }, triangulation, { progress }) =>
    findStructure(triangulation, 1, progress) ?? NO_STRUCTURE,
  properties: {
    volume: {
      ...VOLUME,
      summary:
        "The hyperbolic volume, with any fillings. Other triangulations are tried if the solution is not geometric.",
      survives: "retriangulation",
    },
    volumeType: {
      title: "Volume's solution type",
      summary:
        "Whether the volume comes from a geometric solution, or only from nongeometric ones that agree.",
      type: json.orNull(SOLUTION_TYPE),
      project: ({ solution }) => solution.type,
    },
    volumePrecision: {
      title: "Volume precision",
      summary: "An estimate of how many decimal places of the volume are right.",
      type: json.orNull(json.number),
      project: ({ solution }) => solution.precision,
    },
  },
  example: { ...REGULAR, gives: { volume: 2.029883, volumeType: "geometric" } },
});

export const tetrahedronShapes = computation({
  title: "Shapes",
  summary:
    "Each ideal tetrahedron's parameter at edge 01, as [real, imaginary], unless the solution is degenerate.",
  ...CUSPED,
  load: solver,
  run({ solve, roundedShapes }, triangulation, { progress }) {
    const solution = solve(triangulation, progress);
    const shapes = roundedShapes(solution);
    return shapes
      ? { solution, shapes }
      : { unknown: "The gluing equations have no solution on this triangulation, or only a degenerate one." };
  },
  properties: {
    shapes: {
      type: json.orNull(json.list(json.list(json.number))),
      project: ({ shapes }) => shapes.map(({ re, im }) => [re, im]),
      remark: ({ solution: { type } }) =>
        type !== "geometric" &&
        `The solution's type is ${type}, so these need not belong to a hyperbolic structure.`,
    },
  },
  example: {
    ...REGULAR,
    gives: {
      shapes: [
        [0.5, 0.866025],
        [0.5, 0.866025],
      ],
    },
  },
});

export const cuspTilings = computation({
  title: "Cusp shapes",
  summary: "Longitude over meridian for each unfilled cusp, as [real, imaginary].",
  ...CUSPED,
  load: () => together(structures(), import("../hyperbolic/cusp-shapes.ts")),
  run({ findStructure, withCurves, measuredTilings }, triangulation, { progress }) {
    const structure = findStructure(withCurves(triangulation, progress), 1, progress);
    return structure ? { ...structure, tilings: measuredTilings(structure) } : NO_STRUCTURE;
  },
  properties: {
    cuspShapes: {
      type: json.orNull(json.list(json.orNull(json.list(json.number)))),
      project: ({ tilings }) =>
        tilings
          .map((tiling) => tiling && roundedComplex(tiling.shape, tiling.places))
          .map((shape) => shape && [shape.re, shape.im]),
      remark: (value) =>
        [
          nongeometricRemark(value),
          value.tilings.includes(null) && "A filled cusp has no shape, so its entry is null.",
        ]
          .filter(Boolean)
          .join(" "),
    },
  },
  example: {
    ...REGULAR,
    gives: { cuspShapes: [[0, 3.464102]] },
    source: "The figure-eight knot's cusp shape is 2√3 i",
  },
});

export const isometrySignature = computation({
  title: "Isometry signature",
  summary:
    "The signature of the canonical triangulation of an unfilled cusped manifold. Two are equal exactly when the manifolds are isometric.",
  ...CUSPED,
  survives: "retriangulation",
  load: canonical,
  run: ({ isometrySig }, triangulation, { progress }) =>
    isometrySig(triangulation, progress) ?? { unknown: NO_CELLS },
  properties: { isometrySig: { type: json.orNull(json.code), project: (code) => code } },
  example: { ...REGULAR, of: "dLQbcccdegj", gives: { isometrySig: "cPcbbbiht" } },
});

export const canonise = edit({
  title: "Canonise",
  summary: "Gives the triangulation of a cusped hyperbolic manifold that its canonical cells determine.",
  preserves: "manifold",
  whyNot: onlyInDimensions(3),
  load: () => together(canonical(), retriangulation()),
  run({ canonise, checkUnlocked }, source, { progress }) {
    checkUnlocked(source);
    const made = canonise(source, progress);
    if (!made) throw new PreconditionError(NO_CELLS);
    return replaced(source, source.peripheral ? made : made.withPeripheral(undefined));
  },
  withCurves: "as it is",
  example: { ...REGULAR, of: "dLQbcccdegj", gives: { isoSig: "cPcbbbiht" } },
});
