/** Edits of the triangulation on show, and undo. They take turns, so that quick clicks build on each other. */
import { PreconditionError } from "../../engine/errors.ts";
import { operations, type EditName, type ParametersOf } from "../../engine/operations/operations.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import { applyUpdate, openDocument } from "./changes.ts";
import {
  currentDocument,
  stateAfter,
  updateDocument,
  type DocumentState,
  type EditOrigin,
  type ShownPacket,
} from "./document.ts";
import { dismissAll } from "./notices.ts";
import { handOnInvariants } from "./operations.ts";
import { asEdit, runJob } from "./tasks.ts";

/** The stage lays out an edit's result while the document takes it in, so that the page changes all at once. */
export const preparations = new Set<
  (after: Triangulation, packetId: number, origin: EditOrigin) => Promise<void>
>();

const queues = new Map<number, Promise<unknown>>();
let renumberings = 0;

function inTurn<Value>(id: number, work: () => Promise<Value>): Promise<Value> {
  const result = (queues.get(id) ?? Promise.resolve()).then(work);
  queues.set(id, Promise.allSettled([result]));
  return result;
}

export function whyNotEditable(
  document: DocumentState | null,
  whyNot?: (triangulation: Triangulation) => string | null,
): string | null {
  const view = document?.shown?.view;
  if (view?.type === "snappea")
    return "An edit would lose a SnapPea packet's curves and fillings. Make an editable copy first.";
  return view?.type === "triangulation"
    ? (whyNot?.(view.triangulation) ?? null)
    : "Select a triangulation first.";
}

/** Applies an edit to the triangulation on show when its turn comes, and resolves to whether anything changed. */
export function applyEdit<Name extends EditName>(
  name: Name,
  parameters: ParametersOf<Name>,
  title: string = operations[name].title,
): Promise<boolean> {
  const { connection, selectedId } = openDocument();
  const renumberingsBefore = renumberings;
  return inTurn(selectedId, async () => {
    const document = openDocument();
    const reason = whyNotEditable(document);
    if (reason) throw new PreconditionError(reason);
    const stale = Object.keys(parameters).length > 0 && renumberings !== renumberingsBefore;
    if (stale || document.connection !== connection || document.shown?.id !== selectedId) {
      throw new PreconditionError(
        `The triangulation changed in the meantime, so "${title}" was not applied.`,
      );
    }
    return editShown(document, document.shown, name, parameters, title);
  });
}

async function editShown(
  { connection }: DocumentState,
  shown: ShownPacket,
  name: EditName,
  parameters: object,
  title: string,
): Promise<boolean> {
  if (shown.view.type !== "triangulation") return false;
  const { id, revision } = shown;
  const before = shown.view.triangulation;
  const edited = await asEdit(runJob(title, "edit", before, { name, parameters }));
  if (!edited) return false;
  const view = { type: "triangulation", triangulation: edited.triangulation } as const;
  const origin = { title, before, destinations: edited.destinations };
  const prepared = Promise.all([...preparations].map((prepare) => prepare(edited.triangulation, id, origin)));
  const update = await connection.call((remote) =>
    remote.change({ title, name: "setContent", id, details: view, revision }),
  );
  // This comes before the wait, or a report that the browser could not keep the edit would be missed or cleared.
  updateDocument(connection, stateAfter(update));
  dismissAll("refusal");
  await prepared;
  // If every simplex and vertex keeps its number, an edit that waited behind this one still means the same.
  if (!["gluings", "numbers"].includes(operations[name].preserves)) renumberings++;
  if (edited.keepsInvariants) handOnInvariants(before, edited.triangulation);
  const after = { id, view, revision: update.revision, origin };
  if (currentDocument()?.shown?.id === id) updateDocument(connection, { shown: after });
  return true;
}

export function stepHistory(direction: "undo" | "redo"): Promise<void> {
  const { connection, selectedId } = openDocument();
  return inTurn(selectedId, async () => {
    renumberings++;
    await applyUpdate(connection, (remote) => remote.step(direction));
  });
}
