/**
 * Computes the Jones polynomial exactly, from Kauffman's bracket. Smoothing a tangle leaves loops and a pairing of its
 * open arcs, so a table has a polynomial in A for each pairing (Makowsky and Mariño 2003, "The parametrized complexity
 * of knot polynomials"). Pairings are exponentially many in the width, so a diagram that is too wide is refused.
 */
import { isClassical, writhe, type LinkDiagram } from "../link/diagram.ts";
import { exponentsOf, laurent, monomial, product, type Laurent } from "../maths/laurent.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import type { Network } from "./contraction.ts";
import { productUpTo, skeinPolynomial, tangleNetwork, type SkeinRules } from "./tangle-program.ts";

/** The limit on rows allows twelve strands through a classical tangle, whose ends have 208,012 pairings. */
const TASK = { name: "the Jones polynomial", maxRows: 250_000, workPerVertex: 8 };
const FREE = -1;

/** Pairings that do not cross are counted by the Catalan numbers; in a virtual diagram any pairing may occur. */
export function jonesNetwork(diagram: LinkDiagram): Network {
  const factor = isClassical(diagram)
    ? (term: number) => (4 * term - 2) / (term + 1)
    : (term: number) => 2 * term - 1;
  return tangleNetwork(diagram, (strands) => Math.round(productUpTo(strands, factor)));
}

/** Returns the polynomial in x = √t. The empty link gives 0. */
export function jones(diagram: LinkDiagram, progress?: ProgressTracker): Laurent {
  const twist = writhe(diagram);
  const normalised = product(bracket(diagram, progress), laurent([twist % 2 === 0 ? 1 : -1, -3 * twist]));
  return new Map(
    [...normalised].map(([term, coefficient]) => [monomial(-exponentsOf(term)[0] / 2) + 0, coefficient]),
  );
}

/** Returns Kauffman's bracket in x = A, with the value 1 on a circle. */
export function bracket(diagram: LinkDiagram, progress?: ProgressTracker): Laurent {
  const network = jonesNetwork(diagram);
  const partners = new Int32Array(network.wireCount).fill(FREE);
  const rules: SkeinRules = {
    ...TASK,
    stage: "Jones polynomial",
    network,
    loop: laurent([-1, 2], [-1, -2]),
    resolve(crossing) {
      const [south, east, north, west] = network.wires[crossing];
      return [
        { state: [south, east, north, west], value: laurent([1, 1]) },
        { state: [south, west, north, east], value: laurent([1, -1]) },
      ];
    },
    join({ open }, [firstRows, secondRows], add, report) {
      firstRows.forEach((first, done) => {
        report(done / firstRows.length);
        for (const second of secondRows) {
          const { state, loops } = joinPairs(first.state.concat(second.state), open, partners);
          add(state, loops, first.value, second.value);
        }
      });
    },
  };
  return skeinPolynomial(diagram, rules, progress);
}

/** Joins paths, given by their two ends, wherever they share one. `partners` is scratch space, and is left free. */
function joinPairs(
  pairs: readonly number[],
  open: readonly number[],
  partners: Int32Array,
): { state: number[]; loops: number } {
  const farEnd = (arc: number): number => {
    const far = partners[arc];
    partners[arc] = FREE;
    return far === FREE ? arc : far;
  };
  let loops = 0;
  for (let at = 0; at < pairs.length; at += 2) {
    const closes = pairs[at] === pairs[at + 1] || partners[pairs[at]] === pairs[at + 1];
    const first = farEnd(pairs[at]);
    const second = farEnd(pairs[at + 1]);
    if (closes) loops++;
    else [partners[first], partners[second]] = [second, first];
  }
  const state: number[] = [];
  for (const arc of open) if (arc < partners[arc]) state.push(arc, partners[arc]);
  for (const arc of open) partners[arc] = FREE;
  return { state, loops };
}
