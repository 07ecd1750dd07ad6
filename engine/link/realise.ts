import { InputError, LimitError } from "../errors.ts";
import { crossingOf, diagramFromWalks, isClassical, isOver, strandAt, type LinkDiagram } from "./diagram.ts";

/** The work grows with the square of the number of crossings. */
const MAX_CROSSINGS = 10_000;

/**
 * Draws a link in the plane from the order of its strands alone, by finding the sign of each crossing, and refuses an
 * order that no plane diagram has. The reflection of each prime part is left open, so its first crossing is made
 * positive.
 */
export function realise(walks: readonly (readonly number[])[]): { diagram: LinkDiagram; primeParts: number } {
  const count = walks.flat().length / 2;
  if (count > MAX_CROSSINGS)
    throw new LimitError(
      "A code without signs is limited to 10,000 crossings. Use a PD or signed Gauss code.",
    );
  const { signs, primeParts } = planarSigns(asOneWalk(walks, count));
  const diagram = diagramFromWalks(signs.slice(0, count), walks);
  if (!isClassical(diagram))
    throw new InputError(
      `No ${walks.length === 1 ? "knot" : "link"} in the plane meets its crossings in this order. For a virtual one, use a PD or signed Gauss code.`,
    );
  return { diagram, primeParts };
}

/**
 * A knot that lies in the plane in the same ways as the link. A second half twist beside a crossing of two components
 * joins them; the added crossings are numbered from `count`. The pieces of a split link become summands.
 */
function asOneWalk(walks: readonly (readonly number[])[], count: number): number[] {
  const walkThrough = new Map(walks.flatMap((walk) => walk.map((strand) => [strand, walk] as const)));
  const unjoined = new Set(walks);
  const joined: number[] = [];
  let added = count;
  for (const first of unjoined) {
    unjoined.delete(first);
    for (const ahead = first.toReversed(); ahead.length > 0;) {
      const strand = ahead.pop()!;
      joined.push(strand);
      const other = walkThrough.get(strand ^ 1);
      if (!other || !unjoined.delete(other)) continue;
      const after = other.indexOf(strand ^ 1) + 1;
      const twist = strandAt(added++, !isOver(strand));
      ahead.push(...[twist, ...other.slice(after), ...other.slice(0, after), twist ^ 1].reverse());
    }
  }
  return joined;
}

/**
 * The signs with which a knot lies in the plane, if any do, and the number of its prime parts other than kinks.
 *
 * Give a crossing the side from which the other strand comes at its even-numbered visit. Two crossings whose visits
 * alternate have the same side exactly if an odd number of crossings alternate with both (Rosenstiehl 1976,
 * "Solution algébrique du problème de Gauss sur la permutation des points d'intersection d'une ou plusieurs courbes
 * fermées du plan").
 */
function planarSigns(walk: readonly number[]): { signs: number[]; primeParts: number } {
  const visits = Array.from({ length: walk.length / 2 }, (): number[] => []);
  walk.forEach((strand, time) => visits[crossingOf(strand)].push(time));
  const [starts, stops] = [0, 1].map((visit) => Int32Array.from(visits, (times) => times[visit]));
  const isWithin = (time: number, crossing: number): boolean =>
    starts[crossing] < time && time < stops[crossing];
  const alternate = (one: number, other: number): boolean =>
    isWithin(starts[other], one) !== isWithin(stops[other], one);
  const evenOver = visits.map(([first, second]) => (isOver(walk[first % 2 === 0 ? first : second]) ? 1 : -1));
  const crossings = [...visits.keys()];
  const sides = visits.map(() => 0);
  let primeParts = 0;
  for (const seed of walk.map(crossingOf)) {
    if (sides[seed] !== 0) continue;
    sides[seed] = evenOver[seed];
    for (const queue = [seed]; queue.length > 0;) {
      const known = queue.pop()!;
      const across = crossings.filter((other) => alternate(known, other));
      if (known === seed && across.length > 0) primeParts++;
      for (const other of across.filter((crossing) => sides[crossing] === 0)) {
        const common = across.filter((third) => alternate(other, third)).length;
        sides[other] = common % 2 === 1 ? sides[known] : -sides[known];
        queue.push(other);
      }
    }
  }
  return { signs: sides.map((side, crossing) => side * evenOver[crossing]), primeParts };
}
