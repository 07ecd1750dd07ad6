/** Documents kept in the browser. Each is a whole Regina file, so that any later version can read it. */
import { openDB, type DBSchema, type IDBPDatabase } from "idb";

export interface KeptDocument {
  readonly id: string;
  readonly name: string;
  /** Milliseconds since 1970. */
  readonly updated: number;
  /** Whether it has changes that are in no file. Such a document is only ever deleted by its owner. */
  readonly unsaved: boolean;
}

interface Schema extends DBSchema {
  documents: { key: string; value: KeptDocument };
  /** The file as it was opened, or after any change the XML of an .rga. */
  contents: { key: string; value: Uint8Array | string };
}

/** A change of schema raises this, and adds a step to `upgrade` for stores of the versions before. */
const VERSION = 1;
const SAVED_DOCUMENTS_KEPT = 5;

let opened: Promise<IDBPDatabase<Schema>> | undefined;

function database(): Promise<IDBPDatabase<Schema>> {
  return (opened ??= openDB<Schema>("facetry", VERSION, {
    upgrade(store) {
      store.createObjectStore("documents", { keyPath: "id" });
      store.createObjectStore("contents");
    },
  }));
}

/** The most recent first. */
export async function listKept(): Promise<KeptDocument[]> {
  return (await (await database()).getAll("documents")).sort(
    (first, second) => second.updated - first.updated,
  );
}

export async function readKept(id: string): Promise<{ kept: KeptDocument; bytes: Uint8Array } | null> {
  const transaction = (await database()).transaction(["documents", "contents"]);
  const [kept, contents] = await Promise.all([
    transaction.objectStore("documents").get(id),
    transaction.objectStore("contents").get(id),
  ]);
  if (!kept || contents === undefined) return null;
  return { kept, bytes: typeof contents === "string" ? new TextEncoder().encode(contents) : contents };
}

export async function keep(kept: KeptDocument, contents: Uint8Array | string): Promise<void> {
  const transaction = (await database()).transaction(["documents", "contents"], "readwrite");
  await Promise.all([
    transaction.objectStore("documents").put(kept),
    transaction.objectStore("contents").put(contents, kept.id),
    transaction.done,
  ]);
}

export async function forget(id: string): Promise<void> {
  const transaction = (await database()).transaction(["documents", "contents"], "readwrite");
  await Promise.all([
    transaction.objectStore("documents").delete(id),
    transaction.objectStore("contents").delete(id),
    transaction.done,
  ]);
}

/** Makes room by forgetting older documents that are safe in files. */
export async function forgetOldSaved(): Promise<void> {
  const saved = (await listKept()).filter(({ unsaved }) => !unsaved);
  await Promise.all(saved.slice(SAVED_DOCUMENTS_KEPT).map(({ id }) => forget(id)));
}
