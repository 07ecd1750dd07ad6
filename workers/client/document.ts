import type { DocumentWorker, Findings, Source } from "../document.worker.ts";
import { Connection, type Watcher } from "./connection.ts";

export type DocumentConnection = Connection<DocumentWorker>;

/** Starts a worker for a document and reads it there. The worker is ended if that fails or is cancelled. */
export async function loadDocument(
  source: Source,
  watcher: Watcher,
): Promise<{ connection: DocumentConnection } & Findings> {
  const connection: DocumentConnection = new Connection(
    new Worker(new URL("../document.worker.ts", import.meta.url), { type: "module" }),
  );
  try {
    const findings = await connection.untilAborted(watcher, (remote, onReport) =>
      remote.load(source, onReport),
    );
    return { connection, ...findings };
  } catch (error) {
    connection.end();
    throw error;
  }
}
