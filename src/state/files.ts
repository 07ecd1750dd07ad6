/** Files that go out of the page, and those that come into a document that is open. */
import { untilAborted } from "../../workers/client/connection.ts";
import { applyUpdate, addPacket, change, insertionPoint, openDocument } from "./changes.ts";
import { labelAt, selectedRow, type DocumentState } from "./document.ts";
import { inform, notify } from "./notices.ts";
import { describeDefects } from "./opening.ts";
import { runTask } from "./tasks.ts";
import { checkFileSize } from "../../engine/limits.ts";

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

/** Never resolves if the person picks nothing. */
export function pickFile(): Promise<File> {
  return new Promise((resolve) => {
    const input = document.createElement("input");
    input.type = "file";
    input.addEventListener("change", () => input.files?.[0] && resolve(input.files[0]));
    input.click();
  });
}

async function saveAs({ connection }: DocumentState, id: number, name: string): Promise<void> {
  const fileName = /\.rga$/i.test(name) ? name : `${name.replace(/\.(txt|tri|csv|sig|gz|xml)$/i, "")}.rga`;
  const bytes = await runTask(`Saving ${fileName}`, (watcher) =>
    untilAborted(
      watcher.signal,
      connection.watch(watcher, (remote, onReport, cancelFlag) => remote.write(id, onReport, cancelFlag)),
    ),
  );
  download(fileName, bytes);
}

export async function saveDocument(): Promise<void> {
  const document = openDocument();
  const { connection, outline, name } = document;
  await saveAs(document, outline.ids[0], name);
  await applyUpdate(connection, await connection.call((remote) => remote.markSaved()));
}

export async function saveBranch(): Promise<void> {
  const document = openDocument();
  await saveAs(document, document.selectedId, labelAt(document, selectedRow(document)));
}

export async function openAsBranch(file: File): Promise<void> {
  const { connection } = openDocument();
  const { id, ...defects } = await runTask(`Opening ${file.name}`, (watcher) =>
    untilAborted(
      watcher.signal,
      connection.watch(watcher, (remote, onReport, cancelFlag) =>
        remote.readBranch(file, onReport, cancelFlag),
      ),
    ),
  );
  if (!defects.damage && openDocument().connection === connection) {
    const { parent, index } = insertionPoint(openDocument());
    await change(`Add ${file.name}`, "moveChildIn", parent, { child: id, index });
  }
  const text = describeDefects(file.name, defects);
  if (text) notify({ tone: "refusal", text });
}

export async function attachFile(file: File): Promise<void> {
  checkFileSize(file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  await addPacket({ label: file.name, content: { type: "attachment", filename: file.name, bytes } });
}
