/**
 * Isomorphism signatures (Burton 2011, "Simplification paths in the Pachner graphs of closed orientable 3-manifold
 * triangulations"). A start is a simplex with a numbering of its vertices. It fixes a numbering of its whole component
 * and so a string, and the signature is the least of those strings. There are (d + 1)! starts at each simplex, so high
 * dimensions are refused. A start costs linear time at worst, but most are dropped after a few digits.
 */
import { PreconditionError } from "../../errors.ts";
import { MAX_SIGNATURE_DIMENSION } from "../../limits.ts";
import { filled } from "../../maths/bits.ts";
import { advance, factorial, identity } from "../../maths/permutation.ts";
import { UnionFind } from "../../maths/union-find.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import { simplicesByComponent } from "../components.ts";
import type { Isomorphism } from "../isomorphisms/isomorphism.ts";
import { ALPHABET, CODES, digitsNeeded, LARGE_SIZE, writeNumber } from "./signature-digits.ts";
import { newVertices, SignatureWalk, TIED, type Numbering } from "./signature-walk.ts";
import type { Triangulation } from "../triangulation.ts";

/** A call can take only so many arguments, so a long signature is spelled in pieces of this length. */
const MOST_ARGUMENTS = 4096;

export function isoSig(triangulation: Triangulation, progress?: ProgressTracker): string {
  return triangulation.derived("signature", () => joined(canonicalComponents(triangulation, progress)));
}

/** The signature, with the relabelling that takes the triangulation to the one that the signature reads back as. */
export function isoSigWithRelabelling(
  triangulation: Triangulation,
  progress?: ProgressTracker,
): { signature: string; relabelling: Isomorphism } {
  const components = canonicalComponents(triangulation, progress);
  const simplices = new Array<number>(triangulation.size);
  const vertices = new Array<number[]>(triangulation.size);
  let next = 0;
  for (const { numbering } of components) {
    numbering.simplices.forEach((simplex, number) => {
      simplices[simplex] = next++;
      vertices[simplex] = newVertices(numbering, number);
    });
  }
  return { signature: joined(components), relabelling: { simplices, vertices } };
}

interface CanonicalComponent {
  readonly signature: string;
  readonly numbering: Numbering;
}

function joined(components: readonly CanonicalComponent[]): string {
  return components.map((component) => component.signature).join("") || ALPHABET[0];
}

function canonicalComponents(triangulation: Triangulation, progress?: ProgressTracker): CanonicalComponent[] {
  const { dimension, size } = triangulation;
  if (size > 0 && dimension > MAX_SIGNATURE_DIMENSION) {
    const starts = factorial(dimension + 1).toLocaleString("en");
    throw new PreconditionError(
      `A signature in dimension ${dimension} means trying ${starts} numberings of each simplex; Facetry stops at dimension ${MAX_SIGNATURE_DIMENSION}.`,
    );
  }
  progress?.stage("Trying every numbering");
  const search = new StartSearch(triangulation, progress);
  // Simplices come in increasing order, so the least of an orbit is tried first.
  const found = simplicesByComponent(triangulation).map((component) => {
    const numbering = search.leastNumbering(component);
    return { signature: spellSignature(numbering), numbering };
  });
  return found.sort((first, second) =>
    first.signature < second.signature ? -1 : +(first.signature > second.signature),
  );
}

class StartSearch {
  readonly #triangulation: Triangulation;
  readonly #progress: ProgressTracker | undefined;
  readonly #marks: number[];
  /** Simplices that the automorphisms found so far exchange. One from each orbit gives every string. */
  #orbits: UnionFind | undefined;
  #simplicesDone = 0;

  constructor(triangulation: Triangulation, progress: ProgressTracker | undefined) {
    this.#triangulation = triangulation;
    this.#progress = progress;
    this.#marks = filled(triangulation.size, 0);
  }

  leastNumbering(component: readonly number[]): Numbering {
    const walk = new SignatureWalk(this.#triangulation, component, this.#marks);
    for (const simplex of component) {
      const isCovered = this.#orbits && this.#orbits.find(simplex) !== simplex;
      if (!isCovered && !walk.isHopeless(simplex)) this.#tryStartsAt(walk, simplex);
      this.#simplicesDone++;
    }
    return walk.best;
  }

  #tryStartsAt(walk: SignatureWalk, simplex: number): void {
    const { dimension, size } = this.#triangulation;
    const starts = factorial(dimension + 1);
    const vertices = identity(dimension + 1);
    let tried = 0;
    do {
      if (tried++ % 1024 === 0) this.#progress?.advance(this.#simplicesDone + tried / starts, size);
      if (walk.try(simplex, vertices) !== TIED) continue;
      const orbits = (this.#orbits ??= new UnionFind(size));
      walk.current.simplices.forEach((image, number) => orbits.unite(image, walk.best.simplices[number]));
      if (orbits.find(simplex) !== simplex) return;
    } while (advance(vertices));
  }
}

function spellSignature({ simplices, codes, length }: Numbering): string {
  const size = simplices.length;
  const head: number[] = [];
  if (size >= LARGE_SIZE) head.push(CODES[LARGE_SIZE], CODES[digitsNeeded(size)]);
  writeNumber(head, head.length, size, digitsNeeded(size));
  let signature = String.fromCharCode(...head);
  for (let start = 0; start < length; start += MOST_ARGUMENTS) {
    signature += String.fromCharCode(...codes.slice(start, Math.min(length, start + MOST_ARGUMENTS)));
  }
  return signature;
}
