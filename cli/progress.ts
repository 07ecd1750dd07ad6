import { ProgressTracker, type ProgressReport } from "../engine/progress/progress-tracker.ts";

const QUIET_MILLISECONDS = 300;
const CLEAR_LINE = "\r\u001b[K";

/** A tracker that draws on standard error if that is a terminal, and clears its line when it finishes. */
export function terminalProgress(): ProgressTracker | undefined {
  if (!process.stderr.isTTY) return undefined;
  return new ProgressTracker({
    onReport: (report) => {
      if (report.elapsedMilliseconds >= QUIET_MILLISECONDS)
        process.stderr.write(CLEAR_LINE + progressLine(report));
    },
  });
}

function progressLine({
  description,
  percent,
  steps,
  elapsedMilliseconds,
  finished,
}: ProgressReport): string {
  if (finished) return "";
  const amount = percent === null ? steps.toLocaleString("en") : `${Math.floor(percent)}%`;
  return `${description}  ${amount}  ${Math.floor(elapsedMilliseconds / 1000)} s`;
}
