/** Questions about a 3-manifold that normal surfaces always settle. Each value holds its reason and its witness. */
import { spellGroup } from "../notation/abelian-group.ts";
import * as json from "./json.ts";
import { computation, onlyInDimensions, together } from "./operation.ts";

const DECISION = {
  whyNot: onlyInDimensions(3),
  load: () => import("../topology/decisions.ts"),
} as const;
const ANSWER = {
  survives: "retriangulation",
  type: json.boolean,
  project: ({ answer }: { readonly answer: boolean }) => answer,
} as const;

export const decideSphere = computation({
  title: "3-sphere",
  summary: "Whether the manifold is the 3-sphere.",
  ...DECISION,
  run: ({ decideSphere }, triangulation, { progress }) => decideSphere(triangulation, progress),
  properties: { sphere: ANSWER },
  example: { of: "fvPQcdecedekrsnrs", gives: { sphere: false }, source: "It is Poincaré's homology sphere" },
});

export const decideBall = computation({
  title: "3-ball",
  summary: "Whether the manifold is the 3-ball.",
  ...DECISION,
  run: ({ decideBall }, triangulation, { progress }) => decideBall(triangulation, progress),
  properties: { ball: ANSWER },
  example: { of: "baa", gives: { ball: true }, source: "It is one loose tetrahedron" },
});

export const decideSolidTorus = computation({
  title: "Solid torus",
  summary: "Whether the manifold is the solid torus, with real or ideal boundary.",
  ...DECISION,
  run: ({ decideSolidTorus }, triangulation, { progress }) => decideSolidTorus(triangulation, progress),
  properties: { solidTorus: ANSWER },
  example: { of: "dHKcbcchqn", gives: { solidTorus: true }, source: "It is Regina's LST(3,4,7)" },
});

export const decideZeroEfficient = computation({
  title: "0-efficient",
  summary: "Whether every normal sphere and disc is a vertex link, and no boundary component is a sphere.",
  ...DECISION,
  run: ({ decideZeroEfficient }, triangulation, { progress }) => decideZeroEfficient(triangulation, progress),
  properties: { zeroEfficient: { ...ANSWER, survives: "relabelling" } },
  example: { of: "cMcabbgqw", gives: { zeroEfficient: false }, source: "Regina" },
});

export const primeSummands = computation({
  title: "Prime summands",
  summary: "The first homology of each prime summand of a closed, connected 3-manifold.",
  ...DECISION,
  load: () => together(import("../topology/prime-decomposition.ts"), import("../algebra/first-homology.ts")),
  run({ primeDecomposition, firstHomology }, triangulation, { progress }) {
    const decomposition = primeDecomposition(triangulation, progress);
    return { ...decomposition, homologies: decomposition.summands.map((summand) => firstHomology(summand)) };
  },
  properties: {
    summands: {
      survives: "retriangulation",
      type: json.list(json.text),
      project: ({ homologies }) => homologies.map(spellGroup).sort(),
    },
  },
  example: {
    of: "fLAPcacceeejkkkfk",
    gives: { summands: ["Z_3", "Z_5"] },
    source: "It is Regina's sum of L(3,1) and L(5,2)",
  },
});
