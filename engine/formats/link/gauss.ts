/**
 * Gauss codes list the crossings along a knot, from 1, with a minus sign for passing under. An oriented code also says
 * whether the other strand comes from the right (`<`) or from the left (`>`).
 */
import { crossingOf, diagramFromWalks, isOver, strandAt, type LinkDiagram } from "../../link/diagram.ts";
import { realise } from "../../link/realise.ts";
import { quoted } from "../../words.ts";
import { faultAt, integerOf, knotWalk, tokensOf, type Token } from "./tokens.ts";

export function fromGauss(code: string): LinkDiagram {
  const tokens = tokensOf(code);
  return realise(checkedWalk(tokens, tokens.map(integerOf)));
}

export function fromOrientedGauss(code: string): LinkDiagram {
  const tokens = tokensOf(code);
  const numbers = tokens.map((token) => {
    if (/^[+-][<>]\d+$/.test(token.text)) return Number(token.text.replace(/[<>]/, ""));
    throw faultAt(token, `${quoted(token.text)} is not a step of an oriented Gauss code, such as +<3.`);
  });
  const walk = checkedWalk(tokens, numbers);
  const signs: number[] = [];
  walk.forEach((strand, at) => {
    const sign = (tokens[at].text[1] === "<") === isOver(strand) ? 1 : -1;
    if ((signs[crossingOf(strand)] ??= sign) !== sign)
      throw faultAt(tokens[at], `crossing ${crossingOf(strand) + 1} needs one < and one >.`);
  });
  return diagramFromWalks(signs, [walk]);
}

function checkedWalk(tokens: readonly Token[], numbers: readonly number[]): number[] {
  const count = Math.ceil(numbers.length / 2);
  const seen = new Set<number>();
  const way = (number: number): string => `${number > 0 ? "over" : "under"} crossing ${Math.abs(number)}`;
  numbers.forEach((number, at) => {
    if (number === 0 || Math.abs(number) > count)
      throw faultAt(
        tokens[at],
        `there is no crossing ${Math.abs(number)}; a code of this length has 1 to ${count}.`,
      );
    if (seen.has(number)) throw faultAt(tokens[at], `the knot passes ${way(number)} a second time.`);
    seen.add(number);
  });
  const lone = numbers.findIndex((number) => !seen.has(-number));
  if (lone >= 0) throw faultAt(tokens[lone], `the knot never passes ${way(-numbers[lone])}.`);
  return numbers.map((number) => strandAt(Math.abs(number) - 1, number > 0));
}

export function gaussCode(diagram: LinkDiagram): string {
  return knotWalk(diagram, "a Gauss code")
    .map((strand) => `${isOver(strand) ? "" : "-"}${crossingOf(strand) + 1}`)
    .join(" ");
}

export function orientedGaussCode(diagram: LinkDiagram): string {
  return knotWalk(diagram, "a Gauss code")
    .map((strand) => {
      const fromRight = diagram.signs[crossingOf(strand)] > 0 === isOver(strand);
      return `${isOver(strand) ? "+" : "-"}${fromRight ? "<" : ">"}${crossingOf(strand) + 1}`;
    })
    .join(" ");
}
