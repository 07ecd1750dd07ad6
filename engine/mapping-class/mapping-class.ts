/** A mapping class is kept as moves that lead from a labelled triangulation back to itself. */
import { PreconditionError } from "../errors.ts";
import { applyMoves, applyToHomology, checkFlipCount, inverseMoves, type Move } from "./moves.ts";
import { connectsDistinctPunctures } from "./multiarc.ts";
import { conjugated, halfTwistAlong, twistBeside, twistPower } from "./short-twists.ts";
import { shorten } from "./shorten.ts";
import { edgeCount, genusOf, puncturesOf, sameSurface, type Surface } from "./surface.ts";
import { noWeights, type Weights } from "./weights.ts";

export interface MappingClass {
  readonly surface: Surface;
  readonly moves: readonly Move[];
}

export function act({ moves }: MappingClass, weights: Weights): Weights {
  return applyMoves(moves, weights);
}

/** In a product the last factor acts first, and the product of no factors is the identity. */
export function product(surface: Surface, factors: readonly MappingClass[]): MappingClass {
  if (!factors.every((factor) => sameSurface(factor.surface, surface)))
    throw new PreconditionError("The mapping classes are on different triangulations.");
  return { surface, moves: factors.toReversed().flatMap(({ moves }) => moves) };
}

export function inverse({ surface, moves }: MappingClass): MappingClass {
  return { surface, moves: inverseMoves(moves) };
}

export function power(base: MappingClass, exponent: bigint): MappingClass {
  if (exponent < 0n) return power(inverse(base), -exponent);
  if (base.moves.length === 0) return base;
  checkFlipCount(exponent * BigInt(base.moves.length));
  return { ...base, moves: Array.from({ length: Number(exponent) }, () => base.moves).flat() };
}

/** A power of the right-handed twist about each curve of a multicurve, as often as the curve occurs. */
export function dehnTwist(surface: Surface, curves: Weights, exponent = 1n): MappingClass {
  const short = shorten(surface, curves);
  if (short.components.some(({ kind }) => kind === "arc"))
    throw new PreconditionError("A Dehn twist is about curves, but this lamination has an arc.");
  const twists = short.components.flatMap(({ kind, side, multiplicity }) =>
    kind === "curve" ? twistPower(twistBeside(short.surface, side), multiplicity * exponent) : [],
  );
  return { surface, moves: conjugated(short.moves, twists) };
}

/** A power of the anticlockwise half twist that swaps the ends of an arc. */
export function halfTwist(surface: Surface, arc: Weights, exponent = 1n): MappingClass {
  const short = shorten(surface, arc);
  const [only, ...others] = short.components;
  if (only?.kind !== "arc" || only.multiplicity !== 1n || others.length > 0)
    throw new PreconditionError("A half twist is about a single arc, and this lamination is not one.");
  if (!connectsDistinctPunctures(surface, arc))
    throw new PreconditionError(
      "A half twist swaps the ends of an arc, but this arc has both ends at one puncture.",
    );
  const { prepare, twist } = halfTwistAlong(short.surface, only.side);
  const turns = [...twistPower([...twist, ...twist], exponent / 2n), ...twistPower(twist, exponent % 2n)];
  return { surface, moves: conjugated([...short.moves, ...prepare], turns) };
}

/** Something on the surface that only the identity fixes, so that its image tells which class moved it. */
interface Marking {
  /** All the edges, each with a multiplicity of its own. */
  readonly arcs: Weights;
  /** Only on the once-punctured torus can a class reverse every edge; homology tells that one from the identity. */
  readonly homology: Weights | null;
}

export function markingOf(surface: Surface): Marking {
  const arcs = noWeights(surface).map((_, edge) => BigInt(-1 - edge));
  if (edgeCount(surface) > 3 || genusOf(surface) === 0) return { arcs, homology: null };
  const homology = surface.next.map(() => 0n);
  [homology[0], homology[1], homology[surface.next[0]], homology[surface.next[0] ^ 1]] = [1n, -1n, -1n, 1n];
  return { arcs, homology };
}

export function moveMarking({ moves }: MappingClass, { arcs, homology }: Marking): Marking {
  return { arcs: applyMoves(moves, arcs), homology: homology && applyToHomology(moves, homology) };
}

export function spellMarking({ arcs, homology }: Marking): string {
  return [...arcs, ...(homology ?? [])].map((value) => value.toString(32)).join();
}

export function equals(first: MappingClass, second: MappingClass): boolean {
  const keyOf = (each: MappingClass): string => spellMarking(moveMarking(each, markingOf(each.surface)));
  return sameSurface(first.surface, second.surface) && keyOf(first) === keyOf(second);
}

/** The order of a mapping class, or 0 if that is infinite. */
export function orderOf(mappingClass: MappingClass): number {
  const { surface } = mappingClass;
  const genus = genusOf(surface);
  // The bound 4g + 2 is Wiman's (Farb and Margalit 2012, "A primer on mapping class groups").
  // A sphere or a torus also has rotations that move each puncture on to the next.
  const greatest = Math.max(4 * genus + 2, genus < 2 ? puncturesOf(surface).length : 0);
  let marking = markingOf(surface);
  const start = spellMarking(marking);
  for (let order = 1; order <= greatest; order++) {
    marking = moveMarking(mappingClass, marking);
    if (spellMarking(marking) === start) return order;
  }
  return 0;
}
