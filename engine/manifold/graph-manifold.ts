/**
 * The normal form of a graph manifold: of all presentations with the same pieces, that with the simplest matrices. When
 * the tori are those of the JSJ decomposition, it depends on the manifold alone (Waldhausen 1967, "Eine Klasse von
 * 3-dimensionalen Mannigfaltigkeiten"); `isMinimalGraph` says whether they are. The search tries each piece's
 * alternatives and a few twists, whose number does not grow with the parameters.
 */
import { compareLists, least } from "../maths/order.ts";
import { alternatives, basicAlternative, type Alternative } from "./alternatives.ts";
import { floorDivide } from "./arithmetic.ts";
import type { GraphManifold, SeifertSpace } from "./manifold.ts";
import { compareMatrices, inverted, times, twist, type Matrix } from "./matrix.ts";
import { compareSpaces, hasBase, obstructionPeriod, spaceKey } from "./seifert-space.ts";

type Curve = readonly [bigint, bigint];

/** A puncture, as the left (0) or the right (1) of a joining torus. */
interface TorusEnd {
  readonly torus: number;
  readonly side: 0 | 1;
}

/** The punctures of a piece, in order. */
export function endsOf({ pieces, matrices }: GraphManifold, piece: number): TorusEnd[] {
  const onRight: TorusEnd[] = piece < matrices.length ? [{ torus: piece, side: 0 }] : [];
  if (pieces.length === 1) return [...onRight, { torus: 0, side: 1 }];
  return piece > 0 ? [{ torus: piece - 1, side: 1 }, ...onRight] : onRight;
}

/**
 * Normal forms are remembered, since a census repeats each manifold and the search is most of the cost of naming one.
 */
const remembered = new Map<string, GraphManifold>();
/** The memory is emptied at this size, so that a long census cannot fill the heap. */
const MOST_REMEMBERED = 10_000;

export function reduceGraph(given: GraphManifold): GraphManifold {
  const graph = withBasicPieces(given);
  const key = graphKey(graph);
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  const reduced = remembered.get(key) ?? simplestForm(graph);
  remembered.set(key, reduced);
  return reduced;
}

function graphKey({ pieces, matrices }: GraphManifold): string {
  return `${pieces.map(spaceKey).join(";")};${matrices.join()}`;
}

function withBasicPieces(graph: GraphManifold): GraphManifold {
  return graph.pieces.reduce((form, piece, at) => withAlternative(form, at, basicAlternative(piece)), graph);
}

function simplestForm(graph: GraphManifold): GraphManifold {
  const forms = [graph, reversed(graph)].flatMap(formsOf);
  const inOrder = forms.filter(({ pieces }) => compareSpaces(pieces[0], pieces[pieces.length - 1]) <= 0);
  return least(inOrder, compareGraphs);
}

/** Repeats are removed only from more forms than this, which it takes non-orientable pieces to produce. */
const FEW_FORMS = 40;

function formsOf(graph: GraphManifold): GraphManifold[] {
  const isTriple = graph.pieces.length === 3;
  let forms = [graph];
  for (const piece of isTriple ? [1, 0, 2] : graph.pieces.keys()) {
    const others = alternatives(graph.pieces[piece]);
    const varied = forms.map((form) =>
      others.flatMap((other) => twistedForms(withAlternative(form, piece, other), piece)),
    );
    // Once the centre of a triple is chosen, each end affects only its own matrix.
    const isLastWord = isTriple && piece !== 1;
    forms = isLastWord ? varied.flatMap((choices) => bestForEachSpace(choices, piece)) : varied.flat();
    if (forms.length > FEW_FORMS) forms = withoutRepeats(forms);
  }
  return forms;
}

function bestForEachSpace(forms: readonly GraphManifold[], piece: number): GraphManifold[] {
  const best: GraphManifold[] = [];
  for (const form of forms) {
    const at = best.findIndex(({ pieces }) => compareSpaces(pieces[piece], form.pieces[piece]) === 0);
    if (at < 0) best.push(form);
    else if (compareGraphs(form, best[at]) < 0) best[at] = form;
  }
  return best;
}

function withoutRepeats(forms: readonly GraphManifold[]): GraphManifold[] {
  return [...new Map(forms.map((form) => [graphKey(form), form])).values()];
}

export function compareGraphs(first: GraphManifold, second: GraphManifold): number {
  return (
    first.pieces.length - second.pieces.length ||
    compareMatrices(first.matrices, second.matrices) ||
    compareLists(first.pieces, second.pieces, compareSpaces)
  );
}

export function reversed({ pieces, matrices }: GraphManifold): GraphManifold {
  return { kind: "graph", pieces: pieces.toReversed(), matrices: matrices.map(inverted).reverse() };
}

function withAlternative(
  graph: GraphManifold,
  piece: number,
  { space, conversions }: Alternative,
): GraphManifold {
  return { ...withCurves(graph, endsOf(graph, piece), conversions), pieces: graph.pieces.with(piece, space) };
}

function withCurves(
  graph: GraphManifold,
  ends: readonly TorusEnd[],
  changes: readonly Matrix[],
): GraphManifold {
  const matrices = [...graph.matrices];
  ends.forEach(({ torus, side }, at) => {
    const old = matrices[torus];
    matrices[torus] = side === 0 ? times(old, inverted(changes[at])) : times(changes[at], old);
  });
  return { kind: "graph", pieces: graph.pieces, matrices };
}

/** A piece's base curves can be twisted in infinitely many ways. This gives those that leave small entries. */
function twistedForms(graph: GraphManifold, piece: number): GraphManifold[] {
  const ends = endsOf(graph, piece);
  const period = obstructionPeriod(graph.pieces[piece]);
  if (ends.length === 1 && period === 0n) return [graph];
  const [first, second = [0n]] = ends.map((end) => leastTwists(graph, end));
  const twisted = (one: bigint, other: bigint): GraphManifold =>
    withCurves(graph, ends, [twist(one), twist(other)]);
  if (period === 0n) return first.map((count) => twisted(count, -count));
  return first
    .flatMap((count) => [count - 1n, count, count + 1n])
    .flatMap((one) =>
      second.filter((other) => (one + other) % period === 0n).map((other) => twisted(one, other)),
    );
}

/**
 * A twist adds the matrix's upper right entry to a diagonal one. These numbers of twists bring that one nearest to
 * zero.
 */
function leastTwists({ matrices }: GraphManifold, { torus, side }: TorusEnd): bigint[] {
  const [a, b, , d] = matrices[torus];
  if (b === 0n) return [0n];
  const doubled = 2n * (side === 0 ? a : -d) + b;
  const nearest = floorDivide(doubled, 2n * b);
  return doubled % (2n * b) === 0n ? [nearest - 1n, nearest] : [nearest];
}

/** Whether every torus is needed: no piece is a solid torus or an interval bundle over one, and no fibres match. */
export function isMinimalGraph(given: GraphManifold): boolean {
  const { pieces, matrices } = withBasicPieces(given);
  return (
    !pieces.some(fibresInManyWays) &&
    matrices.every(([a, b, c, d], torus) => {
      const onRight = fibreSlopes(pieces[(torus + 1) % pieces.length]);
      return fibreSlopes(pieces[torus]).every(([f, o]) =>
        onRight.every(([g, p]) => f * (g * b + p * d) !== o * (g * a + p * c)),
      );
    })
  );
}

function fibresInManyWays(piece: SeifertSpace): boolean {
  if (hasBase(piece, { punctures: 1 })) return piece.fibres.length < 2;
  const thinBases = [
    { punctures: 2 },
    { punctures: 1, reflectors: 1 },
    { punctures: 1, fibring: "n1", genus: 1 } as const,
  ];
  return piece.fibres.length === 0 && thinBases.some((base) => hasBase(piece, base));
}

/** Over the disc with two fibres (2, 1), the curve o − f is a fibre as well. */
function fibreSlopes(piece: SeifertSpace): Curve[] {
  const twice = hasBase(piece, { punctures: 1 }) && piece.fibres.length === 2 && piece.fibres[1].alpha === 2n;
  return twice
    ? [
        [1n, 0n],
        [-1n, 1n],
      ]
    : [[1n, 0n]];
}
