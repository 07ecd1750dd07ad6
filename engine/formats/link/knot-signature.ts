/**
 * Regina's knot signatures: the number of crossings; the crossings along the knot; a bit for each visit that passes
 * over; and a bit for each that is at a positive crossing. Digits and sizes are those of isomorphism signatures.
 */
import { InputError } from "../../errors.ts";
import { crossingOf, diagramFromWalks, isOver, strandAt, type LinkDiagram } from "../../link/diagram.ts";
import { ALPHABET, digitsNeeded, LARGE_SIZE } from "../../triangulation/signature-digits.ts";
import { counted, quoted } from "../../words.ts";
import { faultAt, knotWalk } from "./tokens.ts";

export function fromKnotSignature(code: string): LinkDiagram {
  const signature = code.trim();
  const at = (place: number): { position: number } => ({ position: code.indexOf(signature) + place + 1 });
  const digits = Array.from(signature, (letter, place) => {
    if (!ALPHABET.includes(letter))
      throw faultAt(at(place), `${quoted(letter)} cannot be in a knot signature.`);
    return ALPHABET.indexOf(letter);
  });
  const number = (start: number, length: number): number =>
    digits.slice(start, start + length).reduceRight((value, digit) => 64 * value + digit, 0);
  const [sizeStart, length] = digits[0] === LARGE_SIZE ? [2, digits[1] || 1] : [0, 1];
  const count = number(sizeStart, length);
  const crossingsStart = sizeStart + length;
  const oversStart = crossingsStart + 2 * count * length;
  const signsStart = oversStart + Math.ceil(count / 3);
  const end = signsStart + Math.ceil(count / 3);
  if (digits.length !== end)
    throw new InputError(
      `A knot signature that starts with ${counted(count, "crossing")} has ${counted(end, "character")}, but this has ${digits.length}.`,
    );
  const bit = (start: number, time: number): boolean =>
    ((digits[start + Math.floor(time / 6)] >> (time % 6)) & 1) === 1;
  const signs: number[] = [];
  const walk = Array.from({ length: 2 * count }, (_, time) => {
    const place = crossingsStart + time * length;
    const [crossing, sign] = [number(place, length), bit(signsStart, time) ? 1 : -1];
    if (crossing >= count) throw faultAt(at(place), `there is no crossing ${crossing} among ${count}.`);
    if ((signs[crossing] ??= sign) !== sign)
      throw faultAt(at(signsStart + Math.floor(time / 6)), `crossing ${crossing} is given both signs.`);
    return strandAt(crossing, bit(oversStart, time));
  });
  return diagramFromWalks(
    Array.from({ length: count }, (_, crossing) => signs[crossing] ?? 1),
    [walk],
  );
}

/** The same for every numbering, starting point, direction, reflection and turning over of the diagram. */
export function knotSignature(diagram: LinkDiagram): string {
  const walk = knotWalk(diagram, "a knot signature");
  let best: number[] = [];
  for (const strands of [walk, walk.toReversed()]) {
    for (let start = 0; start < strands.length; start++) best = betterVisits(diagram, strands, start, best);
  }
  const count = diagram.signs.length;
  const length = count < LARGE_SIZE ? 1 : digitsNeeded(count);
  const spell = (value: number): string =>
    Array.from({ length }, (_, place) => ALPHABET[Math.floor(value / 64 ** place) % 64]).join("");
  const bits = (mask: number): string =>
    Array.from(
      { length: Math.ceil(count / 3) },
      (_, digit) =>
        ALPHABET[
          best
            .slice(6 * digit, 6 * digit + 6)
            .reduceRight((value, visit) => 2 * value + Number((visit & mask) === 0), 0)
        ],
    ).join("");
  const size = count < LARGE_SIZE ? spell(count) : ALPHABET[LARGE_SIZE] + ALPHABET[length] + spell(count);
  return size + best.map((visit) => spell(visit >> 2)).join("") + bits(UNDER) + bits(NEGATIVE);
}

/** A visit is four times its crossing's new number, plus these. The least list of visits makes the signature. */
const UNDER = 2;
const NEGATIVE = 1;

/** The diagram is turned over and reflected as needed to start over a positive crossing. */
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
