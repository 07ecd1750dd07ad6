/**
 * Dowker–Thistlethwaite codes. Number the visits to crossings along a knot from 1; the code has the even partner of
 * each odd visit, negated where the even visit passes under. As letters, a, b, … are 2, 4, … and capitals are negative.
 */
import { PreconditionError } from "../../errors.ts";
import { isClassical, isOver, strandAt, type LinkDiagram } from "../../link/diagram.ts";
import { realise } from "../../link/realise.ts";
import { faultAt, integerOf, knotWalk, tokensOf, type Token } from "./tokens.ts";

export function fromDowker(code: string): LinkDiagram {
  const words = tokensOf(code);
  const tokens = words.every(({ text }) => /^[a-z]+$/i.test(text)) ? words.flatMap(lettersAsNumbers) : words;
  const walk: number[] = [];
  tokens.forEach((token, crossing) => {
    const number = integerOf(token);
    const visit = Math.abs(number);
    if (visit % 2 !== 0 || visit === 0 || visit > 2 * tokens.length)
      throw faultAt(
        token,
        `a DT code of this length has the even numbers from 2 to ${2 * tokens.length}, not ${visit}.`,
      );
    if (walk[visit - 1] !== undefined) throw faultAt(token, `${visit} appears twice in the DT code.`);
    walk[2 * crossing] = strandAt(crossing, number < 0);
    walk[visit - 1] = strandAt(crossing, number > 0);
  });
  return realise(walk);
}

function lettersAsNumbers({ text, position }: Token): Token[] {
  return Array.from(text, (letter, at) => ({
    text: `${letter < "a" ? "-" : ""}${2 * (parseInt(letter, 36) - 9)}`,
    position: position + at,
  }));
}

/** As in Regina, the first visit passes under crossing 0. */
export function dowkerCode(diagram: LinkDiagram): string {
  const strands = knotWalk(diagram, "a Dowker–Thistlethwaite code");
  const start = strands.indexOf(strandAt(0, false));
  const walk = [...strands.slice(start), ...strands.slice(0, start)];
  if (!isClassical(diagram)) throw new PreconditionError("A virtual knot has no Dowker–Thistlethwaite code.");
  const visits = walk.slice();
  walk.forEach((strand, time) => (visits[strand] = time + 1));
  return walk
    .filter((_, time) => time % 2 === 0)
    .map((strand) => (isOver(strand) ? -1 : 1) * visits[strand ^ 1])
    .join(" ");
}
