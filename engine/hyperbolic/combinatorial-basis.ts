/**
 * The peripheral curves that SnapPea finds from a triangulation's labelling alone. A decorated signature gives its
 * meridians and longitudes in terms of these, so every choice here is fixed by that format.
 *
 * Each cusp's triangles are grown into a disc. Once the slits in it are zipped up, its boundary is a square or a
 * hexagon with paired sides, and the curves run from the disc's root through those pairs. The cost is linear.
 */
import { identity } from "../maths/permutation.ts";
import type { Triangulation } from "../triangulation/triangulation.ts";
import { facesOf } from "../triangulation/skeleton/skeleton.ts";
import { isCusp, vertexLinks } from "../triangulation/skeleton/vertex-links.ts";
import {
  cross,
  cuspCover,
  nextCorner,
  OTHER_SHEET,
  sideAt,
  type Curve,
  type CuspCover,
} from "./cusp-cover.ts";

/** For a root triangle at each vertex, the face in which its first side lies. */
const FIRST_FACE = [3, 2, 1, 0];
/** This bit exchanges the sheets of a triangle, as `OTHER_SHEET` does those of a side. */
const OTHER_TRIANGLE = OTHER_SHEET >> 2;

/** The cusp at each 4 × tetrahedron + vertex, numbered in order of appearance, or −1 at a finite vertex. */
export function cuspsInOrder(triangulation: Triangulation): Int32Array {
  const links = vertexLinks(triangulation);
  const numbers = new Map<number, number>();
  return facesOf(triangulation, 0).faceAt.map((vertex) => {
    if (!isCusp(links[vertex])) return -1;
    if (!numbers.has(vertex)) numbers.set(vertex, numbers.size);
    return numbers.get(vertex)!;
  });
}

/** The curves m and l of all the cusps. They cross once on each cusp, but with either sign. */
export function combinatorialBasis(triangulation: Triangulation): [meridian: Curve, longitude: Curve] {
  const cover = cuspCover(triangulation);
  const [meridian, longitude] = [0, 1].map(() => new Int32Array(cover.across.length));
  let found = 0;
  cuspsInOrder(triangulation).forEach((cusp, corner) => {
    if (cusp !== found) return;
    found++;
    const disc = new CuspDisc(cover, sideAt(corner >> 2, 0, corner & 3, FIRST_FACE[corner & 3]));
    drawCurves(disc, disc.starts(), meridian, longitude);
  });
  return [meridian, longitude];
}

/** The starts are the first sides of the four or six edges of the disc's boundary. */
function drawCurves(disc: CuspDisc, starts: readonly number[], meridian: Curve, longitude: Curve): void {
  const twisted = starts.find((side) => !disc.isStraight(side));
  if (twisted === undefined) {
    disc.addLoop(longitude, starts[0]);
    disc.addLoop(meridian, starts[1]);
    return;
  }
  // A Klein bottle's longitude is one-sided, so its preimage runs on both sheets.
  disc.addLoop(longitude, twisted);
  disc.addLoop(longitude, twisted, OTHER_SHEET);
  const startAt = (place: number): number => starts[place % starts.length];
  const crossCap = identity(starts.length).find((at) => disc.partner(startAt(at)) === startAt(at + 1));
  if (crossCap === undefined)
    return disc.addLoop(
      meridian,
      starts.find((side) => disc.isStraight(side))!,
    );
  const opposite = crossCap + starts.length / 2;
  disc.addPath(meridian, startAt(crossCap), 1);
  disc.addPath(meridian, startAt(opposite + 1), -1);
  disc.addPath(meridian, startAt(opposite), 1, OTHER_SHEET);
  disc.addPath(meridian, startAt(crossCap + 1), -1, OTHER_SHEET);
}

/** A disc in the cover of one cusp, with one lift of each of its triangles. */
class CuspDisc {
  readonly #cover: CuspCover;
  /** Each triangle's side towards its parent in the disc, or −1 at the root. */
  readonly #toParent = new Map<number, number>();
  /** The boundary, as a cycle of sides. */
  readonly #next = new Map<number, number>();
  readonly #previous = new Map<number, number>();
  /** The side of the boundary after which the starts are counted. */
  #anchor: number;

  constructor(cover: CuspCover, firstSide: number) {
    this.#cover = cover;
    this.#anchor = firstSide;
    this.#grow(firstSide);
    this.#zip();
  }

  /** Whether crossing a side leads back into the disc, and not to the other sheet. */
  isStraight(side: number): boolean {
    return this.#toParent.has(this.#cover.across[side] >> 2);
  }

  partner(side: number): number {
    return this.#cover.across[side] ^ (this.isStraight(side) ? 0 : OTHER_SHEET);
  }

  /** The sides of the boundary at which the pairing breaks off, in order from the anchor. */
  starts(): number[] {
    const starts: number[] = [];
    let side = this.#anchor;
    do {
      const next = this.#next.get(side)!;
      const onward = this.isStraight(side) ? this.#previous : this.#next;
      const continues =
        this.isStraight(side) === this.isStraight(next) &&
        this.partner(next) === onward.get(this.partner(side));
      if (!continues) starts.push(next);
      side = next;
    } while (side !== this.#anchor);
    return starts;
  }

  /** Adds the path that leaves through a side of the boundary and comes back through its partner. */
  addLoop(curve: Curve, side: number, sheet = 0): void {
    this.addPath(curve, side, 1, sheet);
    this.addPath(curve, this.partner(side), -1, sheet);
  }

  /** Adds strands that run from the root out through a side of the boundary, or their image on the other sheet. */
  addPath(curve: Curve, side: number, strands: number, sheet = 0): void {
    curve[side ^ sheet] -= strands;
    for (
      let up = this.#toParent.get(side >> 2)!;
      up >= 0;
      up = this.#toParent.get(this.#cover.across[up] >> 2)!
    )
      cross(this.#cover, curve, up ^ sheet, -strands);
  }

  #grow(firstSide: number): void {
    const waiting = [firstSide, nextCorner(firstSide), nextCorner(nextCorner(firstSide))];
    this.#toParent.set(firstSide >> 2, -1);
    this.#link(...waiting, firstSide);
    for (const side of waiting) {
      const entry = this.#cover.across[side];
      if (this.#toParent.has(entry >> 2) || this.#toParent.has((entry >> 2) ^ OTHER_TRIANGLE)) continue;
      this.#toParent.set(entry >> 2, entry);
      const added = [nextCorner(entry), nextCorner(nextCorner(entry))];
      this.#link(this.#previous.get(side)!, ...added, this.#next.get(side)!);
      waiting.push(...added);
      if (side === this.#anchor) this.#anchor = added[1];
    }
  }

  /** Closes each slit, where a side is followed by the one that it is glued to. */
  #zip(): void {
    let cursor = this.#anchor;
    for (;;) {
      const next = this.#next.get(cursor)!;
      if (this.#cover.across[cursor] === next) {
        cursor = this.#anchor = this.#previous.get(cursor)!;
        this.#link(cursor, this.#next.get(next)!);
      } else if ((cursor = next) === this.#anchor) return;
    }
  }

  #link(...sides: number[]): void {
    for (let at = 1; at < sides.length; at++) {
      this.#next.set(sides[at - 1], sides[at]);
      this.#previous.set(sides[at], sides[at - 1]);
    }
  }
}
