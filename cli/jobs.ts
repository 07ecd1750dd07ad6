import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { Item, Outcome, Plan } from "./rows.ts";

/** Batches grow or shrink towards this, so that threads neither chatter nor leave each other idle at the end. */
const BATCH_MILLISECONDS = 40;
/** How far the threads may run ahead of a slow row that is holding up the output. */
const BATCHES_AHEAD = 16;

/** The outcomes in the order of the items, computed on several threads. */
export async function* outcomesInJobs(
  plan: Plan,
  items: Iterator<Item>,
  count: number,
): AsyncGenerator<Outcome[]> {
  const jobs = new Jobs(plan, items, count);
  try {
    for (let next = jobs.nextInOrder(); next; next = jobs.nextInOrder()) yield await next;
  } finally {
    await jobs.stop();
  }
}

class Jobs {
  readonly #items: Iterator<Item>;
  readonly #workers: Worker[];
  readonly #idle: Worker[];
  readonly #pending: Promise<Outcome[]>[] = [];
  #batchSize = 1;

  constructor(plan: Plan, items: Iterator<Item>, count: number) {
    this.#items = items;
    this.#workers = Array.from(
      { length: count },
      () => new Worker(new URL(JOB, import.meta.url), { workerData: plan }),
    );
    this.#idle = [...this.#workers];
  }

  nextInOrder(): Promise<Outcome[]> | undefined {
    this.#feed();
    return this.#pending.shift();
  }

  async stop(): Promise<void> {
    await Promise.all(this.#workers.map((worker) => worker.terminate()));
  }

  #feed(): void {
    while (this.#idle.length > 0 && this.#pending.length < BATCHES_AHEAD * this.#workers.length) {
      const batch = this.#takeBatch();
      if (batch.length === 0) return;
      this.#pending.push(this.#run(this.#idle.pop()!, batch));
    }
  }

  #takeBatch(): Item[] {
    const batch: Item[] = [];
    while (batch.length < this.#batchSize) {
      const next = this.#items.next();
      if (next.done) break;
      batch.push(next.value);
    }
    return batch;
  }

  async #run(worker: Worker, batch: Item[]): Promise<Outcome[]> {
    const started = performance.now();
    worker.postMessage(batch);
    const [outcomes] = (await once(worker, "message")) as [Outcome[]];
    const quick = performance.now() - started < BATCH_MILLISECONDS;
    this.#batchSize = Math.ceil(batch.length * (quick ? 2 : 0.5));
    this.#idle.push(worker);
    this.#feed();
    return outcomes;
  }
}

/** The build puts `job.ts` here. */
const JOB = "./job.js";
