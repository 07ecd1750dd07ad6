import { decompositionDot } from "../engine/formats/graph/decomposition-dot.ts";
import { readDecomposition, readGraph, writeDecomposition } from "../engine/formats/graph/pace.ts";
import { checkSize } from "../engine/limits.ts";
import { exactDecomposition, greedyDecomposition } from "../engine/operations/graphs.ts";
import { perform } from "../engine/operations/perform.ts";
import { compress } from "../engine/treewidth/compress.ts";
import * as trees from "../engine/treewidth/decomposition.ts";
import * as search from "../engine/treewidth/exact.ts";
import { graphOf } from "../engine/treewidth/graph-of.ts";
import * as graphs from "../engine/treewidth/graph.ts";
import * as greedy from "../engine/treewidth/greedy.ts";
import * as nice from "../engine/treewidth/nice.ts";
import { reroot, rerootByCosts } from "../engine/treewidth/reroot.ts";
import {
  checkBoolean,
  checkCount,
  checkFields,
  checkIndex,
  checkList,
  checkOptions,
  checkReal,
  checkText,
  refuse,
} from "../engine/checks.ts";
import type { Tracked } from "./common.ts";
import { Link } from "./link.ts";
import { Triangulation } from "./triangulation.ts";

/**
 * A graph is given as a triangulation (for its dual graph), a link (for its crossings), the text of a PACE .gr file, a
 * list of edges on the vertices 0 to `order` − 1, or an adjacency matrix. Loops, parallel edges and directions make no
 * difference.
 */
export type Graph =
  | Triangulation
  | Link
  | string
  | { readonly order: number; readonly edges: Iterable<readonly [number, number]> }
  | readonly (readonly (boolean | number)[])[];

export interface Bag {
  readonly index: number;
  /** The bag's vertices are in ascending order. */
  readonly vertices: readonly number[];
  /** The number of the bag's parent, or null at the root. */
  readonly parent: number | null;
  readonly children: readonly number[];
  /** The bag's role is null unless the decomposition is nice. */
  readonly role:
    { readonly type: "introduce" | "forget"; readonly vertex: number } | { readonly type: "join" } | null;
}

/** Each list has a cost for every bag. */
export interface RootCosts {
  /** A bag costs this much if its parent stays above it. */
  readonly same: readonly number[];
  /** A bag costs this much if its parent comes to hang below it. */
  readonly reverse: readonly number[];
  /** A bag costs this much if it becomes the root. */
  readonly root?: readonly number[];
}

/** A rooted tree of bags. It never changes: its methods give new ones, whose bags are numbered afresh. */
export class TreeDecomposition {
  /** The width is one less than the size of the largest bag. */
  readonly width: number;
  /** Children come before their parent, and the root is last. */
  readonly bags: readonly Bag[];
  readonly #tree: trees.TreeDecomposition;
  readonly #order: number;

  /** @internal */
  constructor(tree: trees.TreeDecomposition, order: number) {
    const [children, roles] = [trees.childrenOf(tree), nice.niceRoles(tree)];
    this.#tree = tree;
    this.#order = order;
    this.width = trees.widthOf(tree);
    this.bags = Object.freeze(
      tree.bags.map((vertices, index) => ({
        index,
        vertices: [...vertices],
        parent: tree.parents[index] === trees.NO_BAG ? null : tree.parents[index],
        children: children[index],
        role: roles?.[index] ?? null,
      })),
    );
    Object.freeze(this);
  }

  /** Lists the bags with each parent before its children. */
  prefixOrder(): Bag[] {
    return trees.prefixOrder(this.#tree).map((index) => this.bags[index]);
  }

  /** Says how the vertices of one bag stand to those of another. */
  compareBags(first: number, second: number): "equal" | "subset" | "superset" | "unrelated" {
    const { bags } = this.#tree;
    return trees.compareBags(bags[this.#checkBag(first)], bags[this.#checkBag(second)]);
  }

  /** Merges neighbouring bags wherever one lies within the other. */
  compress(): TreeDecomposition {
    return new TreeDecomposition(compress(this.#tree), this.#order);
  }

  /** Gives the nice form. Of the vertices that are forgotten last, those with a greater height go nearer the root. */
  makeNice(heights?: readonly number[]): TreeDecomposition {
    const checked = heights === undefined ? heights : checkNumbers("The heights", heights, this.#order);
    return new TreeDecomposition(nice.makeNice(this.#tree, checked), this.#order);
  }

  /** Hangs the tree from a given bag, or from the one that makes the greatest cost least. */
  reroot(root: number | RootCosts): TreeDecomposition {
    if (typeof root === "number")
      return new TreeDecomposition(reroot(this.#tree, this.#checkBag(root)), this.#order);
    checkFields("The costs", root, ["same", "reverse", "root"]);
    const checked = (costs: readonly number[]): number[] =>
      checkNumbers("A list of costs", costs, this.bags.length);
    const costs = {
      same: checked(root.same),
      reverse: checked(root.reverse),
      root: root.root && checked(root.root),
    };
    return new TreeDecomposition(rerootByCosts(this.#tree, costs), this.#order);
  }

  /** Writes the decomposition as a PACE .td file, which counts from 1. */
  toPace(): string {
    return writeDecomposition(this.#tree, this.#order);
  }

  /** Writes the decomposition in Graphviz's DOT language. */
  toDot(): string {
    return decompositionDot(this.#tree);
  }

  #checkBag(bag: number): number {
    return checkIndex("The bag", bag, this.bags.length);
  }
}

function checkNumbers(subject: string, list: readonly number[], length: number): number[] {
  return checkList(subject, list, length).map((entry) => checkReal("An entry", entry));
}

function checkGraph(given: Graph): graphs.Graph {
  if (given instanceof Triangulation) return graphs.pairingGraph(Triangulation.unwrap(given));
  if (given instanceof Link) return graphs.diagramGraph(Link.unwrap(given));
  if (typeof given === "string") return readGraph(given);
  if (Array.isArray(given))
    return graphs.graphFromMatrix(Array.from(given, (row) => checkList("A row", row)));
  if (typeof given !== "object" || given === null || !("edges" in given)) refuse("This", "a graph", given);
  const order = checkCount("The graph's order", given.order);
  checkSize(order);
  const edges = checkList("The edges", given.edges).map((edge): graphs.Edge => {
    const [first, second] = checkList("An edge", edge, 2).map((end) => checkIndex("A vertex", end, order));
    return [first, second];
  });
  return graphs.graphFromEdges(order, edges);
}

export interface DecompositionOptions extends Tracked {
  /** Whether to search for the least possible width, which can take very long. By default the method is greedy. */
  readonly exact?: boolean;
}

export function treeDecomposition(graph: Graph, options: DecompositionOptions = {}): TreeDecomposition {
  const { exact = false, progress } = checkOptions(options, "exact");
  const lists = checkGraph(graph);
  const module = { ...greedy, ...trees, ...search, ...nice, graphOf, compress };
  const { decomposition } = checkBoolean("Whether it is exact", exact)
    ? perform(exactDecomposition, module, lists, {}, progress)
    : perform(greedyDecomposition, module, lists, {}, progress);
  return new TreeDecomposition(decomposition, lists.length);
}

/** Reads a PACE .td file, whose last bag becomes the root. Given a graph, it must be a decomposition of that graph. */
export function readTreeDecomposition(text: string, graph?: Graph): TreeDecomposition {
  const tree = readDecomposition(
    checkText("A .td file", text),
    graph === undefined ? graph : checkGraph(graph),
  );
  return new TreeDecomposition(
    tree,
    tree.bags.reduce((order, bag) => Math.max(order, (bag.at(-1) ?? -1) + 1), 0),
  );
}
