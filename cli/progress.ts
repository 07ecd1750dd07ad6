import { ProgressTracker, type ProgressReport } from "../engine/progress/progress-tracker.ts";

/** Work that ends sooner than this shows no progress, which would only flicker. */
const QUIET_MILLISECONDS = 300;
const CLEAR_LINE = "\r\u001b[K";

/** Makes a tracker that draws on standard error if that is a terminal, and clears its line when it finishes. */
export function terminalProgress(): ProgressTracker | undefined {
  if (!process.stderr.isTTY) return undefined;
  return new ProgressTracker({
    onReport: (report) => {
      if (report.elapsedMilliseconds >= QUIET_MILLISECONDS)
        process.stderr.write(CLEAR_LINE + progressLine(report));
    },
  });
}

/** Does some work under a tracker of its own, whose line is cleared however the work ends. */
export async function withProgress<Result>(
  work: (progress?: ProgressTracker) => Result | Promise<Result>,
): Promise<Result> {
  const progress = terminalProgress();
  try {
    return await work(progress);
  } finally {
    progress?.finish();
  }
}

function progressLine(report: ProgressReport): string {
  const { description, percent, steps, elapsedMilliseconds, finished } = report;
  if (finished) return "";
  const amount = percent === null ? steps.toLocaleString("en") : `${Math.floor(percent)}%`;
  return `${description}  ${amount}  ${Math.floor(elapsedMilliseconds / 1000)} s`;
}
