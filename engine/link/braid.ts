import { cyclesOf, identity, inverse, swap } from "../maths/permutation.ts";
import { diagramFromWalks, strandAt, type LinkDiagram } from "./diagram.ts";

/**
 * The closure of a braid. In the word, k crosses the strings k and k + 1 positively, counted from 1, and −k negatively.
 */
export function closedBraid(strings: number, word: readonly number[]): LinkDiagram {
  // Strings are numbered by the place where they start. Each place has the string that has come there so far.
  const arrived = identity(strings);
  const strands = arrived.map((): number[] => []);
  word.forEach((letter, crossing) => {
    const place = Math.abs(letter) - 1;
    strands[arrived[place]].push(strandAt(crossing, letter > 0));
    strands[arrived[place + 1]].push(strandAt(crossing, letter < 0));
    swap(arrived, place, place + 1);
  });
  const walks = cyclesOf(inverse(arrived)).map((cycle) => cycle.flatMap((string) => strands[string]));
  return diagramFromWalks(word.map(Math.sign), walks);
}
