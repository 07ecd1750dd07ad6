/** Owns one document. Each file is opened in a new worker, so a refusal or a cancel leaves the open one untouched. */
import { expose } from "comlink";
import { FacetryError, InputError, resultOrRefusal } from "../engine/errors.ts";
import type { ListPreview } from "../engine/formats/list/preview.ts";
import { isPacked, type OutputFormat } from "../engine/formats/output-formats.ts";
import { measureRga, writeRga } from "../engine/formats/rga/write.ts";
import { gzipText } from "../engine/formats/text/gzip.ts";
import { writeFile } from "../engine/formats/write.ts";
import { MAX_FILE_BYTES } from "../engine/limits.ts";
import { isTriangulated } from "../engine/packet/content.ts";
import { Packet } from "../engine/packet/packet.ts";
import type { ProgressTracker } from "../engine/progress/progress-tracker.ts";
import type { Triangulation } from "../engine/triangulation/triangulation.ts";
import { TreeLink, type TreePatch } from "../python/tree-link.ts";
import { Autosave, type AutosaveStatus } from "./document/autosave.ts";
import { createPacket, type NewPacket } from "./document/changes.ts";
import { OpenDocument, type Change, type Update } from "./document/open-document.ts";
import {
  bytesOf,
  needsReview,
  readBranch,
  readBytes,
  readTogether,
  type Choices,
  type Defects,
  type ReadFiles,
} from "./document/read-files.ts";
import { forgetOldSaved, FORGOTTEN_CHANNEL, readKept, type Unsaved } from "./shared/browser-store.ts";
import { reply, type OnReport } from "./shared/messages.ts";
import { tracked } from "./tracked.ts";

/** Pasted text is put inside a new document; a file is the document. */
export type Source =
  | { readonly file: File }
  | { readonly files: readonly File[] }
  | { readonly pasted: File }
  | { readonly packet: NewPacket }
  | { readonly keptId: string };

/** A list that was read into the packet with this id. */
export interface OpenedList {
  readonly id: number;
  readonly file: File;
  readonly preview: ListPreview;
  readonly count: number;
  readonly faultCount: number;
}

export interface Findings extends Defects {
  readonly lists: readonly OpenedList[];
}

let document: OpenDocument;
let autosave: Autosave;
/** The file as it came, which is quicker to keep than the tree until that changes. */
let original: Uint8Array | string | null = null;
let documentName: string;
let scriptLink: TreeLink;

async function load(source: Source, progress: ProgressTracker): Promise<Findings> {
  const read = await readSource(source, progress);
  // What is not one file has yet to show that it fits in one.
  if (!("file" in source || "keptId" in source)) measureRga(read.root);
  document = new OpenDocument(read.root, read.unsaved ?? read.damage !== null);
  return findingsOf(read);
}

async function readSource(
  source: Source,
  progress: ProgressTracker,
): Promise<ReadFiles & { unsaved?: Unsaved }> {
  if ("packet" in source) return { root: createPacket(source.packet), damage: null, faults: [], lists: [] };
  if ("files" in source) return readTogether(source.files, progress);
  if ("pasted" in source) {
    const read = await readBranch(source.pasted, progress);
    return { ...read, root: new Packet().insert(read.root).root };
  }
  if ("keptId" in source) return readStored(source.keptId, progress);
  const bytes = await bytesOf(source.file);
  const { root, damage, faults, preview } = await readBytes(bytes, progress);
  original = damage ? null : bytes;
  const lists =
    preview && needsReview(preview)
      ? [{ file: source.file, packet: root, preview, faultCount: faults.length }]
      : [];
  return { root, damage, faults, lists };
}

async function readStored(id: string, progress: ProgressTracker): Promise<ReadFiles & { unsaved: Unsaved }> {
  const stored = await readKept(id);
  if (!stored) throw new InputError("That document is no longer kept in this browser.");
  const { kept, contents } = stored;
  const bytes = typeof contents === "string" ? new TextEncoder().encode(contents) : contents;
  // The store may hold a document from before additions were limited, and this may be its only copy.
  const { root, damage } =
    typeof contents === "string" && bytes.length > MAX_FILE_BYTES
      ? (await import("../engine/formats/rga/read.ts")).readRga(contents, progress)
      : await readBytes(bytes, progress);
  original = damage ? null : contents;
  return { root, damage, faults: [], lists: [], unsaved: kept.unsaved };
}

function findingsOf({ damage, faults, lists }: ReadFiles): Findings {
  return {
    damage,
    faults,
    lists: lists.map(({ packet, ...list }) => ({
      ...list,
      id: document.idOf(packet),
      count: packet.children.length - Math.min(1, list.faultCount),
    })),
  };
}

/** `keeping` counts the requests to keep the document, for comparing with `AutosaveStatus.kept`. */
function afterChange(update: Update): Update & { keeping: number } {
  original = null;
  return keepAgain(update);
}

function keepAgain(update: Update): Update & { keeping: number } {
  autosave.request();
  return { ...update, keeping: autosave.requested };
}

function triangulationOf(id: number): Triangulation | null {
  const { content } = document.packet(id);
  const read = isTriangulated(content) ? resultOrRefusal(content.read) : null;
  return read instanceof FacetryError ? null : read;
}

const worker = {
  load: (source: Source, onReport: OnReport) =>
    tracked(onReport, undefined, (progress) => load(source, progress)),

  /** The page has accepted the document; from now on it is kept in the browser under this id. */
  begin: (id: string, name: string, onStatus: (status: AutosaveStatus) => void) =>
    reply(() => {
      documentName = name;
      autosave = new Autosave(
        () => ({
          kept: { id, name: documentName, updated: Date.now(), unsaved: document.unsaved },
          contents: original ?? writeRga(document.root),
        }),
        onStatus,
      );
      autosave.request();
      // Where there are no locks, another tab cannot tell that this one has the document.
      new BroadcastChannel(FORGOTTEN_CHANNEL).onmessage = ({ data }) => data === id && autosave.request();
      autosave.flush().then(forgetOldSaved).catch(console.warn);
      return { ...document.whole(), keeping: autosave.requested };
    }),

  view: (id: number) => reply(() => document.view(id)),
  triangulations: (ids: readonly number[]) => reply(() => ids.map(triangulationOf)),
  change: (change: Change) =>
    reply(() => ({ ...afterChange(document.change(change)), revision: document.revision(change.id) })),
  step: (direction: "undo" | "redo") => reply(() => afterChange(document.step(direction))),
  /** Records a save. The name is that of the file known to hold this state, or null after a download. */
  markSaved: (state: number, fileName: string | null) =>
    reply(() => {
      documentName = fileName ?? documentName;
      return keepAgain(document.markSaved(state, fileName !== null));
    }),
  markUnsaved: () => reply(() => keepAgain(document.markUnsaved())),
  flush: () => reply(() => autosave.flush()),

  /** What the sandbox needs to bring its copy of the tree up to date, and the variables by its own numbers. */
  lendToScript: (variables: readonly (readonly [string, number | null])[], isNewSandbox: boolean) =>
    reply(() => {
      if (isNewSandbox) scriptLink = new TreeLink(document.root, "document");
      const patch = scriptLink.send();
      const numberOf = (id: number | null): number | null =>
        id === null ? id : scriptLink.idOf(document.packet(id));
      return { patch, variables: variables.map(([name, id]) => [name, numberOf(id)] as const) };
    }),
  takeFromScript: (title: string, patch: TreePatch) =>
    reply(() => afterChange(document.record(title, () => scriptLink.receive(patch)))),

  /** Reads a file into a tree of its own, which a later change can move into the document. */
  readBranch: (file: File, choices: Choices | undefined, onReport: OnReport, cancelFlag?: Int32Array) =>
    tracked(onReport, cancelFlag, async (progress) => {
      const read = await readBranch(file, progress, choices);
      return { id: document.idOf(read.root), ...findingsOf(read) };
    }),

  write: (id: number, format: OutputFormat, onReport: OnReport, cancelFlag?: Int32Array) =>
    tracked(onReport, cancelFlag, async (progress) => {
      progress.stage("Writing packets", isPacked(format) ? 0.5 : undefined);
      const { state } = document;
      const { text, omissions } = await writeFile(document.packet(id), format, progress);
      if (!isPacked(format)) return { contents: text, omissions, state };
      progress.stage("Compressing");
      return { contents: gzipText(text, progress), omissions, state };
    }),
};

export type DocumentWorker = typeof worker;

expose(worker);
