/**
 * Saves the whole document. Only a file that the person picked for saving is ever written, never the one that was
 * opened, and only such a write counts as saved: a browser does not say what became of a download.
 */
import { FacetryError, isRefusal, messageOf } from "../../engine/errors.ts";
import type { DocumentConnection } from "../../workers/client/document.ts";
import { openDocument } from "./changes.ts";
import { currentDocument, stateAfter, updateDocument, type DocumentState } from "./document.ts";
import { download, fileNameFor, writePackets } from "./files.ts";
import { attempt, dismissAll, inform, notify } from "./notices.ts";

declare const window: {
  showSaveFilePicker?(options: { suggestedName: string; types: object[] }): Promise<FileSystemFileHandle>;
};

/** The file that a document is saved to. Its stamp is its time and size after Facetry last wrote it. */
interface SavedFile {
  readonly handle: FileSystemFileHandle;
  stamp?: string;
}

const TYPES = [{ description: "Regina file", accept: { "application/x-regina": [".rga"] } }];
/** A browser that may show no picker, by policy or for want of a screen, "cancels" it faster than a person can. */
const QUICKEST_CANCEL_MILLISECONDS = 400;

export const canPickFiles = window.showSaveFilePicker !== undefined;

const savedFiles = new WeakMap<DocumentConnection, SavedFile>();
let isPicking = false;
let lastWrite = Promise.resolve();

export function saveDocument(): Promise<void> {
  const document = openDocument();
  const file = savedFiles.get(document.connection);
  return file ? writeInTurn(document, file) : saveDocumentAs();
}

/** Nothing is awaited before the picker, which a browser shows only just after a click or a key. */
export async function saveDocumentAs(): Promise<void> {
  if (isPicking) return;
  const document = openDocument();
  isPicking = true;
  const handle = await pick(fileNameFor(document.name, "rga")).finally(() => (isPicking = false));
  if (handle === "unavailable") return downloadDocument();
  if (handle === "cancelled") return inform("No file was chosen, so nothing was saved.");
  const file = { handle };
  savedFiles.set(document.connection, file);
  await writeInTurn(document, file);
}

export async function downloadDocument(): Promise<void> {
  const document = openDocument();
  const name = fileNameFor(document.name, "rga");
  const { contents, state } = await writePackets(document, document.outline.ids[0], name, "rga");
  download(name, contents);
  await markSaved(document, state, null);
}

async function pick(suggestedName: string): Promise<FileSystemFileHandle | "cancelled" | "unavailable"> {
  const asked = performance.now();
  try {
    return (await window.showSaveFilePicker?.({ suggestedName, types: TYPES })) ?? "unavailable";
  } catch (error) {
    const wasShown = performance.now() - asked > QUICKEST_CANCEL_MILLISECONDS;
    return wasShown && error instanceof DOMException && error.name === "AbortError"
      ? "cancelled"
      : "unavailable";
  }
}

/** Writes take turns, so that an older state never lands on a newer one. */
function writeInTurn(document: DocumentState, file: SavedFile): Promise<void> {
  return (lastWrite = lastWrite
    .then(() => write(document, file))
    .catch((error) => report(error, document, file)));
}

async function write(document: DocumentState, file: SavedFile): Promise<void> {
  const { handle } = file;
  const { contents, state } = await writePackets(document, document.outline.ids[0], handle.name, "rga");
  if (file.stamp !== undefined && file.stamp !== (await stampOf(handle)))
    throw new FacetryError("precondition", "The file has changed on disk since Facetry last wrote it.");
  // The browser writes to a neighbouring file, which takes this one's place only on closing.
  const stream = await handle.createWritable();
  await stream.write(contents);
  await stream.close();
  file.stamp = await stampOf(handle);
  dismissAll("refusal");
  inform(`Saved ${handle.name}.`);
  await markSaved(document, state, handle.name);
}

async function stampOf(handle: FileSystemFileHandle): Promise<string> {
  const { lastModified, size } = await handle.getFile();
  return `${lastModified} ${size}`;
}

async function markSaved({ connection }: DocumentState, state: number, name: string | null): Promise<void> {
  if (connection.ended) return;
  const update = await connection.call((remote) => remote.markSaved(state, name));
  updateDocument(connection, { ...stateAfter(update), ...(name !== null && { name }) });
}

async function markUnsaved({ connection }: DocumentState): Promise<void> {
  updateDocument(connection, stateAfter(await connection.call((remote) => remote.markUnsaved())));
}

/** What was typed or pasted is in no file, so a document that it starts is unsaved at once, and is never swept. */
export async function asTypedWork(add: () => Promise<void>): Promise<void> {
  const before = currentDocument();
  await add();
  const after = currentDocument();
  if (!before && after) await markUnsaved(after);
}

function report(error: unknown, document: DocumentState, { handle }: SavedFile): void {
  const text = `${handle.name} was not saved.`;
  if (isRefusal(error, "cancelled"))
    return notify({ tone: "refusal", text: `${text} Saving was cancelled, or the document was closed.` });
  if (isRefusal(error, "limit")) return notify({ tone: "refusal", text: `${text} ${error.message}` });
  attempt(markUnsaved(document));
  const reason =
    error instanceof FacetryError ? error.message : `The browser could not write it: ${messageOf(error)}`;
  const action = { title: "Save as…", run: () => attempt(saveDocumentAs()) };
  notify({ tone: "refusal", text: `${text} ${reason}`, action });
}

// A change that the document's worker has yet to answer is not counted as unsaved, and is not in the store.
addEventListener("beforeunload", (event) => {
  if (currentDocument()?.connection.isBusy) event.preventDefault();
});
