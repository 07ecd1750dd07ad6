/**
 * Changes of generators that shorten the relations (Whitehead 1936, "On equivalent sets of elements in a free group").
 *
 * A move is a letter a and a set of letters that holds a but not a⁻¹; every other letter x in the set becomes x a.
 * In the graph that joins x to y⁻¹ wherever a relation reads x y, the length changes by the number of edges that leave
 * the set, less the degree of a. So the best move for a letter is a least cut.
 */
import { totalLength } from "./presentation.ts";
import type { TietzeEditor } from "./tietze-editor.ts";
import {
  cyclicallyReduced,
  inverseWord,
  letterOf,
  lettersIn,
  power,
  product,
  substituted,
  type Word,
} from "./word.ts";

/**
 * No move is sought among more generators than this, since the graph is a dense matrix and each generator needs a cut.
 */
const MOST_GENERATORS = 40;
/** A generator's definition in the original ones can grow exponentially, so no move may take it past this length. */
const MOST_SYLLABLES_IN_DEFINITION = 100_000;

export interface WhiteheadMove {
  /** The letter a, or a power of it. */
  readonly multiplier: Word;
  /** The other letters of the set. */
  readonly letters: ReadonlySet<number>;
}

/** Makes the best move for each generator in turn. Returns whether any shortened the relations. */
export function changeGenerators(editor: TietzeEditor): boolean {
  if (editor.definitions.size > MOST_GENERATORS) return false;
  const generators = [...editor.definitions.keys()];
  let changed = false;
  for (const generator of generators) {
    editor.progress?.poll();
    const side = smallerCut(whiteheadGraph(editor, generators), 2 * generators.indexOf(generator));
    if (!side) continue;
    const letters = new Set(side.map((node) => 2 * generators[node >> 1] + (node & 1)));
    const moveBy = (exponent: number): WhiteheadMove => ({ multiplier: [[generator, exponent]], letters });
    let exponent = 1;
    while (
      exponent < 2 ** 52 &&
      lengthAfter(editor, moveBy(2 * exponent)) < lengthAfter(editor, moveBy(exponent))
    )
      exponent *= 2;
    if (applyMove(editor, moveBy(exponent))) changed = true;
  }
  return changed;
}

/** Makes a move. It returns false, and changes nothing, if a generator's definition would grow too long. */
export function applyMove(editor: TietzeEditor, move: WhiteheadMove): boolean {
  const { definitions } = editor;
  const [[multiplier, exponent]] = move.multiplier;
  const factor = definitions.get(multiplier)!;
  const added = factor.length * (factor.length > 1 ? lettersIn([multiplier, exponent]) : 1);
  const images = imagesUnder(move);
  for (const generator of images.keys())
    if (definitions.get(generator)!.length + 2 * added > MOST_SYLLABLES_IN_DEFINITION) return false;
  editor.substitute(images);
  for (const [generator, old] of imagesUnder({ ...move, multiplier: power(move.multiplier, -1) }))
    definitions.set(generator, substituted(old, definitions));
  return true;
}

function imagesUnder({ multiplier, letters }: WhiteheadMove): Map<number, Word> {
  const images = new Map<number, Word>();
  for (const letter of letters) {
    const generator = letter >> 1;
    const before = letters.has(2 * generator + 1) ? inverseWord(multiplier) : [];
    images.set(generator, product(before, [[generator, 1]], letters.has(2 * generator) ? multiplier : []));
  }
  return images;
}

function lengthAfter({ relations }: TietzeEditor, move: WhiteheadMove): number {
  const images = imagesUnder(move);
  return totalLength({ relations: relations.map((word) => cyclicallyReduced(substituted(word, images))) });
}

/** The number of edges between each two letters, which are numbered by their generators' places in the list. */
function whiteheadGraph({ relations }: TietzeEditor, generators: readonly number[]): number[][] {
  const places = new Map(generators.map((generator, place) => [generator, place]));
  const graph = Array.from({ length: 2 * generators.length }, () =>
    new Array<number>(2 * generators.length).fill(0),
  );
  const connect = (from: number, to: number, edges: number): void => {
    graph[from][to] += edges;
    graph[to][from] += edges;
  };
  for (const word of relations) {
    const nodes = word.map((syllable) => 2 * places.get(syllable[0])! + (letterOf(syllable) & 1));
    nodes.forEach((node, at) => {
      connect(node, nodes[(at + 1) % nodes.length] ^ 1, 1);
      connect(node, node ^ 1, lettersIn(word[at]) - 1);
    });
  }
  return graph;
}

/**
 * The other nodes on the source's side of a least cut from its inverse, if that cut beats the source alone. The
 * capacities are overwritten.
 */
function smallerCut(capacities: number[][], source: number): number[] | null {
  const sink = source ^ 1;
  capacities[source][sink] = 0;
  for (;;) {
    const parents = new Map([[source, source]]);
    for (const node of parents.keys()) {
      capacities[node].forEach((capacity, next) => {
        if (capacity > 0 && !parents.has(next)) parents.set(next, node);
      });
    }
    if (!parents.has(sink)) return parents.size > 1 ? [...parents.keys()].slice(1) : null;
    let flow = Infinity;
    for (let node = sink; node !== source; node = parents.get(node)!)
      flow = Math.min(flow, capacities[parents.get(node)!][node]);
    for (let node = sink; node !== source; node = parents.get(node)!) {
      capacities[parents.get(node)!][node] -= flow;
      capacities[node][parents.get(node)!] += flow;
    }
  }
}
