/** A worker of the pool. It keeps nothing between jobs, so it can be ended at any time. */
import { expose } from "comlink";
import type { ProgressTracker } from "../engine/progress/progress-tracker.ts";
import { jobs, type JobName } from "./jobs/jobs.ts";
import { revived, type OnReport, type Reply } from "./shared/messages.ts";
import { tracked } from "./tracked.ts";

type AnyJob = (subject: unknown, options: unknown, progress: ProgressTracker) => unknown;

const worker = {
  run(
    name: JobName,
    subject: unknown,
    options: unknown,
    onReport: OnReport,
    cancelFlag?: Int32Array,
  ): Promise<Reply<unknown>> {
    return tracked(onReport, cancelFlag, async (progress) => {
      const job = (await jobs[name]()) as AnyJob;
      return job(revived(subject), revived(options), progress);
    });
  },
};

export type ComputeWorker = typeof worker;

expose(worker);
