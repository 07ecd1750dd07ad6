/** Changes to the packet tree. Each is one step of undo. */
import type { Remote } from "comlink";
import { PreconditionError } from "../../engine/errors.ts";
import { adornedLabel } from "../../engine/packet/organise.ts";
import type { TriangulationData } from "../../engine/triangulation/triangulation.ts";
import type { DocumentConnection } from "../../workers/client/document.ts";
import type { DocumentWorker } from "../../workers/document.worker.ts";
import type { ChangeName, DetailsOf, NewContent, NewPacket } from "../../workers/document/changes.ts";
import type { Reply } from "../../workers/shared/messages.ts";
import { placeAfter, type TreePlace } from "../../workers/shared/outline.ts";
import {
  currentDocument,
  selectedRow,
  selectPacket,
  stateAfter,
  updateDocument,
  type CountedUpdate,
  type DocumentState,
} from "./document.ts";
import { openPacket } from "./opening.ts";

export function openDocument(): DocumentState {
  const document = currentDocument();
  if (!document) throw new PreconditionError("No document is open.");
  return document;
}

/** Asks the document's worker for a change, and shows the result unless another document has been opened since. */
export async function applyUpdate(
  connection: DocumentConnection,
  send: (remote: Remote<DocumentWorker>) => Promise<Reply<CountedUpdate>>,
): Promise<void> {
  const update = await connection.call(send);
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
  await applyUpdate(openDocument().connection, (remote) => remote.change({ title, name, id, details }));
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

/** A new packet goes into the selected one if that is a container or the root, and otherwise after it. */
export function insertionPoint(document: DocumentState): TreePlace {
  const row = selectedRow(document);
  if (row === 0 || document.outline.types[row] === "container") return { parent: row };
  return placeAfter(document.outline, row);
}

export function movePacket(title: string, child: number, { parent, index }: TreePlace): Promise<void> {
  return change(title, "moveChildIn", openDocument().outline.ids[parent], { child, index });
}

export function addChild(parent: number, child: NewPacket, index?: number): Promise<void> {
  return change(`Add ${child.label}`, "addChild", parent, { child, index });
}

/** Adds a packet at the insertion point, or starts a document with it if none is open. */
export async function addPacket(child: NewPacket): Promise<void> {
  const document = currentDocument();
  if (!document) return openPacket(child);
  const { parent, index } = insertionPoint(document);
  await addChild(document.outline.ids[parent], child, index);
}

export function triangulationPacket(label: string, triangulation: TriangulationData): NewPacket {
  return { label, content: { type: "triangulation", triangulation } };
}

/** Adds something that was made from a packet as its child, labelled after it. */
export async function addDerived(
  id: number,
  adornment: string,
  content: NewContent,
  children?: readonly NewPacket[],
): Promise<void> {
  const { outline } = openDocument();
  const label = adornedLabel(outline.labels[outline.ids.indexOf(id)] ?? "", adornment);
  await addChild(id, { label, content, children });
}
