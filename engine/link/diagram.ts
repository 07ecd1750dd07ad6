/**
 * An oriented link diagram, which may be virtual. Crossing c has two *strands*: 2c passes under and 2c + 1 over.
 * The *arc* that leaves a strand has that strand's number.
 *
 *       over   under            under   over
 *          ↖   ↗                    ↖   ↗
 *            ╲        negative        ╱        positive
 *          ╱   ╲                    ╱   ╲
 */
import { InputError } from "../errors.ts";
import { cyclesOf, inverse } from "../maths/permutation.ts";
import { UnionFind } from "../maths/union-find.ts";

export interface LinkDiagram {
  /** The sign of each crossing is 1 or −1. */
  readonly signs: readonly number[];
  /** For each strand, the one that the link comes to next. */
  readonly next: readonly number[];
  /** For each component, the strand where it starts, or `NO_CROSSINGS` for a circle on its own. */
  readonly starts: readonly number[];
}

export const NO_CROSSINGS = -1;

export function strandAt(crossing: number, over: boolean): number {
  return 2 * crossing + Number(over);
}

export function crossingOf(strand: number): number {
  return strand >> 1;
}

export function isOver(strand: number): boolean {
  return (strand & 1) === 1;
}

/** Makes a diagram from the strands of each component in order. Each strand must be passed exactly once. */
export function diagramFromWalks(
  signs: readonly number[],
  walks: readonly (readonly number[])[],
): LinkDiagram {
  const next = Array.from({ length: 2 * signs.length }, () => NO_CROSSINGS);
  const fault = (strand: number, how: string): InputError =>
    new InputError(
      `The link passes ${isOver(strand) ? "over" : "under"} crossing ${crossingOf(strand)} ${how}.`,
    );
  for (const walk of walks) {
    walk.forEach((strand, at) => {
      if (next[strand] !== NO_CROSSINGS)
        throw fault(strand, strand in next ? "twice" : "but there is no such crossing");
      next[strand] = walk[(at + 1) % walk.length];
    });
  }
  if (next.includes(NO_CROSSINGS)) throw fault(next.indexOf(NO_CROSSINGS), "on none of its components");
  return { signs, next, starts: walks.map((walk) => walk[0] ?? NO_CROSSINGS) };
}

/** The strands of each component in order. */
export function walksOf({ next, starts }: LinkDiagram): number[][] {
  return starts.map((start) => {
    if (start === NO_CROSSINGS) return [];
    const walk = [start];
    for (let strand = next[start]; strand !== start; strand = next[strand]) walk.push(strand);
    return walk;
  });
}

/** For each strand, the arc that arrives there. */
export function arrivingArcs({ next }: LinkDiagram): number[] {
  return inverse(next);
}

export function writhe({ signs }: LinkDiagram): number {
  return signs.reduce((sum, sign) => sum + sign, 0);
}

/**
 * Each crossing's arc ends, anticlockwise from the one arriving under. Arc a starts at end 2a and stops at end 2a + 1.
 */
export function endsAround(diagram: LinkDiagram): number[][] {
  const arriving = arrivingArcs(diagram);
  return diagram.signs.map((sign, crossing) => {
    const [under, over] = [strandAt(crossing, false), strandAt(crossing, true)];
    const [overIn, overOut] = [2 * arriving[over] + 1, 2 * over];
    return [2 * arriving[under] + 1, sign > 0 ? overOut : overIn, 2 * under, sign > 0 ? overIn : overOut];
  });
}

/** The regions of the diagram. Each lists the ends by which one leaves its corners, going round with it on the left. */
export function regionsOf(diagram: LinkDiagram): number[][] {
  const clockwise = new Int32Array(2 * diagram.next.length);
  for (const ends of endsAround(diagram)) ends.forEach((end, at) => (clockwise[end] = ends[(at + 3) % 4]));
  return cyclesOf(clockwise.map((_, end) => clockwise[end ^ 1]));
}

/** The crossings of each connected piece of the diagram. Circles on their own are left out. */
export function piecesOf({ signs, next }: LinkDiagram): number[][] {
  const sets = new UnionFind(signs.length);
  next.forEach((following, strand) => sets.unite(crossingOf(strand), crossingOf(following)));
  const pieces = signs.map((): number[] => []);
  signs.forEach((_, crossing) => pieces[sets.find(crossing)].push(crossing));
  return pieces.filter((piece) => piece.length > 0);
}

export function countLoneCircles({ starts }: LinkDiagram): number {
  return starts.filter((start) => start === NO_CROSSINGS).length;
}

/** Whether the diagram lies in the plane, by Euler's formula. One that does not is virtual. */
export function isClassical(diagram: LinkDiagram): boolean {
  return regionsOf(diagram).length === diagram.signs.length + 2 * piecesOf(diagram).length;
}
