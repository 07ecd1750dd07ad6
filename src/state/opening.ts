/** Opening and closing documents. The open one is replaced only once the new one has been read. */
import { proxy } from "comlink";
import { loadDocument, type DocumentConnection } from "../../workers/client/document.ts";
import type { Findings, Source } from "../../workers/document.worker.ts";
import type { AutosaveStatus } from "../../workers/document/autosave.ts";
import type { NewPacket } from "../../workers/document/changes.ts";
import type { KeptDocument } from "../../workers/shared/browser-store.ts";
import { describeFindings, isLoss } from "../../workers/shared/faults.ts";
import { holdsTriangulation, type Outline } from "../../workers/shared/outline.ts";
import {
  currentDocument,
  selectedRow,
  selectPacket,
  stateAfter,
  updateDocument,
  useDocumentStore,
} from "./document.ts";
import { reviewLists } from "./lists.ts";
import { attempt, dismissAll, inform, notify } from "./notices.ts";
import { claim, claimNew, recallRow, rememberDocument, rememberRow, type Claim } from "./tab.ts";
import { pause, runTask } from "./tasks.ts";

/** A document of up to this many packets opens with every branch shown. */
const LARGEST_EXPANDED = 40;

const UNTITLED = "Untitled.rga";

let heldClaim: Claim | null = null;
let loading: AbortController | null = null;

async function load(name: string, source: Source): Promise<{ connection: DocumentConnection } & Findings> {
  loading?.abort();
  loading = new AbortController();
  return runTask(`Opening ${name}`, (watcher) => loadDocument(source, watcher), loading);
}

export function describeDefects(name: string, { damage, faults }: Findings): string | null {
  if (damage) return `${name}: ${damage}`;
  return describeFindings(name, faults) || null;
}

/** Opens the files that the person has picked, dropped or pasted. */
export function takeFiles(files: readonly File[]): void {
  if (files.length === 1) attempt(openFile(files[0], files[0].name), files[0].name);
  else if (files.length > 1) attempt(openFiles(files));
}

export function openFile(file: Blob, name: string): Promise<void> {
  return openSource({ file: new File([file], name) }, name, name);
}

/** Starts a document that holds what was pasted. */
export function openPasted(pasted: File): Promise<void> {
  return openSource({ pasted }, pasted.name, UNTITLED);
}

/** A damaged file is only offered, and so is one with a faulty packet if it would take a document's place. */
async function openSource(source: Source, name: string, documentName: string): Promise<void> {
  const { connection, ...findings } = await load(name, source);
  const { damage, lists } = findings;
  const text = describeDefects(name, findings);
  const isWhole = !damage && !findings.faults.some(isLoss);
  const shownName = damage
    ? `${documentName.replace(/\.rga$/i, "")} (incomplete, recovered).rga`
    : documentName;
  async function accept(): Promise<void> {
    await adopt(connection, shownName, await claimNew());
    if (currentDocument()?.connection === connection) reviewLists(connection, lists);
  }
  if (text && !isWhole && lists.length === 0 && (damage || currentDocument())) {
    const title = damage ? "Open what can be recovered" : "Open the rest";
    const action = { title, run: () => attempt(accept()) };
    return notify({ tone: "refusal", text, action, onDismiss: () => connection.end() });
  }
  await accept();
  if (text) notify({ tone: "refusal", text: isWhole ? text : `${text} The rest of the file is open.` });
}

/** Starts a document with a branch for each file. */
async function openFiles(files: readonly File[]): Promise<void> {
  const { connection, faults, lists } = await load(`${files.length} files`, { files });
  await adopt(connection, UNTITLED, await claimNew());
  if (currentDocument()?.connection !== connection) return;
  reviewLists(connection, lists);
  const text = faults.map((fault) => (isLoss(fault) ? fault : fault.note)).join(" ");
  if (text) notify({ tone: "refusal", text: faults.some(isLoss) ? `${text} The rest is open.` : text });
}

/** Starts a document that holds one packet. */
export async function openPacket(child: NewPacket): Promise<void> {
  const root: NewPacket = { label: "", content: { type: "container" }, children: [child] };
  const { connection } = await load(UNTITLED, { packet: root });
  await adopt(connection, UNTITLED, await claimNew());
}

/** A document that another tab has is opened as a copy, or not at all. */
export async function openKept(
  { id, name }: KeptDocument,
  ifTaken: "copy" | "leave" = "copy",
): Promise<void> {
  if (heldClaim?.id === id) return;
  const claimed = await claim(id);
  if (!claimed && ifTaken === "leave") return;
  try {
    const { connection } = await load(name, { keptId: id });
    await adopt(connection, name, claimed ?? (await claimNew()), recallRow(id));
    if (!claimed) inform(`${name} is open in another tab, so this tab has a copy of its own.`);
  } catch (error) {
    claimed?.release();
    throw error;
  }
}

async function adopt(
  connection: DocumentConnection,
  name: string,
  claimed: Claim,
  row: number | null = null,
): Promise<void> {
  if (!(await letGo())) {
    claimed.release();
    return connection.end();
  }
  let status: AutosaveStatus = { kept: 0, failure: null };
  const onStatus = proxy((latest: AutosaveStatus) => noteAutosave(connection, (status = latest)));
  const update = await connection.call((remote) => remote.begin(claimed.id, name, onStatus));
  // Taking in a census's outline and drawing it would together be one long task.
  await pause(0);
  const outline = update.outline!;
  const { ids } = outline;
  const selectedId = ids[row !== null && row < ids.length ? row : firstRowToShow(outline)];
  const expandedIds = new Set(ids.length <= LARGEST_EXPANDED ? ids : [ids[0]]);
  replaceClaim(claimed);
  dismissAll("refusal");
  useDocumentStore.setState({
    document: {
      ...stateAfter(update),
      connection,
      keptId: claimed.id,
      name,
      outline,
      selectedId,
      expandedIds,
      shown: null,
      kept: 0,
      contentChanges: 0,
    },
  });
  noteAutosave(connection, status);
  await selectPacket(selectedId);
}

function firstRowToShow(outline: Outline): number {
  const triangulation = outline.types.findIndex((_, row) => holdsTriangulation(outline, row));
  return Math.max(
    0,
    triangulation >= 0 ? triangulation : outline.types.findIndex((type) => type !== "container"),
  );
}

export async function closeDocument(): Promise<void> {
  if (!(await letGo())) return;
  replaceClaim(null);
  useDocumentStore.setState({ document: null });
}

function replaceClaim(claimed: Claim | null): void {
  currentDocument()?.connection.end();
  heldClaim?.release();
  heldClaim = claimed;
  rememberDocument(claimed?.id ?? "");
}

/** Whether the open document can be put away: its work is in a file or in the browser, or its owner gives it up. */
async function letGo(): Promise<boolean> {
  const document = currentDocument();
  // A busy worker may have a first change that the page has yet to hear of.
  if (!document || !(document.unsaved || document.connection.isBusy)) return true;
  const isKept = await document.connection.call((remote) => remote.flush()).catch(() => false);
  if (!currentDocument()?.unsaved) return true;
  if (!isKept)
    return confirm(`The changes to ${document.name} could not be kept in the browser. Discard them?`);
  inform(`Your changes to ${document.name} are kept in this browser, under File › Recent documents.`);
  return true;
}

function noteAutosave(connection: DocumentConnection, { kept, failure }: AutosaveStatus): void {
  updateDocument(connection, { kept });
  if (failure && currentDocument()?.unsaved === true) {
    notify({
      tone: "refusal",
      text: `${failure} Your latest changes would not survive a reload: save them to a file.`,
    });
  }
}

useDocumentStore.subscribe(({ document }, { document: before }) => {
  if (document && (document.selectedId !== before?.selectedId || document.outline !== before.outline)) {
    rememberRow(document.keptId, selectedRow(document));
  }
});

addEventListener("beforeunload", (event) => {
  const document = currentDocument();
  if (document?.unsaved && document.kept < document.keeping) event.preventDefault();
});
