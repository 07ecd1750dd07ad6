import { lowestBit } from "../../maths/bits.ts";
import type { Permutation } from "../../maths/permutation.ts";
import { verticesOf } from "../skeleton/face-numbering.ts";
import { inBoundaryFacet } from "../skeleton/face-table.ts";
import { facesOf } from "../skeleton/skeleton.ts";
import { BOUNDARY, type Triangulation } from "../triangulation.ts";
import { Editor } from "./editor.ts";

/** A face of the triangulation. It is one object wherever it is met, until the editor next changes. */
export interface Face {
  /** The face's embeddings, each as the *place* `simplex << corners | mask`. */
  readonly places: number[];
  boundary: boolean;
  selfIdentified: boolean;
}

/** A vertex is one object wherever it is met, and outlasts changes. */
export interface Vertex {
  /** Whether the vertex lies in a boundary facet. */
  boundary: boolean;
  /** Whether its link is known to be a sphere or a ball. */
  readonly isRegular: () => boolean;
  mergedInto: Vertex | null;
}

/** What is known of the source's links. Moves change none of it. */
export interface Links {
  readonly isRegular: (vertex: number) => boolean;
  /** Why the triangulation is too singular for the conditions on moves, other than Pachner's, to be safe; or null. */
  readonly fault: string | null;
}

/**
 * An editor that also knows the faces, up to dimension 4. A vertex may meet every simplex, so vertices are kept up to
 * date through each move. Other faces have small stars, and walking one when asked costs less than its upkeep would.
 */
export class SkeletalEditor extends Editor {
  readonly fault: string | null;
  /** Whether the simplifier must leave out the moves that remove a vertex. */
  readonly keepsVertices: boolean = false;
  /** The vertex at each corner. One that a move has made is missing until it is asked for. */
  readonly #vertices: (Vertex | null)[];
  #faces: Face[] = [];
  /** Each place holds `#base` plus its face's number in `#faces`. Raising the base forgets every face at no cost. */
  #faceAt: Int32Array;
  #base = 1;
  /** Each place holds the simplex's vertices at the face's own, in three bits each. */
  #orders: Uint16Array;

  constructor(source: Triangulation, { isRegular, fault }: Links) {
    super(source);
    this.fault = fault;
    const table = facesOf(source, 0);
    const vertices = Array.from({ length: table.count }, (_, vertex): Vertex => ({
      boundary: inBoundaryFacet(table, vertex),
      isRegular: () => isRegular(vertex),
      mergedInto: null,
    }));
    this.#vertices = Array.from(table.faceAt, (vertex) => vertices[vertex]);
    this.#faceAt = new Int32Array(source.size << this.corners);
    this.#orders = new Uint16Array(source.size << this.corners);
  }

  /** The face of a simplex with the vertices in a mask. */
  face(simplex: number, mask: number): Face {
    const number = this.#faceAt[(simplex << this.corners) | mask] - this.#base;
    return number >= 0 ? this.#faces[number] : this.#walk(simplex, mask);
  }

  vertex(simplex: number, corner: number): Vertex {
    const at = simplex * this.corners + corner;
    let vertex = this.#vertices[at] ?? this.#nameVertex(simplex, corner, () => true);
    for (; vertex.mergedInto; vertex = vertex.mergedInto)
      vertex.mergedInto = vertex.mergedInto.mergedInto ?? vertex.mergedInto;
    return (this.#vertices[at] = vertex);
  }

  /** Finds a vertex afresh, after a change to the boundary that may have split, merged or buried it. */
  refreshVertex(simplex: number, corner: number): void {
    this.#nameVertex(simplex, corner, this.vertex(simplex, corner).isRegular);
  }

  /** The degree of an interior face if that is at most `limit`, and otherwise 0. */
  smallDegree(simplex: number, mask: number, limit: number): number {
    const { corners, neighbours, gluings } = this;
    let count = 1;
    star[0] = (simplex << corners) | mask;
    for (let next = 0; next < count; next++) {
      const place = star[next];
      for (let facet = 0; facet < corners; facet++) {
        if (place & (1 << facet)) continue;
        const port = (place >> corners) * corners + facet;
        if (neighbours[port] === BOUNDARY) return 0;
        let other = neighbours[port] << corners;
        for (let vertex = 0; vertex < corners; vertex++)
          other |= ((place >> vertex) & 1) << gluings[port * corners + vertex];
        let at = 0;
        while (at < count && star[at] !== other) at++;
        if (at === limit) return 0;
        if (at === count) star[count++] = other;
      }
    }
    return count;
  }

  override addSimplex(): number {
    const simplex = super.addSimplex();
    for (let corner = 0; corner < this.corners; corner++)
      this.#vertices[simplex * this.corners + corner] = null;
    return simplex;
  }

  override transfer(simplex: number, facet: number, heir: number, map: Permutation): void {
    const { corners } = this;
    for (let corner = 0; corner < corners; corner++)
      if (corner !== facet)
        this.#vertices[heir * corners + map[corner]] ??= this.#vertices[simplex * corners + corner];
    super.transfer(simplex, facet, heir, map);
  }

  protected override grow(capacity: number): void {
    super.grow(capacity);
    this.#faceAt = new Int32Array(capacity << this.corners);
    this.#orders = new Uint16Array(capacity << this.corners);
  }

  protected override changed(simplex: number, neighbour: number): void {
    super.changed(simplex, neighbour);
    if (this.#faces.length === 0) return;
    this.#base += this.#faces.length;
    this.#faces = [];
    if (this.#base < 2 ** 30) return;
    this.#faceAt.fill(0);
    this.#base = 1;
  }

  #nameVertex(simplex: number, corner: number, isRegular: () => boolean): Vertex {
    const { corners } = this;
    const { places, boundary } = this.face(simplex, 1 << corner);
    const vertex = { boundary, isRegular, mergedInto: null };
    for (const place of places) this.#vertices[(place >> corners) * corners + lowestBit(place)] = vertex;
    return vertex;
  }

  #walk(simplex: number, mask: number): Face {
    const { corners, neighbours, gluings } = this;
    const [faceAt, orders] = [this.#faceAt, this.#orders];
    const vertices = verticesOf(mask);
    const places = [(simplex << corners) | mask];
    const face: Face = { places, boundary: false, selfIdentified: false };
    const mark = this.#base + this.#faces.push(face) - 1;
    faceAt[places[0]] = mark;
    orders[places[0]] = vertices.reduce((order, vertex) => (order << 3) | vertex, 0);
    for (const place of places) {
      for (let facet = 0; facet < corners; facet++) {
        if (place & (1 << facet)) continue;
        const port = (place >> corners) * corners + facet;
        if (neighbours[port] === BOUNDARY) {
          face.boundary = true;
          continue;
        }
        let other = neighbours[port] << corners;
        let order = 0;
        for (let shift = 0; shift < 3 * vertices.length; shift += 3) {
          const image = gluings[port * corners + ((orders[place] >> shift) & 7)];
          other |= 1 << image;
          order |= image << shift;
        }
        if (faceAt[other] !== mark) {
          faceAt[other] = mark;
          orders[other] = order;
          places.push(other);
        } else if (orders[other] !== order) face.selfIdentified = true;
      }
    }
    return face;
  }
}

const star = new Int32Array(8);
