import { abs } from "../arithmetic.ts";
import { negated, times, type Matrix } from "../matrix.ts";
import type { Fibre } from "../manifold.ts";
import { turn, turnOf, type Frame } from "./frame.ts";

/**
 * A saturated annulus: two triangles, with the top edge glued to the bottom and the fibres running upwards.
 *
 *             ·──────·      The vertical edges, 1 → 0 in the first triangle, are fibres: f.
 *     first   │0  2 /│      The horizontal edge, 0 → 2, is the base curve: o.
 *             │1  / 1│      The diagonal is f + o.
 *             │ / 2 0│ second
 *             ·──────·      When the two vertical edges are one, it is a torus.
 *
 * An edge is named by the role that it is opposite.
 */
export interface Annulus {
  readonly first: Frame;
  readonly second: Frame;
}

export const DIAGONAL = 0;
export const HORIZONTAL = 1;
export const VERTICAL = 2;
export const EDGES = [DIAGONAL, HORIZONTAL, VERTICAL];

/** How one annulus lies on another. */
export interface Matching {
  /** The fibres run opposite ways. */
  readonly reflected: boolean;
  /** The first triangle of each meets the second of the other. */
  readonly backwards: boolean;
}

export const MATCHINGS: readonly Matching[] = [
  { reflected: false, backwards: false },
  { reflected: true, backwards: false },
  { reflected: false, backwards: true },
  { reflected: true, backwards: true },
];

/** By edge: exchanges its ends. Gluing a triangle to its partner like this folds the annulus along that edge. */
export const FOLDS = ["0213", "2103", "1023"].map(turnOf);

/** By edge: a tetrahedron layered over it has its second triangle at this turn from its first. */
export const LAYERED_PARTNERS = ["3210", "2301", "1032"].map(turnOf);

/** By edge: from a layered tetrahedron's near triangles to its far ones. The far edge is the next one round. */
const FAR_SIDES = ["0132", "3120", "0321"].map(turnOf);

/** By edge: the curves (f, o) of the far side in terms of those of the near side. */
const LAYER_MATRICES: readonly Matrix[] = [
  [1n, 0n, -1n, 1n],
  [2n, 1n, -1n, 0n],
  [1n, 1n, 0n, 1n],
];

/** By edge: the curve that bounds a disc when the annulus is folded along it. */
export const FOLDED_MERIDIANS: readonly Fibre[] = [
  { alpha: 1n, beta: -1n },
  { alpha: 1n, beta: 2n },
  { alpha: 2n, beta: 1n },
];

export function turned({ first, second }: Annulus, roles: number): Annulus {
  return { first: turn(first, roles), second: turn(second, roles) };
}

export function matched(annulus: Annulus, { reflected, backwards }: Matching): Annulus {
  const { first, second } = reflected === backwards ? annulus : turned(annulus, FOLDS[VERTICAL]);
  return backwards ? { first: second, second: first } : { first, second };
}

export function isSame(one: Annulus, other: Annulus): boolean {
  return one.first === other.first && one.second === other.second;
}

/** The other two triangles of a tetrahedron that is layered over this edge. */
export function farSide(annulus: Annulus, edge: number): Annulus {
  return turned(annulus, FAR_SIDES[edge]);
}

export function throughLayer(curves: Matrix, edge: number): Matrix {
  return times(LAYER_MATRICES[edge], curves);
}

/** A curve α o + β f, given the basis (f, o) in terms of another. */
export function inBasis({ alpha, beta }: Fibre, [a, b, c, d]: Matrix): Fibre {
  return { alpha: beta * b + alpha * d, beta: beta * a + alpha * c };
}

/** By edge: how often a curve α o + β f crosses it. */
export function crossings({ alpha, beta }: Fibre): bigint[] {
  return [alpha - beta, beta, alpha].map(abs);
}

/** The same torus with other edges as its fibre and base curve, which `curves` gives in terms of the old. */
export interface Relabelling {
  readonly annulus: Annulus;
  readonly curves: Matrix;
}

/** The first three make each edge vertical in turn. */
const ROLE_CHANGES = ["012", "120", "201", "102", "210", "021"].map((digits) => {
  const corners = [
    [1n, 0n],
    [0n, 0n],
    [1n, 1n],
  ];
  const [top, bottom, right] = Array.from(digits, (role) => corners[Number(role)]);
  const curves: Matrix = [top[0] - bottom[0], top[1] - bottom[1], right[0] - top[0], right[1] - top[1]];
  return { roles: turnOf(`${digits}3`), curves };
});

/** All twelve. */
export function relabellings(torus: Annulus): Relabelling[] {
  const upright = ROLE_CHANGES.map(({ roles, curves }) => ({ annulus: turned(torus, roles), curves }));
  const halfTurns = upright.map(({ annulus, curves }) => ({
    annulus: matched(annulus, MATCHINGS[3]),
    curves: negated(curves),
  }));
  return [...upright, ...halfTurns];
}
