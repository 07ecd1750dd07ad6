/** Polynomials with integer coefficients, the constant first and with no leading zero. */
export type Polynomial = readonly bigint[];

export function trimmed(coefficients: readonly bigint[]): Polynomial {
  return coefficients.slice(0, coefficients.findLastIndex((value) => value !== 0n) + 1);
}

export function difference(first: Polynomial, second: Polynomial): Polynomial {
  const length = Math.max(first.length, second.length);
  return trimmed(Array.from({ length }, (_, at) => (first[at] ?? 0n) - (second[at] ?? 0n)));
}

export function times(first: Polynomial, second: Polynomial): Polynomial {
  const result = Array.from({ length: first.length + second.length }, () => 0n);
  first.forEach((x, i) => second.forEach((y, j) => (result[i + j] += x * y)));
  return trimmed(result);
}

export function derivative(polynomial: Polynomial): Polynomial {
  return polynomial.slice(1).map((value, at) => value * BigInt(at + 1));
}

/** The divisor must be monic. */
export function divide(
  dividend: Polynomial,
  divisor: Polynomial,
): { quotient: Polynomial; remainder: Polynomial } {
  const rest = [...dividend];
  const quotient: bigint[] = [];
  for (let shift = rest.length - divisor.length; shift >= 0; shift--) {
    const leading = rest[shift + divisor.length - 1];
    quotient.push(leading);
    divisor.forEach((value, at) => (rest[shift + at] -= leading * value));
  }
  return { quotient: quotient.reverse(), remainder: trimmed(rest) };
}

export function dot(first: readonly bigint[], second: readonly bigint[]): bigint {
  let sum = 0n;
  for (let at = 0; at < first.length; at++) sum += first[at] * second[at];
  return sum;
}

/** Returns det(t − M), by the Faddeev–LeVerrier recurrence, which takes n⁴ products for n rows. */
export function characteristicPolynomial(
  matrix: readonly (readonly bigint[])[],
  poll?: () => void,
): Polynomial {
  const coefficients = [1n];
  let columns = matrix.map((row) => row.map(() => 0n));
  for (let step = 1; step <= matrix.length; step++) {
    poll?.();
    columns.forEach((column, at) => (column[at] += coefficients[step - 1]));
    columns = columns.map((column) => matrix.map((row) => dot(row, column)));
    coefficients.push(-columns.reduce((trace, column, at) => trace + column[at], 0n) / BigInt(step));
  }
  return coefficients.reverse();
}
