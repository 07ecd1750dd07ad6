/** What the page's address asks for: `#sig=…&dim=…`, or `#file=…` for the file that the local server was given. */
import { InputError } from "../../engine/errors.ts";
import { listKept } from "../../workers/shared/browser-store.ts";
import { addPacket, triangulationPacket } from "./changes.ts";
import { currentDocument, useDocumentStore } from "./document.ts";
import { openText } from "./files.ts";
import { attempt, inform, refuse } from "./notices.ts";
import { openFile, openKept } from "./opening.ts";
import { runOperation } from "./operations.ts";
import { lastDocument } from "./tab.ts";

/** The id of the document that the address opened. Once it is edited the address goes, so a reload keeps the work. */
let addressedId: string | null = null;

/** Resolves once the address has been followed, or the last document is back. */
export function followAddress(): Promise<void> {
  addEventListener("hashchange", () => attempt(openAddress()));
  useDocumentStore.subscribe(({ document }) => {
    if (addressedId === null || (document?.keptId === addressedId && !document.unsaved)) return;
    clearAddress();
  });
  return openAddress()
    .then((opened) => (opened ? undefined : restore()))
    .catch(refuse);
}

export function addressOf(signature: string, dimension: number): string {
  const { origin, pathname } = location;
  return `${origin}${pathname}#sig=${encodeURIComponent(signature)}${dimension === 3 ? "" : `&dim=${dimension}`}`;
}

/** Adds a signature's triangulation to the open document, or starts a document with it. */
export async function openSignature(signature: string, dimension: number | null = null): Promise<void> {
  // Anything more than a bare signature, such as a decorated one, is read as a file is.
  const label = signature.trim();
  const isBare = !/[^a-z\d+.-]/i.test(label);
  if (!isBare && dimension === null) return openText(signature);
  const read = await runOperation("readSignature", signature, { dimension });
  if (!read || !isBare) return openText(read ? `# dimension ${dimension}\n${label}` : label);
  const { triangulation, doubt } = read;
  await addPacket(triangulationPacket(label.length > 60 ? `${label.slice(0, 60)}…` : label, triangulation));
  if (doubt) inform(doubt);
}

async function openAddress(): Promise<boolean> {
  // A plus is a letter of signatures, not a space.
  const asked = new URLSearchParams(location.hash.slice(1).replaceAll("+", "%2B"));
  const [signature, dimension, file] = ["sig", "dim", "file"].map((key) => asked.get(key));
  addressedId = null;
  if (signature !== null) await openSignature(signature, dimension === null ? null : Number(dimension));
  else if (file !== null) await openFile(await fetchServedFile(file), file);
  else return false;
  addressedId = currentDocument()?.keptId ?? null;
  if (currentDocument()?.unsaved) clearAddress();
  return true;
}

function clearAddress(): void {
  addressedId = null;
  history.replaceState(null, "", location.pathname + location.search);
}

async function fetchServedFile(name: string): Promise<Blob> {
  const response = await fetch(`./file?${new URLSearchParams({ name })}`).catch(() => null);
  if (!response?.ok)
    throw new InputError(`${name} is not being served. Run facetry with it again, or use File › Open.`);
  return response.blob();
}

/** A reload brings back this tab's document. A new tab takes up only work that is unsaved and that no tab has. */
async function restore(): Promise<void> {
  const last = lastDocument();
  const kept = last && (await listKept()).find(({ id }) => id === last.id);
  if (kept && (last.inThisTab || kept.unsaved)) await openKept(kept, last.inThisTab ? "copy" : "leave");
}
