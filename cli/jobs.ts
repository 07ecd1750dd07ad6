import { Worker } from "node:worker_threads";
import type { Item, Outcome, Plan } from "./rows.ts";

/** The build puts `job.ts` here. */
const JOB = "./job.js";
/** Batches are sized to take this long, so that threads neither chatter nor leave each other idle at the end. */
const BATCH_MILLISECONDS = 40;
/** Each thread may run this many batches ahead of a slow row that is holding up the output. */
const BATCHES_AHEAD = 64;
/** Where rows are quick enough for batches this large, a thread is given its next before it has finished. */
const LEAST_QUEUED_BATCH = 4;

export interface BatchResult {
  readonly outcomes: Outcome[];
  readonly milliseconds: number;
}

/** Computes the outcomes on several threads, and gives them in the order of the items. */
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

/** A job is one thread. A bug in it is left to end the command, as it would on the main thread. */
class Job {
  readonly worker: Worker;
  readonly waiting: ((result: BatchResult) => void)[] = [];

  constructor(plan: Plan) {
    this.worker = new Worker(new URL(JOB, import.meta.url), { workerData: plan });
    this.worker.on("message", (result: BatchResult) => this.waiting.shift()!(result));
  }

  run(batch: readonly Item[]): Promise<BatchResult> {
    this.worker.postMessage(batch);
    return new Promise((resolve) => this.waiting.push(resolve));
  }
}

class Jobs {
  readonly #plan: Plan;
  readonly #items: Iterator<Item>;
  readonly #count: number;
  readonly #jobs: Job[] = [];
  readonly #pending: Promise<Outcome[]>[] = [];
  #batchSize = 1;

  constructor(plan: Plan, items: Iterator<Item>, count: number) {
    this.#plan = plan;
    this.#items = items;
    this.#count = count;
  }

  nextInOrder(): Promise<Outcome[]> | undefined {
    this.#feed();
    return this.#pending.shift();
  }

  async stop(): Promise<void> {
    await Promise.all(this.#jobs.map(({ worker }) => worker.terminate()));
  }

  /** A thread is started only when there is a batch for it. */
  #feed(): void {
    while (this.#pending.length < BATCHES_AHEAD * this.#count) {
      const job = this.#jobs.length < this.#count ? null : this.#jobWithRoom();
      const batch = job === undefined ? [] : this.#takeBatch();
      if (batch.length === 0) return;
      this.#pending.push(this.#run(job ?? this.#start(), batch));
    }
  }

  #jobWithRoom(): Job | undefined {
    const having = (batches: number): Job | undefined =>
      this.#jobs.find(({ waiting }) => waiting.length === batches);
    return having(0) ?? (this.#batchSize >= LEAST_QUEUED_BATCH ? having(1) : undefined);
  }

  #start(): Job {
    this.#jobs.push(new Job(this.#plan));
    return this.#jobs.at(-1)!;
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

  async #run(job: Job, batch: Item[]): Promise<Outcome[]> {
    const { outcomes, milliseconds } = await job.run(batch);
    this.#batchSize = Math.ceil(batch.length * Math.min(2, BATCH_MILLISECONDS / milliseconds));
    this.#feed();
    return outcomes;
  }
}
