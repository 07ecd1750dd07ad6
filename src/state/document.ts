/** The open document as the page sees it: its outline, and the content of the one packet that is selected. */
import { create } from "zustand";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import type { DocumentConnection } from "../../workers/client/document.ts";
import type { Update } from "../../workers/document/open-document.ts";
import type { PacketView } from "../../workers/document/packet-view.ts";
import { ancestorRows, type Outline } from "../../workers/shared/outline.ts";

/** The edit that made the triangulation on show, for the picture and the selection to follow. */
export interface EditOrigin {
  readonly title: string;
  readonly before: Triangulation;
  readonly destinations: Int32Array;
}

export interface ShownPacket {
  readonly id: number;
  readonly view: PacketView;
  readonly revision: number;
  readonly origin?: EditOrigin;
}

type UpdatedState = Pick<CountedUpdate, "undoTitle" | "redoTitle" | "unsaved" | "keeping">;

export interface DocumentState extends UpdatedState {
  readonly connection: DocumentConnection;
  /** The browser keeps the document under this id. */
  readonly keptId: string;
  readonly name: string;
  readonly outline: Outline;
  readonly selectedId: number;
  readonly expandedIds: ReadonlySet<number>;
  /** The packet on show lags behind the selection while the selected packet's content is fetched. */
  readonly shown: ShownPacket | null;
  /** This count rises when a script, or undo, may have changed packets other than the one on show. */
  readonly contentChanges: number;
  /** This many states are kept in the browser. While it is less than `keeping`, a reload would lose work. */
  readonly kept: number;
}

export const useDocumentStore = create<{ document: DocumentState | null }>(() => ({ document: null }));

/** Picks a part of the document, for a component that is shown only while one is open. */
export function useDocument<Part>(pick: (document: DocumentState) => Part): Part {
  return useDocumentStore(({ document }) => pick(document ?? lastDocument));
}

/** A closing document's components are asked once more before they go. */
let lastDocument: DocumentState;
useDocumentStore.subscribe(({ document }) => (lastDocument = document ?? lastDocument));

export function currentDocument(): DocumentState | null {
  return useDocumentStore.getState().document;
}

/** Changes the page's state of a document, unless another document has been opened since. */
export function updateDocument(connection: DocumentConnection, changes: Partial<DocumentState>): void {
  const document = currentDocument();
  if (document?.connection === connection)
    useDocumentStore.setState({ document: { ...document, ...changes } });
}

/** An update from the document's worker, with its count of the states that it was asked to keep. */
export type CountedUpdate = Update & { readonly keeping: number };

/** The part of the page's state that a worker's update replaces. */
export function stateAfter({ outline, undoTitle, redoTitle, unsaved, keeping }: CountedUpdate): UpdatedState {
  return { undoTitle, redoTitle, unsaved, keeping, ...(outline && { outline }) };
}

export function selectedRow({ outline, selectedId }: DocumentState): number {
  return outline.ids.indexOf(selectedId);
}

export function labelAt({ outline, name }: Pick<DocumentState, "outline" | "name">, row: number): string {
  return outline.labels[row]?.trim() ? outline.labels[row] : row === 0 ? name : "Untitled";
}

export function labelOf(document: DocumentState, id: number): string {
  return labelAt(document, document.outline.ids.indexOf(id));
}

export function selectedLabel(document: DocumentState): string {
  return labelOf(document, document.selectedId);
}

export function shownTriangulation(document: DocumentState | null): Triangulation | null {
  const view = document?.shown?.view;
  return view && "triangulation" in view ? view.triangulation : null;
}

/** Selects a packet, opens the branches above it, and fetches its content. */
export async function selectPacket(id: number): Promise<void> {
  const document = currentDocument();
  if (!document) return;
  const { connection, outline, expandedIds } = document;
  const above = ancestorRows(outline, outline.ids.indexOf(id)).map((row) => outline.ids[row]);
  const revealed = above.every((other) => expandedIds.has(other))
    ? expandedIds
    : new Set([...expandedIds, ...above]);
  updateDocument(connection, { selectedId: id, expandedIds: revealed });
  const { revision, ...view } = await connection.call((remote) => remote.view(id));
  const now = currentDocument();
  const isNews =
    now?.shown?.id !== id ||
    now.shown.revision !== revision ||
    view.type === "script" ||
    view.type === "list";
  if (now?.selectedId === id && isNews) updateDocument(connection, { shown: { id, view, revision } });
}

export function setExpanded(id: number, expanded: boolean): void {
  const document = currentDocument();
  if (!document) return;
  const expandedIds = new Set(document.expandedIds);
  if (expanded) expandedIds.add(id);
  else expandedIds.delete(id);
  updateDocument(document.connection, { expandedIds });
}
