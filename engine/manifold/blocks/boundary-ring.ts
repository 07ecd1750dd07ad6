import type { Matching } from "./annulus.ts";
import type { Region, Side } from "./region.ts";

/**
 * The open annulus that an open one meets at its right edge, or at its left. Here `backwards` means that right and left
 * are exchanged on the way there, and `reflected` that up and down are.
 */
export function nextOpenAnnulus(
  { blocks, joins }: Region,
  start: Side,
  towards: "right" | "left",
): Side & Matching {
  const isAt = ({ block, annulus }: Side, other: Side): boolean =>
    block === other.block && annulus === other.annulus;
  let [side, rightwards, reflected] = [start, towards === "right", false];
  for (;;) {
    const { annuli, twisted } = blocks[side.block];
    const annulus = side.annulus + (rightwards ? 1 : -1);
    if (twisted && !annuli[annulus]) reflected = !reflected;
    const next = { block: side.block, annulus: (annulus + annuli.length) % annuli.length };
    const join = joins.find(({ from, to }) => isAt(from, next) || isAt(to, next));
    if (!join) return { ...next, reflected, backwards: rightwards !== (towards === "right") };
    side = isAt(join.from, next) ? join.to : join.from;
    rightwards = rightwards === join.backwards;
    reflected = reflected !== join.reflected;
  }
}
