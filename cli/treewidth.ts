import { setImmediate } from "node:timers/promises";
import { InputError, isRefusal } from "../engine/errors.ts";
import { decodeText } from "../engine/formats/text/decode-text.ts";
import { decompositionDot } from "../engine/formats/graph/decomposition-dot.ts";
import { toTree } from "../engine/formats/open.ts";
import { readDecomposition, writeDecomposition } from "../engine/formats/graph/pace.ts";
import { isTriangulated } from "../engine/packet/content.ts";
import type { PacketContent } from "../engine/packet/packet.ts";
import { compress } from "../engine/treewidth/compress.ts";
import { widthOf } from "../engine/treewidth/decomposition.ts";
import {
  describeBounds,
  quickBounds,
  searchTreewidth,
  type TreewidthBounds,
} from "../engine/treewidth/exact.ts";
import { diagramGraph, pairingGraph, type Graph } from "../engine/treewidth/graph.ts";
import { lowerBound } from "../engine/treewidth/lower-bound.ts";
import { makeNice } from "../engine/treewidth/nice.ts";
import { aboutFile, readBytes, readInput, type InputOptions } from "./input.ts";
import { print, reportFailure, UsageError } from "./output.ts";
import { terminalProgress } from "./progress.ts";

export interface TreewidthOptions extends InputOptions {
  readonly exact?: boolean;
  readonly seconds?: number;
  /** A .td file. */
  readonly from?: string;
  readonly nice?: boolean;
  readonly dot?: boolean;
}

/** A signal is heard only between slices of work. */
const SLICE_MILLISECONDS = 50;
const STOP_SIGNALS = ["SIGINT", "SIGTERM"];

export async function treewidth(file: string, options: TreewidthOptions): Promise<void> {
  if (options.seconds !== undefined && !options.exact)
    throw new UsageError("--seconds limits the search of --exact.");
  const { graph, firstNumber } = await readOneGraph(file, options);
  const start = options.from === undefined ? greedyBounds(graph) : await ownBounds(options.from, graph);
  const bounds = options.exact ? await searchUntilStopped(graph, start, options.seconds) : start;
  const decomposition = (options.nice ? makeNice : compress)(bounds.decomposition);
  await print(
    options.dot
      ? decompositionDot(decomposition, firstNumber)
      : `c ${describeBounds(bounds)}\n${writeDecomposition(decomposition, graph.length)}`,
  );
}

async function readOneGraph(
  file: string,
  options: InputOptions,
): Promise<{ graph: Graph; firstNumber: number }> {
  const opened = await readInput(file, options);
  try {
    const contents = Array.from(toTree(opened).root.walk(), ({ packet }) => packet.content).filter(
      graphReader,
    );
    if (contents.length === 1)
      return { graph: graphReader(contents[0])!(), firstNumber: Number(contents[0].type === "graph") };
    throw new InputError(
      contents.length === 0
        ? "There is no graph, triangulation or link in it."
        : `It has ${contents.length} graphs, triangulations or links, and this takes one. Use facetry compute decomposition.`,
    );
  } catch (error) {
    throw aboutFile(file, error);
  }
}

function graphReader(content: PacketContent): (() => Graph) | null {
  if (isTriangulated(content)) return () => pairingGraph(content.read());
  if (content.type === "link") return () => diagramGraph(content.read());
  return content.type === "graph" ? content.read : null;
}

function greedyBounds(graph: Graph): TreewidthBounds {
  const progress = terminalProgress();
  try {
    return quickBounds(graph, progress);
  } finally {
    progress?.finish();
  }
}

async function ownBounds(file: string, graph: Graph): Promise<TreewidthBounds> {
  try {
    const decomposition = readDecomposition(decodeText(await readBytes(file)), graph);
    return { lower: lowerBound(graph), upper: widthOf(decomposition), decomposition };
  } catch (error) {
    throw aboutFile(file, error);
  }
}

/** However the search ends, the best decomposition so far is the answer. */
async function searchUntilStopped(
  graph: Graph,
  start: TreewidthBounds,
  seconds = Infinity,
): Promise<TreewidthBounds> {
  let deadline = Date.now() + 1000 * seconds;
  const stop = (): number => (deadline = 0);
  for (const signal of STOP_SIGNALS) process.once(signal, stop);
  const progress = terminalProgress();
  let [best, paused] = [start, 0];
  try {
    for (best of searchTreewidth(graph, start)) {
      if (Date.now() - paused < SLICE_MILLISECONDS) continue;
      progress?.openStage(describeBounds(best));
      await setImmediate();
      if ((paused = Date.now()) >= deadline) break;
    }
  } catch (error) {
    if (!isRefusal(error, "limit")) throw error;
    reportFailure(error.message);
  }
  progress?.finish();
  for (const signal of STOP_SIGNALS) process.off(signal, stop);
  return best;
}
