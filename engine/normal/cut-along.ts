/**
 * Cutting along a surface leaves polyhedra. Each is coned from its centre over its faces, and each face from its own
 * centre, so there is a piece for each side of each face, with the corners
 *
 *     0  the polyhedron's centre      1  the face's centre      2, 3  the ends of the side
 *
 * Neither polyhedra nor faces need names: pieces find each other by the ends of their sides.
 */
import { LimitError } from "../errors.ts";
import { identity, type Permutation } from "../maths/permutation.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { TriangulationBuilder } from "../triangulation/builder.ts";
import { BOUNDARY, type Triangulation } from "../triangulation/triangulation.ts";
import type { NormalSurface } from "./coordinates.ts";
import { checkCompactAndEmbedded } from "./discs.ts";
import { arcsAt, weightForm } from "./matching-equations.ts";
import { evaluate } from "./vectors.ts";
import { add } from "../maths/integer.ts";

/** A side ends on the edge from `from` to `to`, at the near end of the segment after `cuts` points of the surface. */
type SideEnd = readonly [from: number, to: number, cuts: number];
type RegionSide = readonly [SideEnd, SideEnd];

/** Each disc adds about twenty tetrahedra, so this many already give some hundreds of thousands. */
const MOST_DISCS_TO_CUT = 20_000;
const UNMOVED = identity(4);
const ENDS_EXCHANGED = [0, 1, 3, 2];

export function cutAlong(surface: NormalSurface, progress?: ProgressTracker): Triangulation {
  checkCompactAndEmbedded(surface);
  if (surface.discs.reduce(add, 0) > MOST_DISCS_TO_CUT)
    throw new LimitError("The surface is past the limit of 20,000 discs for cutting along it.");
  const { triangulation } = surface;
  const pieces = new ConedPieces(triangulation);
  progress?.stage("Cutting");
  for (let port = 0; port < 4 * triangulation.size; port++) {
    progress?.advance(port, 4 * triangulation.size);
    const { segments, arcs } = sidesIn(surface, port >> 2, port & 3);
    for (const side of segments) pieces.addAtSegment(port, side);
    for (const side of arcs) pieces.addAtArc(port, side);
  }
  return pieces.builder.build();
}

/** Lists the sides of the regions into which the surface cuts a face. Each arc gives two. */
function sidesIn(
  { discs }: NormalSurface,
  tetrahedron: number,
  face: number,
): { segments: RegionSide[]; arcs: RegionSide[] } {
  const weight = (from: number, to: number): number =>
    Number(evaluate(weightForm(tetrahedron, from, to), discs));
  const corners = UNMOVED.filter((vertex) => vertex !== face);
  const segments: RegionSide[] = [];
  const arcs: RegionSide[] = [];
  corners.forEach((vertex, at) => {
    const [left, right] = [corners[(at + 1) % 3], corners[(at + 2) % 3]];
    const [leftWeight, rightWeight] = [weight(vertex, left), weight(vertex, right)];
    for (let cuts = 0; cuts <= leftWeight; cuts++)
      segments.push([
        [vertex, left, cuts],
        [left, vertex, leftWeight - cuts],
      ]);
    for (const arc of identity(Number(evaluate(arcsAt({ tetrahedron, face, vertex }), discs)))) {
      arcs.push([
        [left, vertex, leftWeight - arc],
        [right, vertex, rightWeight - arc],
      ]);
      arcs.push([
        [vertex, left, arc + 1],
        [vertex, right, arc + 1],
      ]);
    }
  });
  return { segments, arcs };
}

function nameOf([from, to, cuts]: SideEnd, gluing: Permutation = UNMOVED): string {
  return cuts === 0 ? `${gluing[from]}` : `${gluing[from]}${gluing[to]}:${cuts}`;
}

class ConedPieces {
  readonly builder = new TriangulationBuilder(3);
  readonly #source: Triangulation;
  readonly #waiting = new Map<string, { piece: number; turned: boolean }>();

  constructor(source: Triangulation) {
    this.#source = source;
  }

  addAtSegment(port: number, side: RegionSide): void {
    this.#meetAlong(`segment ${port >> 2}`, this.#addInFace(port, side), 1, side, UNMOVED);
  }

  /** Adds two pieces at an arc. The second lies on a disc, and its face 0 is the new boundary. */
  addAtArc(port: number, side: RegionSide): void {
    this.builder.join(this.#addInFace(port, side), 1, this.#addAround(`disc ${port >> 2}`, side), UNMOVED);
  }

  #addInFace(port: number, side: RegionSide): number {
    const piece = this.#addAround(`face ${port}`, side);
    const partner = this.#source.partnerPort(port);
    if (partner === BOUNDARY) return piece;
    const gluing = partner < port ? this.#source.gluing(port >> 2, port & 3) : UNMOVED;
    this.#meetAlong(`across ${Math.min(port, partner)}`, piece, 0, side, gluing);
    return piece;
  }

  /** Adds a piece, and joins it to those before and after it around its face. */
  #addAround(where: string, [first, second]: RegionSide): number {
    const piece = this.builder.addSimplices();
    this.#meet(`${where} ${nameOf(first)}`, piece, 3, false);
    this.#meet(`${where} ${nameOf(second)}`, piece, 2, true);
    return piece;
  }

  #meetAlong(where: string, piece: number, facet: number, side: RegionSide, gluing: Permutation): void {
    const names = side.map((end) => nameOf(end, gluing));
    this.#meet(`${where} ${names.toSorted().join()}`, piece, facet, names[0] > names[1]);
  }

  #meet(key: string, piece: number, facet: number, turned: boolean): void {
    const other = this.#waiting.get(key);
    if (!other) return void this.#waiting.set(key, { piece, turned });
    this.#waiting.delete(key);
    this.builder.join(piece, facet, other.piece, turned === other.turned ? UNMOVED : ENDS_EXCHANGED);
  }
}
