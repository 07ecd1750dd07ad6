import { create } from "zustand";
import { FacetryError, isRefusal, messageOf } from "../../engine/errors.ts";
import { uncapitalised } from "../../engine/words.ts";

export interface Notice {
  /** News goes away by itself. */
  readonly tone: "refusal" | "news" | "offer";
  readonly text: string;
  readonly action?: { readonly title: string; readonly run: () => void };
  readonly onDismiss?: () => void;
}

const NEWS_MILLISECONDS = 5000;

/** There is at most one notice of each tone: a newer one takes the place of the older. */
export const useNotices = create<{ notices: readonly Notice[] }>(() => ({ notices: [] }));

export function notify(notice: Notice): void {
  dismissAll(notice.tone);
  useNotices.setState(({ notices }) => ({ notices: [...notices, notice] }));
  if (notice.tone === "news")
    setTimeout(() => removeNotice(notice), notice.action ? 3 * NEWS_MILLISECONDS : NEWS_MILLISECONDS);
}

export function inform(text: string): void {
  notify({ tone: "news", text });
}

export function removeNotice(notice: Notice): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((other) => other !== notice) }));
}

export function dismiss(notice: Notice): void {
  removeNotice(notice);
  notice.onDismiss?.();
}

export function dismissAll(tone: Notice["tone"]): void {
  for (const notice of useNotices.getState().notices) if (notice.tone === tone) dismiss(notice);
}

/** Gives a refusal's own message. Any other error is described as the bug that it is. */
export function describeError(error: unknown): string {
  return error instanceof FacetryError
    ? error.message
    : `Facetry has hit a bug (${messageOf(error)}). Your document is unharmed.`;
}

export function refuse(error: unknown, subject?: string): void {
  if (isRefusal(error, "cancelled")) return;
  if (!(error instanceof FacetryError)) console.error(error);
  const text = describeError(error);
  notify({ tone: "refusal", text: subject ? `${subject}: ${uncapitalised(text)}` : text });
}

/** Shows a notice if work that nothing waits for fails. The notice begins with the subject, if there is one. */
export function attempt(work: Promise<unknown>, subject?: string): void {
  work.catch((error: unknown) => refuse(error, subject));
}
