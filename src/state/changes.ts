/** Changes to the packet tree. Each is one step of undo. */
import { PreconditionError } from "../../engine/errors.ts";
import { adornedLabel } from "../../engine/packet/organise.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import type { DocumentConnection } from "../../workers/client/document.ts";
import type { ChangeName, DetailsOf, NewPacket } from "../../workers/document/changes.ts";
import type { Update } from "../../workers/document/open-document.ts";
import { childRows } from "../../workers/shared/outline.ts";
import {
  currentDocument,
  selectedRow,
  selectPacket,
  updateDocument,
  type DocumentState,
} from "./document.ts";
import { openPacket } from "./opening.ts";

export function openDocument(): DocumentState {
  const document = currentDocument();
  if (!document) throw new PreconditionError("No document is open.");
  return document;
}

/** The part of the page's state that a worker's update replaces. */
export function stateAfter({
  outline,
  undoTitle,
  redoTitle,
  unsaved,
  keeping,
}: Update & { keeping: number }): Partial<DocumentState> {
  return { undoTitle, redoTitle, unsaved, keeping, ...(outline && { outline }) };
}

export async function applyUpdate(
  connection: DocumentConnection,
  update: Update & { keeping: number },
): Promise<void> {
  const document = currentDocument();
  if (document?.connection !== connection) return;
  const { ids } = update.outline ?? document.outline;
  const selectedId =
    [update.focus, document.selectedId].find((id) => id !== null && ids.includes(id)) ?? ids[0];
  const shown = document.shown && ids.includes(document.shown.id) ? document.shown : null;
  const contentChanges = document.contentChanges + update.changed.length;
  updateDocument(connection, { ...stateAfter(update), selectedId, shown, contentChanges });
  await selectPacket(selectedId);
}

export async function change<Name extends ChangeName>(
  title: string,
  name: Name,
  id: number,
  details: DetailsOf<Name>,
): Promise<void> {
  const { connection } = openDocument();
  await applyUpdate(
    connection,
    await connection.call((remote) => remote.change({ title, name, id, details })),
  );
}

/** Stores a content that its viewer already shows, as it is typed. A change that `continues` the last shares its undo. */
export async function changeQuietly<Name extends ChangeName>(
  title: string,
  name: Name,
  id: number,
  details: DetailsOf<Name>,
  continues: boolean,
): Promise<void> {
  const { connection } = openDocument();
  const update = await connection.call((remote) => remote.change({ title, name, id, details, continues }));
  const shown = currentDocument()?.shown;
  updateDocument(connection, {
    ...stateAfter(update),
    ...(shown?.id === id && { shown: { ...shown, revision: update.revision } }),
  });
}

/** Where a new packet goes: into the selected one if that is a container or the root, and otherwise after it. */
export function insertionPoint(document: DocumentState): { parent: number; index?: number } {
  const { outline } = document;
  const row = selectedRow(document);
  if (row === 0 || outline.types[row] === "container") return { parent: outline.ids[row] };
  return {
    parent: outline.ids[outline.parents[row]],
    index: childRows(outline, outline.parents[row]).indexOf(row) + 1,
  };
}

/** With no document open, this starts one. */
export async function addPacket(child: NewPacket): Promise<void> {
  const document = currentDocument();
  if (!document) return openPacket(child);
  const { parent, index } = insertionPoint(document);
  await change(`Add ${child.label}`, "addChild", parent, { child, index });
}

export function triangulationPacket(label: string, triangulation: Triangulation): NewPacket {
  return { label, content: { type: "triangulation", triangulation } };
}

/** Adds something that was made from a packet as its child, labelled after it. */
export async function addDerived(
  id: number,
  adornment: string,
  packet: Omit<NewPacket, "label">,
): Promise<void> {
  const { outline } = openDocument();
  const label = adornedLabel(outline.labels[outline.ids.indexOf(id)] ?? "", adornment);
  await change(`Add ${label}`, "addChild", id, { child: { ...packet, label } });
}
