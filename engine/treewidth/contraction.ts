/**
 * The shape of a dynamic program over a decomposition. Vertices (tetrahedra, crossings) carry *wires* (edges, arcs).
 * As each vertex is eliminated, it is merged with the clusters of eliminated vertices that it is next to. A cluster's
 * table has a row for each state of its *open* wires, those that also reach outside it; a bag bounds their number.
 */
import { LimitError } from "../errors.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import type { Graph } from "./graph.ts";
import { greedyAttempt, greedyElimination } from "./greedy.ts";

export interface Network {
  readonly graph: Graph;
  /** By vertex. A wire is listed once for each of its ends there. */
  readonly wires: readonly (readonly number[])[];
  readonly wireCount: number;
  /** About how many rows a cluster's table has. */
  readonly rows: (cluster: Cluster) => number;
}

export interface Cluster {
  /** The vertex whose elimination made it. */
  readonly vertex: number;
  /** Two earlier clusters, or null for the vertex alone. */
  readonly parts: readonly [Cluster, Cluster] | null;
  readonly open: readonly number[];
  /** For each open wire, how many of its ends are inside. */
  readonly ends: readonly number[];
  /** The wires whose last ends came together here. */
  readonly closed: readonly number[];
}

export interface Plan {
  /** Parts come before their unions. A connected component ends as a cluster with no open wires. */
  readonly clusters: readonly Cluster[];
  readonly rows: readonly number[];
  readonly totalRows: number;
}

export function planContraction(network: Network, order: readonly number[]): Plan {
  const { graph, wires } = network;
  const totals = Array.from({ length: network.wireCount }, () => 0);
  for (const list of wires) for (const wire of list) totals[wire]++;
  const tally = new WireTally(totals);
  const clusters: Cluster[] = [];
  // By vertex: the cluster that its elimination left, and a later vertex whose cluster took that in.
  const left: (Cluster | null)[] = graph.map(() => null);
  const takenBy = graph.map((_, vertex) => vertex);
  for (const vertex of order) {
    for (const wire of wires[vertex]) tally.add(wire, 1);
    let cluster = tally.take(vertex, null);
    clusters.push(cluster);
    for (let other of graph[vertex]) {
      while (takenBy[other] !== other) other = takenBy[other] = takenBy[takenBy[other]];
      const earlier = left[other];
      if (!earlier) continue;
      takenBy[other] = vertex;
      clusters.push((cluster = tally.merge(vertex, earlier, cluster)));
    }
    left[vertex] = cluster;
  }
  const rows = clusters.map(network.rows);
  return { clusters, rows, totalRows: rows.reduce((sum, count) => sum + count, 0) };
}

class WireTally {
  readonly #totals: readonly number[];
  readonly #counts: number[];
  #wires: number[] = [];

  constructor(totals: readonly number[]) {
    this.#totals = totals;
    this.#counts = totals.map(() => 0);
  }

  add(wire: number, ends: number): void {
    if (this.#counts[wire] === 0) this.#wires.push(wire);
    this.#counts[wire] += ends;
  }

  merge(vertex: number, first: Cluster, second: Cluster): Cluster {
    for (const { open, ends } of [first, second])
      for (let at = 0; at < open.length; at++) this.add(open[at], ends[at]);
    return this.take(vertex, [first, second]);
  }

  take(vertex: number, parts: Cluster["parts"]): Cluster {
    const open: number[] = [];
    const ends: number[] = [];
    const closed: number[] = [];
    for (const wire of this.#wires) {
      if (this.#counts[wire] === this.#totals[wire]) closed.push(wire);
      else ends[open.push(wire) - 1] = this.#counts[wire];
      this.#counts[wire] = 0;
    }
    this.#wires = [];
    return { vertex, parts, open, ends, closed };
  }
}

const MAX_ATTEMPTS = 200;
/** Planning for one vertex costs about as much as filling this many rows. */
const ROWS_PER_VERTEX = 300;
/** Of vertices, over all attempts. */
const PLANNING_BUDGET = 40_000;

/** The cheapest plan among as many decompositions as are worth trying. Refuses one with too large a table. */
export function choosePlan(
  network: Network,
  task: string,
  maxRows: number,
  progress?: ProgressTracker,
): Plan {
  const { graph } = network;
  let best = planContraction(network, greedyAttempt(graph, 0, Infinity, progress).order);
  for (let attempt = 1; attempt < Math.min(MAX_ATTEMPTS, PLANNING_BUDGET / graph.length); attempt++) {
    if (best.totalRows < attempt * graph.length * ROWS_PER_VERTEX || best.totalRows > maxRows ** 2) break;
    const plan = planContraction(network, greedyAttempt(graph, attempt, Infinity, progress).order);
    if (plan.totalRows < best.totalRows) best = plan;
  }
  if (best.rows.some((rows) => rows > maxRows)) throw tooWide(graph, task);
  return best;
}

export function tooWide(graph: Graph, task: string): LimitError {
  const { width } = greedyElimination(graph);
  return new LimitError(
    `The tree decomposition has width ${width}, at which the tables for ${task} would not fit in memory. Simplifying first may lower the width.`,
  );
}

export interface Program<Table> {
  readonly single: (cluster: Cluster) => Table;
  /** `report` takes the share of this merge that is done. */
  readonly merge: (cluster: Cluster, first: Table, second: Table, report: (share: number) => void) => Table;
}

/** Returns the last table of each connected component. Progress goes by the rows expected. */
export function contract<Table>(plan: Plan, program: Program<Table>, progress?: ProgressTracker): Table[] {
  const tables = new Map<Cluster, Table>();
  const take = (cluster: Cluster): Table => {
    const table = tables.get(cluster)!;
    tables.delete(cluster);
    return table;
  };
  let done = 0;
  plan.clusters.forEach((cluster, at) => {
    const report = (share: number): void => progress?.advance(done + share * plan.rows[at], plan.totalRows);
    const { parts } = cluster;
    report(0);
    tables.set(
      cluster,
      parts ? program.merge(cluster, take(parts[0]), take(parts[1]), report) : program.single(cluster),
    );
    done += plan.rows[at];
  });
  return [...tables.values()];
}
