/** This heap gives the vertices of a graph, least first by two scores that may change, and then by a fixed rank. */
export class VertexHeap {
  readonly #scores: readonly number[];
  readonly #tieScores: readonly number[];
  readonly #ranks: readonly number[];
  readonly #heap: number[] = [];
  readonly #places: number[] = [];

  constructor(scores: readonly number[], tieScores: readonly number[], ranks: readonly number[]) {
    this.#scores = scores;
    this.#tieScores = tieScores;
    this.#ranks = ranks;
    for (let vertex = 0; vertex < scores.length; vertex++) {
      this.#places.push(this.#heap.push(vertex) - 1);
      this.update(vertex);
    }
  }

  pop(): number {
    const least = this.#heap[0];
    const last = this.#heap.pop()!;
    if (last !== least) {
      this.#put(last, 0);
      this.update(last);
    }
    return least;
  }

  /** Call this after changing one vertex's scores, before changing another's. */
  update(vertex: number): void {
    const heap = this.#heap;
    let place = this.#places[vertex];
    for (; place > 0 && this.#before(vertex, heap[(place - 1) >> 1]); place = (place - 1) >> 1)
      this.#put(heap[(place - 1) >> 1], place);
    for (let child = 2 * place + 1; child < heap.length; place = child, child = 2 * place + 1) {
      if (child + 1 < heap.length && this.#before(heap[child + 1], heap[child])) child++;
      if (!this.#before(heap[child], vertex)) break;
      this.#put(heap[child], place);
    }
    this.#put(vertex, place);
  }

  #put(vertex: number, place: number): void {
    this.#heap[place] = vertex;
    this.#places[vertex] = place;
  }

  #before(first: number, second: number): boolean {
    return (
      (this.#scores[first] - this.#scores[second] ||
        this.#tieScores[first] - this.#tieScores[second] ||
        this.#ranks[first] - this.#ranks[second]) < 0
    );
  }
}
