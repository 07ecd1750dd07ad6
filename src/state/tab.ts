/** Which kept document this tab is working on. A lock on its id stops two tabs from overwriting each other. */
import { DOCUMENT_LOCK } from "../../workers/shared/browser-store.ts";

const DOCUMENT_KEY = "facetry-document";
const ROW_KEY = "facetry-row";
/** After a reload, the page that is going may hold the lock a moment longer. */
const LOCK_WAIT_MILLISECONDS = 400;

export interface Claim {
  readonly id: string;
  readonly release: () => void;
}

/** Takes the lock on a document. It gives null if another tab has it, or if the browser cannot tell. */
export function claim(id: string): Promise<Claim | null> {
  if (!("locks" in navigator)) return Promise.resolve(null);
  return new Promise((resolve) => {
    const hold = (): Promise<void> => new Promise((release) => resolve({ id, release }));
    navigator.locks
      .request(DOCUMENT_LOCK + id, { signal: AbortSignal.timeout(LOCK_WAIT_MILLISECONDS) }, hold)
      .catch(() => resolve(null));
  });
}

export async function claimNew(): Promise<Claim> {
  const id = crypto.getRandomValues(new Uint32Array(3)).join("-");
  return (await claim(id)) ?? { id, release: () => undefined };
}

/** A browser may refuse storage altogether; then the page simply does not remember. */
export function remember(storage: "localStorage" | "sessionStorage", key: string, value: string): void {
  try {
    window[storage].setItem(key, value);
  } catch {
    // Nothing that is remembered this way is the user's work.
  }
}

export function recall(storage: "localStorage" | "sessionStorage", key: string): string | null {
  try {
    return window[storage].getItem(key);
  } catch {
    return null;
  }
}

/** Remembers which document is open. An empty id stands for none. */
export function rememberDocument(id: string): void {
  remember("sessionStorage", DOCUMENT_KEY, id);
  remember("localStorage", DOCUMENT_KEY, id);
}

/** The document that this tab had before a reload, or else the one that any tab had last. */
export function lastDocument(): { id: string; inThisTab: boolean } | null {
  const own = recall("sessionStorage", DOCUMENT_KEY);
  const id = own ?? recall("localStorage", DOCUMENT_KEY);
  return id ? { id, inThisTab: own !== null } : null;
}

export function rememberRow(id: string, row: number): void {
  remember("localStorage", ROW_KEY, `${id} ${row}`);
}

export function recallRow(id: string): number | null {
  const [owner, row] = recall("localStorage", ROW_KEY)?.split(" ") ?? [];
  return owner === id ? Number(row) : null;
}
