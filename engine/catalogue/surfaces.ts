import type { Coordinates } from "../normal/coordinates.ts";
import type { JsonInteger, SurfaceReport } from "../normal/reports.ts";
import { onlyInDimensions, using, type Computation } from "./record.ts";

const enumeration = () => import("../normal/enumerate.ts");
const angleStructures = () => import("../normal/angle-structures.ts");
const reports = () => import("../normal/reports.ts");
const whyNot = onlyInDimensions(3);

const SYSTEMS = "standard (the default), quad, almost-normal or quad-oct";
const system = {
  name: "coordinate system",
  pattern: /^(standard|quad|almost-normal|quad-oct)$/,
  example: "quad",
};

function listing(
  title: string,
  which: "vertexSurfaces" | "fundamentalSurfaces",
): Computation<SurfaceReport[]> {
  return {
    title,
    summary: `The ${title.toLowerCase()} and their properties, in ${SYSTEMS} coordinates.`,
    survives: "nothing",
    exponential: true,
    argument: system,
    whyNot,
    load: using(
      () => Promise.all([enumeration(), reports()]),
      ([module, { reportSurfaces }]) =>
        (triangulation, argument = "standard", progress) => {
          const coordinates = argument as Coordinates;
          return reportSurfaces(
            module[which](triangulation, coordinates, { progress }),
            coordinates,
            progress,
          );
        },
    ),
  };
}

export const surfaces = listing("Vertex surfaces", "vertexSurfaces");
export const fundamental = listing("Fundamental surfaces", "fundamentalSurfaces");

export const surfaceCount: Computation<number> = {
  title: "Number of vertex surfaces",
  summary: `How many vertex surfaces there are in ${SYSTEMS} coordinates.`,
  survives: "relabelling",
  exponential: true,
  argument: system,
  cell: "number",
  whyNot,
  load: using(
    enumeration,
    ({ vertexVectors }) =>
      (triangulation, argument = "standard", progress) =>
        vertexVectors(triangulation, argument as Coordinates, { progress }).length,
  ),
};

export const angles: Computation<string[][]> = {
  title: "Angle structures",
  summary: "The vertex angle structures, or only the taut ones, in units of π.",
  survives: "nothing",
  exponential: true,
  argument: { name: "kind", pattern: /^taut$/, example: "taut" },
  whyNot,
  load: using(
    () => Promise.all([angleStructures(), reports()]),
    ([module, { reportAngles }]) =>
      (triangulation, kind, progress) =>
        module.angleStructures(triangulation, kind === "taut", { progress }).map(reportAngles),
  ),
};

export const strictAngles: Computation<boolean> = {
  title: "Strict angle structure",
  summary: "Whether there is an angle structure with every angle strictly between 0 and π.",
  survives: "relabelling",
  cell: "yes-no",
  whyNot,
  load: using(
    angleStructures,
    (module) => (triangulation, _, progress) =>
      module.strictAngleStructure(triangulation, { progress }) !== null,
  ),
};

function decision(
  title: string,
  summary: string,
  decide: "decideSphere" | "decideBall" | "decideSolidTorus" | "decideZeroEfficient",
  survives: Computation["survives"] = "retriangulation",
): Computation<boolean> {
  const load: Computation<boolean>["load"] = using(
    () => import("../topology/decisions.ts"),
    (module) => (triangulation, _, progress) => module[decide](triangulation, progress).answer,
  );
  return { title, summary, survives, cell: "yes-no", whyNot, load };
}

export const zeroEfficient = decision(
  "0-efficient",
  "Whether every normal sphere and disc is a vertex link, and no boundary component is a sphere.",
  "decideZeroEfficient",
  "relabelling",
);
export const sphere = decision("3-sphere", "Whether the manifold is the 3-sphere.", "decideSphere");
export const ball = decision("3-ball", "Whether the manifold is the 3-ball.", "decideBall");
export const solidTorus = decision(
  "Solid torus",
  "Whether the manifold is the solid torus, with real or ideal boundary.",
  "decideSolidTorus",
);

export const summands: Computation<string[]> = {
  title: "Prime summands",
  summary: "The first homology of each prime summand of a closed, connected 3-manifold.",
  survives: "retriangulation",
  whyNot,
  load: using(
    () =>
      Promise.all([
        import("../topology/prime-decomposition.ts"),
        import("../algebra/first-homology.ts"),
        import("../notation/abelian-group.ts"),
      ]),
    ([{ primeDecomposition }, { firstHomology }, { spellGroup }]) =>
      (triangulation, _, progress) =>
        primeDecomposition(triangulation, progress)
          .summands.map((summand) => spellGroup(firstHomology(summand)))
          .sort(),
  ),
};

export const boundarySlopes: Computation<JsonInteger[][][]> = {
  title: "Boundary slopes",
  summary:
    "How each spun vertex surface of a SnapPea triangulation crosses each cusp's meridian and longitude.",
  survives: "nothing",
  exponential: true,
  whyNot,
  load: using(
    () => Promise.all([import("../hyperbolic/boundary-slopes.ts"), reports()]),
    ([{ vertexSlopes }, { jsonInteger }]) =>
      (triangulation, _, progress) =>
        vertexSlopes(triangulation, progress).map((cusps) =>
          cusps.map((crossings) => crossings.map(jsonInteger)),
        ),
  ),
};
