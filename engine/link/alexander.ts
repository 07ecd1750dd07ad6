/**
 * The Alexander polynomial of a classical knot, exactly. It is a minor of the matrix of Fox derivatives of the Wirtinger
 * presentation (Crowell and Fox 1963, "Introduction to Knot Theory"). A link or a virtual diagram is refused.
 *
 * Pivots that are units of Z[t, 1/t] remove most rows at little cost. The determinant of the rest is taken at one huge
 * power of two, whose digits are then the coefficients. The time is polynomial in the number of crossings.
 */
import type { Word } from "../algebra/presentation/word.ts";
import { PreconditionError } from "../errors.ts";
import { normalised, type Integer } from "../maths/integer.ts";
import {
  addProductTo,
  exponentsOf,
  laurent,
  monomial,
  ONE,
  product,
  type Laurent,
} from "../maths/laurent.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { isClassical, type LinkDiagram } from "./diagram.ts";
import { wirtingerPresentation } from "./wirtinger.ts";

/** The entries of a row that are not zero, by column. */
type Row = Map<number, Map<number, Integer>>;

export interface AlexanderPolynomial {
  /** The coefficients from the lowest power up. They read the same backwards, and the first is positive. */
  readonly coefficients: readonly Integer[];
  /** The polynomial with these coefficients that t ↦ 1/t leaves as it is. */
  readonly polynomial: Laurent;
}

export function alexander(knot: LinkDiagram, progress?: ProgressTracker): AlexanderPolynomial {
  if (knot.starts.length !== 1) throw new PreconditionError("This needs a knot: a link with one component.");
  if (!isClassical(knot)) throw new PreconditionError("This is not defined for a virtual diagram.");
  // Any one relation follows from the others, and the columns add up to zero.
  const rows = new Set(wirtingerPresentation(knot).relations.slice(1).map(foxDerivatives));
  for (const row of rows) row.delete(0);
  // On the unit circle a row has length at most √6, so Hadamard's inequality bounds the coefficients.
  const bits = BigInt(Math.ceil((rows.size * Math.log2(6)) / 2) + 2);
  progress?.openStage("Eliminating generators");
  while (eliminateUnit(rows)) progress?.count();
  const digits = digitsOf(determinantUpToSign(evaluated([...rows], bits), progress), bits);
  const coefficients = digits.map((digit) => normalised(digits[0] < 0n ? -digit : digit));
  const middle = (coefficients.length - 1) / 2;
  const terms = coefficients.map((each, at) => [monomial(at - middle), each] as const);
  return { coefficients, polynomial: new Map(terms.filter(([, each]) => each !== 0)) };
}

function addTo(row: Row, column: number, first: Laurent, second: Laurent): void {
  const entry = row.get(column) ?? new Map<number, Integer>();
  addProductTo(entry, first, second);
  if (entry.size > 0) row.set(column, entry);
  else row.delete(column);
}

/** The derivatives of a word whose exponents are ±1, with every generator then sent to t. */
function foxDerivatives(word: Word): Row {
  const row: Row = new Map();
  let power = 0;
  for (const [generator, exponent] of word) {
    addTo(row, generator, ONE, exponent > 0 ? laurent([1, power]) : laurent([-1, power - 1]));
    power += Number(exponent);
  }
  return row;
}

/** Removes the row and the column of the unit ±tᵏ that makes the least fill, and says whether there was one. */
function eliminateUnit(rows: Set<Row>): boolean {
  const heights = new Map<number, number>();
  for (const row of rows)
    for (const column of row.keys()) heights.set(column, (heights.get(column) ?? 0) + 1);
  let best: { row: Row; column: number; fill: number } | undefined;
  for (const row of rows)
    for (const [column, entry] of row) {
      const fill = (row.size - 1) * (heights.get(column)! - 1);
      if (fill < (best?.fill ?? Infinity) && isUnit(entry)) best = { row, column, fill };
    }
  if (!best) return false;
  const [[term, sign]] = best.row.get(best.column)!;
  rows.delete(best.row);
  for (const row of rows) {
    if (!row.has(best.column)) continue;
    const factor = product(row.get(best.column)!, new Map([[-term, -sign]]));
    for (const [column, entry] of best.row) addTo(row, column, entry, factor);
  }
  return true;
}

function isUnit(polynomial: Laurent): boolean {
  return polynomial.size === 1 && [...polynomial.values()].every((each) => each === 1 || each === -1);
}

/** The matrix at t = 2^bits, after each row is multiplied by the power of t that leaves it no negative exponent. */
function evaluated(rows: readonly Row[], bits: bigint): bigint[][] {
  const columns = [...new Set(rows.flatMap((row) => [...row.keys()]))];
  return rows.map((row) => {
    const lowest = [...row.values()]
      .flatMap((entry) => [...entry.keys()])
      .reduce((least, term) => Math.min(least, term));
    const valueOf = ([term, coefficient]: [number, Integer]): bigint =>
      BigInt(coefficient) << (bits * BigInt(exponentsOf(term - lowest)[0]));
    return columns.map((column) =>
      [...(row.get(column) ?? [])].reduce((sum, term) => sum + valueOf(term), 0n),
    );
  });
}

/** Bareiss's elimination, in which every division is exact. The matrix is used up, and must not be singular. */
function determinantUpToSign(matrix: bigint[][], progress?: ProgressTracker): bigint {
  progress?.stage("Taking the determinant");
  let previous = 1n;
  for (let step = 0, size = matrix.length; step < size; step++) {
    const [pivotRow] = matrix.splice(
      matrix.findIndex((row) => row[step] !== 0n),
      1,
    );
    for (const row of matrix)
      for (let column = step + 1; column < size; column++) {
        progress?.advance(step, size);
        row[column] = (row[column] * pivotRow[step] - row[step] * pivotRow[column]) / previous;
      }
    previous = pivotRow[step];
  }
  return previous;
}

/** The signed digits in base 2^bits, from the lowest that is not zero. */
function digitsOf(value: bigint, bits: bigint): bigint[] {
  const digits: bigint[] = [];
  for (let rest = value; rest !== 0n;) {
    const digit = BigInt.asIntN(Number(bits), rest);
    if (digit !== 0n || digits.length > 0) digits.push(digit);
    rest = (rest - digit) >> bits;
  }
  return digits;
}
