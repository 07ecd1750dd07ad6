import { create } from "zustand";
import type { ProgressReport } from "../../engine/progress/progress-tracker.ts";
import type { Watcher } from "../../workers/client/connection.ts";
import { runInPool } from "../../workers/client/pool.ts";
import type { JobName, OptionsOf, ResultOf, SubjectOf } from "../../workers/jobs/jobs.ts";

export interface Task {
  readonly id: number;
  readonly title: string;
  readonly started: number;
  readonly report: ProgressReport | null;
  readonly cancel: () => void;
}

/** Quicker work is never shown, so that the task bar does not flicker. */
const SHOWN_AFTER_MILLISECONDS = 300;

export const useTasks = create<{ tasks: readonly Task[] }>(() => ({ tasks: [] }));

/** A save waits this long for the edits that are under way. */
const QUICK_EDIT_MILLISECONDS = 3000;

let taskCount = 0;
let lastEdits = Promise.resolve(null);

/** Runs work that the task bar shows, and can cancel, if it takes a while. */
export async function runTask<Value>(
  title: string,
  work: (watcher: Watcher) => Promise<Value>,
  controller = new AbortController(),
): Promise<Value> {
  let task: Task = {
    id: taskCount++,
    title,
    started: Date.now(),
    report: null,
    cancel: () => controller.abort(),
  };
  const change = (next: (tasks: readonly Task[]) => Task[]): void =>
    useTasks.setState(({ tasks }) => ({ tasks: next(tasks) }));
  const isShown = (): boolean => useTasks.getState().tasks.some(({ id }) => id === task.id);
  const timer = setTimeout(() => change((tasks) => [...tasks, task]), SHOWN_AFTER_MILLISECONDS);
  const onReport = (report: ProgressReport): void => {
    task = { ...task, report };
    if (isShown()) change((tasks) => tasks.map((other) => (other.id === task.id ? task : other)));
  };
  try {
    return await work({ signal: controller.signal, onReport });
  } finally {
    clearTimeout(timer);
    if (isShown()) change((tasks) => tasks.filter(({ id }) => id !== task.id));
  }
}

export function runJob<Name extends JobName>(
  title: string,
  name: Name,
  subject: SubjectOf<Name>,
  options: OptionsOf<Name>,
  controller?: AbortController,
): Promise<ResultOf<Name>> {
  return runTask(title, (watcher) => runInPool(name, subject, options, watcher), controller);
}

/** Marks work whose result goes into the document, so that a save waits for it. */
export function asEdit<Value>(work: Promise<Value>): Promise<Value> {
  lastEdits = Promise.allSettled([lastEdits, work]).then(() => null);
  return work;
}

/** Leaving a field starts the edit that was typed there, and a file that is written at once must wait for it. */
export async function quickEditsDone(): Promise<void> {
  // An edit starts its job, and later hands the result to the document, a moment after its turn comes.
  await pause(0);
  await Promise.race([lastEdits, pause(QUICK_EDIT_MILLISECONDS)]);
  await pause(0);
}

export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
