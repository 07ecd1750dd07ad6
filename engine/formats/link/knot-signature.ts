/**
 * Regina's knot and link signatures, whose digits and sizes are those of isomorphism signatures. The connected pieces
 * of a diagram follow one another, each with its number of crossings first. `a` is a circle, and `_` the empty link.
 * Both generations are read, and the first is written for knots.
 */
import { crossingOf, diagramFromWalks, isOver, type LinkDiagram } from "../../link/diagram.ts";
import {
  CODES,
  digitsNeeded,
  LARGE_SIZE,
  writeNumber,
} from "../../triangulation/signatures/signature-digits.ts";
import { firstGenerationPiece, secondGenerationPiece, LinkSignatureReader } from "./signature-pieces.ts";
import { checkComponentCount, faultAt, firstReading, knotWalk } from "./tokens.ts";

export function fromKnotSignature(code: string): LinkDiagram {
  if (code.trim() === "_") return diagramFromWalks([], []);
  const reader = new LinkSignatureReader(code);
  if (reader.isDone) throw faultAt({ position: 1 }, "the signature is empty.");
  let size = 0;
  while (size === 0 && !reader.isDone) size = reader.size().size;
  const first = (): LinkDiagram => joinedPieces(code, firstGenerationPiece);
  if (reader.isDone || reader.number(1) === 0) return first();
  // Regina starts the first generation at crossing 0, but reads it from any.
  return firstReading(() => joinedPieces(code, secondGenerationPiece), first);
}

function joinedPieces(code: string, readPiece: typeof firstGenerationPiece): LinkDiagram {
  const reader = new LinkSignatureReader(code);
  const signs: number[] = [];
  const walks: number[][] = [];
  while (!reader.isDone) {
    const { size, width } = reader.size();
    const piece = size === 0 ? { signs: [], walks: [[]] } : readPiece(reader, size, width);
    for (const walk of piece.walks) walks.push(walk.map((strand) => strand + 2 * signs.length));
    for (const sign of piece.signs) signs.push(sign);
    checkComponentCount(walks.length);
  }
  return diagramFromWalks(signs, walks);
}

/** The signature is the same for every numbering, start, direction, reflection and turning over of the diagram. */
export function knotSignature(diagram: LinkDiagram): string {
  const walk = knotWalk(diagram, "a knot signature");
  let best: number[] = [];
  for (const strands of [walk, walk.toReversed()]) {
    for (let start = 0; start < strands.length; start++) best = betterVisits(diagram, strands, start, best);
  }
  const count = diagram.signs.length;
  const length = count < LARGE_SIZE ? 1 : digitsNeeded(count);
  const codes = count < LARGE_SIZE ? [] : [CODES[LARGE_SIZE], CODES[length]];
  for (const value of [count, ...best.map((visit) => visit >> 2)])
    writeNumber(codes, codes.length, value, length);
  // Each digit holds a bit for six visits: first whether they pass over, and then whether their crossings are positive.
  for (const mask of [UNDER, NEGATIVE]) {
    for (let at = 0; at < best.length; at += 6) {
      const bits = best.slice(at, at + 6).map((visit) => Number((visit & mask) === 0));
      codes.push(CODES[bits.reduceRight((digit, bit) => 2 * digit + bit)]);
    }
  }
  return codes.map((code) => String.fromCharCode(code)).join("");
}

/** A visit is four times its crossing's new number, plus these. The least list of visits makes the signature. */
const UNDER = 2;
const NEGATIVE = 1;

/** The lesser of `best` and the visits from this start, turned and reflected to begin over a positive crossing. */
function betterVisits(
  { signs }: LinkDiagram,
  strands: readonly number[],
  start: number,
  best: number[],
): number[] {
  const numbers = new Map<number, number>();
  const visits: number[] = [];
  let tied = best.length > 0;
  for (let time = 0; time < strands.length; time++) {
    const strand = strands[(start + time) % strands.length];
    const crossing = crossingOf(strand);
    if (!numbers.has(crossing)) numbers.set(crossing, numbers.size);
    const visit =
      4 * numbers.get(crossing)! +
      (isOver(strand) === isOver(strands[start]) ? 0 : UNDER) +
      (signs[crossing] === signs[crossingOf(strands[start])] ? 0 : NEGATIVE);
    if (tied && visit > best[time]) return best;
    tied &&= visit === best[time];
    visits.push(visit);
  }
  return visits;
}
