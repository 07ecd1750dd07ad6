/** Disjoint sets of 0, …, size − 1, each represented by its least member. */
export class UnionFind {
  /** The number of sets. */
  count: number;
  readonly #parents: Int32Array;

  constructor(size: number) {
    this.count = size;
    this.#parents = new Int32Array(size);
    for (let item = 0; item < size; item++) this.#parents[item] = item;
  }

  find(item: number): number {
    const parents = this.#parents;
    let root = item;
    while (parents[root] !== root) root = parents[root] = parents[parents[root]];
    return root;
  }

  /** Joins the sets of two items, and returns whether they were apart. */
  unite(first: number, second: number): boolean {
    const firstRoot = this.find(first);
    const secondRoot = this.find(second);
    if (firstRoot === secondRoot) return false;
    this.#parents[Math.max(firstRoot, secondRoot)] = Math.min(firstRoot, secondRoot);
    this.count--;
    return true;
  }
}
