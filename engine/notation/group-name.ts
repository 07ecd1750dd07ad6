/** The name of a recognised group: a phrase on the screen, and Regina's spelling where Regina has one. */
import type { GroupFactor } from "../algebra/presentation/recognise-group.ts";
import { INTEGERS, typesetGroup } from "./abelian-group.ts";
import { asRegina, separated, type Typeset } from "./typeset.ts";

/** The free product of the factors. The free one comes first, and the others in the order of Regina's spellings. */
export function typesetFactors(factors: readonly GroupFactor[]): Typeset {
  if (factors.length === 0) return { shown: "the trivial group", regina: "0" };
  if (factors.length === 1) return typesetFactor(factors[0]);
  const sorted = factors.toSorted(
    (first, second) =>
      Number(second.kind === "free") - Number(first.kind === "free") ||
      spellFactors([first]).localeCompare(spellFactors([second]), "en", { numeric: true }),
  );
  const bracketed = sorted.map((factor) =>
    isCyclic(factor) ? typesetFactor(factor) : ["(", typesetFactor(factor), ")"],
  );
  return {
    shown: separated(bracketed, " ∗ "),
    regina: ["FreeProduct( ", separated(sorted.map(typesetFactor), ", "), " )"],
  };
}

export function spellFactors(factors: readonly GroupFactor[]): string {
  return asRegina(typesetFactors(factors));
}

function isCyclic(factor: GroupFactor): boolean {
  if (factor.kind === "free") return factor.rank === 1;
  return factor.kind === "abelian" && factor.group.rank + factor.group.torsion.length === 1;
}

function typesetFactor(factor: GroupFactor): Typeset {
  switch (factor.kind) {
    case "free":
      if (factor.rank === 1) return INTEGERS;
      return { shown: `the free group of rank ${factor.rank}`, regina: `Free(${factor.rank})` };
    case "abelian":
      return typesetGroup(factor.group);
    case "finite":
      return [{ shown: "a non-abelian group", regina: "Non-abelian" }, ` of order ${factor.order}`];
    case "surface": {
      const { orientable, genus } = factor;
      if (!orientable && genus === 2)
        return { shown: "the Klein bottle group", regina: "Klein bottle group" };
      return {
        shown: `the group of the ${orientable ? "" : "non-"}orientable surface of genus ${genus}`,
        regina: `${orientable ? "Orientable" : "Non-orientable"} surface group of genus ${genus}`,
      };
    }
    case "torus-knot":
      return {
        shown: `the group of the (${factor.p}, ${factor.q}) torus knot`,
        regina: `(${factor.p},${factor.q}) torus knot group`,
      };
  }
}
