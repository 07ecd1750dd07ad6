/** The names of manifolds and of standard triangulations, and the saturated blocks behind them. */
import { asRegina } from "../notation/typeset.ts";
import * as json from "./json.ts";
import { computation, onlyInDimensions, together } from "./operation.ts";
import { choice, optional } from "./parameters.ts";

const recognition = () => import("../recognition/recognise.ts");
const nameReader = () => import("../notation/read-name.ts");
const NAME = json.orNull(json.text);
const NO_FAMILY = { unknown: "The triangulation is not in a family that Facetry knows." };
const SEIFERT = { of: "jLAMLLQbcbdeghhiixxjxxjqisj", source: "Regina" };

export const recogniseManifold = computation({
  title: "Manifold",
  summary: "The name of the 3-manifold, if the triangulation is recognised as it stands.",
  whyNot: onlyInDimensions(3),
  survives: "relabelling",
  load: recognition,
  run: ({ recogniseManifold }, triangulation, { progress }) =>
    recogniseManifold(triangulation, progress) ?? {
      unknown: "The triangulation is not recognised as it stands, though a search may name it.",
    },
  properties: { manifold: { type: NAME, project: ({ name }) => asRegina(name) } },
  example: { ...SEIFERT, gives: { manifold: "SFS [S2: (2,1) (3,1) (7,-6)]" } },
});

export const recogniseTriangulation = computation({
  title: "Standard triangulation",
  summary: "The name of the triangulation itself, if it is in a known family.",
  whyNot: onlyInDimensions(3),
  survives: "relabelling",
  load: recognition,
  run: ({ typesetStandard }, triangulation, { progress }) =>
    typesetStandard(triangulation, progress) ?? NO_FAMILY,
  properties: { standard: { type: NAME, project: asRegina } },
  example: { of: "fvPQcdecedekrsnrs", gives: { standard: "P(0)" }, source: "Regina" },
});

export const recogniseStructure = computation({
  title: "Recognised structure",
  summary: "The most special family that the triangulation is in, with its blocks and other parts.",
  whyNot: onlyInDimensions(3),
  load: recognition,
  run({ recogniseBest }, triangulation, { progress }) {
    const found = recogniseBest(triangulation, progress);
    return found ? { ...found, name: found.name() } : NO_FAMILY;
  },
  example: { of: "fvPQcdecedekrsnrs", value: { family: "plugged triangular solid torus" }, source: "Regina" },
});

export const saturatedBlocks = computation({
  title: "Saturated blocks",
  summary: "The blocks and their tetrahedra, if the triangulation is one saturated region.",
  whyNot: onlyInDimensions(3),
  load: recognition,
  run({ findBlocks, namedBlocks }, triangulation, { progress }) {
    const region = findBlocks(triangulation, progress);
    return region
      ? { region, blocks: namedBlocks(region) }
      : { unknown: "The triangulation was not found to be one saturated region." };
  },
  properties: {
    blocks: {
      type: json.orNull(json.list(json.record({ name: json.text, tetrahedra: json.list(json.number) }))),
      project: ({ blocks }) => blocks,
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
  whyNot: onlyInDimensions(3),
  parameters: { depth: optional(choice("Depth", { quick: "Quick", thorough: "Thorough" }), "thorough") },
  load: () => import("../recognition/identify.ts"),
  run: ({ identify }, triangulation, { depth, progress }) =>
    identify(triangulation, progress, depth) ?? {
      unknown: "No triangulation that was tried is in a family that Facetry can name.",
    },
  properties: { identify: { type: NAME, project: ({ name }) => name, fixed: { depth: "thorough" } } },
  example: { of: "cMcabbjqs", gives: { identify: "L(8,3)" }, source: "Regina" },
});

export const readManifoldName = computation({
  title: "Named manifold",
  summary: "The standard form and the first homology of the manifold that a name stands for.",
  subject: "text",
  load: () =>
    together(nameReader(), import("../manifold/standard-form.ts"), import("../manifold/homology.ts")),
  run({ readManifold, standardForm, homologyOf }, name) {
    const given = readManifold(name);
    return { standard: standardForm(given), homology: homologyOf(given) };
  },
  example: {
    of: "L(8,5)",
    value: { standard: { p: 8n, q: 3n }, homology: { rank: 0, torsion: [8] } },
    source: "L(p, q) is the mirror image of L(p, p − q), and has homology of order p",
  },
});

export const triangulateName = computation({
  title: "Triangulation from a name",
  summary: "A triangulation, not simplified, of the manifold that a name stands for.",
  subject: "text",
  load: () => together(nameReader(), import("../manifold/construct.ts")),
  run: ({ readManifold, construct }, name) => construct(readManifold(name)),
  example: {
    of: "T x I / [ 2,1 | 1,1 ]",
    gives: { homology: "Z" },
    source: "The monodromy less the identity has determinant −1",
  },
});
