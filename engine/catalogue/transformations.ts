/** Edits of a triangulation as a whole. */
import { PreconditionError } from "../errors.ts";
import { MAX_SIGNATURE_DIMENSION } from "../limits.ts";
import type { Isomorphism } from "../triangulation/isomorphisms/isomorphism.ts";
import { Triangulation, type TriangulationData } from "../triangulation/triangulation.ts";
import { onlyInDimensions, using, type ApplyEdit, type Edit } from "./record.ts";

const edits = () => import("../triangulation/edit.ts");

/** The `load` of an edit that leaves every old simplex with its number. */
function keepingNumbers<Module, Parameters = void>(
  subject: () => Promise<Module>,
  apply: (module: Module, triangulation: Triangulation, parameters: Parameters) => Triangulation,
): Edit<Parameters>["load"] {
  return using(
    () => Promise.all([subject(), edits()]),
    ([module, { inPlace }]) =>
      (triangulation, parameters) =>
        inPlace(triangulation, apply(module, triangulation, parameters)),
  );
}

const orientation = () => import("../triangulation/orientation.ts");
const curves = () => import("../hyperbolic/carry-curves.ts");

export const orient: Edit = {
  title: "Orient",
  summary: "Renumbers vertices so that the simplices of each orientable component are oriented alike.",
  preservesManifold: true,
  operation: "orient",
  load: keepingNumbers(orientation, (module, triangulation) => module.orient(triangulation)),
  withCurves: keepingNumbers(curves, (module, triangulation) => module.orientWithCurves(triangulation)),
};

export const reflect: Edit = {
  title: "Reflect",
  summary: "Reverses the orientation, by exchanging the last two vertices of every simplex.",
  preservesManifold: true,
  load: keepingNumbers(orientation, (module, triangulation) => module.reflect(triangulation)),
  withCurves: keepingNumbers(curves, (module, triangulation) => module.reflectWithCurves(triangulation)),
};

export const makeCanonical: Edit = {
  title: "Canonical labelling",
  summary:
    "Renumbers simplices and vertices to give the least gluing table, which isomorphic triangulations share.",
  preservesManifold: true,
  whyNot: ({ dimension }) =>
    dimension > MAX_SIGNATURE_DIMENSION
      ? `This needs a dimension of at most ${MAX_SIGNATURE_DIMENSION}.`
      : null,
  load: async () =>
    canonicallyLabelling((await import("../triangulation/isomorphisms/isomorphism.ts")).relabel),
  withCurves: async () => canonicallyLabelling((await curves()).relabelWithCurves),
};

async function canonicallyLabelling(
  relabel: (source: Triangulation, labelling: Isomorphism) => Triangulation,
): Promise<ApplyEdit<void>> {
  const { canonicalLabelling } = await import("../triangulation/signatures/canonical-labelling.ts");
  return (triangulation, _, progress) => {
    const labelling = canonicalLabelling(triangulation, progress);
    return {
      triangulation: relabel(triangulation, labelling),
      destinations: Int32Array.from(labelling.simplices),
    };
  };
}

export const subdivide: Edit = {
  title: "Barycentric subdivision",
  summary: "Cuts each simplex into pieces, with a new vertex at the centre of every face.",
  preservesManifold: true,
  operation: "subdivide",
  load: using(
    () => Promise.all([import("../triangulation/constructions/barycentric-subdivision.ts"), edits()]),
    ([{ barycentricSubdivision }, { replaced }]) =>
      (triangulation, _, progress) =>
        replaced(triangulation, barycentricSubdivision(triangulation, progress)),
  ),
  withCurves: using(
    () => Promise.all([curves(), edits()]),
    ([{ subdivideWithCurves }, { replaced }]) =>
      (triangulation, _, progress) =>
        replaced(triangulation, subdivideWithCurves(triangulation, progress)),
  ),
};

export const doubleCover: Edit = {
  title: "Double cover",
  summary: "Replaces the triangulation by its orientable double cover; an orientable component becomes two.",
  preservesManifold: false,
  operation: "double-cover",
  load: keepingNumbers(
    () => import("../triangulation/constructions/double-cover.ts"),
    (module, triangulation) => module.doubleCover(triangulation),
  ),
};

export const makeIdeal: Edit = {
  title: "Make ideal",
  summary: "Cones each real boundary component to a vertex, which fills in those that are spheres.",
  preservesManifold: false,
  operation: "make-ideal",
  // A SnapPea triangulation has no real boundary to cone.
  withCurves: "same gluings",
  load: keepingNumbers(
    () => import("../triangulation/constructions/finite-to-ideal.ts"),
    ({ finiteToIdeal }, triangulation) => finiteToIdeal(triangulation),
  ),
};

export const truncate: Edit = {
  title: "Truncate ideal vertices",
  summary: "Cuts off each ideal or invalid vertex, leaving its link as real boundary.",
  preservesManifold: false,
  operation: "truncate",
  whyNot: onlyInDimensions(2, 3, 4),
  load: using(
    () => import("../topology/ideal-to-finite.ts"),
    ({ idealToFinite }) =>
      (triangulation, _, progress) =>
        idealToFinite(triangulation, progress),
  ),
};

function unfilled(data: TriangulationData): Triangulation {
  const other = new Triangulation(data);
  if (other.isFilled)
    throw new PreconditionError("The other triangulation has a Dehn filling, which this edit cannot keep.");
  return other;
}

export const insert: Edit<{ other: TriangulationData }> = {
  title: "Insert triangulation",
  summary: "Adds a copy of another triangulation of the same dimension, glued to nothing here.",
  preservesManifold: false,
  load: keepingNumbers(
    () => import("../triangulation/constructions/disjoint-union.ts"),
    ({ disjointUnion }, triangulation, { other }) => disjointUnion(triangulation, unfilled(other)),
  ),
};

export const connectedSum: Edit<{ other: TriangulationData }> = {
  title: "Connected sum",
  summary:
    "Joins another triangulation of the same dimension to this one by a neck, respecting orientations.",
  preservesManifold: false,
  load: keepingNumbers(
    () => import("../triangulation/constructions/connected-sum.ts"),
    (module, triangulation, { other }) => module.connectedSum(triangulation, unfilled(other)),
  ),
};
