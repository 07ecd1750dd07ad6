/** What the explorer of tree decompositions asks for, of a triangulation, a link diagram or a graph. */
import { LimitError } from "../../engine/errors.ts";
import { decodeText } from "../../engine/formats/text/decode-text.ts";
import { decompositionDot } from "../../engine/formats/graph/decomposition-dot.ts";
import { readDecomposition, writeDecomposition, writeGraph } from "../../engine/formats/graph/pace.ts";
import { isClassical, type LinkDiagram } from "../../engine/link/diagram.ts";
import type { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import { compress } from "../../engine/treewidth/compress.ts";
import type { Network } from "../../engine/quantum/contraction.ts";
import {
  rootOf,
  subtreeStarts,
  topBags,
  widthOf,
  type TreeDecomposition,
} from "../../engine/treewidth/decomposition.ts";
import { eliminationOrder, fillEdges, type FillEdges } from "../../engine/treewidth/elimination.ts";
import { describeBounds, searchTreewidth, type TreewidthBounds } from "../../engine/treewidth/exact.ts";
import { graphOf } from "../../engine/treewidth/graph-of.ts";
import { piecesWithout, type Graph } from "../../engine/treewidth/graph.ts";
import { greedyDecomposition } from "../../engine/treewidth/greedy.ts";
import { homflyNetwork } from "../../engine/quantum/homfly.ts";
import { jonesNetwork } from "../../engine/quantum/jones.ts";
import { lowerBound } from "../../engine/treewidth/lower-bound.ts";
import { makeNice, niceRoles, type NiceRole } from "../../engine/treewidth/nice.ts";
import { reroot, rerootByCosts } from "../../engine/treewidth/reroot.ts";
import { rowsByBag } from "../../engine/quantum/table-sizes.ts";
import { turaevViroNetwork } from "../../engine/quantum/turaev-viro/turaev-viro.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import { layOutBags, type BagTreeLayout } from "../layout/bag-tree.ts";
import { layOutGraph } from "../layout/graph-layout.ts";

export type Explored =
  { readonly triangulation: Triangulation } | { readonly diagram: LinkDiagram } | { readonly graph: Graph };

export type Reshaping =
  | { readonly action: "greedy" }
  | { readonly action: "read"; readonly bytes: Uint8Array }
  | { readonly action: "show" | "compress" | "nice" | "centre"; readonly decomposition: TreeDecomposition }
  | { readonly action: "reroot"; readonly decomposition: TreeDecomposition; readonly bag: number };

export interface ProgramTables {
  readonly name: string;
  /** What a row stands for. */
  readonly row: string;
  /** Each bag has the logarithm, to base 10, of its table's number of rows. */
  readonly digits: readonly number[];
}

export interface Exploration extends TreewidthBounds {
  readonly graph: Graph;
  readonly layout: BagTreeLayout;
  readonly roles: readonly NiceRole[] | null;
  readonly isCompressed: boolean;
  readonly order: readonly number[];
  /** Each vertex has the bag where it is eliminated. */
  readonly tops: Int32Array;
  /** The fill edges are null if there are too many to step through. */
  readonly fill: FillEdges | null;
  readonly programs: readonly ProgramTables[];
  /** The explorer opens at this bag, which cuts the graph evenly. */
  readonly middle: number;
}

/** Past this many vertices the explorer starts with the compressed form, and knows only the simplest program. */
const LARGE_ORDER = 5000;
/** The player is offered only if the bags of all its steps have at most this many vertices in all. */
const MOST_ENTRIES_STEPPED = 400_000;
const MOST_BAGS = 200_000;
const TURAEV_VIRO_LEVELS = [5, 7];

export function explore(subject: Explored, reshaping: Reshaping, progress: ProgressTracker): Exploration {
  const graph = graphOf(
    "graph" in subject ? subject.graph : "diagram" in subject ? subject.diagram : subject.triangulation,
  );
  const decomposition = reshaped(graph, reshaping, progress);
  const { bags } = decomposition;
  if (bags.length > MOST_BAGS)
    throw new LimitError(
      "The explorer shows up to 200,000 bags. The command facetry treewidth has no such limit.",
    );
  progress.stage("Laying out the bags");
  const order = eliminationOrder(decomposition);
  const tops = topBags(decomposition, graph.length);
  const entries = order.reduce((sum, vertex) => sum + bags[tops[vertex]].length, 0);
  return {
    graph,
    decomposition,
    lower: lowerBound(graph, progress),
    upper: widthOf(decomposition),
    layout: layOutBags(decomposition),
    roles: niceRoles(decomposition),
    isCompressed: compress(decomposition) === decomposition,
    order,
    tops,
    fill: entries <= MOST_ENTRIES_STEPPED ? fillEdges(graph, order, progress) : null,
    programs: programsOn(subject, graph, decomposition),
    middle: middleBag(decomposition, tops, piecesWithout(graph, [])[0] ?? []),
  };
}

function reshaped(graph: Graph, reshaping: Reshaping, progress: ProgressTracker): TreeDecomposition {
  switch (reshaping.action) {
    case "greedy": {
      const greedy = greedyDecomposition(graph, progress);
      return graph.length > LARGE_ORDER ? compress(greedy) : greedy;
    }
    case "read":
      return readDecomposition(decodeText(reshaping.bytes), graph);
    case "show":
      return reshaping.decomposition;
    case "compress":
      return compress(reshaping.decomposition);
    case "nice":
      return makeNice(reshaping.decomposition);
    case "centre":
      return centred(reshaping.decomposition);
    case "reroot":
      return reroot(reshaping.decomposition, reshaping.bag);
  }
}

/** A branch costs as much as it has bags, so the cheapest root has the smallest branches. */
function centred(decomposition: TreeDecomposition): TreeDecomposition {
  const same = subtreeStarts(decomposition).map((start, bag) => bag - start + 1);
  return rerootByCosts(decomposition, { same, reverse: same.map((size) => same.length - size) });
}

/** The bag whose second largest branch has the most vertices of a component, so that it is the bag that parts them. */
function middleBag(decomposition: TreeDecomposition, tops: Int32Array, component: readonly number[]): number {
  const isCounted = new Set(component);
  const { bags, parents } = decomposition;
  const [below, largest, second] = [0, 0, 0].map((start) => bags.map(() => start));
  const own = bags.map(() => 0);
  for (const vertex of component) own[tops[vertex]]++;
  const offer = (bag: number, size: number): void => {
    second[bag] = Math.max(second[bag], Math.min(size, largest[bag]));
    largest[bag] = Math.max(size, largest[bag]);
  };
  let best = tops[component[0]] ?? rootOf(decomposition);
  parents.forEach((parent, bag) => {
    offer(bag, component.length - below[bag] - bags[bag].filter((vertex) => isCounted.has(vertex)).length);
    if (parent >= 0) {
      offer(parent, below[bag] + own[bag]);
      below[parent] += below[bag] + own[bag];
    }
  });
  second.forEach((size, bag) => (best = size > second[best] ? bag : best));
  return best;
}

function programsOn(subject: Explored, graph: Graph, decomposition: TreeDecomposition): ProgramTables[] {
  const programs = (graph.length > LARGE_ORDER ? [] : networksOf(subject)).map(({ network, ...words }) => ({
    ...words,
    digits: rowsByBag(network, decomposition).map(Math.log10),
  }));
  const subsets = decomposition.bags.map(({ length }) => length * Math.log10(2));
  return [
    ...programs.filter(({ digits }) => digits.every(Number.isFinite)),
    { name: "Independent set", row: "subset of the bag", digits: subsets },
  ];
}

function networksOf(subject: Explored): { name: string; row: string; network: Network }[] {
  if ("graph" in subject) return [];
  if ("triangulation" in subject) {
    return TURAEV_VIRO_LEVELS.flatMap((r) => {
      const network = turaevViroNetwork(subject.triangulation, r);
      return network
        ? [{ name: `Turaev–Viro, r = ${r}`, row: "colouring of the edges on the cut", network }]
        : [];
    });
  }
  const { diagram } = subject;
  const jones = { name: "Jones", row: "pairing of the arcs on the cut", network: jonesNetwork(diagram) };
  const homfly = {
    name: "HOMFLY-PT",
    row: "walk through the arcs on the cut",
    network: homflyNetwork(diagram),
  };
  return isClassical(diagram) ? [jones, homfly] : [jones];
}

/** Searches until either bound improves. So the page always holds the best so far, however a search is stopped. */
export function improveBounds(
  graph: Graph,
  start: TreewidthBounds,
  progress: ProgressTracker,
): TreewidthBounds {
  progress.openStage(describeBounds(start));
  for (const bounds of searchTreewidth(graph, start)) {
    if (bounds !== start) return bounds;
    progress.count();
  }
  return start;
}

export function spellDecomposition(
  { graph, decomposition }: Pick<Exploration, "graph" | "decomposition">,
  { extension, firstNumber }: { extension: "td" | "gr" | "dot"; firstNumber: number },
): string {
  if (extension === "dot") return decompositionDot(decomposition, firstNumber);
  return extension === "gr" ? writeGraph(graph) : writeDecomposition(decomposition, graph.length);
}

/** Places the vertices closer together and less flat than on the stage, whose pane is a strip. */
export function placeVertices(graph: Graph, _: null, progress: ProgressTracker): Float32Array {
  return layOutGraph(graph, null, [], progress).map((value, at) => value * (at % 2 === 0 ? 0.55 : 0.75));
}
