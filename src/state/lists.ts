/** Lists that have been opened by a guess, which the person may still correct. */
import { create } from "zustand";
import type { DocumentConnection } from "../../workers/client/document.ts";
import type { OpenedList } from "../../workers/document.worker.ts";
import { useDocumentStore } from "./document.ts";

interface ListsUnderReview {
  readonly connection: DocumentConnection | null;
  readonly lists: readonly OpenedList[];
}

export const useLists = create<ListsUnderReview>(() => ({ connection: null, lists: [] }));

export function reviewLists(connection: DocumentConnection, lists: readonly OpenedList[]): void {
  useLists.setState({ connection, lists });
}

/** Puts a list's correction in its place, or with null ends its review. */
export function replaceList(id: number, next: OpenedList | null): void {
  useLists.setState(({ lists }) => ({
    lists: lists.flatMap((list) => (list.id === id ? (next ?? []) : list)),
  }));
}

// A review ends when its packets leave the page.
useDocumentStore.subscribe(({ document }) => {
  const { connection, lists } = useLists.getState();
  const left = lists.filter(
    ({ id }) => document?.connection === connection && document.outline.ids.includes(id),
  );
  if (left.length < lists.length) useLists.setState({ lists: left });
});
