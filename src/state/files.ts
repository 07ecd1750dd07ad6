/** Files that go out of the page, and those that come into a document that is open. */
import { InputError } from "../../engine/errors.ts";
import { OUTPUT_FORMATS, type OutputFormat } from "../../engine/formats/output-formats.ts";
import { checkFileSize } from "../../engine/limits.ts";
import type { Findings, OpenedList } from "../../workers/document.worker.ts";
import type { Choices } from "../../workers/document/read-files.ts";
import { describeFaults } from "../../workers/shared/faults.ts";
import { addPacket, change, insertionPoint, movePacket, openDocument } from "./changes.ts";
import { currentDocument, selectedLabel, type DocumentState } from "./document.ts";
import { replaceList, reviewLists } from "./lists.ts";
import { attempt, dismissAll, inform, notify } from "./notices.ts";
import { describeDefects, openPasted } from "./opening.ts";
import { quickEditsDone, runTask } from "./tasks.ts";

const KNOWN_EXTENSION = /(\.(rga|txt|tri|orb|lnk|[ct]sv|json|e?sig|isosig|dehydrations?|xml|gr))?(\.gz)?$/i;

export function download(name: string, data: BlobPart): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([data], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export async function copyText(text: string, what: string): Promise<void> {
  await navigator.clipboard.writeText(text);
  inform(`Copied ${what}.`);
}

/** Asks the person for a file and hands it on. A refusal is shown under the file's name. */
export function pickFile(take: (file: File) => Promise<unknown>): void {
  const input = document.createElement("input");
  input.type = "file";
  input.addEventListener("change", () => {
    const file = input.files?.[0];
    if (file) attempt(take(file), file.name);
  });
  input.click();
}

export function fileNameFor(name: string, format: OutputFormat): string {
  return `${name.replace(KNOWN_EXTENSION, "")}.${OUTPUT_FORMATS[format].extensions[0]}`;
}

/** Writes a packet and all below it as a file's contents, and says which state of the document they hold. */
export async function writePackets(
  { connection }: DocumentState,
  id: number,
  fileName: string,
  format: OutputFormat,
): Promise<{ contents: BlobPart; state: number }> {
  await quickEditsDone();
  const { omissions, ...written } = await runTask(`Saving ${fileName}`, (watcher) =>
    connection.untilAborted(watcher, (remote, ...watching) => remote.write(id, format, ...watching)),
  );
  if (omissions.length > 0)
    notify({ tone: "refusal", text: describeFaults(`Left out of ${fileName}`, omissions) });
  return written;
}

/** Downloads the whole document, or the selected packet with all below it. */
export async function exportPackets(format: OutputFormat, whole: boolean): Promise<void> {
  const document = openDocument();
  const id = whole ? document.outline.ids[0] : document.selectedId;
  const fileName = fileNameFor(whole ? document.name : selectedLabel(document), format);
  download(fileName, (await writePackets(document, id, fileName, format)).contents);
}

function readBranch(
  file: File,
  choices?: Choices,
  controller?: AbortController,
): Promise<Findings & { id: number }> {
  const { connection } = openDocument();
  return runTask(
    `Opening ${file.name}`,
    (watcher) =>
      connection.untilAborted(watcher, (remote, ...watching) =>
        remote.readBranch(file, choices, ...watching),
      ),
    controller,
  );
}

export async function openAsBranch(file: File): Promise<void> {
  const { connection } = openDocument();
  const { id, ...findings } = await readBranch(file);
  async function add(): Promise<void> {
    if (openDocument().connection !== connection) return;
    await movePacket(`Add ${file.name}`, id, insertionPoint(openDocument()));
    reviewLists(connection, findings.lists);
  }
  const text = describeDefects(file.name, findings);
  if (!findings.damage) await add();
  const action = findings.damage
    ? { title: "Add what can be recovered", run: () => attempt(add()) }
    : undefined;
  if (text) notify({ tone: "refusal", text, action });
}

/** Adds text, in any format that a file can have, to the open document, or starts a document with it. */
export async function openText(text: string): Promise<void> {
  if (!text.trim()) throw new InputError("There is nothing to open.");
  const file = new File([text], "Pasted text");
  await (currentDocument() ? openAsBranch(file) : openPasted(file));
}

let rereading: AbortController | undefined;

/** Reads a list with corrected choices, as one step of undo. A later correction cancels one that is under way. */
export async function readListAgain({ id, file }: OpenedList, choices: Choices): Promise<void> {
  rereading?.abort();
  const read = await readBranch(file, choices, (rereading = new AbortController()));
  await change(`Read ${file.name} again`, "replaceChildren", id, read.id);
  dismissAll("refusal");
  replaceList(id, { ...read.lists[0], id });
}

export async function attachFile(file: File): Promise<void> {
  checkFileSize(file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  await addPacket({ label: file.name, content: { type: "attachment", filename: file.name, bytes } });
}
