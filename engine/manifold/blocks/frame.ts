import { allPermutations, compose, inverse, rank } from "../../maths/permutation.ts";

/**
 * A tetrahedron whose vertices have been given the *roles* 0 to 3, packed as 32 × tetrahedron + the rank of the
 * permutation from roles to vertices. A frame also stands for its triangle of roles 0, 1 and 2, seen from inside.
 */
export type Frame = number;

/** This frame is what lies beyond the boundary. Turning it leaves it as it is. */
export const NO_FRAME = -1;

/** The rank of a permutation of the roles. */
export type Turn = number;

const PERMUTATIONS = allPermutations(4);
const PRODUCTS = new Uint8Array(32 * 32).fill(31);
const IMAGES = new Uint8Array(32 * 4);
PERMUTATIONS.forEach((outer, at) => {
  IMAGES.set(outer, at * 4);
  PERMUTATIONS.forEach((inner, other) => (PRODUCTS[at * 32 + other] = rank(compose(outer, inner))));
});
const INVERSES = PERMUTATIONS.map((images) => rank(inverse(images)));

export function frameOf(tetrahedron: number, roles: Turn = 0): Frame {
  return (tetrahedron << 5) | roles;
}

export function tetrahedronOf(frame: Frame): number {
  return frame >> 5;
}

export function rolesOf(frame: Frame): Turn {
  return frame & 31;
}

export function vertexOf(frame: Frame, role: number): number {
  return IMAGES[((frame & 31) << 2) | role];
}

/** The port of the frame's triangle. */
export function portOf(frame: Frame): number {
  return tetrahedronOf(frame) * 4 + vertexOf(frame, 3);
}

/** The turn in which each role goes to the vertex that had the role of that digit: "1023" exchanges roles 0 and 1. */
export function turnOf(digits: string): Turn {
  return rank(Array.from(digits, Number));
}

export function undo(roles: Turn): Turn {
  return INVERSES[roles];
}

export function turn(frame: Frame, roles: Turn): Frame {
  return (frame & ~31) | PRODUCTS[((frame & 31) << 5) | roles];
}

/** The gluing that matches two frames role for role. */
export function gluingBetween(from: Frame, to: Frame): readonly number[] {
  return PERMUTATIONS[rolesOf(turn(to, undo(rolesOf(from))))];
}
