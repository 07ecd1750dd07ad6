/** Edits of a triangulation as a whole. */
import { PreconditionError } from "../errors.ts";
import { MAX_SIGNATURE_DIMENSION } from "../limits.ts";
import { inPlace, replaced } from "../triangulation/edit.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { edit, onlyInDimensions, together } from "./operation.ts";
import { otherTriangulation } from "./parameters.ts";

const curves = () => import("../hyperbolic/carry-curves.ts");
const orientation = () => together(import("../triangulation/orientation.ts"), curves());

const GIESEKING = "bkaaid";

export const orient = edit({
  title: "Orient",
  summary: "Renumbers vertices so that the simplices of each orientable component are oriented alike.",
  preserves: "manifold",
  load: orientation,
  run: ({ orient }, source) => inPlace(source, orient(source)),
  withCurves: ({ orientWithCurves }, source) => inPlace(source, orientWithCurves(source)),
  example: { of: "cPcbbbiht", gives: { oriented: true, isoSig: "cPcbbbiht" }, source: "Regina" },
});

export const reflect = edit({
  title: "Reflect",
  summary: "Reverses the orientation, by exchanging the last two vertices of every simplex.",
  preserves: "manifold",
  load: orientation,
  run: ({ reflect }, source) => inPlace(source, reflect(source)),
  withCurves: ({ reflectWithCurves }, source) => inPlace(source, reflectWithCurves(source)),
  example: { of: "cPcbbbiht", gives: { dehydration: "cabbbbduq" }, source: "Regina" },
});

export const makeCanonical = edit({
  title: "Canonical labelling",
  summary:
    "Renumbers simplices and vertices to give the least gluing table, which isomorphic triangulations share.",
  preserves: "manifold",
  whyNot: ({ dimension }) =>
    dimension > MAX_SIGNATURE_DIMENSION
      ? `This needs a dimension of at most ${MAX_SIGNATURE_DIMENSION}.`
      : null,
  load: () =>
    together(
      import("../triangulation/signatures/canonical-labelling.ts"),
      import("../triangulation/isomorphisms/isomorphism.ts"),
      curves(),
    ),
  run({ canonicalLabelling, relabel, relabelWithCurves }, source, { progress }) {
    const labelling = canonicalLabelling(source, progress);
    const triangulation = (source.peripheral ? relabelWithCurves : relabel)(source, labelling);
    return { triangulation, destinations: Int32Array.from(labelling.simplices) };
  },
  withCurves: "as it is",
  example: { of: "cabbbbaei", gives: { dehydration: "cabbbbtqi" }, source: "Regina" },
});

export const subdivide = edit({
  title: "Barycentric subdivision",
  summary: "Cuts each simplex into pieces, with a new vertex at the centre of every face.",
  preserves: "manifold",
  load: () => together(import("../triangulation/constructions/barycentric-subdivision.ts"), curves()),
  run: ({ barycentricSubdivision }, source, { progress }) =>
    replaced(source, barycentricSubdivision(source, progress)),
  withCurves: ({ subdivideWithCurves }, source, { progress }) =>
    replaced(source, subdivideWithCurves(source, progress)),
  example: { of: GIESEKING, gives: { fVector: [5, 28, 48, 24] }, source: "Regina" },
});

export const doubleCover = edit({
  title: "Double cover",
  summary: "Replaces the triangulation by its orientable double cover; an orientable component becomes two.",
  preserves: "nothing",
  load: () => import("../triangulation/constructions/double-cover.ts"),
  run: ({ doubleCover }, source) => inPlace(source, doubleCover(source)),
  example: {
    of: GIESEKING,
    gives: { isoSig: "cPcbbbiht" },
    source: "The figure-eight complement covers the Gieseking manifold",
  },
});

export const makeIdeal = edit({
  title: "Make ideal",
  summary: "Cones each real boundary component to a vertex, which fills in those that are spheres.",
  preserves: "nothing",
  load: () => import("../triangulation/constructions/finite-to-ideal.ts"),
  run: ({ finiteToIdeal }, source) => inPlace(source, finiteToIdeal(source)),
  // A SnapPea triangulation has no real boundary to cone.
  withCurves: (_, source) => inPlace(source, source),
  example: { of: "baa", gives: { size: 5, sphere: true }, source: "It is the boundary of a 4-simplex" },
});

export const truncate = edit({
  title: "Truncate ideal vertices",
  summary: "Cuts off each ideal or invalid vertex, leaving its link as real boundary.",
  preserves: "nothing",
  whyNot: onlyInDimensions(2, 3, 4),
  load: () => import("../topology/ideal-to-finite.ts"),
  run: ({ idealToFinite }, source, { progress }) => idealToFinite(source, progress),
  example: { of: GIESEKING, gives: { ideal: false, euler: 0, homology: "Z" }, source: "Regina" },
});

function unfilled(other: Triangulation): Triangulation {
  if (!other.isFilled) return other;
  throw new PreconditionError("The other triangulation has a Dehn filling, which this edit cannot keep.");
}

export const insert = edit({
  title: "Insert triangulation",
  summary: "Adds a copy of another triangulation of the same dimension, glued to nothing here.",
  preserves: "nothing",
  parameters: { other: otherTriangulation },
  load: () => import("../triangulation/constructions/disjoint-union.ts"),
  run: ({ disjointUnion }, source, { other }) => inPlace(source, disjointUnion(source, unfilled(other))),
  example: { of: "baa", and: GIESEKING, gives: { isoSig: "baabkaaid" }, source: "Regina" },
});

export const connectedSum = edit({
  title: "Connected sum",
  summary:
    "Joins another triangulation of the same dimension to this one by a neck, respecting orientations.",
  preserves: "nothing",
  parameters: { other: otherTriangulation },
  load: () => import("../triangulation/constructions/connected-sum.ts"),
  run: ({ connectedSum }, source, { other }) => inPlace(source, connectedSum(source, unfilled(other))),
  example: {
    of: "cMcabbjqs",
    and: "bkaajn",
    gives: { summands: ["Z_5", "Z_8"] },
    source: "They are L(8,3) and L(5,2)",
  },
});
