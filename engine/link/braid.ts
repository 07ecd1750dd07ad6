import { diagramFromWalks, strandAt, type LinkDiagram } from "./diagram.ts";

/**
 * The closure of a braid. In the word, k crosses the strings k and k + 1 positively, counted from 1, and −k negatively.
 */
export function closedBraid(strings: number, word: readonly number[]): LinkDiagram {
  // Each place has the string that starts there, and the one that has come there so far.
  const starting = Array.from({ length: strings }, () => ({ strands: [] as number[], end: 0 }));
  const arrived = starting.slice();
  word.forEach((letter, crossing) => {
    const place = Math.abs(letter) - 1;
    const [left, right] = [arrived[place], arrived[place + 1]];
    left.strands.push(strandAt(crossing, letter > 0));
    right.strands.push(strandAt(crossing, letter < 0));
    [arrived[place], arrived[place + 1]] = [right, left];
  });
  arrived.forEach((string, place) => (string.end = place));
  const unwalked = new Set(starting);
  const walks: number[][] = [];
  for (const first of unwalked) {
    const parts: number[][] = [];
    for (let string = first; unwalked.delete(string); string = starting[string.end])
      parts.push(string.strands);
    walks.push(parts.flat());
  }
  return diagramFromWalks(word.map(Math.sign), walks);
}
