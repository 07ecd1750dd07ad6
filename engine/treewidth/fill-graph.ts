import { LimitError } from "../errors.ts";
import { addBit, countBits, countMembers, hasBit, lowestBit, withRoom, wordsFor } from "../maths/bits.ts";
import type { Graph } from "./graph.ts";

/** Each fill edge is held at both its ends, so this many take about half a gigabyte. */
const MAX_FILL_EDGES = 30_000_000;
const UNSEEN = -1;

interface FillObserver {
  /** This is called after each change to a vertex's fill or degree, before any other vertex changes. */
  readonly onChange?: (vertex: number) => void;
  readonly onFill?: (first: number, second: number) => void;
}

/**
 * A graph under elimination that knows each vertex's *fill*: the number of pairs of its neighbours that are not joined.
 *
 * An elimination changes the fill only of the neighbours, which become a clique, and of vertices next to those. Each
 * of these gets a row of bits that says which of the clique it meets, so pairs are counted 32 at a time.
 */
export class FillGraph {
  readonly degrees: number[];
  readonly fills: number[];
  /** A measure of the time spent, which is the same on every machine. */
  work = 0;
  /** Eliminated vertices are dropped from a list when it is next read. */
  readonly #lists: number[][];
  readonly #gone: boolean[];
  /** The row of each vertex during one elimination. The clique has the first rows. */
  readonly #rowOf: number[];
  #rows = new Int32Array(16);
  #fillEdges = 0;

  constructor(graph: Graph) {
    this.#lists = graph.map((list) => list.slice());
    this.degrees = graph.map((list) => list.length);
    this.fills = initialFills(graph);
    this.#gone = graph.map(() => false);
    this.#rowOf = graph.map(() => UNSEEN);
  }

  eliminate(vertex: number, observer: FillObserver): void {
    const clique = this.#neighbours(vertex);
    this.#gone[vertex] = true;
    this.#lists[vertex] = [];
    this.work += clique.length + 1;
    if (this.fills[vertex] > 0) return this.#complete(clique, this.fills[vertex], observer);
    for (const member of clique) {
      this.fills[member] -= this.degrees[member]-- - clique.length;
      observer.onChange?.(member);
    }
  }

  #neighbours(vertex: number): number[] {
    const list = this.#lists[vertex];
    if (list.length === this.degrees[vertex]) return list;
    let kept = 0;
    for (let at = 0; at < list.length; at++) if (!this.#gone[list[at]]) list[kept++] = list[at];
    list.length = kept;
    return list;
  }

  #complete(clique: readonly number[], missing: number, observer: FillObserver): void {
    if ((this.#fillEdges += missing) > MAX_FILL_EDGES) {
      throw new LimitError(
        `At width ${clique.length} or more, the graph is past the limit of 30 million fill edges.`,
      );
    }
    const words = wordsFor(clique.length);
    const near = this.#markRows(clique, words);
    const changes = this.#countChanges(clique, near.length, words);
    for (let row = 0; row < near.length; row++) {
      const vertex = near[row];
      this.#rowOf[vertex] = UNSEEN;
      if (row < clique.length) this.#addFill(clique, row, words, observer);
      else if (changes[row] === 0) continue;
      this.fills[vertex] += changes[row];
      observer.onChange?.(vertex);
    }
  }

  /** Gives a row of bits to each vertex in or next to the clique, and returns the vertex of each row. */
  #markRows(clique: readonly number[], words: number): number[] {
    const rowOf = this.#rowOf;
    const near = clique.slice();
    for (let row = 0; row < clique.length; row++) rowOf[clique[row]] = row;
    for (const member of clique) {
      this.degrees[member]--;
      for (const other of this.#lists[member])
        if (rowOf[other] === UNSEEN && !this.#gone[other]) rowOf[other] = near.push(other) - 1;
    }
    const rows = (this.#rows = withRoom(this.#rows, near.length * words));
    rows.fill(0, 0, near.length * words);
    for (let row = 0; row < clique.length; row++) {
      const list = this.#neighbours(clique[row]);
      for (let at = 0; at < list.length; at++) addBit(rows, rowOf[list[at]] * words, row);
      this.work += list.length * (words + 2);
    }
    return near;
  }

  #countChanges(clique: readonly number[], count: number, words: number): number[] {
    const rows = this.#rows;
    const changes: number[] = [];
    const gained: number[] = [];
    for (let row = 0; row < count; row++) {
      const start = row * words;
      const met = countMembers(rows, start, words);
      let joinedTwice = 0;
      for (let word = 0; word < words; word++) {
        for (let rest = rows[start + word]; rest !== 0; rest &= rest - 1) {
          const member = 32 * word + lowestBit(rest);
          let shared = 0;
          for (let at = 0; at < words; at++)
            shared += countBits(rows[start + at] & rows[member * words + at]);
          joinedTwice += shared;
          if (row < clique.length) continue;
          // The member's neighbour outside the clique was not joined to the eliminated vertex, and is not joined to
          // those of the member's new neighbours that it does not meet.
          changes[member] += gained[member] - (met - 1 - shared) - 1;
        }
      }
      if (row < clique.length) gained.push(clique.length - 1 - met);
      changes.push((joinedTwice - met * (met - 1)) / 2);
    }
    return changes;
  }

  #addFill(clique: readonly number[], row: number, words: number, { onFill }: FillObserver): void {
    const vertex = clique[row];
    const list = this.#lists[vertex];
    for (let other = 0; other < clique.length; other++) {
      if (other === row || hasBit(this.#rows, row * words, other)) continue;
      list.push(clique[other]);
      if (other > row) onFill?.(vertex, clique[other]);
    }
    this.degrees[vertex] = list.length;
  }
}

/** A vertex's fill is all pairs of its neighbours, less its triangles. Each edge is read from its end of lesser degree. */
function initialFills(graph: Graph): number[] {
  const fills = graph.map(({ length }) => (length * length - length) / 2);
  const markedBy = graph.map(() => UNSEEN);
  graph.forEach((list, vertex) => {
    for (const other of list) markedBy[other] = vertex;
    for (const other of list) {
      if ((graph[other].length - list.length || other - vertex) > 0) continue;
      for (const third of graph[other]) if (markedBy[third] === vertex) fills[third]--;
    }
  });
  return fills;
}
