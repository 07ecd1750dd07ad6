import { expect, test, vi } from "vitest";
import { CancelledError } from "../errors.ts";
import { ProgressTracker } from "./progress-tracker.ts";

test("stages count by their weights", () => {
  const progress = new ProgressTracker();
  progress.stage("First", 0.2);
  progress.advance(1, 2);
  expect(progress.report.percent).toBeCloseTo(10);
  progress.stage("Second");
  progress.advance(1, 4);
  expect(progress.report).toMatchObject({ description: "Second", percent: 40, finished: false });
  progress.finish();
  expect(progress.report).toMatchObject({ percent: 100, finished: true });
});

test("an open-ended stage has a count and no percentage", () => {
  const progress = new ProgressTracker();
  progress.openStage("Searching");
  progress.count();
  progress.count(4);
  expect(progress.report).toMatchObject({ percent: null, steps: 5 });
});

test("a flag in shared memory cancels at the next poll", () => {
  const cancelFlag = new Int32Array(new SharedArrayBuffer(4));
  const progress = new ProgressTracker({ cancelFlag });
  progress.stage("Working");
  Atomics.store(cancelFlag, 0, 1);
  expect(() => progress.advance(1, 2)).toThrow(CancelledError);
});

test("reports come ten times a second, with the time since the start", () => {
  vi.useFakeTimers();
  const times = [];
  const progress = new ProgressTracker({ onReport: (report) => times.push(report.elapsedMilliseconds) });
  for (let step = 0; step < 25; step++) {
    vi.advanceTimersByTime(10);
    progress.poll();
  }
  vi.useRealTimers();
  expect(times).toEqual([100, 200]);
});

test("processor time runs from the start to the finish, and only by the host's clock", () => {
  let now = 1000;
  const progress = new ProgressTracker({ cpuClock: () => now });
  now += 30;
  expect(progress.report.cpuMilliseconds).toBe(30);
  now += 5;
  progress.finish();
  now += 100;
  expect(progress.report.cpuMilliseconds).toBe(35);
  expect(new ProgressTracker().report).not.toHaveProperty("cpuMilliseconds");
});
