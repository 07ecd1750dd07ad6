/**
 * The Turaev–Viro tables in bigints, in units of 2^−bits, for when doubles leave too few digits. A table has one bound,
 * on the sum of its rows' errors. That costs some bits more than a bound for each row would, but far fewer operations.
 */
import { fromFixedPoint, type Estimate } from "../../maths/estimate.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import type { Arithmetic, ColouringTable } from "./colouring-tables.ts";
import { preciseWeights, type PreciseWeights } from "./precise-weights.ts";
import type { Colourings, QuantumWeights } from "./quantum-weights.ts";

/** A merge holds three tables at once, and at this size they fit in a gigabyte. */
const MAX_TABLE_BYTES = 300_000_000;

export class FixedPointArithmetic implements Arithmetic {
  readonly maxRows: number;
  readonly #weights: PreciseWeights;
  readonly #bits: bigint;
  readonly #progress: ProgressTracker | undefined;

  constructor(weights: QuantumWeights, bits: number, progress?: ProgressTracker) {
    // Until a merge ends, its rows have twice the bits.
    this.maxRows = MAX_TABLE_BYTES / (64 + bits / 4);
    this.#weights = preciseWeights(weights, bits);
    this.#bits = BigInt(bits);
    this.#progress = progress;
  }

  weigh(table: ColouringTable, colourings: Colourings, firstSeen: number): void {
    const values = this.#weights.rows(colourings, firstSeen, this.#progress);
    table.precise = { values, error: BigInt(2 * values.length) };
  }

  beginRow(table: ColouringTable): void {
    (table.precise ??= { values: [], error: 0n }).values.push(0n);
  }

  addProduct(
    table: ColouringTable,
    row: number,
    first: ColouringTable,
    firstRow: number,
    second: ColouringTable,
    secondRow: number,
  ): void {
    table.precise!.values[row] += first.precise!.values[firstRow] * second.precise!.values[secondRow];
  }

  /** Each pair of rows is multiplied at most once, so the sums of sizes and errors bound the new errors' sum. */
  endMerge(table: ColouringTable, first: ColouringTable, second: ColouringTable): void {
    const [merged, x, y] = [table.precise!, first.precise!, second.precise!];
    for (let row = 0; row < table.size; row++) merged.values[row] >>= this.#bits;
    const inherited = x.error * (sumOfSizes(y.values) + y.error) + sumOfSizes(x.values) * y.error;
    merged.error = (inherited >> this.#bits) + BigInt(table.size + 1);
  }

  total({ precise }: ColouringTable): Estimate {
    const { values, error } = precise!;
    const sum = values.reduce((total, value) => total + value);
    return fromFixedPoint(sum, error, this.#bits);
  }
}

function sumOfSizes(values: readonly bigint[]): bigint {
  return values.reduce((sum, value) => (value < 0n ? sum - value : sum + value), 0n);
}
