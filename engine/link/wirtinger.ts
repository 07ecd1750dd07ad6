import type { Presentation } from "../algebra/presentation/presentation.ts";
import type { Word } from "../algebra/presentation/word.ts";
import { countLoneCircles, isOver, strandAt, walksOf, type LinkDiagram } from "./diagram.ts";

/**
 * The Wirtinger presentation of a link's group, with nothing cancelled. It has a generator for each stretch of the
 * link between two undercrossings, and a relation for each crossing.
 */
export function wirtingerPresentation(diagram: LinkDiagram): Presentation {
  // Each strand has the generator that arrives there, and the one that leaves.
  const arriving: number[] = [];
  const leaving: number[] = [];
  let generators = 0;
  for (const walk of walksOf(diagram)) {
    const unders = walk.filter((strand) => !isOver(strand)).toSorted((first, second) => first - second);
    const start = Math.max(0, walk.indexOf(unders[0]));
    [...walk.slice(start), ...walk.slice(0, start)].forEach((strand, step) => {
      if (step === 0 || !isOver(strand)) generators++;
      leaving[strand] = arriving[diagram.next[strand]] = generators - 1;
    });
  }
  const relations = diagram.signs.map((sign, crossing): Word => {
    const [over, under] = [leaving[strandAt(crossing, true)], strandAt(crossing, false)];
    const [left, right] = sign > 0 ? [leaving[under], arriving[under]] : [arriving[under], leaving[under]];
    return [
      [over, 1],
      [left, 1],
      [over, -1],
      [right, -1],
    ];
  });
  return { generators: generators + countLoneCircles(diagram), relations };
}
