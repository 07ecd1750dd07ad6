import { InputError, LimitError } from "../errors.ts";
import { crossingOf, diagramFromWalks, isClassical, isOver, type LinkDiagram } from "./diagram.ts";

/** The work grows with the square of the number of crossings. */
const MAX_CROSSINGS = 10_000;

/**
 * Draws a knot in the plane from the order of its strands alone, by finding the sign of each crossing.
 *
 * Give a crossing the side from which the other strand comes at its even-numbered visit. Two crossings whose visits
 * alternate have the same side exactly if an odd number of crossings alternate with both (Rosenstiehl, 1976). That
 * leaves the reflection of each prime summand open; its first crossing is made positive.
 */
export function realise(walk: readonly number[]): LinkDiagram {
  const count = walk.length / 2;
  if (count > MAX_CROSSINGS)
    throw new LimitError(
      "A code without signs is limited to 10,000 crossings. Use a PD or oriented Gauss code.",
    );
  const visits = Array.from({ length: count }, (): number[] => []);
  walk.forEach((strand, time) => visits[crossingOf(strand)].push(time));
  const alternate = ([start, stop]: number[], [first, second]: number[]): boolean =>
    (start < first && first < stop) !== (start < second && second < stop);
  const evenOver = visits.map(([first, second]) => (isOver(walk[first % 2 === 0 ? first : second]) ? 1 : -1));
  const sides = visits.map(() => 0);
  for (const seed of walk.map(crossingOf)) {
    if (sides[seed] !== 0) continue;
    sides[seed] = evenOver[seed];
    for (const queue = [seed]; queue.length > 0;) {
      const known = queue.pop()!;
      const across = visits.flatMap((times, other) => (alternate(visits[known], times) ? [other] : []));
      for (const other of across.filter((crossing) => sides[crossing] === 0)) {
        const common = across.filter((third) => alternate(visits[other], visits[third])).length;
        sides[other] = common % 2 === 1 ? sides[known] : -sides[known];
        queue.push(other);
      }
    }
  }
  const diagram = diagramFromWalks(
    sides.map((side, crossing) => side * evenOver[crossing]),
    [walk],
  );
  if (isClassical(diagram)) return diagram;
  throw new InputError(
    "No knot in the plane meets its crossings in this order. For a virtual knot, use an oriented Gauss code.",
  );
}
