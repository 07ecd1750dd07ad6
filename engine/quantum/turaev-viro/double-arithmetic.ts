/**
 * The Turaev–Viro tables in doubles, where each value carries a running bound on its error (Higham 2002, "Accuracy and
 * stability of numerical algorithms", section 3.3). An overflow leaves a bound that is not finite.
 */
import { ROUNDING } from "../../maths/estimate.ts";
import { lowestBit, withRoom } from "../../maths/bits.ts";
import { FIRST_TRIANGLE_BIT } from "../../triangulation/skeleton/closed-skeleton.ts";
import type { Arithmetic } from "./colouring-tables.ts";
import { FACES, ROUNDINGS } from "./quantum-weights.ts";

/** This is more than all the products in one row can lose to underflow. */
const UNDERFLOW = 1e-300;

export const inDoubles: Arithmetic = {
  /** A table of this many rows takes some hundreds of megabytes. */
  maxRows: 16_000_000,

  weigh(table, { faceWeights, weights, errors }, firstSeen) {
    const { length } = weights;
    if (table.sums.length < 2 * length) table.sums = new Float64Array(4 * length);
    const { sums } = table;
    let roundings = 1;
    for (let rest = firstSeen; rest !== 0; rest &= rest - 1)
      roundings += 1 + (lowestBit(rest) < FIRST_TRIANGLE_BIT ? ROUNDINGS.edge : ROUNDINGS.triangle);
    for (let row = 0; row < length; row++) {
      let factor = 1;
      for (let rest = firstSeen; rest !== 0; rest &= rest - 1)
        factor *= faceWeights[FACES * row + lowestBit(rest)];
      const value = (sums[2 * row] = factor * weights[row]);
      sums[2 * row + 1] = Math.abs(factor) * errors[row] + roundings * ROUNDING * Math.abs(value) + UNDERFLOW;
    }
  },

  beginRow(table, row) {
    if (2 * row === table.sums.length) table.sums = withRoom(table.sums, 2 * row + 2);
    table.sums[2 * row] = 0;
    table.sums[2 * row + 1] = UNDERFLOW;
  },

  addProduct({ sums }, row, first, firstRow, second, secondRow) {
    const x = first.sums[2 * firstRow];
    const y = second.sums[2 * secondRow];
    const yError = second.sums[2 * secondRow + 1];
    const inherited = first.sums[2 * firstRow + 1] * (Math.abs(y) + yError) + Math.abs(x) * yError;
    const sum = (sums[2 * row] += x * y);
    sums[2 * row + 1] += inherited + ROUNDING * (Math.abs(x * y) + Math.abs(sum));
  },

  total({ sums, size }) {
    let [value, error] = [0, 0];
    for (let row = 0; row < size; row++) {
      value += sums[2 * row];
      error += sums[2 * row + 1] + ROUNDING * Math.abs(value);
    }
    return { value, error, exponent: 0 };
  },
};
