/** The PACE challenge's formats: .gr for a graph and .td for a tree decomposition. Both count from 1. */
import { InputError } from "../../errors.ts";
import { checkLimit, MAX_SIMPLICES } from "../../limits.ts";
import { UnionFind } from "../../maths/union-find.ts";
import {
  inPostfixOrder,
  NO_BAG,
  widthOf,
  type Bag,
  type TreeDecomposition,
} from "../../treewidth/decomposition.ts";
import { ascending, edgesOf, graphFromEdges, type Edge, type Graph } from "../../treewidth/graph.ts";
import { whyNoDecomposition } from "../../treewidth/validate.ts";
import { counted, quoted } from "../../words.ts";
import { faultOnLine, trimmedLines, type Line } from "../text/lines.ts";

/** A graph of this size is read within 1 GB of heap. */
const [MOST_VERTICES, MOST_EDGES] = [2_000_000, 10_000_000];
const MOST_DECOMPOSITION_CHARACTERS = 100_000_000;

class PaceLine {
  readonly words: readonly string[];
  readonly #number: number;

  constructor({ number, text }: Line) {
    this.#number = number;
    this.words = text.split(/\s+/, MAX_SIMPLICES + 3);
  }

  fault(cause: string): InputError {
    return faultOnLine(this.#number, cause);
  }

  /** The word at a place, as the number of one of `count` things, from 0. */
  index(place: number, thing: string, count: number): number {
    const word = this.words[place] ?? "";
    if (!/^\d+$/.test(word)) throw this.fault(`${quoted(word)} is not the number of a ${thing}.`);
    if (Number(word) >= 1 && Number(word) <= count) return Number(word) - 1;
    const range = count === 0 ? "the header declares none" : `they are numbered from 1 to ${count}`;
    throw this.fault(`there is no ${thing} ${word}; ${range}.`);
  }

  pair(thing: string, count: number): Edge {
    if (this.words.length !== 2)
      throw this.fault(`an edge is two ${thing} numbers, but this is ${quoted(this.words.join(" "))}.`);
    return [this.index(0, thing, count), this.index(1, thing, count)];
  }
}

/** The lines of a PACE file, other than comments and blank ones. */
function* linesOf(text: string): Generator<PaceLine, void> {
  for (const line of trimmedLines(text)) if (!/^[c#]/.test(line.text)) yield new PaceLine(line);
}

/** The numbers in the first line, which has two fixed words and then one for each name in the pattern. */
function readHeader(line: PaceLine | void, pattern: string): number[] {
  if (!line) throw new InputError(`The file has no header, "${pattern}".`);
  const expected = pattern.split(" ");
  const fits = (word: string, place: number): boolean =>
    place < 2 ? word === expected[place] : /^\d+$/.test(word);
  if (line.words.length !== expected.length || !line.words.every(fits))
    throw line.fault(`the header must read "${pattern}", but it is ${quoted(line.words.join(" "))}.`);
  return line.words.slice(2).map(Number);
}

export function readGraph(text: string): Graph {
  const lines = linesOf(text);
  const [order, edgeCount] = readHeader(lines.next().value, "p tw VERTICES EDGES");
  checkLimit(order, MOST_VERTICES, "vertices in a graph");
  checkLimit(edgeCount, MOST_EDGES, "edges in a graph");
  return graphFromEdges(order, readEdges(lines, order, edgeCount));
}

function* readEdges(lines: Iterable<PaceLine>, order: number, declared: number): Generator<Edge> {
  let count = 0;
  for (const line of lines) {
    yield line.pair("vertex", order);
    if (++count > declared)
      throw line.fault(`this is one edge more than the ${declared} that the header declares.`);
  }
  if (count < declared)
    throw new InputError(
      `The file is incomplete: its header declares ${counted(declared, "edge")}, but it has ${count}.`,
    );
}

export function writeGraph(graph: Graph): string {
  const edges = Array.from(edgesOf(graph), ([first, second]) => `${first + 1} ${second + 1}\n`);
  return `p tw ${graph.length} ${edges.length}\n${edges.join("")}`;
}

/** The file's tree has no root, so its last bag is made that. Given a graph, it must be a decomposition of that graph. */
export function readDecomposition(text: string, graph?: Graph): TreeDecomposition {
  checkLimit(text.length, MOST_DECOMPOSITION_CHARACTERS, "characters in a tree decomposition");
  const lines = linesOf(text);
  const header = lines.next().value;
  const [bagCount, largest, order] = readHeader(header, "s td BAGS LARGEST-BAG VERTICES");
  checkLimit(bagCount, MAX_SIMPLICES, "bags");
  if (graph && order !== graph.length)
    throw header!.fault(
      `this decomposes a graph with ${counted(order, "vertex", "vertices")}, but the graph has ${graph.length}.`,
    );
  const bags = new Map<number, Bag>();
  const edges: Edge[] = [];
  const joined = new UnionFind(bagCount);
  for (const line of lines) {
    if (line.words[0] === "b") {
      const number = line.index(1, "bag", bagCount);
      if (bags.has(number)) throw line.fault(`bag ${number + 1} is given twice.`);
      bags.set(number, readBag(line, order, largest));
    } else if (!joined.unite(...edges[edges.push(line.pair("bag", bagCount)) - 1])) {
      throw line.fault("this edge closes a cycle, but the bags must form a tree.");
    }
  }
  const decomposition = hangFromLast(inOrder(bags, bagCount), edges);
  if (Math.max(0, widthOf(decomposition) + 1) !== largest)
    throw header!.fault(`the largest bag has size ${widthOf(decomposition) + 1}, not ${largest}.`);
  const violation = graph && whyNoDecomposition(graph, decomposition);
  if (violation) throw new InputError(violation);
  return decomposition;
}

function readBag(line: PaceLine, order: number, largest: number): Bag {
  const bag = line.words.slice(2).map((_, at) => line.index(at + 2, "vertex", order));
  const repeated = bag.sort(ascending).find((vertex, at) => vertex === bag[at + 1]);
  if (repeated !== undefined) throw line.fault(`vertex ${repeated + 1} is in the bag twice.`);
  if (bag.length > largest)
    throw line.fault(`the bag has size ${bag.length}, but the header allows ${largest}.`);
  return bag;
}

function inOrder(bags: ReadonlyMap<number, Bag>, count: number): Bag[] {
  return Array.from({ length: count }, (_, number) => {
    const bag = bags.get(number);
    if (!bag) throw new InputError(`The file is incomplete: bag ${number + 1} of ${count} is missing.`);
    return bag;
  });
}

function hangFromLast(bags: readonly Bag[], edges: readonly Edge[]): TreeDecomposition {
  const tree = graphFromEdges(bags.length, edges);
  const parents = bags.map(() => NO_BAG);
  const reached = new Set(bags.length > 0 ? [bags.length - 1] : []);
  for (const bag of reached) {
    for (const child of tree[bag].filter((other) => other !== parents[bag])) {
      parents[child] = bag;
      reached.add(child);
    }
  }
  const apart = bags.findIndex((_, bag) => !reached.has(bag));
  if (apart >= 0)
    throw new InputError(
      `No edges lead from bag ${apart + 1} to bag ${bags.length}, but the bags must form one tree.`,
    );
  return inPostfixOrder(bags, parents);
}

/** `order` is the graph's number of vertices. The format wants a bag even for the empty graph. */
export function writeDecomposition(decomposition: TreeDecomposition, order: number): string {
  const bags = decomposition.bags.length > 0 ? decomposition.bags : [[]];
  return [
    `s td ${bags.length} ${widthOf({ bags }) + 1} ${order}`,
    ...bags.map((bag, number) => `b ${[number, ...bag].map((index) => index + 1).join(" ")}`),
    ...decomposition.parents.flatMap((parent, bag) =>
      parent === NO_BAG ? [] : [`${bag + 1} ${parent + 1}`],
    ),
    "",
  ].join("\n");
}
