import { filled } from "../../maths/bits.ts";
import { inverse, rank } from "../../maths/permutation.ts";
import { imageOfMask } from "../skeleton/face-numbering.ts";
import {
  CODES,
  digitsNeeded,
  gluingDigits,
  KIND_BOUNDARY,
  KIND_MET,
  KIND_NEW,
  lockDigits,
  LOCKS_MARK,
  writeNumber,
} from "./signature-digits.ts";
import { BOUNDARY, type Triangulation } from "../triangulation.ts";

/**
 * One start's numbering of a component, and the signature that it gives, less the size. These are plain arrays,
 * since over a census typed ones cost more to allocate than they save.
 */
export interface Numbering {
  /** The old simplex with each new number. */
  readonly simplices: number[];
  /** For each new simplex in turn, the old vertex with each new number. */
  readonly vertices: number[];
  readonly codes: number[];
  length: number;
}

/** How a start compares with the best so far. */
const BETTER = -1;
export const TIED = 0;
const WORSE = 1;

const THREE_NEW = CODES[KIND_NEW | (KIND_NEW << 2) | (KIND_NEW << 4)];

/** Walks one component from start after start, keeping the least signature. */
export class SignatureWalk {
  best: Numbering;
  /** The numbering of the last start, if it was tied. */
  current: Numbering;
  readonly #triangulation: Triangulation;
  readonly #size: number;
  readonly #locked: boolean;
  /** Each old simplex is marked with `#base` plus its new number. Raising the base forgets a walk at no cost. */
  readonly #marks: number[];
  #base = 0;
  /** The new ports of the facets that lead to a simplex already met. */
  readonly #returns: number[] = [];
  #returnCount = 0;

  /** `marks` is a zeroed entry for each simplex, which the components of a triangulation can share. */
  constructor(triangulation: Triangulation, component: readonly number[], marks: number[]) {
    const size = component.length;
    const blank = (): Numbering => ({
      simplices: filled(size, 0),
      vertices: filled(size * (triangulation.dimension + 1), 0),
      codes: [],
      length: 0,
    });
    this.#triangulation = triangulation;
    this.#size = size;
    this.#locked =
      triangulation.locks !== undefined && component.some((simplex) => triangulation.lockMask(simplex));
    this.#marks = marks;
    this.best = blank();
    this.current = blank();
  }

  /** Tries the start that gives `simplex` the number 0, and its vertex `vertices[v]` the number v. */
  try(simplex: number, vertices: number[]): number {
    const { current } = this;
    this.#base += this.#size;
    this.#marks[simplex] = this.#base;
    current.simplices[0] = simplex;
    for (let vertex = 0; vertex < vertices.length; vertex++) current.vertices[vertex] = vertices[vertex];
    let verdict = this.#writeKinds(this.best.length === 0 ? BETTER : TIED);
    if (verdict !== WORSE) verdict = this.#extend(verdict, this.#writeDestinations(this.current.length));
    if (verdict !== WORSE) verdict = this.#writeGluings(verdict);
    if (verdict !== WORSE && this.#locked)
      verdict = this.#extend(verdict, this.#writeLocks(this.current.length));
    if (verdict === BETTER) [this.best, this.current] = [current, this.best];
    return verdict;
  }

  /** Whether every start at a simplex loses at its first digit, as most do that meet a new simplex across each facet. */
  isHopeless(simplex: number): boolean {
    if (this.best.length === 0 || this.best.codes[0] >= THREE_NEW) return false;
    const { neighbours, dimension } = this.#triangulation;
    const first = simplex * (dimension + 1);
    for (let port = first; port <= first + dimension; port++) {
      if (neighbours[port] === BOUNDARY || neighbours[port] === simplex) return false;
      for (let earlier = first; earlier < port; earlier++)
        if (neighbours[earlier] === neighbours[port]) return false;
    }
    return true;
  }

  /** Numbers the component breadth first. Nearly every start loses within a few digits, and is dropped there. */
  #writeKinds(lead: number): number {
    const { neighbours, gluings, dimension } = this.#triangulation;
    const { simplices, vertices, codes } = this.current;
    const bestCodes = this.best.codes;
    const marks = this.#marks;
    const base = this.#base;
    const corners = dimension + 1;
    let verdict = lead;
    let met = 1;
    let returnCount = 0;
    let length = 0;
    let digit = 0;
    let shift = 0;
    for (let number = 0; number < met; number++) {
      const from = number * corners;
      const firstPort = simplices[number] * corners;
      for (let facet = 0; facet < corners; facet++) {
        const oldFacet = vertices[from + facet];
        const neighbour = neighbours[firstPort + oldFacet];
        const gluing = (firstPort + oldFacet) * corners;
        let kind = KIND_BOUNDARY;
        if (neighbour !== BOUNDARY) {
          const other = marks[neighbour] - base;
          if (other < 0) {
            kind = KIND_NEW;
            marks[neighbour] = base + met;
            simplices[met] = neighbour;
            const to = corners * met++;
            for (let vertex = 0; vertex < corners; vertex++)
              vertices[to + vertex] = gluings[gluing + vertices[from + vertex]];
          } else {
            if (other < number) continue;
            if (other === number && newVertex(vertices, from, gluings[gluing + oldFacet]) < facet) continue;
            kind = KIND_MET;
            this.#returns[returnCount++] = from + facet;
          }
        }
        digit |= kind << shift;
        if ((shift += 2) < 6) continue;
        const code = CODES[digit];
        if (verdict === TIED && code !== bestCodes[length]) {
          if (code > bestCodes[length]) return WORSE;
          verdict = BETTER;
        }
        codes[length++] = code;
        digit = shift = 0;
      }
    }
    this.#returnCount = returnCount;
    this.current.length = length;
    if (shift === 0) return verdict;
    codes[this.current.length++] = CODES[digit];
    return verdict === TIED ? Math.sign(codes[length] - bestCodes[length]) : verdict;
  }

  /** Takes in the codes that were just written, up to `end`, and compares them if the start is still tied. */
  #extend(lead: number, end: number): number {
    const start = this.current.length;
    this.current.length = end;
    for (let at = start; lead === TIED && at < this.current.length; at++) {
      const difference = this.current.codes[at] - this.best.codes[at];
      if (difference !== 0) return Math.sign(difference);
    }
    return lead;
  }

  #oldPort(port: number): number {
    const corners = this.#triangulation.dimension + 1;
    return this.current.simplices[Math.floor(port / corners)] * corners + this.current.vertices[port];
  }

  #numberAcross(oldPort: number): number {
    return this.#marks[this.#triangulation.neighbours[oldPort]] - this.#base;
  }

  #writeDestinations(start: number): number {
    const digits = digitsNeeded(this.#size);
    let position = start;
    for (let at = 0; at < this.#returnCount; at++) {
      position = writeNumber(
        this.current.codes,
        position,
        this.#numberAcross(this.#oldPort(this.#returns[at])),
        digits,
      );
    }
    return position;
  }

  #writeGluings(lead: number): number {
    const { dimension, gluings } = this.#triangulation;
    const { vertices, codes } = this.current;
    const corners = dimension + 1;
    const digits = gluingDigits(dimension);
    let verdict = lead;
    for (let at = 0; at < this.#returnCount && verdict !== WORSE; at++) {
      const port = this.#returns[at];
      const oldPort = this.#oldPort(port);
      const from = port - (port % corners);
      const to = this.#numberAcross(oldPort) * corners;
      for (let vertex = 0; vertex < corners; vertex++) {
        images[vertex] = newVertex(vertices, to, gluings[oldPort * corners + vertices[from + vertex]]);
      }
      verdict = this.#extend(
        verdict,
        writeNumber(codes, this.current.length, rank(images, 0, corners), digits),
      );
    }
    return verdict;
  }

  #writeLocks(start: number): number {
    const { dimension } = this.#triangulation;
    const { simplices, codes } = this.current;
    codes[start] = LOCKS_MARK.charCodeAt(0);
    return simplices.reduce((position, simplex, number) => {
      const mask = imageOfMask(this.#triangulation.lockMask(simplex), newVertices(this.current, number));
      return writeNumber(codes, position, mask, lockDigits(dimension));
    }, start + 1);
  }
}

const images = filled(16, 0);

function newVertex(vertices: number[], from: number, oldVertex: number): number {
  let vertex = 0;
  while (vertices[from + vertex] !== oldVertex) vertex++;
  return vertex;
}

/** The new number of each old vertex of the simplex with this new number. */
export function newVertices({ simplices, vertices }: Numbering, number: number): number[] {
  const corners = vertices.length / simplices.length;
  return inverse(vertices.slice(number * corners, (number + 1) * corners));
}
