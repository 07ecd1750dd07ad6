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
const HORIZONTAL = 1;
export const VERTICAL = 2;
export const EDGES = [DIAGONAL, HORIZONTAL, VERTICAL];

/** How one annulus lies on another. */
export interface Matching {
  /** The fibres run opposite ways. */
  readonly reflected: boolean;
  /** The first triangle of each meets the second of the other. */
  readonly backwards: boolean;
}

/** A join with this matching keeps the directions of both the base and the fibres. */
export const PLAIN_MATCHING: Matching = { reflected: false, backwards: true };

export const MATCHINGS: readonly Matching[] = [
  { reflected: false, backwards: false },
  { reflected: true, backwards: false },
  PLAIN_MATCHING,
  { reflected: true, backwards: true },
];

/**
 * Each edge has a turn that exchanges its ends. Gluing a triangle to its partner so turned folds the annulus along it.
 */
export const FOLDS = ["0213", "2103", "1023"].map(turnOf);

/** A tetrahedron that is layered over an edge has its second triangle at that edge's turn from its first. */
export const LAYERED_PARTNERS = ["3210", "2301", "1032"].map(turnOf);

/** Each edge's turn takes the near triangles of a layer over it to the far ones. The far edge is the next one round. */
const FAR_SIDES = ["0132", "3120", "0321"].map(turnOf);

/** Each edge's matrix gives the curves (f, o) on the far side of a layer over it in terms of those on the near side. */
const LAYER_MATRICES: readonly Matrix[] = [
  [1n, 0n, -1n, 1n],
  [2n, 1n, -1n, 0n],
  [1n, 1n, 0n, 1n],
];

/** When the annulus is folded along an edge, that edge's curve here bounds a disc. */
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

/** Rewrites a curve α o + β f in another basis, given (f, o) in terms of that basis. */
export function inBasis({ alpha, beta }: Fibre, [a, b, c, d]: Matrix): Fibre {
  return { alpha: beta * b + alpha * d, beta: beta * a + alpha * c };
}

/** How often a curve α o + β f crosses each of the three edges. */
export function crossings({ alpha, beta }: Fibre): bigint[] {
  return [alpha - beta, beta, alpha].map(abs);
}

/** The same torus with other edges as its fibre and base curve, which `curves` gives in terms of the old. */
export interface Relabelling {
  readonly annulus: Annulus;
  readonly curves: Matrix;
}

/** These are the six ways to give a triangle its roles. The first three make each edge vertical in turn. */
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

/** All twelve ways to see a torus of two triangles as a saturated annulus. */
export function relabellings(torus: Annulus): Relabelling[] {
  const upright = ROLE_CHANGES.map(({ roles, curves }) => ({ annulus: turned(torus, roles), curves }));
  const halfTurns = upright.map(({ annulus, curves }) => ({
    annulus: matched(annulus, MATCHINGS[3]),
    curves: negated(curves),
  }));
  return [...upright, ...halfTurns];
}
