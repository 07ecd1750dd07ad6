import type { GroupFactor } from "../../../engine/algebra/presentation/group-name.ts";
import type { Presentation } from "../../../engine/algebra/presentation/presentation.ts";
import type { Word } from "../../../engine/algebra/presentation/word.ts";
import { superscript } from "../../../engine/words.ts";
import { groupAsText, subscript } from "../../components/group-notation.ts";

type Style = "shown" | "plain" | "tex";

/** Letters while they last, and otherwise g₀, g₁, and so on. */
export function generatorName(generator: number, count: number, style: Style = "shown"): string {
  if (count <= 26) return String.fromCharCode(97 + generator);
  return `g${{ shown: subscript(generator), plain: `${generator}`, tex: `_{${generator}}` }[style]}`;
}

export function spellWord(word: Word, count: number, style: Style): string {
  const syllables = word.map(([generator, exponent]) => {
    const power = exponent === 1 ? "" : style === "tex" ? `^{${exponent}}` : `^${exponent}`;
    return generatorName(generator, count, style) + power;
  });
  return syllables.join(" ") || "1";
}

export function spellPresentation({ generators, relations }: Presentation, style: "plain" | "tex"): string {
  const names = Array.from({ length: generators }, (_, generator) =>
    generatorName(generator, generators, style),
  ).join(", ");
  const words = relations.map((word) => spellWord(word, generators, style)).join(", ");
  return style === "tex" ? `\\langle ${names} \\mid ${words} \\rangle` : `< ${names} | ${words} >`;
}

/** The free product of the factors, for reading. */
export function nameOfGroup(factors: readonly GroupFactor[]): string {
  const names = factors.map(nameOfFactor);
  return (
    (names.length > 1 ? names.map((name) => (name.includes(" ") ? `(${name})` : name)) : names).join(" ∗ ") ||
    "the trivial group"
  );
}

function nameOfFactor(factor: GroupFactor): string {
  switch (factor.kind) {
    case "free":
      return factor.rank === 1 ? "Z" : `the free group of rank ${factor.rank}`;
    case "abelian": {
      const { rank, torsion } = factor.group;
      const free = rank > 0 ? [`Z${rank > 1 ? superscript(rank) : ""}`] : [];
      return [...free, ...torsion.map((order) => groupAsText(`Z_${order}`))].join(" ⊕ ");
    }
    case "finite":
      return `a non-abelian group of order ${factor.order}`;
    case "surface":
      if (!factor.orientable && factor.genus === 2) return "the Klein bottle group";
      return `the group of the ${factor.orientable ? "" : "non-"}orientable surface of genus ${factor.genus}`;
    case "torus-knot":
      return `the group of the (${factor.p}, ${factor.q}) torus knot`;
  }
}
