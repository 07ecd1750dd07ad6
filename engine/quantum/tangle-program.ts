/** What the programs for link polynomials share. A cluster is a tangle, and its table has a polynomial for each state. */
import type { Integer } from "../maths/integer.ts";
import { addProductTo, ONE, powersOf, product, type Laurent } from "../maths/laurent.ts";
import { countLoneCircles, endsAround, type LinkDiagram } from "../link/diagram.ts";
import type { Cluster, Network } from "./contraction.ts";
import { diagramGraph } from "../treewidth/graph.ts";

/** Over all the polynomials in one table: about a gigabyte. */
const MAX_TERMS = 16_000_000;
const MAX_ROWS = 1_000_000;

export interface TangleRow {
  /** Open arcs, in pairs that are joined inside the tangle. */
  readonly state: readonly number[];
  readonly value: Laurent;
}

/** A crossing is merged with the empty tangle, to join those of its arcs that lead back to it. */
export const EMPTY_TANGLE: TangleRow[] = [{ state: [], value: ONE }];

export class TangleTable {
  readonly #rows = new Map<string, TangleRow & { value: Map<number, Integer> }>();
  readonly #uncounted: number;
  readonly #loopPowers: (count: number) => Laurent;
  readonly #overflow: () => Error;
  #terms = 0;

  constructor({ open }: Cluster, loopPowers: (count: number) => Laurent, overflow: () => Error) {
    // A tangle with no open arcs leaves one loop uncounted, since a lone circle has the value 1.
    this.#uncounted = open.length === 0 ? 1 : 0;
    this.#loopPowers = loopPowers;
    this.#overflow = overflow;
  }

  /** Adds to a state's row the product of two polynomials and the value of some closed loops. */
  add(state: readonly number[], loops: number, first: Laurent, second: Laurent): void {
    const counted = loops - this.#uncounted;
    const key = state.join();
    let row = this.#rows.get(key);
    if (!row) this.#rows.set(key, (row = { state: state.slice(), value: new Map() }));
    this.#terms -= row.value.size;
    addProductTo(row.value, first, counted === 0 ? second : product(second, this.#loopPowers(counted)));
    if ((this.#terms += row.value.size) > MAX_TERMS || this.#rows.size > MAX_ROWS) throw this.#overflow();
  }

  rows(): TangleRow[] {
    return [...this.#rows.values()].filter((row) => row.value.size > 0);
  }
}

/** `rows` is given the number of strands that run through a tangle. */
export function tangleNetwork(diagram: LinkDiagram, rows: (strands: number) => number): Network {
  const rowsOf = ({ open }: Cluster): number => rows(open.length / 2);
  return {
    graph: diagramGraph(diagram),
    wires: endsAround(diagram).map((ends) => ends.map((end) => end >> 1)),
    wireCount: diagram.next.length,
    rows: rowsOf,
    work: (cluster) =>
      Math.max(rowsOf(cluster), cluster.parts ? rowsOf(cluster.parts[0]) * rowsOf(cluster.parts[1]) : 0),
  };
}

/** The value of a whole diagram, from those of its connected pieces, in each of which one loop went uncounted. */
export function splitUnion(diagram: LinkDiagram, pieces: readonly TangleRow[][], loop: Laurent): Laurent {
  const loops = pieces.length + countLoneCircles(diagram);
  if (loops === 0) return new Map();
  return pieces.reduce(
    (value, rows) => product(value, rows[0]?.value ?? new Map()),
    powersOf(loop)(loops - 1),
  );
}

/** `factor(1) × … × factor(count)`. */
export function productUpTo(count: number, factor: (term: number) => number): number {
  let result = 1;
  for (let term = 1; term <= count; term++) result *= factor(term);
  return result;
}
