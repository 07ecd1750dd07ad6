/** This is one of the worker threads of `compute --jobs`. It answers each batch with its outcomes, in turn. */
import { parentPort, workerData } from "node:worker_threads";
import type { BatchResult } from "./jobs.ts";
import { loadPlan, type Item, type Plan } from "./rows.ts";

void loadPlan(workerData as Plan).then((outcomeOf) =>
  parentPort!.on("message", (batch: Item[]) => {
    const started = performance.now();
    const outcomes = batch.map((item) => outcomeOf(item));
    parentPort!.postMessage({ outcomes, milliseconds: performance.now() - started } satisfies BatchResult);
  }),
);
