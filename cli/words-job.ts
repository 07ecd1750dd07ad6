/** One of the worker threads of `surface words --cores`. */
import { parentPort, workerData } from "node:worker_threads";
import { FacetryError } from "../engine/errors.ts";
import { findWords, loadSurface, type WordsTask } from "./surface-words.ts";

const task = workerData as WordsTask;
try {
  parentPort!.postMessage(findWords(loadSurface(task.source), task));
} catch (error) {
  if (!(error instanceof FacetryError)) throw error;
  parentPort!.postMessage({ refusal: error.message });
}
