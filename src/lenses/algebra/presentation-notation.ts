import type { Presentation } from "../../../engine/algebra/presentation/presentation.ts";
import type { Word } from "../../../engine/algebra/presentation/word.ts";
import { subscript } from "../../../engine/words.ts";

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
