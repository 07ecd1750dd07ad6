/**
 * The shape z of an ideal tetrahedron belongs to its edges 01 and 23; 02 and 13 have z′ = 1/(1 − z), and 03 and 12
 * have z″ = 1 − 1/z. Each tetrahedron is seen in its own orientation, so Im z > 0 means "positively oriented"
 * whether or not the triangulation is oriented.
 */
import { sign } from "../maths/permutation.ts";
import { divided, minus, norm, ONE, scaled, type Complex } from "../maths/complex.ts";

/** Angles closer than this to 0 or π are not told from flat. */
export const FLAT_ANGLE = 1e-7;

/** Returns 0, 1 or 2 as the edge between two vertices has z, z′ or z″. */
export function edgeKind(first: number, second: number): number {
  return (first ^ second) - 1;
}

export function edgeParameter(shape: Complex, kind: number): Complex {
  if (kind === 0) return shape;
  return kind === 1 ? divided(ONE, minus(ONE, shape)) : minus(ONE, divided(ONE, shape));
}

/** The same parameter in the other orientation: the angle stays, and the ratio of lengths is inverted. */
export function mirrored(parameter: Complex): Complex {
  return scaled(parameter, 1 / norm(parameter));
}

/**
 * The *turn* for the vertices (v, w, a, b) is the side wb divided by the side wa, as seen from v, with the angle at w
 * counted as positive. Turns multiply round an edge, whatever the orientations.
 */
export function turn(shape: Complex, vertices: readonly number[]): Complex {
  const parameter = edgeParameter(shape, edgeKind(vertices[0], vertices[1]));
  return sign(vertices) > 0 ? parameter : mirrored(parameter);
}

export function shapeWithTurn(value: Complex, vertices: readonly number[]): Complex {
  const parameter = sign(vertices) > 0 ? value : mirrored(value);
  return edgeParameter(parameter, (3 - edgeKind(vertices[0], vertices[1])) % 3);
}

/** Returns 1, 0 or −1 as the shape is positively oriented, flat or negatively oriented. */
export function signOfShape({ re, im }: Complex): number {
  // The sine of the least angle, up to a bounded factor, is the height over the longest side.
  const longest = Math.max(1, re * re + im * im, (1 - re) ** 2 + im * im);
  return Math.abs(im) > FLAT_ANGLE * longest ? Math.sign(im) : 0;
}

/** ζ(2k) / (k (2k + 1)), from the highest k down, by Euler's recurrence (k + ½) ζ(2k) = Σ ζ(2j) ζ(2k − 2j). */
const SERIES = ((): number[] => {
  const zeta = [0, Math.PI ** 2 / 6];
  for (let k = 2; k <= 24; k++) {
    let sum = 0;
    for (let j = 1; j < k; j++) sum += zeta[j] * zeta[k - j];
    zeta.push(sum / (k + 0.5));
  }
  return zeta
    .map((value, k) => value / (k * (2 * k + 1)))
    .slice(1)
    .reverse();
})();

/**
 * Л(θ) = −∫₀^θ log |2 sin t| dt, whose sum over the three dihedral angles is a tetrahedron's volume (Milnor 1982,
 * "Hyperbolic geometry: the first 150 years").
 */
export function lobachevsky(angle: number): number {
  const reduced = angle - Math.PI * Math.round(angle / Math.PI);
  if (reduced === 0) return 0;
  const square = (reduced / Math.PI) ** 2;
  let sum = 0;
  for (let at = 0; at < SERIES.length; at++) sum = (sum + SERIES[at]) * square;
  return reduced * (1 - Math.log(2 * Math.abs(reduced)) + sum);
}
