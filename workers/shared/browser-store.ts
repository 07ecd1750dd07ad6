/** Documents kept in the browser. Each is a whole Regina file, so that any later version can read it. */
import { openDB, type DBSchema, type IDBPDatabase } from "idb";

/**
 * Whether a document has work that may be in no file. It is "unconfirmed" after a download, since a browser does not say
 * what became of one.
 */
export type Unsaved = boolean | "unconfirmed";

export interface KeptDocument {
  readonly id: string;
  readonly name: string;
  /** The time of the last write, in milliseconds since 1970. */
  readonly updated: number;
  /** Unless this is false, the document is only ever deleted by its owner. */
  readonly unsaved: Unsaved;
}

interface KeptRecord extends KeptDocument {
  /** In a record without this, "saved" means only that a download was started. */
  readonly knowsOfDownloads?: true;
}

interface Schema extends DBSchema {
  documents: { key: string; value: KeptRecord };
  /** The file as it was opened, or after any change the XML of an .rga. */
  contents: { key: string; value: Uint8Array | string };
}

/** A change of schema raises this, and adds a step to `upgrade` for stores of the versions before. */
const VERSION = 1;
const SAVED_DOCUMENTS_KEPT = 5;

/** The tab that has a document open holds a lock of this name, followed by the document's id. */
export const DOCUMENT_LOCK = "facetry-document ";
/** The id of each document that is deleted is sent here, for the sake of pages that have no locks. */
export const FORGOTTEN_CHANNEL = "facetry-forgotten";

let opened: Promise<IDBPDatabase<Schema>> | undefined;

function database(): Promise<IDBPDatabase<Schema>> {
  return (opened ??= openDB<Schema>("facetry", VERSION, {
    upgrade(store) {
      store.createObjectStore("documents", { keyPath: "id" });
      store.createObjectStore("contents");
    },
  }));
}

function documentOf({ knowsOfDownloads, ...kept }: KeptRecord): KeptDocument {
  return knowsOfDownloads || kept.unsaved ? kept : { ...kept, unsaved: "unconfirmed" };
}

/** Lists the kept documents, the most recent first. */
export async function listKept(): Promise<KeptDocument[]> {
  return (await (await database()).getAll("documents"))
    .map(documentOf)
    .sort((first, second) => second.updated - first.updated);
}

export async function readKept(
  id: string,
): Promise<{ kept: KeptDocument; contents: Uint8Array | string } | null> {
  const transaction = (await database()).transaction(["documents", "contents"]);
  const [kept, contents] = await Promise.all([
    transaction.objectStore("documents").get(id),
    transaction.objectStore("contents").get(id),
  ]);
  if (!kept || contents === undefined) return null;
  return { kept: documentOf(kept), contents };
}

export async function keep(kept: KeptDocument, contents: Uint8Array | string): Promise<void> {
  const transaction = (await database()).transaction(["documents", "contents"], "readwrite");
  await Promise.all([
    transaction.objectStore("documents").put({ ...kept, knowsOfDownloads: true }),
    transaction.objectStore("contents").put(contents, kept.id),
    transaction.done,
  ]);
}

type Forgetting = "forgotten" | "open" | "changed";

/** Deletes a document, unless a tab has it open or has written it since it was listed. */
export function forget(kept: KeptDocument): Promise<Forgetting> {
  // Browsers have locks only on HTTPS and on this machine.
  if (!navigator.locks) return deleteUnchanged(kept);
  return navigator.locks.request(DOCUMENT_LOCK + kept.id, { ifAvailable: true }, async (lock) =>
    lock ? deleteUnchanged(kept) : "open",
  );
}

async function deleteUnchanged({ id, updated }: KeptDocument): Promise<Forgetting> {
  const transaction = (await database()).transaction(["documents", "contents"], "readwrite");
  const present = await transaction.objectStore("documents").get(id);
  if (present && present.updated !== updated) return "changed";
  await Promise.all([
    transaction.objectStore("documents").delete(id),
    transaction.objectStore("contents").delete(id),
    transaction.done,
  ]);
  const channel = new BroadcastChannel(FORGOTTEN_CHANNEL);
  // oxlint-disable-next-line unicorn/require-post-message-target-origin -- a channel has no target
  channel.postMessage(id);
  channel.close();
  return "forgotten";
}

/** Makes room by forgetting older documents that are safe in files. */
export async function forgetOldSaved(): Promise<void> {
  const saved = (await listKept()).filter(({ unsaved }) => !unsaved);
  await Promise.all(saved.slice(SAVED_DOCUMENTS_KEPT).map(forget));
}
