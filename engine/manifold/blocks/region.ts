/**
 * A saturated region: blocks joined along annuli. Its base is a ribbon graph with a disc for each block and a ribbon
 * for each join, whose rims close up round the vertical edges.
 */
import { addBoundary, SPHERE, type BaseOrbifold, type Fibring } from "../base-orbifold.ts";
import type { Fibre, SeifertSpace } from "../manifold.ts";
import type { Matrix } from "../matrix.ts";
import { negatedFibre, seifertSpace } from "../seifert-space.ts";
import type { Matching } from "./annulus.ts";
import type { Block } from "./block.ts";

/** An annulus of a block. */
export interface Side {
  readonly block: number;
  readonly annulus: number;
}

export interface Join extends Matching {
  readonly from: Side;
  readonly to: Side;
}

/** The joins of a region connect all its blocks. */
export interface Region {
  readonly blocks: readonly Block[];
  readonly joins: readonly Join[];
  /** The annuli that are not joined. */
  readonly open: readonly Side[];
}

/** Directions for the base and the fibres that agree across a spanning tree of the joins. */
export interface Directions {
  /** These say of each block whether its own direction of the base, or of the fibres, is against the region's. */
  readonly baseFlipped: readonly boolean[];
  readonly fibreFlipped: readonly boolean[];
}

export function directionsOf({ blocks, joins }: Region): Directions {
  const joinsAt = blocks.map((): Join[] => []);
  for (const join of joins) for (const { block } of [join.from, join.to]) joinsAt[block].push(join);
  const [baseFlipped, fibreFlipped] = [[false], [false]];
  const reached = [0];
  for (const block of reached) {
    for (const { from, to, reflected, backwards } of joinsAt[block]) {
      const other = from.block === block ? to.block : from.block;
      if (baseFlipped[other] !== undefined) continue;
      // Two discs that are oriented alike run along their common edge in opposite directions.
      baseFlipped[other] = baseFlipped[block] === backwards;
      fibreFlipped[other] = fibreFlipped[block] !== reflected;
      reached.push(other);
    }
  }
  return { baseFlipped, fibreFlipped };
}

export function isMirrored({ baseFlipped, fibreFlipped }: Directions, block: number): boolean {
  return baseFlipped[block] !== fibreFlipped[block];
}

/** What each block adds, and the twists that the joins add where a horizontal edge meets a diagonal. */
export function sharesOf(region: Region, directions: Directions): { fibres: Fibre[]; twists: bigint } {
  const fibres = region.blocks.map(({ fibre }, at) =>
    isMirrored(directions, at) ? negatedFibre(fibre) : fibre,
  );
  let twists = 0;
  for (const { from, reflected, backwards } of region.joins)
    if (reflected !== backwards) twists += isMirrored(directions, from.block) ? 1 : -1;
  return { fibres, twists: BigInt(twists) };
}

/** The space's curves (f, o) on an open annulus that is a torus, in terms of the annulus's own. */
export function boundaryCurves({ baseFlipped, fibreFlipped }: Directions, { block }: Side): Matrix {
  return [fibreFlipped[block] ? -1n : 1n, 0n, 0n, baseFlipped[block] ? 1n : -1n];
}

/** What is reversed round the loop that a join closes. For a join in the spanning tree, nothing is. */
function holonomyOf(directions: Directions, join: Join): { reversesBase: boolean; reversesFibres: boolean } {
  const differs = (flipped: readonly boolean[]): boolean =>
    flipped[join.from.block] !== flipped[join.to.block];
  return {
    reversesBase: differs(directions.baseFlipped) === join.backwards,
    reversesFibres: differs(directions.fibreFlipped) !== join.reflected,
  };
}

/**
 * The space that a region's blocks make. Its open annuli are either the real boundary, in rings, or are each closed up
 * into a torus by what lies outside. The result is null if the fibres come back reversed round a vertical edge, which
 * is then glued to itself backwards.
 */
export function spaceOf(
  region: Region,
  open: "rings" | "tori",
  directions = directionsOf(region),
): SeifertSpace | null {
  const { blocks, joins } = region;
  const { rims, cornersAgainst } = traceRims(region);
  const rings = open === "rings" ? rims.filter((rim) => rim.open) : [];
  if (rims.some((rim) => rim.twisted && !(rim.open && open === "rings"))) return null;
  const crosscaps = 2 - (blocks.length - joins.length + rims.length);
  const fibring = fibringOf(region, directions, crosscaps, cornersAgainst);
  let base: BaseOrbifold = {
    ...SPHERE,
    fibring,
    genus: fibring.startsWith("o") ? crosscaps / 2 : crosscaps,
    punctures: open === "tori" ? region.open.length : 0,
  };
  for (const { twisted } of rings) base = addBoundary(base, twisted ? "twistedPunctures" : "punctures");
  for (const { kind, twisted } of blocks)
    if (kind === "reflector") base = addBoundary(base, twisted ? "twistedReflectors" : "reflectors");
  const { fibres, twists } = sharesOf(region, directions);
  return seifertSpace(base, fibres, twists);
}

function fibringOf(
  region: Region,
  directions: Directions,
  crosscaps: number,
  cornersAgainst: (side: Side) => boolean,
): Fibring {
  const loops = region.joins.map((join) => holonomyOf(directions, join));
  const reversing = loops.some((loop) => loop.reversesFibres);
  if (!loops.some((loop) => loop.reversesBase)) return reversing ? "o2" : "o1";
  if (!reversing) return "n1";
  if (loops.every((loop) => loop.reversesBase === loop.reversesFibres)) return "n2";
  // The reflected joins form the cycle dual to fibre reversal. It is one-sided when an odd number of crosscaps reverse.
  const oneSided = region.joins.filter((join) => join.reflected && cornersAgainst(join.from)).length;
  return (crosscaps - oneSided) % 2 === 0 ? "n4" : "n3";
}

interface Rim {
  /** Whether the rim runs along an open annulus. */
  open: boolean;
  /** Whether the fibres come back reversed round the rim. */
  twisted: boolean;
}

/**
 * Follows each rim from corner to corner. Corner c of a block is the left edge of its annulus c.
 * `cornersAgainst` tells whether the rims pass the two ends of an annulus in opposite directions.
 */
function traceRims({ blocks, joins }: Region): { rims: Rim[]; cornersAgainst: (side: Side) => boolean } {
  const joinAt = blocks.map((): (Join | undefined)[] => []);
  for (const join of joins)
    for (const { block, annulus } of [join.from, join.to]) joinAt[block][annulus] = join;
  const passedRightwards = blocks.map((): (boolean | undefined)[] => []);
  const step = (block: number, corner: number, by: number): number =>
    (corner + by + blocks[block].annuli.length) % blocks[block].annuli.length;

  function trace(block: number, corner: number): Rim {
    const rim = { open: false, twisted: false };
    for (let rightwards = true; passedRightwards[block][corner] === undefined;) {
      passedRightwards[block][corner] = rightwards;
      if (corner === 0 && blocks[block].twisted) rim.twisted = !rim.twisted;
      let annulus: number = rightwards ? corner : step(block, corner, -1);
      const join: Join | undefined = joinAt[block][annulus];
      if (join) {
        ({ block, annulus } =
          join.from.block === block && join.from.annulus === annulus ? join.to : join.from);
        rightwards = rightwards === join.backwards;
        if (join.reflected) rim.twisted = !rim.twisted;
      } else rim.open = true;
      corner = rightwards ? step(block, annulus, 1) : annulus;
    }
    return rim;
  }

  const rims: Rim[] = [];
  blocks.forEach(({ annuli }, block) => {
    for (let corner = 0; corner < annuli.length; corner++)
      if (passedRightwards[block][corner] === undefined) rims.push(trace(block, corner));
  });
  return {
    rims,
    cornersAgainst: ({ block, annulus }) =>
      passedRightwards[block][annulus] !== passedRightwards[block][step(block, annulus, 1)],
  };
}
