/** Results of jobs, kept with their subjects. A subject is an immutable value, so a result never goes stale. */
import { useState, useSyncExternalStore } from "react";
import { isRefusal } from "../../engine/errors.ts";
import { isUnknown, type Known } from "../../engine/unknown.ts";
import type { JobName, OptionsOf, ResultOf, SubjectOf } from "../../workers/jobs/jobs.ts";
import { describeError } from "./notices.ts";
import { runJob } from "./tasks.ts";

/** A search that gives up is shown as a refusal is, with its reason. */
export type Answer<Value> =
  | { readonly status: "waiting"; readonly value?: undefined }
  | { readonly status: "done"; readonly value: Value }
  | { readonly status: "refused"; readonly reason: string; readonly value?: undefined }
  | { readonly status: "cancelled"; readonly retry: () => void; readonly value?: undefined };

const WAITING = { status: "waiting" } as const;

type Work<Value = unknown> = (controller: AbortController) => Promise<Value>;

/** A question's work runs while some component is watching, and stops when the last one leaves. */
class Question {
  answer: Answer<unknown> = WAITING;
  readonly #work: Work;
  readonly #watchers = new Set<() => void>();
  #controller: AbortController | null = null;

  constructor(work: Work) {
    this.#work = work;
  }

  readonly read = (): Answer<unknown> => this.answer;

  readonly watch = (watcher: () => void): (() => void) => {
    this.#watchers.add(watcher);
    if (this.answer === WAITING && !this.#controller) void this.#ask();
    return () => {
      this.#watchers.delete(watcher);
      // A component that is mounted again at once keeps its work.
      setTimeout(() => this.#watchers.size === 0 && this.#abandon());
    };
  };

  async #ask(): Promise<void> {
    const controller = (this.#controller = new AbortController());
    this.#tell(WAITING);
    const answer = await this.#work(controller).then(
      (value): Answer<unknown> =>
        isUnknown(value) ? { status: "refused", reason: value.unknown } : { status: "done", value },
      (error: unknown): Answer<unknown> =>
        isRefusal(error, "cancelled")
          ? { status: "cancelled", retry: () => void this.#ask() }
          : { status: "refused", reason: describeError(error) },
    );
    if (this.#controller !== controller) return;
    this.#controller = null;
    this.#tell(answer);
  }

  #abandon(): void {
    this.#controller?.abort();
    this.#controller = null;
  }

  #tell(answer: Answer<unknown>): void {
    this.answer = answer;
    for (const watcher of this.#watchers) watcher();
  }
}

const questions = new WeakMap<object, Map<string, Question>>();
const NEVER = { watch: () => () => undefined, read: () => WAITING };

function questionsOf(subject: object): Map<string, Question> {
  if (!questions.has(subject)) questions.set(subject, new Map());
  return questions.get(subject)!;
}

function questionFor(subject: object, key: string, work: Work): Question {
  const known = questionsOf(subject);
  if (!known.has(key)) known.set(key, new Question(work));
  return known.get(key)!;
}

/** Gives the result of any work on a subject, which is run once for each key. With no subject it waits. */
export function useAnswer<Value>(
  subject: object | null,
  key: string,
  work: Work<Value>,
): Answer<Known<Value>> {
  const question = subject ? questionFor(subject, key, work) : NEVER;
  return useSyncExternalStore(question.watch, question.read) as Answer<Known<Value>>;
}

/** Starts on an answer that a component is about to ask for, and resolves when there is one or the time is up. */
export function askAhead(subject: object, key: string, work: Work, milliseconds: number): Promise<void> {
  return new Promise((resolve) => {
    const question = questionFor(subject, key, work);
    const leave = question.watch(() => question.answer.status !== "waiting" && resolve());
    setTimeout(() => {
      resolve();
      // This watcher leaves only after the component has asked, so that unfinished work goes on.
      setTimeout(leave, milliseconds);
    }, milliseconds);
  });
}

/** Gives the result of a job in the pool. The options must be JSON, as they are the key. */
export function useJob<Name extends JobName>(
  title: string,
  name: Name,
  subject: (SubjectOf<Name> & object) | null,
  options: OptionsOf<Name>,
): Answer<Known<ResultOf<Name>>> {
  return useAnswer(subject, `${name} ${JSON.stringify(options)}`, (controller) =>
    runJob(title, name, subject as SubjectOf<Name>, options, controller),
  );
}

/** Keeps the last answer on show while the next is coming, so that a panel does not blink. */
export function useLatest<Value>(answer: Answer<Value>): Answer<Value> {
  const [latest, setLatest] = useState(answer);
  if (answer.status !== "waiting" && answer !== latest) setLatest(answer);
  return answer.status === "waiting" ? latest : answer;
}

/** Gives another subject the finished answers whose keys pass a test. */
export function copyAnswers(
  from: object,
  to: object,
  isWanted: (key: string, value: unknown) => boolean,
): void {
  for (const [key, { answer }] of questionsOf(from)) {
    if (answer.status !== "done" || !isWanted(key, answer.value)) continue;
    // It gets a question of its own, since the old one's work would keep the old subject alive.
    questionFor(to, key, () => Promise.resolve(answer.value)).answer = answer;
  }
}
