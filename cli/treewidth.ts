import { setImmediate } from "node:timers/promises";
import { InputError, isRefusal } from "../engine/errors.ts";
import { decodeText } from "../engine/formats/text/decode-text.ts";
import { decompositionDot } from "../engine/formats/graph/decomposition-dot.ts";
import { readDecomposition, writeDecomposition } from "../engine/formats/graph/pace.ts";
import { isTriangulated } from "../engine/packet/content.ts";
import type { Packet } from "../engine/packet/packet.ts";
import { compress } from "../engine/treewidth/compress.ts";
import { widthOf } from "../engine/treewidth/decomposition.ts";
import {
  describeBounds,
  quickBounds,
  searchTreewidth,
  type TreewidthBounds,
} from "../engine/treewidth/exact.ts";
import { graphOf } from "../engine/treewidth/graph-of.ts";
import type { Graph } from "../engine/treewidth/graph.ts";
import { lowerBound } from "../engine/treewidth/lower-bound.ts";
import { makeNice } from "../engine/treewidth/nice.ts";
import type { InputOptions } from "./input-options.ts";
import { namingFile, readBytes, readTree } from "./input.ts";
import { print, reportFailure, UsageError } from "./output.ts";
import { terminalProgress, withProgress } from "./progress.ts";

export interface TreewidthOptions extends InputOptions {
  readonly exact?: boolean;
  readonly seconds?: number;
  /** This names a .td file to check and to start from. */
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
  const { root } = await readTree(file, options);
  const { graph, firstNumber } = await namingFile(file, () => onlyGraphIn(root));
  const { from } = options;
  const start = await (from === undefined
    ? withProgress((progress) => quickBounds(graph, progress))
    : namingFile(from, () => ownBounds(from, graph)));
  const bounds = options.exact ? await searchUntilStopped(graph, start, options.seconds) : start;
  const decomposition = (options.nice ? makeNice : compress)(bounds.decomposition);
  await print(
    options.dot
      ? decompositionDot(decomposition, firstNumber)
      : `c ${describeBounds(bounds)}\n${writeDecomposition(decomposition, graph.length)}`,
  );
}

/** A PACE graph numbers its vertices from 1, while simplices and crossings count from 0. */
function onlyGraphIn(root: Packet): { graph: Graph; firstNumber: number } {
  const contents = Array.from(root.walk(), ({ packet }) => packet.content).filter(
    (content) => isTriangulated(content) || content.type === "link" || content.type === "graph",
  );
  if (contents.length === 1)
    return { graph: graphOf(contents[0].read()), firstNumber: Number(contents[0].type === "graph") };
  throw new InputError(
    contents.length === 0
      ? "There is no graph, triangulation or link in it."
      : `It has ${contents.length} graphs, triangulations or links, and this takes one. Use facetry compute decomposition.`,
  );
}

async function ownBounds(file: string, graph: Graph): Promise<TreewidthBounds> {
  const decomposition = readDecomposition(decodeText(await readBytes(file)), graph);
  return { lower: lowerBound(graph), upper: widthOf(decomposition), decomposition };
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
