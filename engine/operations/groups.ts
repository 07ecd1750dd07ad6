/** Homology and the fundamental group. */
import { spellGroup, typesetGroup } from "../notation/abelian-group.ts";
import { spellFactors } from "../notation/group-name.ts";
import * as json from "./json.ts";
import { computation, onlyInDimensions, together } from "./operation.ts";
import { integer, optional } from "./parameters.ts";

const groups = () => import("../algebra/fundamental-group.ts");
const ABELIAN_GROUP = { type: json.text, project: spellGroup, show: typesetGroup };

type Homology = (typeof import("../topology/homology.ts"))["homology"];

export const homology = computation({
  title: "Homology",
  summary: "First homology, or that of the given degree up to dimension 4, with ideal vertices truncated.",
  survives: "retriangulation",
  parameters: { degree: optional(integer("Degree", { example: 2 }), 1) },
  // The higher groups need to recognise spheres, which takes longer to load than first homology takes to compute.
  async load(parameters?: { readonly degree: number }): Promise<Homology> {
    if (parameters?.degree !== 1) return (await import("../topology/homology.ts")).homology;
    const { firstHomology } = await import("../algebra/first-homology.ts");
    return (triangulation, _, progress) => firstHomology(triangulation, progress);
  },
  run: (homology, triangulation, { degree, progress }) => homology(triangulation, degree, progress),
  properties: { homology: ABELIAN_GROUP },
  example: {
    of: "cMcabbjqs",
    gives: { homology: "Z_8", "homology:3": "Z" },
    source: "It is the lens space L(8,3)",
  },
});

export const filledHomology = computation({
  title: "Filled homology",
  summary: "First homology after a SnapPea packet's Dehn fillings.",
  survives: "retriangulation",
  seesFillings: true,
  whyNot: onlyInDimensions(3),
  load: () => import("../hyperbolic/filled-homology.ts"),
  run: ({ filledHomology }, triangulation, { progress }) => filledHomology(triangulation, progress),
  properties: { homologyFilled: ABELIAN_GROUP },
  example: {
    of: "cPcbbbiht_BaCB(5,1)",
    gives: { homologyFilled: "Z_5" },
    source: "The p/q surgery on a knot has homology of order p",
  },
});

export const fundamentalGroup = computation({
  title: "Fundamental group",
  summary:
    "A simplified presentation, with each relation as [generator, exponent] pairs; past 2⁵³ an exponent is text.",
  load: groups,
  run: ({ fundamentalGroup }, triangulation, { progress }) => fundamentalGroup(triangulation, progress),
  properties: {
    group: {
      type: json.record({
        generators: json.number,
        relations: json.list(json.list(json.pair(json.number, json.integer))),
      }),
      project: ({ generators, relations }) => ({
        generators,
        relations: relations.map((word) =>
          word.map(([generator, exponent]) => [generator, json.fromInteger(exponent)] as const),
        ),
      }),
    },
  },
  example: { of: "bkaajn", gives: { group: { generators: 1, relations: [[[0, 5]]] } }, source: "Regina" },
});

export const groupName = computation({
  title: "Group name",
  summary: "The name of the fundamental group, where that can be read off its simplified presentation.",
  load: () => together(groups(), import("../algebra/presentation/recognise-group.ts")),
  run: ({ fundamentalGroup, recogniseGroup }, triangulation, { progress }) =>
    recogniseGroup(fundamentalGroup(triangulation, progress), progress) ?? {
      unknown: "The simplified presentation is not that of a group that Facetry can name.",
    },
  properties: { groupName: { type: json.orNull(json.text), project: spellFactors } },
  example: { of: "bkaajn", gives: { groupName: "Z_5" }, source: "Regina" },
});
