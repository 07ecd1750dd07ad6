/** This is one of the worker threads of `surface words --cores`. */
import { parentPort, workerData } from "node:worker_threads";
import { FacetryError, resultOrRefusal } from "../engine/errors.ts";
import { findWords, loadSurface, type WordsTask } from "./surface-words.ts";

const task = workerData as WordsTask;
const found = resultOrRefusal(() => findWords(loadSurface(task.source), task));
parentPort!.postMessage(found instanceof FacetryError ? { refusal: found.message } : found);
