/**
 * Layered chains, and the closed triangulations made of them (Burton 2003, "Minimal triangulations and normal surfaces",
 * chapter 3). Each tetrahedron of a chain has the hinges 01 and 23, the bottom diagonal 21, and the top one 03.
 */
import { SPHERE } from "../manifold/base-orbifold.ts";
import { turn, turnOf, undo, type Frame } from "../manifold/blocks/frame.ts";
import { lensSpace } from "../manifold/lens-space.ts";
import type { Fibre, SeifertSpace } from "../manifold/manifold.ts";
import { fibre, seifertSpace } from "../manifold/seifert-space.ts";
import { withParameters, withTwist } from "../notation/standard-name.ts";
import { OTHER_TRIANGLE, SWAP_ENDS, type Explorer } from "./explorer.ts";
import type { Part, Recognised } from "./recognised.ts";

/** A chain's four free faces, each with roles 0 and 1 on its diagonal. The hinge meets the diagonal's head or tail. */
export const BOTTOM_HEAD = turnOf("2103");
export const BOTTOM_TAIL = turnOf("2130");
export const TOP_HEAD = turnOf("0321");
export const TOP_TAIL = turnOf("0312");

const HALF_TURN = turnOf("3210");

export interface Chain extends Part {
  readonly bottom: Frame;
  readonly top: Frame;
}

/** The tetrahedron that is layered on this one in a chain, with the same roles. */
export function nextLink(explorer: Explorer, frame: Frame): Frame | null {
  const next = turn(explorer.across(frame, 2), OTHER_TRIANGLE);
  return next === turn(explorer.across(frame, 1), SWAP_ENDS) ? next : null;
}

/** Claims the longest chain upwards from a tetrahedron. */
export function claimChain(explorer: Explorer, bottom: Frame): Chain | null {
  const mark = explorer.claimed;
  if (!explorer.claim(bottom)) return null;
  let top = bottom;
  for (
    let next = nextLink(explorer, top);
    next !== null && explorer.claim(next);
    next = nextLink(explorer, top)
  )
    top = next;
  // This is run for most tetrahedra of a census, where a spread would be slow.
  const { kind, name, tetrahedra } = chainPart(explorer.claimedSince(mark));
  return { kind, name, tetrahedra, bottom, top };
}

export function chainPart(tetrahedra: readonly number[]): Part {
  return { kind: "chain", name: `Chain(${tetrahedra.length})`, tetrahedra };
}

/** Claims the chain that has this bottom face outside a triangle. */
export function claimChainOutside(explorer: Explorer, triangle: Frame, face: number): Chain | null {
  return claimChain(explorer, turn(explorer.across(triangle), undo(face)));
}

export function overSphere(...fibres: Fibre[]): SeifertSpace {
  return seifertSpace(SPHERE, fibres);
}

export function recogniseChains(explorer: Explorer): Recognised | null {
  return explorer.findFrame("all", (frame) => {
    if (nextLink(explorer, frame) === null) return null;
    const chain = claimChain(explorer, frame);
    return chain && (explorer.isComplete ? asLoop(explorer, chain) : asPair(explorer, chain));
  });
}

function asLoop(explorer: Explorer, chain: Chain): Recognised | null {
  const next = nextLink(explorer, chain.top);
  const twisted = next === turn(chain.bottom, HALF_TURN);
  if (!twisted && next !== chain.bottom) return null;
  const { length } = chain.tetrahedra;
  return {
    family: "layered loop",
    name: () => withParameters(withTwist("C", twisted), length),
    manifold: twisted
      ? overSphere(fibre(2, -1), fibre(2, 1), fibre(length, 1))
      : lensSpace(BigInt(length), 1n),
    regions: [],
    parts: [chain],
  };
}

function asPair(explorer: Explorer, one: Chain): Recognised | null {
  const other = claimChainOutside(explorer, turn(one.top, TOP_HEAD), BOTTOM_TAIL);
  const meets = (from: Frame, face: number, to: Frame, otherFace: number): boolean =>
    explorer.across(turn(from, face)) === turn(to, otherFace);
  if (
    !other ||
    !explorer.isComplete ||
    !meets(one.top, TOP_TAIL, other.top, TOP_HEAD) ||
    !meets(one.bottom, BOTTOM_HEAD, other.top, TOP_TAIL) ||
    !meets(one.bottom, BOTTOM_TAIL, other.bottom, BOTTOM_HEAD)
  )
    return null;
  const lengths = [one, other]
    .map((chain) => chain.tetrahedra.length)
    .sort((first, second) => first - second);
  return {
    family: "layered chain pair",
    name: () => withParameters("C", lengths.join()),
    manifold: overSphere(fibre(2, -1), ...lengths.map((length) => fibre(length + 1, 1))),
    regions: [],
    parts: [one, other],
  };
}
