/** The names of manifolds and of standard triangulations, and the saturated blocks behind them. */
import * as json from "./json.ts";
import { computation, onlyInDimensions } from "./operation.ts";

const recognition = () => import("../recognition/recognise.ts");
const SOLID = { subject: "triangulation", whyNot: onlyInDimensions(3) } as const;
const NAME = { type: json.orNull(json.text), project: (name: string) => name };
const SEIFERT = { of: "jLAMLLQbcbdeghhiixxjxxjqisj", source: "Regina" };

export const recogniseManifold = computation({
  title: "Manifold",
  summary: "The name of the 3-manifold, if the triangulation is recognised as it stands.",
  ...SOLID,
  survives: "relabelling",
  load: recognition,
  run: ({ manifoldName }, triangulation, { progress }) =>
    manifoldName(triangulation, progress) ?? {
      unknown: "The triangulation is not recognised as it stands, though a search may name it.",
    },
  properties: { manifold: NAME },
  example: { ...SEIFERT, gives: { manifold: "SFS [S2: (2,1) (3,1) (7,-6)]" } },
});

export const recogniseTriangulation = computation({
  title: "Standard triangulation",
  summary: "The name of the triangulation itself, if it is in a known family.",
  ...SOLID,
  survives: "relabelling",
  load: recognition,
  run: ({ standardName }, triangulation, { progress }) =>
    standardName(triangulation, progress) ?? {
      unknown: "The triangulation is not in a family that Facetry knows.",
    },
  properties: { standard: NAME },
  example: { of: "fvPQcdecedekrsnrs", gives: { standard: "P(0)" }, source: "Regina" },
});

export const saturatedBlocks = computation({
  title: "Saturated blocks",
  summary: "The blocks and their tetrahedra, if the triangulation is one saturated region.",
  ...SOLID,
  load: recognition,
  run: ({ namedBlocks }, triangulation, { progress }) =>
    namedBlocks(triangulation, progress) ?? {
      unknown: "The triangulation was not found to be one saturated region.",
    },
  properties: {
    blocks: {
      type: json.orNull(json.list(json.record({ name: json.text, tetrahedra: json.list(json.number) }))),
      project: (blocks) => blocks,
    },
  },
  example: {
    ...SEIFERT,
    gives: {
      blocks: [{ name: "Tri" }, { name: "LST(1, 2, 3)" }, { name: "LST(1, 6, 7)" }, { name: "Mob(v)" }],
    },
  },
});

export const identify = computation({
  title: "Manifold, by search",
  summary: "The name of the 3-manifold, found by simplifying and searching nearby triangulations.",
  ...SOLID,
  load: () => import("../recognition/identify.ts"),
  run: ({ identify }, triangulation, { progress }) =>
    identify(triangulation, progress) ?? {
      unknown: "No triangulation that was tried is in a family that Facetry can name.",
    },
  properties: { identify: { type: json.orNull(json.text), project: ({ name }) => name } },
  example: { of: "cMcabbjqs", gives: { identify: "L(8,3)" }, source: "Regina" },
});
