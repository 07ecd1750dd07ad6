/** Whether two presentations give one group cannot be decided, but a few cheap invariants catch most mistakes. */
import { remainder } from "../../maths/integer.ts";
import { allPermutations, compose, rank } from "../../maths/permutation.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import type { AbelianGroup } from "../abelian-group.ts";
import { groupOrder } from "./coset-enumeration.ts";
import { abelianisation, type Presentation } from "./presentation.ts";

const DEGREES = [3, 4, 5];
/** The order of every permutation of up to five points divides this. */
const PERIOD = 60;
/** A count of homomorphisms is not begun if it would multiply more permutations than this. */
const MOST_PRODUCTS = 50_000_000;

export interface GroupDifference {
  readonly invariant: string;
  readonly first: AbelianGroup | number;
  readonly second: AbelianGroup | number;
}

/** An invariant that proves the groups different. Null does not prove them the same. */
export function tellApart(
  first: Presentation,
  second: Presentation,
  progress?: ProgressTracker,
): GroupDifference | null {
  const [ours, theirs] = [abelianisation(first, progress), abelianisation(second, progress)];
  if (ours.rank !== theirs.rank || ours.torsion.join() !== theirs.torsion.join())
    return { invariant: "abelianisation", first: ours, second: theirs };
  const invariants: [string, (group: Presentation) => number | null][] = [
    ["order", (group) => groupOrder(group, progress)],
    ...DEGREES.map((degree): (typeof invariants)[number] => [
      `number of homomorphisms to the symmetric group on ${degree} points`,
      (group) => countHomomorphisms(group, degree, progress),
    ]),
  ];
  for (const [invariant, valueOf] of invariants) {
    const [one, other] = [valueOf(first), valueOf(second)];
    if (one !== null && other !== null && one !== other) return { invariant, first: one, second: other };
  }
  return null;
}

/**
 * Counts the homomorphisms to the symmetric group on up to five points by trying them all, or gives null if they are
 * too many.
 */
export function countHomomorphisms(
  { generators, relations }: Presentation,
  degree: number,
  progress?: ProgressTracker,
): number | null {
  const elements = allPermutations(degree);
  if (elements.length ** generators * (1 + relations.flat().length) > MOST_PRODUCTS) return null;
  const products = elements.map((outer) => elements.map((inner) => rank(compose(outer, inner))));
  const powers = products.map((times) => {
    const list = [0];
    while (list.length < PERIOD) list.push(times[list[list.length - 1]]);
    return list;
  });
  const words = relations.map((word) =>
    word.map(([generator, exponent]) => [generator, (Number(remainder(exponent, PERIOD)) + PERIOD) % PERIOD]),
  );
  const images: number[] = [];
  const holds = (word: number[][]): boolean =>
    word.reduce((value, [generator, exponent]) => products[value][powers[images[generator]][exponent]], 0) ===
    0;
  const countFrom = (generator: number): number => {
    if (generator === generators) return Number(words.every(holds));
    progress?.poll();
    let count = 0;
    for (images[generator] = 0; images[generator] < elements.length; images[generator]++)
      count += countFrom(generator + 1);
    return count;
  };
  return countFrom(0);
}
