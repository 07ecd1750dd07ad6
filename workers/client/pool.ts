import type { ComputeWorker } from "../compute.worker.ts";
import type { JobName, OptionsOf, ResultOf, SubjectOf } from "../jobs/jobs.ts";
import { Connection, untilAborted, type Watcher } from "./connection.ts";

type PoolWorker = Connection<ComputeWorker>;

/** There may be more workers than cores, so that a few long computations never hold up a gluing. */
const MOST_WORKERS = Math.max(6, navigator.hardwareConcurrency);
/** Most jobs are over sooner than a worker starts, so a job waits this long for one before another is started. */
const PATIENCE_MILLISECONDS = 150;
const DRAWING_MILLISECONDS = 10;
/** This many workers are started without that wait. */
const READY_WORKERS = 2;
/** A cancelled job that has not stopped by then loses its worker. */
const GRACE_MILLISECONDS = 300;

/** Someone is waiting to see these, so they go to the front of the queue. */
const URGENT: readonly JobName[] = ["edit", "stageModel"];

const idle: PoolWorker[] = [];
const waiting: { name: JobName; take: (worker: PoolWorker) => void }[] = [];
/** The worker that last ran a job has its code loaded and compiled, and is several times as quick at it. */
const lastRunBy = new Map<JobName, PoolWorker>();
let workerCount = 0;
let growth: ReturnType<typeof setTimeout> | undefined;

export function runInPool<Name extends JobName>(
  name: Name,
  subject: SubjectOf<Name>,
  options: OptionsOf<Name>,
  watcher: Watcher,
): Promise<ResultOf<Name>> {
  const work = acquire(name).then((worker) =>
    runOn(worker, name, subject, options, watcher).finally(() => release(worker)),
  );
  return untilAborted(watcher.signal, work as Promise<ResultOf<Name>>);
}

async function runOn(
  worker: PoolWorker,
  name: JobName,
  subject: unknown,
  options: unknown,
  watcher: Watcher,
): Promise<unknown> {
  if (watcher.signal.aborted) return undefined;
  let deadline: ReturnType<typeof setTimeout> | undefined;
  const giveNotice = (): void => void (deadline = setTimeout(() => worker.end(), GRACE_MILLISECONDS));
  watcher.signal.addEventListener("abort", giveNotice);
  try {
    return await worker.watch(watcher, (remote, onReport, cancelFlag) =>
      remote.run(name, subject, options, onReport, cancelFlag),
    );
  } finally {
    watcher.signal.removeEventListener("abort", giveNotice);
    clearTimeout(deadline);
  }
}

function acquire(name: JobName): Promise<PoolWorker> {
  return new Promise((take) => {
    if (URGENT.includes(name)) {
      waiting.unshift({ name, take });
      dispatch();
    } else {
      waiting.push({ name, take });
      // The job starts after the page has drawn the change that asks for it.
      setTimeout(dispatch, DRAWING_MILLISECONDS);
    }
  });
}

function release(worker: PoolWorker): void {
  if (worker.ended) workerCount--;
  else idle.push(worker);
  dispatch();
}

function dispatch(): void {
  while (waiting.length > 0 && (idle.length > 0 || workerCount < READY_WORKERS)) {
    const { name, take } = waiting.shift()!;
    const worker = idle.splice(idle.indexOf(lastRunBy.get(name)!), 1).at(0) ?? startWorker();
    lastRunBy.set(name, worker);
    take(worker);
  }
  clearTimeout(growth);
  if (waiting.length === 0 || workerCount >= MOST_WORKERS) return;
  growth = setTimeout(() => release(startWorker()), PATIENCE_MILLISECONDS);
}

function startWorker(): PoolWorker {
  workerCount++;
  return new Connection(new Worker(new URL("../compute.worker.ts", import.meta.url), { type: "module" }));
}
