import type { Permutation } from "../maths/permutation.ts";
import { isUnknown } from "../unknown.ts";

export const BOUNDARY = -1;

/**
 * What a triangulation is made of, and what arrives when one is sent to another thread.
 *
 * With n = dimension + 1, facet f of simplex s is the one opposite vertex f, and has the *port* s n + f.
 * Its gluing takes the vertices of s to those of its neighbour, and f to the neighbour's facet.
 */
export interface TriangulationData {
  readonly dimension: number;
  /** The simplex on the other side of each port, or `BOUNDARY`. */
  readonly neighbours: Int32Array;
  /** The n images of each port's gluing, one port after another; zeros on the boundary. */
  readonly gluings: Uint8Array;
  /** The description of each simplex that has one. */
  readonly descriptions?: ReadonlyMap<number, string>;
  /** In each simplex's mask, bit f locks facet f, and bit n the simplex. The table is absent when nothing is locked. */
  readonly locks?: Uint32Array;
  /** Only a SnapPea triangulation has this. The record of each edit says whether it is kept. */
  readonly peripheral?: Peripheral;
}

/** The slope `meridians` × meridian + `longitudes` × longitude. (0, 0) leaves a cusp unfilled. */
export type Filling = readonly [meridians: number, longitudes: number];

/** Numbered cusps, each with a meridian, a longitude and a filling. */
export interface Peripheral {
  /** The cusp at each 4 × tetrahedron + vertex, or −1 at a finite vertex. */
  readonly cuspAt: Int32Array;
  /** Each tetrahedron has 64 numbers, as in a SnapPea file: see `hyperbolic/cusp-cover.ts`. */
  readonly curves: Int32Array;
  readonly fillings: readonly Filling[];
}

export interface Facet {
  readonly simplex: number;
  readonly facet: number;
}

/** An immutable value. Build one with `TriangulationBuilder`; the constructor trusts its data. */
export class Triangulation implements TriangulationData {
  readonly dimension: number;
  readonly size: number;
  readonly neighbours: Int32Array;
  readonly gluings: Uint8Array;
  readonly descriptions: ReadonlyMap<number, string> | undefined;
  readonly locks: Uint32Array | undefined;
  readonly peripheral: Peripheral | undefined;
  #derived: Map<string, unknown> | undefined;
  #invariants: Map<string, unknown> | undefined;

  constructor(data: TriangulationData) {
    this.dimension = data.dimension;
    this.size = data.neighbours.length / (data.dimension + 1);
    this.neighbours = data.neighbours;
    this.gluings = data.gluings;
    this.descriptions = data.descriptions;
    this.locks = data.locks;
    this.peripheral = data.peripheral;
  }

  /** The simplex across a facet, or `BOUNDARY`. */
  neighbour(simplex: number, facet: number): number {
    return this.neighbours[simplex * (this.dimension + 1) + facet];
  }

  /** The vertex of the neighbour that `vertex` meets across a glued facet. */
  image(simplex: number, facet: number, vertex: number): number {
    const corners = this.dimension + 1;
    return this.gluings[(simplex * corners + facet) * corners + vertex];
  }

  /** The gluing of a glued facet. */
  gluing(simplex: number, facet: number): Permutation {
    const corners = this.dimension + 1;
    const start = (simplex * corners + facet) * corners;
    const images: number[] = [];
    for (let vertex = 0; vertex < corners; vertex++) images.push(this.gluings[start + vertex]);
    return images;
  }

  /** The facet that this one is glued to, if any. */
  partner(simplex: number, facet: number): Facet | null {
    const neighbour = this.neighbour(simplex, facet);
    return neighbour === BOUNDARY ? null : { simplex: neighbour, facet: this.image(simplex, facet, facet) };
  }

  /** The port that this one is glued to, or `BOUNDARY`. */
  partnerPort(port: number): number {
    const corners = this.dimension + 1;
    const neighbour = this.neighbours[port];
    return neighbour === BOUNDARY
      ? BOUNDARY
      : neighbour * corners + this.gluings[port * corners + (port % corners)];
  }

  /** Whether some cusp has a Dehn filling, so that the gluings alone describe another manifold. */
  get isFilled(): boolean {
    return this.peripheral?.fillings.some((filling) => filling.some(Boolean)) ?? false;
  }

  description(simplex: number): string {
    return this.descriptions?.get(simplex) ?? "";
  }

  lockMask(simplex: number): number {
    return this.locks?.[simplex] ?? 0;
  }

  isFacetLocked(simplex: number, facet: number): boolean {
    return (this.lockMask(simplex) & (1 << facet)) !== 0;
  }

  isSimplexLocked(simplex: number): boolean {
    return this.isFacetLocked(simplex, this.dimension + 1);
  }

  /** Computes something once and keeps it with the value, where it cannot go stale. A key has one type. */
  derived<Value>(key: string, compute: () => Value): Value {
    this.#derived ??= new Map();
    if (!this.#derived.has(key)) this.#derived.set(key, compute());
    return this.#derived.get(key) as Value;
  }

  /**
   * As `derived`, for what depends on the manifold alone and so may be handed on. It must not refer to simplices,
   * faces or an orientation. Null and `Unknown` are not handed on.
   */
  invariant<Value>(key: string, compute: () => Value): Value {
    this.#invariants ??= new Map();
    if (!this.#invariants.has(key)) this.#invariants.set(key, compute());
    return this.#invariants.get(key) as Value;
  }

  get hasInvariants(): boolean {
    return Boolean(this.#invariants?.size);
  }

  /** Takes over what is known of another triangulation of the same manifold. What is unknown there may be found here. */
  inheritInvariants(source: Triangulation): void {
    // What is known of a SnapPea triangulation may depend on its fillings.
    if (source.peripheral || this.peripheral) return;
    source.#invariants?.forEach((value, key) => {
      if (value !== null && !isUnknown(value)) (this.#invariants ??= new Map()).set(key, value);
    });
  }

  /** The same gluings with other peripheral curves and fillings, or with none. */
  withPeripheral(peripheral: Peripheral | undefined): Triangulation {
    if (peripheral === this.peripheral) return this;
    const { dimension, neighbours, gluings, descriptions, locks } = this;
    return new Triangulation({ dimension, neighbours, gluings, descriptions, locks, peripheral });
  }

  /** The same triangulation without its derived data, which is worth dropping from one that is kept for long. */
  bare(): Triangulation {
    return new Triangulation(this);
  }
}
