/**
 * The shape of a dynamic program over a decomposition. Vertices (tetrahedra, crossings) carry *wires* (edges, arcs).
 * As each vertex is eliminated, it is merged with the clusters of eliminated vertices that it is next to. A cluster's
 * table has a row for each state of its *open* wires, those that also reach outside it; a bag bounds their number.
 */
import { LimitError } from "../errors.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { filled } from "../maths/bits.ts";
import { UnionFind } from "../maths/union-find.ts";
import type { Graph } from "../treewidth/graph.ts";
import { sweepOrder } from "./sweep.ts";
import { greedyAttempt, greedyElimination } from "../treewidth/greedy.ts";

export interface Network {
  readonly graph: Graph;
  /** The wires at each vertex. A wire is listed once for each of its ends there. */
  readonly wires: readonly (readonly number[])[];
  readonly wireCount: number;
  /** About how many rows a cluster's table has. */
  readonly rows: (cluster: Cluster) => number;
  /** About how many pairs of rows are multiplied to make a cluster's table from those of its parts. */
  readonly work: (cluster: Cluster) => number;
}

export interface Cluster {
  /** The vertex whose elimination made the cluster. */
  readonly vertex: number;
  /** The two earlier clusters of which this is the union, or null if it is the vertex alone. */
  readonly parts: readonly [Cluster, Cluster] | null;
  readonly open: readonly number[];
  /** For each open wire, how many of its ends are inside. */
  readonly ends: readonly number[];
  /** The wires whose last ends came together here. */
  readonly closed: readonly number[];
}

export interface ContractionPlan {
  /** Parts come before their unions. A connected component ends as a cluster with no open wires. */
  readonly clusters: readonly Cluster[];
  /** The work that each cluster is expected to take. */
  readonly work: readonly number[];
  readonly totalWork: number;
}

export function planContraction(network: Network, order: readonly number[]): ContractionPlan {
  const { graph, wires } = network;
  const totals = filled(network.wireCount, 0);
  for (const list of wires) for (const wire of list) totals[wire]++;
  const tally = new WireTally(totals);
  const clusters: Cluster[] = [];
  const joined = new UnionFind(graph.length);
  // Each set of eliminated vertices that have been joined has its cluster here, under its representative.
  const clusterOf: (Cluster | null)[] = graph.map(() => null);
  for (const vertex of order) {
    for (const wire of wires[vertex]) tally.add(wire, 1);
    let cluster = tally.take(vertex, null);
    clusters.push(cluster);
    for (const other of graph[vertex]) {
      const earlier = clusterOf[joined.find(other)];
      if (earlier && joined.unite(other, vertex))
        clusters.push((cluster = tally.merge(vertex, earlier, cluster)));
    }
    clusterOf[joined.find(vertex)] = cluster;
  }
  const work = clusters.map(network.work);
  return { clusters, work, totalWork: work.reduce((sum, count) => sum + count, 0) };
}

class WireTally {
  readonly #totals: readonly number[];
  readonly #counts: number[];
  #wires: number[] = [];

  constructor(totals: readonly number[]) {
    this.#totals = totals;
    this.#counts = filled(totals.length, 0);
  }

  add(wire: number, ends: number): void {
    if (this.#counts[wire] === 0) this.#wires.push(wire);
    this.#counts[wire] += ends;
  }

  merge(vertex: number, first: Cluster, second: Cluster): Cluster {
    for (let at = 0; at < first.open.length; at++) this.add(first.open[at], first.ends[at]);
    for (let at = 0; at < second.open.length; at++) this.add(second.open[at], second.ends[at]);
    return this.take(vertex, [first, second]);
  }

  take(vertex: number, parts: Cluster["parts"]): Cluster {
    const open: number[] = [];
    const ends: number[] = [];
    const closed: number[] = [];
    for (const wire of this.#wires) {
      if (this.#counts[wire] === this.#totals[wire]) closed.push(wire);
      else {
        open.push(wire);
        ends.push(this.#counts[wire]);
      }
      this.#counts[wire] = 0;
    }
    this.#wires = [];
    return { vertex, parts, open, ends, closed };
  }
}

/** All attempts at a plan may order this many vertices between them, which takes about a second. */
const PLANNING_BUDGET = 200_000;
/** Each attempt is charged this many vertices more, which holds a small graph to 2,000 attempts. */
const ATTEMPT_OVERHEAD = 100;

export interface ContractionTask {
  /** The name of what is computed, as it reads within a sentence. */
  readonly name: string;
  readonly maxRows: number;
  /** Planning for one vertex costs about as much as this many products of rows. */
  readonly workPerVertex: number;
}

/** Returns the cheapest plan among as many as are worth trying. Refuses if all have too large a table. */
export function choosePlan(
  network: Network,
  task: ContractionTask,
  progress?: ProgressTracker,
): ContractionPlan {
  const { graph } = network;
  let best: ContractionPlan | null = null;
  const attempts = Math.max(2, PLANNING_BUDGET / (graph.length + ATTEMPT_OVERHEAD));
  for (let attempt = 0; attempt < attempts; attempt++) {
    progress?.poll();
    // One order in four is greedy, and the others are sweeps.
    const order =
      attempt % 4 === 1
        ? greedyAttempt(graph, attempt >> 2, Infinity, progress).order
        : sweepOrder(graph, attempt);
    const plan = planContraction(network, order);
    const fits =
      plan.totalWork <= task.maxRows ||
      plan.clusters.every((cluster) => network.rows(cluster) <= task.maxRows);
    if (fits && (!best || plan.totalWork < best.totalWork)) best = plan;
    if (best && best.totalWork <= (attempt + 1) * graph.length * task.workPerVertex) break;
  }
  if (!best) throw tooWide(graph, task);
  return best;
}

export function tooWide(graph: Graph, task: ContractionTask): LimitError {
  const { width } = greedyElimination(graph);
  return new LimitError(
    `The tree decomposition has width ${width}, at which the tables for ${task.name} would not fit in memory. Simplifying first may lower the width.`,
  );
}

export interface TableProgram<Table> {
  readonly single: (cluster: Cluster) => Table;
  /** `report` takes the share of this merge that is done. */
  readonly merge: (cluster: Cluster, first: Table, second: Table, report: (share: number) => void) => Table;
}

/** Returns the last table of each connected component. Progress goes by the work expected. */
export function contract<Table>(
  plan: ContractionPlan,
  program: TableProgram<Table>,
  progress?: ProgressTracker,
): Table[] {
  const tables = new Map<Cluster, Table>();
  const take = (cluster: Cluster): Table => {
    const table = tables.get(cluster)!;
    tables.delete(cluster);
    return table;
  };
  let done = 0;
  plan.clusters.forEach((cluster, at) => {
    const report = (share: number): void => progress?.advance(done + share * plan.work[at], plan.totalWork);
    const { parts } = cluster;
    report(0);
    tables.set(
      cluster,
      parts ? program.merge(cluster, take(parts[0]), take(parts[1]), report) : program.single(cluster),
    );
    done += plan.work[at];
  });
  return [...tables.values()];
}
