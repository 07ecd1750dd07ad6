/** What the programs for link polynomials share. A cluster is a tangle, and its table has a polynomial for each state. */
import type { Integer } from "../maths/integer.ts";
import { addProductTo, ONE, powersOf, product, type Laurent } from "../maths/laurent.ts";
import { countLoneCircles, endsAround, type LinkDiagram } from "../link/diagram.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { choosePlan, contract, tooWide } from "./contraction.ts";
import type { Cluster, ContractionTask, Network, TableProgram } from "./contraction.ts";
import { diagramGraph } from "../treewidth/graph.ts";

/** One table may have this many terms in all, and this many rows. Either takes about a gigabyte. */
const MAX_TERMS = 16_000_000;
const MAX_ROWS = 1_000_000;

export interface TangleRow {
  /** A state lists the open arcs, in pairs that are joined inside the tangle. */
  readonly state: readonly number[];
  readonly value: Laurent;
}

/** Adds to a state's row the product of two polynomials and the value of some closed loops. */
export type AddTerm = (state: readonly number[], loops: number, first: Laurent, second: Laurent) => void;

/** The rules by which a link polynomial is built up from tangles. */
export interface SkeinRules extends ContractionTask {
  readonly stage: string;
  readonly network: Network;
  /** The factor that each loop after the first brings. */
  readonly loop: Laurent;
  /** Returns the rows of a lone crossing. */
  resolve(crossing: number): TangleRow[];
  /** Adds a term for each way in which rows of two tangles fit together. */
  join(cluster: Cluster, tables: TangleRow[][], add: AddTerm, report: (share: number) => void): void;
}

/** A crossing is merged with the empty tangle, to join those of its arcs that lead back to it. */
const EMPTY_TANGLE: TangleRow[] = [{ state: [], value: ONE }];

export function skeinPolynomial(
  diagram: LinkDiagram,
  rules: SkeinRules,
  progress?: ProgressTracker,
): Laurent {
  const { network } = rules;
  const plan = choosePlan(network, rules, progress);
  const loopPowers = powersOf(rules.loop);

  const merge: TableProgram<TangleRow[]>["merge"] = (cluster, first, second, report) => {
    const rows = new Map<string, TangleRow & { value: Map<number, Integer> }>();
    // A tangle with no open arcs leaves one loop uncounted, since a lone circle has the value 1.
    const uncounted = cluster.open.length === 0 ? 1 : 0;
    let terms = 0;
    const add: AddTerm = (state, loops, one, other) => {
      const counted = loops - uncounted;
      const key = state.join();
      let row = rows.get(key);
      if (!row) rows.set(key, (row = { state: state.slice(), value: new Map() }));
      terms -= row.value.size;
      addProductTo(row.value, one, counted === 0 ? other : product(other, loopPowers(counted)));
      if ((terms += row.value.size) > MAX_TERMS || rows.size > MAX_ROWS) throw tooWide(network.graph, rules);
    };
    rules.join(cluster, [first, second], add, report);
    return [...rows.values()].filter((row) => row.value.size > 0);
  };
  const single = (cluster: Cluster): TangleRow[] =>
    merge(cluster, rules.resolve(cluster.vertex), EMPTY_TANGLE, () => undefined);

  progress?.stage(rules.stage);
  return splitUnion(diagram, contract(plan, { single, merge }, progress), rules.loop);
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
function splitUnion(diagram: LinkDiagram, pieces: readonly TangleRow[][], loop: Laurent): Laurent {
  const loops = pieces.length + countLoneCircles(diagram);
  if (loops === 0) return new Map();
  return pieces.reduce(
    (value, rows) => product(value, rows[0]?.value ?? new Map()),
    powersOf(loop)(loops - 1),
  );
}

/** Returns `factor(1) × … × factor(count)`. */
export function productUpTo(count: number, factor: (term: number) => number): number {
  let result = 1;
  for (let term = 1; term <= count; term++) result *= factor(term);
  return result;
}
