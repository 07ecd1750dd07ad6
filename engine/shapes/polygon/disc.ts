/**
 * Glues the triangles of a connected surface into a disc that is a simplicial complex, as it must be if it is to be
 * drawn with straight edges. The gluings of a spanning tree give a polygon. Then neighbouring edges of its rim that are
 * glued to each other are zipped up, unless that would make a loop or a double edge. The time is almost linear.
 */
import { UnionFind } from "../../maths/union-find.ts";
import type { Triangulation } from "../../triangulation/triangulation.ts";
import { cornerAcross, cornerAfter, headOf, tailOf } from "./corners.ts";

export interface Disc {
  /** For each port, 1 if its gluing is made. */
  readonly stuck: Uint8Array;
  /** The ports round the outside, anticlockwise. The first starts at vertex 0, the next at vertex 1, and so on. */
  readonly rim: readonly number[];
  /** Each triangle has 1 if its corners 0, 1, 2 run anticlockwise, as those of triangle 0 do, and otherwise −1. */
  readonly turns: Int8Array;
  /** The vertex of the disc at each corner. Those inside come after those of the rim. */
  readonly vertexAt: Int32Array;
  readonly vertexCount: number;
}

/** Makes the gluings of the `tree`, and then zips up what each test allows, one test after another. */
export function discOf(
  surface: Triangulation,
  tree: Uint8Array,
  zips: readonly ((port: number) => boolean)[],
): Disc {
  const gluer = new DiscGluer(surface, tree);
  for (const mayZip of zips) gluer.zip(mayZip);
  return gluer.disc();
}

/** The neighbours of a vertex. The set itself stands for the vertex, so that a merge can keep the larger of two. */
type Joined = Set<Joined>;

class DiscGluer {
  readonly #surface: Triangulation;
  readonly #stuck: Uint8Array;
  readonly #turns: Int8Array;
  /** The ports before and after each port of the rim. */
  readonly #before: Int32Array;
  readonly #after: Int32Array;
  /** Corners that have been glued together make one vertex. */
  readonly #vertices: UnionFind;
  /** For the least corner of each vertex, the vertices that are joined to it. */
  readonly #joined: Joined[] = [];

  constructor(surface: Triangulation, tree: Uint8Array) {
    this.#surface = surface;
    this.#stuck = new Uint8Array(tree.length);
    this.#turns = turnsAlong(surface, tree);
    this.#after = new Int32Array(tree.length).map((_, port) => tailOf(this.#turns, port));
    this.#before = new Int32Array(tree.length).map((_, port) => headOf(this.#turns, port));
    this.#vertices = new UnionFind(tree.length);
    tree.forEach((isInTree, port) => isInTree && !this.#stuck[port] && this.#stick(port));
    for (let corner = 0; corner < tree.length; corner++)
      this.#joinedTo(corner)
        .add(this.#joinedTo(cornerAfter(corner, 1)))
        .add(this.#joinedTo(cornerAfter(corner, 2)));
  }

  /** A zip that is refused is never allowed later, so each one need only look at the pair that it brings together. */
  zip(mayZip: (port: number) => boolean): void {
    const waiting = Array.from(this.#stuck.keys());
    for (const port of waiting) {
      if (this.#stuck[port] || !this.#foldsOnNext(port) || !mayZip(port)) continue;
      const tail = tailOf(this.#turns, port);
      const merged = merge(this.#joinedTo(tail), this.#joinedTo(headOf(this.#turns, this.#after[port])));
      if (!merged) continue;
      waiting.push(this.#before[port]);
      this.#stick(port);
      this.#joined[this.#vertices.find(tail)] = merged;
    }
  }

  disc(): Disc {
    const [stuck, turns] = [this.#stuck, this.#turns];
    const rim = [stuck.indexOf(0)];
    for (let port = this.#after[rim[0]]; port !== rim[0]; port = this.#after[port]) rim.push(port);
    const numbers = new Int32Array(stuck.length).fill(-1);
    let vertexCount = 0;
    for (const port of rim) numbers[this.#vertices.find(tailOf(turns, port))] = vertexCount++;
    const vertexAt = numbers.map((_, corner) => {
      const vertex = this.#vertices.find(corner);
      if (numbers[vertex] < 0) numbers[vertex] = vertexCount++;
      return numbers[vertex];
    });
    return { stuck, rim, turns, vertexAt, vertexCount };
  }

  #foldsOnNext(port: number): boolean {
    const next = this.#after[port];
    return (
      this.#surface.partnerPort(port) === next &&
      cornerAcross(this.#surface, port, headOf(this.#turns, port)) === tailOf(this.#turns, next)
    );
  }

  #joinedTo(corner: number): Joined {
    return (this.#joined[this.#vertices.find(corner)] ??= new Set());
  }

  #stick(port: number): void {
    const other = this.#surface.partnerPort(port);
    this.#stuck[port] = this.#stuck[other] = 1;
    for (const steps of [1, 2]) {
      const corner = cornerAfter(port, steps);
      this.#vertices.unite(corner, cornerAcross(this.#surface, port, corner));
    }
    const [before, after] = [this.#before, this.#after];
    const link = (from: number, to: number): void => void ([after[from], before[to]] = [to, from]);
    link(before[port], after[other]);
    link(before[other], after[port]);
  }
}

/** Makes two vertices one, unless they are joined or have a common neighbour besides the one between them. */
function merge(lost: Joined, kept: Joined): Joined | null {
  if (lost.size > kept.size) return merge(kept, lost);
  let common = 0;
  for (const vertex of lost) if (vertex === kept || (kept.has(vertex) && ++common > 1)) return null;
  for (const vertex of lost) {
    vertex.add(kept).delete(lost);
    kept.add(vertex);
  }
  return kept;
}

/** Neighbours in the tree run along their common edge in opposite directions. */
function turnsAlong(surface: Triangulation, tree: Uint8Array): Int8Array {
  const turns = new Int8Array(surface.size);
  const reached = [0];
  turns[0] = 1;
  for (const triangle of reached) {
    for (let port = 3 * triangle; port < 3 * triangle + 3; port++) {
      const neighbour = surface.neighbours[port];
      if (!tree[port] || turns[neighbour] !== 0) continue;
      const tail = cornerAcross(surface, port, headOf(turns, port));
      turns[neighbour] = tail === cornerAfter(surface.partnerPort(port), 1) ? 1 : -1;
      reached.push(neighbour);
    }
  }
  return turns;
}
