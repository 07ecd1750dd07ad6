import { LimitError } from "../../errors.ts";
import { identity, sign, swap } from "../../maths/permutation.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { faceWord } from "../../words.ts";
import { componentsOf, gluingSigns } from "../components.ts";
import { faceNumbering, type FaceNumbering } from "./face-numbering.ts";
import { IN_BOUNDARY_FACET, LINK_NOT_ORIENTABLE, SELF_IDENTIFIED, type FaceTable } from "./face-table.ts";
import { BOUNDARY, type Triangulation } from "../triangulation.ts";

/** A larger table is refused, since it could take a browser tab down. */
const MAX_TABLE_BYTES = 1_000_000_000;
const NONE = -1;

/** Finds the faces of one dimension by carrying each across the facets that contain it, in time linear in the slots. */
export class FaceSearch {
  readonly #triangulation: Triangulation;
  readonly #faceDimension: number;
  readonly #corners: number;
  readonly #numbering: FaceNumbering;
  readonly #perSimplex: number;
  readonly #gluingSigns: Int8Array;
  readonly #faceAt: Int32Array;
  readonly #mappings: Uint8Array;
  readonly #mappingSigns: Int8Array;
  readonly #embeddings: Int32Array;
  readonly #starts = [0];
  readonly #flags: number[] = [];
  #found = 0;

  constructor(triangulation: Triangulation, faceDimension: number) {
    this.#triangulation = triangulation;
    this.#faceDimension = faceDimension;
    this.#corners = triangulation.dimension + 1;
    this.#numbering = faceNumbering(triangulation.dimension, faceDimension);
    this.#perSimplex = this.#numbering.masks.length;
    const slots = triangulation.size * this.#perSimplex;
    if (slots * (this.#corners + 9) > MAX_TABLE_BYTES) {
      throw new LimitError(
        `Listing the ${faceWord(faceDimension, 2)} would pass the limit of 1 GB of memory.`,
      );
    }
    this.#gluingSigns = gluingSigns(triangulation);
    this.#faceAt = new Int32Array(slots).fill(NONE);
    this.#mappings = new Uint8Array(slots * this.#corners);
    this.#mappingSigns = new Int8Array(slots);
    this.#embeddings = new Int32Array(slots);
  }

  run(progress?: ProgressTracker): FaceTable {
    const { dimension, size } = this.#triangulation;
    const { orientations } = componentsOf(this.#triangulation);
    const order = this.#searchOrder();
    for (let simplex = 0; simplex < size; simplex++) {
      if (simplex % 256 === 255 || this.#perSimplex > 256) progress?.poll();
      for (const number of order) {
        const slot = simplex * this.#perSimplex + number;
        if (this.#faceAt[slot] !== NONE) continue;
        this.#beginFace(slot, this.#numbering.masks[number], orientations[simplex]);
        if (this.#faceDimension === dimension - 2) this.#walkAround(slot);
        else this.#spread();
        this.#starts.push(this.#found);
      }
    }
    return {
      dimension,
      faceDimension: this.#faceDimension,
      count: this.#flags.length,
      perSimplex: this.#perSimplex,
      faceAt: this.#faceAt,
      mappings: this.#mappings,
      embeddings: this.#embeddings,
      starts: new Int32Array(this.#starts),
      flags: new Uint8Array(this.#flags),
    };
  }

  /** The order that gives faces the numbers that Regina gives them. */
  #searchOrder(): readonly number[] {
    const numbers = identity(this.#perSimplex);
    return this.#faceDimension === this.#corners - 2 ? numbers.toReversed() : numbers;
  }

  /**
   * The face's vertices are numbered in increasing order here, and its link is oriented like the simplex. As in Regina,
   * a boundary facet may have its last two vertices exchanged instead, which orients the boundary.
   */
  #beginFace(slot: number, mask: number, orientation: number): void {
    const corners = this.#corners;
    const start = slot * corners;
    let inside = start;
    let outside = start + this.#faceDimension + 1;
    for (let vertex = 0; vertex < corners; vertex++)
      this.#mappings[mask & (1 << vertex) ? inside++ : outside++] = vertex;
    const isFacet = this.#faceDimension === corners - 2;
    // A facet's slot is its port.
    const isOriented = !isFacet || this.#triangulation.neighbours[slot] === BOUNDARY;
    if (isOriented && sign(this.#mappings, start, corners) !== orientation) {
      const last = start + corners - (isFacet ? 2 : 1);
      swap(this.#mappings, last - 1, last);
    }
    this.#mappingSigns[slot] = orientation;
    this.#faceAt[slot] = this.#flags.push(0) - 1;
    this.#embeddings[this.#found++] = slot;
  }

  #spread(): void {
    for (let next = this.#found - 1; next < this.#found; next++) {
      const slot = this.#embeddings[next];
      for (let exit = this.#faceDimension + 1; exit < this.#corners; exit++) this.#cross(slot, exit);
    }
  }

  /** The link is a cycle or a path. For a path, the part behind the start is moved to the front. */
  #walkAround(start: number): void {
    const first = this.#found - 1;
    for (let slot = start; slot !== NONE;) slot = this.#cross(slot, this.#corners - 2);
    const turn = this.#found;
    for (let slot = start; slot !== NONE;) slot = this.#cross(slot, this.#corners - 1);
    if (turn === this.#found) return;
    this.#embeddings.subarray(first, turn).reverse();
    this.#embeddings.subarray(first, this.#found).reverse();
  }

  /** Crosses the facet `mapping[exit]`. Returns the slot on the other side if it is new. */
  #cross(slot: number, exit: number): number {
    const corners = this.#corners;
    const mappings = this.#mappings;
    const { neighbours, gluings } = this.#triangulation;
    const face = this.#faceAt[slot];
    const from = slot * corners;
    const port = Math.floor(slot / this.#perSimplex) * corners + mappings[from + exit];
    if (neighbours[port] === BOUNDARY) {
      this.#flags[face] |= IN_BOUNDARY_FACET;
      return NONE;
    }
    const gluing = port * corners;
    let mask = 0;
    for (let vertex = 0; vertex <= this.#faceDimension; vertex++)
      mask |= 1 << gluings[gluing + mappings[from + vertex]];
    const other = neighbours[port] * this.#perSimplex + this.#numbering.numbers[mask];
    if (this.#faceAt[other] !== NONE) {
      this.#flags[face] |= this.#disagreement(slot, port, other);
      return NONE;
    }
    const to = other * corners;
    for (let vertex = 0; vertex < corners; vertex++)
      mappings[to + vertex] = gluings[gluing + mappings[from + vertex]];
    // Neighbours in the link are oriented alike when the map between them is odd.
    if (this.#faceDimension < corners - 2) swap(mappings, to + corners - 2, to + corners - 1);
    this.#mappingSigns[other] = -this.#gluingSigns[port] * this.#mappingSigns[slot];
    this.#faceAt[other] = face;
    this.#embeddings[this.#found++] = other;
    return other;
  }

  /** The flags that follow from reaching a known slot by a second route. */
  #disagreement(slot: number, port: number, other: number): number {
    const corners = this.#corners;
    const mappings = this.#mappings;
    const { gluings } = this.#triangulation;
    for (let vertex = 0; vertex <= this.#faceDimension; vertex++) {
      const image = gluings[port * corners + mappings[slot * corners + vertex]];
      if (image !== mappings[other * corners + vertex]) return SELF_IDENTIFIED;
    }
    const agrees = this.#mappingSigns[other] === -this.#gluingSigns[port] * this.#mappingSigns[slot];
    return agrees ? 0 : LINK_NOT_ORIENTABLE;
  }
}
