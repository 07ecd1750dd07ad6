/**
 * The Jones polynomial, from Kauffman's bracket. Smoothing every crossing of a tangle leaves loops and a pairing of its
 * open arcs, so a table has a polynomial in A for each pairing (Makowsky and Mariño, 2003).
 */
import { isClassical, writhe, type LinkDiagram } from "../link/diagram.ts";
import { exponentsOf, laurent, monomial, powersOf, product, type Laurent } from "../maths/laurent.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { choosePlan, contract, tooWide, type Cluster, type Network } from "./contraction.ts";
import {
  EMPTY_TANGLE,
  productUpTo,
  splitUnion,
  tangleNetwork,
  TangleTable,
  type TangleRow,
} from "./tangle-program.ts";

const TASK = { name: "the Jones polynomial", maxRows: 250_000, workPerVertex: 8 };
const LOOP = laurent([-1, 2], [-1, -2]);
const FREE = -1;

/** Pairings that do not cross are counted by the Catalan numbers; in a virtual diagram any pairing may occur. */
export function jonesNetwork(diagram: LinkDiagram): Network {
  const factor = isClassical(diagram)
    ? (term: number) => (4 * term - 2) / (term + 1)
    : (term: number) => 2 * term - 1;
  return tangleNetwork(diagram, (strands) => Math.round(productUpTo(strands, factor)));
}

/** In x = √t. The empty link gives 0. */
export function jones(diagram: LinkDiagram, progress?: ProgressTracker): Laurent {
  const twist = writhe(diagram);
  const normalised = product(bracket(diagram, progress), laurent([twist % 2 === 0 ? 1 : -1, -3 * twist]));
  return new Map(
    [...normalised].map(([term, coefficient]) => [monomial(-exponentsOf(term)[0] / 2) + 0, coefficient]),
  );
}

/** In x = A, with the value 1 on a circle. */
export function bracket(diagram: LinkDiagram, progress?: ProgressTracker): Laurent {
  const network = jonesNetwork(diagram);
  const plan = choosePlan(network, TASK, progress);
  const loopsTimes = powersOf(LOOP);
  const partners = new Int32Array(network.wireCount).fill(FREE);

  function merge(
    cluster: Cluster,
    firstRows: TangleRow[],
    secondRows: TangleRow[],
    report: (share: number) => void,
  ): TangleRow[] {
    const table = new TangleTable(cluster, loopsTimes, () => tooWide(network.graph, TASK));
    firstRows.forEach((first, done) => {
      report(done / firstRows.length);
      for (const second of secondRows) {
        const { state, loops } = joinPairs(first.state.concat(second.state), cluster.open, partners);
        table.add(state, loops, first.value, second.value);
      }
    });
    return table.rows();
  }

  function single(cluster: Cluster): TangleRow[] {
    const [south, east, north, west] = network.wires[cluster.vertex];
    const rows = [
      { state: [south, east, north, west], value: laurent([1, 1]) },
      { state: [south, west, north, east], value: laurent([1, -1]) },
    ];
    return merge(cluster, rows, EMPTY_TANGLE, () => undefined);
  }

  progress?.stage("Jones polynomial");
  return splitUnion(diagram, contract(plan, { single, merge }, progress), LOOP);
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
