/** Writes as flips the twist about a curve that runs beside an edge, and the half twist about an edge. */
import { flipOf, inverseMoves, surfaceAfter, type Move } from "./moves.ts";
import { isomorphism, previous, turn, type Surface } from "./surface.ts";

/** The sides that the curve just left of `side` crosses; null if the edge is not a loop. */
export function fanBeside(surface: Surface, side: number): number[] | null {
  const fan = [];
  for (let each = turn(surface, side); each !== (side ^ 1); each = turn(surface, each)) {
    if (each === side) return null;
    fan.push(each);
  }
  return fan;
}

/**
 * The right-handed twist about the curve just left of a loop. Each flip moves the apex of the loop's triangle on by one
 * edge, and when it has been all the way round, the triangulation looks as it did. That way round is the left-handed twist.
 */
export function twistBeside(start: Surface, side: number): Move[] {
  const fan = fanBeside(start, side)!;
  const flips = fan.length - (fan.includes(previous(start, side)) ? 2 : 1);
  const [surface, moves] = flipNext(start, side, (_, done) => done < flips);
  return inverseMoves([...moves, { kind: "relabel", images: isomorphism(surface, side, start, side)! }]);
}

/** The anticlockwise half twist about an edge: with one end bare, slide the edges at the other end across to it. */
export function halfTwistAlong(start: Surface, side: number): { prepare: Move[]; twist: Move[] } {
  const [bare, prepare] = flipNext(start, side, ({ next }) => next[side] !== (side ^ 1));
  const [swapped, slide] = flipNext(bare, side ^ 1, ({ next }) => next[side ^ 1] !== side);
  const images = isomorphism(swapped, side ^ 1, bare, side)!;
  return { prepare, twist: inverseMoves([...slide, { kind: "relabel", images }]) };
}

type FlipTest = (surface: Surface, done: number) => boolean;

/** Flips the edge that follows `side`, again and again while the test holds. Each flip takes an edge off the side's end. */
function flipNext(start: Surface, side: number, test: FlipTest): [Surface, Move[]] {
  const moves: Move[] = [];
  let surface = start;
  while (test(surface, moves.length)) {
    moves.push(flipOf(surface, surface.next[side]));
    surface = surfaceAfter(surface, moves.at(-1)!);
  }
  return [surface, moves];
}

export function twistPower(twist: readonly Move[], power: bigint): Move[] {
  const [moves, times] = power < 0n ? [inverseMoves(twist), -power] : [twist, power];
  return times === 0n ? [] : times === 1n ? [...moves] : [{ kind: "repeat", moves, times }];
}

/** Goes by `outward`, does `inner`, and comes back. */
export function conjugated(outward: readonly Move[], inner: readonly Move[]): Move[] {
  return [...outward, ...inner, ...inverseMoves(outward)];
}
