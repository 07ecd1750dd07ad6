/** Names as Regina spells them, since people compare the two. */
import { counted } from "../words.ts";
import {
  countPunctures,
  countReflectors,
  isBaseOrientable,
  reversesFibres,
  type BaseOrbifold,
} from "./base-orbifold.ts";
import { knownLabel } from "./census.ts";
import {
  SMALL_CENSUS,
  type Fibre,
  type GraphManifold,
  type Manifold,
  type SeifertSpace,
} from "./manifold.ts";
import type { Matrix } from "./matrix.ts";
import { hasBase, listedFibres } from "./seifert-space.ts";
import { sphericalGroup } from "./spherical.ts";

export const MATRIX_LETTERS = ["m", "n"];

/** The bases with short names: orientable or not, genus, punctures, reflectors. */
export const SHORT_BASES: Readonly<Record<string, readonly [boolean, number, number, number]>> = {
  S2: [true, 0, 0, 0],
  RP2: [false, 1, 0, 0],
  T: [true, 1, 0, 0],
  KB: [false, 2, 0, 0],
  D_: [true, 0, 0, 1],
  D: [true, 0, 1, 0],
  "A=": [true, 0, 0, 2],
  A_: [true, 0, 1, 1],
  A: [true, 0, 2, 0],
  M_: [false, 1, 0, 1],
  M: [false, 1, 1, 0],
};

function shortName(base: BaseOrbifold): string | undefined {
  for (const name in SHORT_BASES) {
    const [orientable, genus, punctures, reflectors] = SHORT_BASES[name];
    const sameHoles = punctures === countPunctures(base) && reflectors === countReflectors(base);
    if (sameHoles && genus === base.genus && orientable === isBaseOrientable(base)) return name;
  }
  return undefined;
}

/** The name of this presentation. Take its `standardForm` first for the name of the manifold. */
export function nameOf(manifold: Manifold): string {
  if (manifold.kind === "census" && manifold.label in SMALL_CENSUS)
    return SMALL_CENSUS[knownLabel(manifold)].name;
  if (manifold.kind !== "seifert") return structureOf(manifold);
  const group = sphericalGroup(manifold);
  if (group) return `S3/${group.family}${group.order}${group.cyclic > 1n ? ` x Z${group.cyclic}` : ""}`;
  const isSum = hasBase(manifold, { fibring: "n2", genus: 1 }) && listedFibres(manifold).length === 0;
  return isSum ? "RP3 # RP3" : structureOf(manifold);
}

/** As `nameOf`, but with the invariants in place of a common name. */
export function structureOf(manifold: Manifold): string {
  switch (manifold.kind) {
    case "lens":
      return ["S2 x S1", "S3", "RP3"][Number(manifold.p)] ?? `L(${manifold.p},${manifold.q})`;
    case "seifert":
      return spellSpace(manifold);
    case "torus-bundle":
      return `T x I / ${spellMatrix(manifold.monodromy)}`;
    case "graph":
      return spellGraph(manifold);
    case "handlebody":
      if (manifold.twisted)
        return manifold.genus === 1 ? "B2 x~ S1" : `Genus ${manifold.genus} non-orientable handlebody`;
      return ["B3", "B2 x S1"][manifold.genus] ?? `Genus ${manifold.genus} handlebody`;
    case "surface-bundle":
      return manifold.fibre === "S2" ? "S2 x~ S1" : "RP2 x S1";
    case "census":
      return `SnapPea ${manifold.label}`;
  }
}

export function spellFibre({ alpha, beta }: Fibre): string {
  return `(${alpha},${beta})`;
}

export function spellMatrix([a, b, c, d]: Matrix): string {
  return `[ ${a},${b} | ${c},${d} ]`;
}

export function spellBase(base: BaseOrbifold): string {
  const name =
    shortName(base) ?? `${isBaseOrientable(base) ? "Or" : "Non-or"}, g=${base.genus}${spellBoundaries(base)}`;
  return reversesFibres(base) ? `${name}/${base.fibring}` : name;
}

function spellBoundaries(base: BaseOrbifold): string {
  const counts = [base.punctures, base.twistedPunctures, base.reflectors, base.twistedReflectors];
  const nouns = ["puncture", "twisted puncture", "reflector", "twisted reflector"];
  return counts
    .map((count, at) => (count > 0 ? ` + ${counted(count, nouns[at]).replaceAll(",", "")}` : ""))
    .join("");
}

function spellSpace(space: SeifertSpace): string {
  const fibres = listedFibres(space);
  if (fibres.length > 0) return `SFS [${spellBase(space.base)}: ${fibres.map(spellFibre).join(" ")}]`;
  return `${spellBase(space.base)} ${reversesFibres(space.base) ? "x~" : "x"} S1`;
}

function spellGraph({ pieces, matrices }: GraphManifold): string {
  if (pieces.length === 1) return `${spellSpace(pieces[0])} / ${spellMatrix(matrices[0])}`;
  const row = pieces.map((piece, at) => (at > 0 ? ` U/${MATRIX_LETTERS[at - 1]} ` : "") + spellSpace(piece));
  return (
    row.join("") + matrices.map((matrix, at) => `, ${MATRIX_LETTERS[at]} = ${spellMatrix(matrix)}`).join("")
  );
}
