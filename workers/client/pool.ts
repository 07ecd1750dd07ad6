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

/**
 * A job of lower rank goes first. Someone is waiting to see those of rank 0, and nobody has asked for those of rank 3.
 * All other jobs have rank 2.
 */
const RANKS: Partial<Record<JobName, number>> = { edit: 0, stageModel: 0, settledSolid: 1, searchForName: 3 };
const rankOf = (name: JobName): number => RANKS[name] ?? 2;
/** With few cores, a job gives way to one that is running two ranks or more ahead of it. */
const HAS_FEW_CORES = navigator.hardwareConcurrency <= 4;
/** It waits for that job up to a limit, and then while the page shows the result. */
const [RIGHT_OF_WAY_MILLISECONDS, SHOWING_MILLISECONDS] = [250, 70];
/** These jobs run much of another's code, and so they are quickest on its worker. */
const KIN: Partial<Record<JobName, JobName>> = { settledSolid: "stageModel" };

const idle: PoolWorker[] = [];
const waiting: { name: JobName; take: (worker: PoolWorker) => void }[] = [];
/** The worker that last ran a job has its code loaded and compiled, and is several times as quick at it. */
const lastRunBy = new Map<JobName, PoolWorker>();
let workerCount = 0;
/** The workers whose jobs have the right of way. */
const hurrying = new Map<PoolWorker, { readonly rank: number }>();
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
    waiting.splice(waiting.findLastIndex((other) => rankOf(other.name) <= rankOf(name)) + 1, 0, {
      name,
      take,
    });
    // Any but the most urgent job starts after the page has drawn the change that asks for it.
    if (rankOf(name) === 0) dispatch();
    else setTimeout(dispatch, DRAWING_MILLISECONDS);
  });
}

function release(worker: PoolWorker): void {
  const turn = hurrying.get(worker);
  if (turn) giveWayTo(worker, turn.rank, SHOWING_MILLISECONDS);
  if (worker.ended) workerCount--;
  else idle.push(worker);
  dispatch();
}

function dispatch(): void {
  clearTimeout(growth);
  while (waiting.length > 0 && !givesWay(waiting[0].name)) {
    if (idle.length === 0 && workerCount >= READY_WORKERS) {
      if (workerCount < MOST_WORKERS)
        growth = setTimeout(() => release(startWorker()), patienceOf(waiting[0].name));
      return;
    }
    const { name, take } = waiting.shift()!;
    const worker = idleWorkerFor(KIN[name] ?? name) ?? startWorker();
    lastRunBy.set(KIN[name] ?? name, worker);
    if (rankOf(name) < 2) giveWayTo(worker, rankOf(name), RIGHT_OF_WAY_MILLISECONDS);
    else hurrying.delete(worker);
    take(worker);
  }
}

/** With few cores a new worker slows the others down, so a job that is not urgent waits longer before it gets one. */
function patienceOf(name: JobName): number {
  return PATIENCE_MILLISECONDS * (HAS_FEW_CORES && rankOf(name) > 0 ? 4 : 1);
}

function givesWay(name: JobName): boolean {
  return HAS_FEW_CORES && [...hurrying.values()].some(({ rank }) => rankOf(name) >= rank + 2);
}

/** A job takes the worker that knows it, or else leaves those that know the urgent jobs, if it can. */
function idleWorkerFor(name: JobName): PoolWorker | undefined {
  const known = idle.indexOf(lastRunBy.get(name)!);
  const spare = idle.findLastIndex((worker) =>
    [...lastRunBy].every(([other, last]) => rankOf(other) > 0 || last !== worker),
  );
  return idle.splice(known >= 0 ? known : spare, 1).at(0);
}

function giveWayTo(worker: PoolWorker, rank: number, milliseconds: number): void {
  const turn = { rank };
  hurrying.set(worker, turn);
  setTimeout(() => hurrying.get(worker) === turn && hurrying.delete(worker) && dispatch(), milliseconds);
}

function startWorker(): PoolWorker {
  workerCount++;
  return new Connection(new Worker(new URL("../compute.worker.ts", import.meta.url), { type: "module" }));
}
