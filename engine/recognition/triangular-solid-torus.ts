/**
 * Triangulations round a triangular solid torus whose axis is not a fibre, so that they are not made of blocks: one
 * augmented by a chain across its major edges, and plugged ones (Burton 2003, "Minimal triangulations and normal
 * surfaces", chapter 3).
 */
import { DIAGONAL, turned, type Annulus } from "../manifold/blocks/annulus.ts";
import { modelBlock } from "../manifold/blocks/block.ts";
import { turn, turnOf, type Frame } from "../manifold/blocks/frame.ts";
import type { Fibre } from "../manifold/manifold.ts";
import { fibre } from "../manifold/seifert-space.ts";
import { withParameters } from "../notation/standard-name.ts";
import {
  BOTTOM_HEAD,
  BOTTOM_TAIL,
  chainPart,
  claimChainOutside,
  overSphere,
  TOP_HEAD,
  TOP_TAIL,
} from "./chains.ts";
import { SWAP_ENDS, type Explorer } from "./explorer.ts";
import { claimModel, claimSolidTorus } from "./find-block.ts";
import { solidTorusPart } from "./layered.ts";
import type { Part, Recognised } from "./recognised.ts";

export function recogniseTriangular(explorer: Explorer): Recognised | null {
  return explorer.findFrame("unfolded", (frame) => {
    const frames = claimModel(explorer, "prism", frame);
    if (!frames) return null;
    const { annuli, tetrahedra } = modelBlock("prism", frames);
    const core: Part = { kind: "prism", name: "Tri", tetrahedra };
    const mark = explorer.claimed;
    return asAugmented(explorer, core, annuli) ?? explorer.release(mark) ?? asPlugged(explorer, core, annuli);
  });
}

/** The parameters by which Regina names a solid torus on a prism: its crossings with the axis and the major edge. */
export function spellAugmentation({ alpha, beta }: Fibre): string {
  return `${alpha},${beta - alpha}`;
}

/** A prism's horizontal edges are its minor ones. These give a triangle's roles 0 and 1 to that edge, upwards. */
const FIRST_ALONG_MINOR = turnOf("2013");
const SECOND_ALONG_MINOR = turnOf("0213");

function asAugmented(
  explorer: Explorer,
  core: Part,
  [one, other, third]: readonly Annulus[],
): Recognised | null {
  const torus = claimSolidTorus(explorer, third);
  const chain = torus && claimChainOutside(explorer, turn(one.first, FIRST_ALONG_MINOR), BOTTOM_TAIL);
  if (
    !chain ||
    !explorer.isComplete ||
    explorer.across(turn(other.second, SECOND_ALONG_MINOR)) !== turn(chain.bottom, BOTTOM_HEAD) ||
    explorer.across(turn(one.second, SECOND_ALONG_MINOR)) !== turn(chain.top, TOP_HEAD) ||
    explorer.across(turn(other.first, FIRST_ALONG_MINOR)) !== turn(chain.top, TOP_TAIL)
  )
    return null;
  const { alpha, beta } = torus.fibre;
  if (2n * alpha === beta) return null;
  const { length } = chain.tetrahedra;
  return {
    family: "augmented triangular solid torus",
    name: () => withParameters("J", `${length} | ${spellAugmentation(torus.fibre)}`),
    manifold: overSphere(fibre(2, 1), fibre(length + 1, 1), fibre(2n * alpha - beta, beta - alpha)),
    regions: [],
    parts: [core, chain, ...(torus.kind === "mobius" ? [] : [solidTorusPart(torus.tetrahedra, torus.fibre)])],
  };
}

/** Claims the chain that is layered over an annulus's diagonal, with the vertical edges as its hinges. */
function claimHingedChain(explorer: Explorer, start: Annulus): { top: Annulus; tetrahedra: number[] } {
  const mark = explorer.claimed;
  for (let top = start; ;) {
    const before = explorer.claimed;
    const layer = explorer.claimLayer(top);
    if (layer?.edge !== DIAGONAL) {
      explorer.release(before);
      return { top, tetrahedra: explorer.claimedSince(mark) };
    }
    top = layer.far;
  }
}

function asPlugged(explorer: Explorer, core: Part, annuli: readonly Annulus[]): Recognised | null {
  const chains = annuli.map((annulus) => {
    const overMajor = claimHingedChain(explorer, annulus);
    if (overMajor.tetrahedra.length > 0) return { ...overMajor, sign: 1 };
    const { top, tetrahedra } = claimHingedChain(explorer, turned(annulus, SWAP_ENDS));
    return { top: turned(top, SWAP_ENDS), tetrahedra, sign: -1 };
  });
  const mark = explorer.claimed;
  const tops = chains.map(({ top }) => explorer.outside(top));
  const majorEquator = isPlug(explorer, tops);
  if (
    !majorEquator &&
    !isPlug(
      explorer,
      tops.map((top) => turned(top, SWAP_ENDS)),
    )
  )
    return null;
  if (!explorer.claim(tops[0].first) || !explorer.claim(tops[0].second) || !explorer.isComplete) return null;

  const used = chains.filter(({ tetrahedra }) => tetrahedra.length > 0);
  const lengths = used
    .map(({ tetrahedra, sign }) => (majorEquator ? sign : -sign) * tetrahedra.length)
    .sort((first, second) => first - second);
  const order = lengths.reduce((sum, length) => sum + length, majorEquator ? 5 : 4);
  if (order === 0) return null;
  return {
    family: "plugged triangular solid torus",
    name: () => withParameters(majorEquator ? "P" : "P'", lengths.join() || "0"),
    manifold: overSphere(fibre(2, -1), fibre(3, 1), fibre(order, 1)),
    regions: [],
    parts: [
      core,
      ...used.map(({ tetrahedra }) => chainPart(tetrahedra)),
      { kind: "plug", name: "Plug", tetrahedra: explorer.claimedSince(mark) },
    ],
  };
}

const NEXT_FIRST = turnOf("0312");
const NEXT_SECOND = turnOf("0231");
const ACROSS_EQUATOR = turnOf("0213");

/** Whether three annuli bound two tetrahedra, whose tips have role 0 and whose equator is the three diagonals. */
function isPlug(explorer: Explorer, annuli: readonly Annulus[]): boolean {
  const follows = (from: Frame, roles: number, to: Frame): boolean => turn(from, roles) === to;
  return annuli.every(({ first, second }, at) => {
    const next = annuli[(at + 1) % 3];
    return (
      follows(first, NEXT_FIRST, next.first) &&
      follows(second, NEXT_SECOND, next.second) &&
      follows(second, ACROSS_EQUATOR, explorer.across(first, 0))
    );
  });
}
