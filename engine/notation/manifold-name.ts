/** The names of 3-manifolds. They follow Regina's, since people compare the two; `read-name.ts` reads them back. */
import {
  BOUNDARY_KINDS,
  countPunctures,
  countReflectors,
  isBaseOrientable,
  reversesFibres,
  type BaseOrbifold,
} from "../manifold/base-orbifold.ts";
import { censusName } from "../manifold/census.ts";
import type { Fibre, GraphManifold, Handlebody, Manifold, SeifertSpace } from "../manifold/manifold.ts";
import { hasBase, listedFibres } from "../manifold/seifert-space.ts";
import { sphericalGroup, type SphericalGroup } from "../manifold/spherical.ts";
import { INTEGERS } from "./abelian-group.ts";
import { asRegina, separated, type Typeset } from "./typeset.ts";

/** The letters of a graph manifold's joining tori, in order. */
export const MATRIX_LETTERS = ["m", "n"];

const TIMES: Typeset = { shown: "×", regina: "x", tex: String.raw`\times` };
const TWISTED_TIMES: Typeset = { shown: "×̃", regina: "x~", tex: String.raw`\mathbin{\tilde{\times}}` };
const CONNECTED_SUM: Typeset = { shown: "#", tex: String.raw`\mathbin{\#}` };
const UNION: Typeset = { shown: "∪", regina: "U/", tex: String.raw`\cup` };
const PRIME: Typeset = { shown: "′", regina: "'", tex: "'" };
const UNBROKEN_SPACE: Typeset = { shown: "\u00a0", regina: " ", text: " ", tex: " " };

const sphere = (dimension: number): Typeset => ["S", { sup: dimension }];
const ball = (dimension: number): Typeset => ["B", { sup: dimension }];
const projective = (dimension: number): Typeset => [
  { shown: "RP", tex: String.raw`\mathbb{R}P` },
  { sup: dimension },
];

/** Words in upright letters. TeX drops spaces in mathematics, so the spaces beside the words are given with them. */
function words(text: string): Typeset {
  return { shown: text, tex: String.raw`\text{${text}}` };
}

/** The end of a circle bundle's name, after its base and a space. */
function timesCircle(twisted: boolean): Typeset {
  return [twisted ? TWISTED_TIMES : TIMES, " ", sphere(1)];
}

/** A base that has a name of its own. One without a symbol is written as a word. */
interface ShortBase {
  readonly shape: readonly [orientable: boolean, genus: number, punctures: number, reflectors: number];
  readonly symbol?: Typeset;
}

/** A name comes before any that it begins with, since a reader takes the first that fits. */
export const SHORT_BASES: Readonly<Record<string, ShortBase>> = {
  S2: { shape: [true, 0, 0, 0], symbol: sphere(2) },
  RP2: { shape: [false, 1, 0, 0], symbol: projective(2) },
  T: { shape: [true, 1, 0, 0], symbol: "T" },
  KB: { shape: [false, 2, 0, 0] },
  D_: { shape: [true, 0, 0, 1], symbol: { shown: "D_", tex: String.raw`\bar{D}` } },
  D: { shape: [true, 0, 1, 0], symbol: "D" },
  "A=": { shape: [true, 0, 0, 2], symbol: { shown: "A=", tex: String.raw`\bar{\bar{A}}` } },
  A_: { shape: [true, 0, 1, 1], symbol: { shown: "A_", tex: String.raw`\bar{A}` } },
  A: { shape: [true, 0, 2, 0], symbol: "A" },
  M_: { shape: [false, 1, 0, 1], symbol: { shown: "M_", tex: String.raw`\bar{M}` } },
  M: { shape: [false, 1, 1, 0], symbol: "M" },
};

const BOUNDARY_NOUNS = ["puncture", "twisted puncture", "reflector", "twisted reflector"];
const SMALL_LENS_SPACES: readonly Typeset[] = [
  [sphere(2), " ", timesCircle(false)],
  sphere(3),
  projective(3),
];

/** A piece of a graph manifold with up to this many fibres is short enough to keep on one line. */
const MOST_FIBRES_UNBROKEN = 3;

/** Regina's spelling of `typesetName`. */
export function nameOf(manifold: Manifold): string {
  return asRegina(typesetName(manifold));
}

/** Regina's spelling of `typesetStructure`. */
export function structureOf(manifold: Manifold): string {
  return asRegina(typesetStructure(manifold));
}

/** The name of this presentation. Take its `standardForm` first for the name of the manifold. */
export function typesetName(manifold: Manifold): Typeset {
  if (manifold.kind === "census") return words(censusName(manifold));
  if (manifold.kind !== "seifert") return typesetStructure(manifold);
  const group = sphericalGroup(manifold);
  if (group) return typesetSpherical(group);
  const isSum = hasBase(manifold, { fibring: "n2", genus: 1 }) && listedFibres(manifold).length === 0;
  return isSum ? [projective(3), " ", CONNECTED_SUM, " ", projective(3)] : typesetSpace(manifold);
}

/** The name of this presentation, with its invariants even where it has a common name. */
export function typesetStructure(manifold: Manifold): Typeset {
  switch (manifold.kind) {
    case "lens":
      return SMALL_LENS_SPACES[Number(manifold.p)] ?? `L(${manifold.p},${manifold.q})`;
    case "seifert":
      return typesetSpace(manifold);
    case "torus-bundle":
      return ["T ", TIMES, " I / ", { matrix: manifold.monodromy }];
    case "graph":
      return typesetGraph(manifold);
    case "handlebody":
      return typesetHandlebody(manifold);
    case "surface-bundle":
      return manifold.fibre === "S2"
        ? [sphere(2), " ", timesCircle(true)]
        : [projective(2), " ", timesCircle(false)];
    case "census":
      return words(`SnapPea ${manifold.label}`);
  }
}

export function typesetFibre({ alpha, beta }: Fibre): Typeset {
  return [`(${alpha},`, beta, ")"];
}

/** The matrix of one of a graph manifold's joining tori, with its letter: "m = [ 0,1 | 1,0 ]". */
export function typesetJoiningTorus({ matrices }: GraphManifold, torus: number): Typeset {
  return [MATRIX_LETTERS[torus], UNBROKEN_SPACE, "=", UNBROKEN_SPACE, { matrix: matrices[torus] }];
}

function typesetSpherical({ family, order, cyclic }: SphericalGroup): Typeset {
  const quotient = [sphere(3), "/", family === "P'" ? ["P", PRIME] : family, { sub: order }];
  return cyclic > 1n ? [quotient, " ", TIMES, " ", INTEGERS, { sub: cyclic }] : quotient;
}

function typesetHandlebody({ genus, twisted = false }: Handlebody): Typeset {
  if (genus === 0) return ball(3);
  if (genus === 1) return [ball(2), " ", timesCircle(twisted)];
  return [words("Genus "), genus, words(twisted ? " non-orientable handlebody" : " handlebody")];
}

function shortName(base: BaseOrbifold): string | undefined {
  for (const name in SHORT_BASES) {
    const [orientable, genus, punctures, reflectors] = SHORT_BASES[name].shape;
    const sameHoles = punctures === countPunctures(base) && reflectors === countReflectors(base);
    if (sameHoles && genus === base.genus && orientable === isBaseOrientable(base)) return name;
  }
  return undefined;
}

/** The base and its class, between the spaces `before` and `after`, which may be empty. */
function typesetBase(base: BaseOrbifold, before: string, after: string): Typeset {
  if (!reversesFibres(base)) return typesetSurface(base, before, after);
  const [letter, number] = base.fibring;
  return [typesetSurface(base, before, ""), `/${letter}`, { sub: number }, after];
}

function typesetSurface(base: BaseOrbifold, before: string, after: string): Typeset {
  const name = shortName(base);
  if (name) {
    const { symbol } = SHORT_BASES[name];
    return symbol ? [before, symbol, after] : words(before + name + after);
  }
  const surface = [words(before + (isBaseOrientable(base) ? "Or" : "Non-or")), `, g=${base.genus}`];
  const kinds = BOUNDARY_KINDS.filter((kind) => base[kind] > 0);
  const boundaries = kinds.map((kind, at) => {
    const noun = BOUNDARY_NOUNS[BOUNDARY_KINDS.indexOf(kind)] + (base[kind] === 1 ? "" : "s");
    return [`+ ${base[kind]}`, words(` ${noun}${at === kinds.length - 1 ? after : " "}`)];
  });
  return [surface, kinds.length > 0 ? " " : after, boundaries];
}

function typesetSpace(space: SeifertSpace, before = "", isPiece = false): Typeset {
  const fibres = listedFibres(space);
  if (fibres.length === 0)
    return [typesetBase(space.base, before, " "), timesCircle(reversesFibres(space.base))];
  const isUnbroken = isPiece && fibres.length <= MOST_FIBRES_UNBROKEN;
  const gap = isUnbroken ? UNBROKEN_SPACE : " ";
  const title = { shown: [before, "SFS", gap], tex: words(`${before}SFS `) };
  return [
    title,
    "[",
    typesetBase(space.base, "", ""),
    ":",
    gap,
    separated(fibres.map(typesetFibre), gap),
    "]",
  ];
}

function typesetGraph(graph: GraphManifold): Typeset {
  const [first, ...rest] = graph.pieces;
  const start = typesetSpace(first, "", true);
  if (rest.length === 0) return [start, " / ", { matrix: graph.matrices[0] }];
  return [
    start,
    rest.map((piece, torus) => [" ", UNION, { sub: MATRIX_LETTERS[torus] }, typesetSpace(piece, " ", true)]),
    rest.map((_, torus) => [", ", typesetJoiningTorus(graph, torus)]),
  ];
}
