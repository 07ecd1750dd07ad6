import { releaseProxy, type Remote } from "comlink";
import { ProgressTracker } from "../engine/progress/progress-tracker.ts";
import { reply, type OnReport, type Reply } from "./shared/messages.ts";

/** Runs work in a worker under a tracker that reports to the page, and that the page can cancel. */
export async function tracked<Value>(
  onReport: OnReport,
  cancelFlag: Int32Array | undefined,
  work: (progress: ProgressTracker) => Value | Promise<Value>,
): Promise<Reply<Value>> {
  const answer = await reply(() => work(new ProgressTracker({ onReport, cancelFlag })));
  (onReport as Remote<OnReport>)[releaseProxy]();
  return answer;
}
