/** Owns one document. Each file is opened in a new worker, so a refusal or a cancel leaves the open one untouched. */
import { expose } from "comlink";
import { FacetryError, InputError } from "../engine/errors.ts";
import { gzipText } from "../engine/formats/gzip.ts";
import { findFaults, openFile, toTree } from "../engine/formats/open.ts";
import { writeRga } from "../engine/formats/rga/write.ts";
import { checkFileSize } from "../engine/limits.ts";
import { isTriangulated } from "../engine/packet/content.ts";
import type { Packet } from "../engine/packet/packet.ts";
import type { ProgressTracker } from "../engine/progress/progress-tracker.ts";
import type { Triangulation } from "../engine/triangulation/triangulation.ts";
import { Autosave, type AutosaveStatus } from "./document/autosave.ts";
import { createPacket, type NewPacket } from "./document/changes.ts";
import { OpenDocument, type Change, type Update } from "./document/open-document.ts";
import { forgetOldSaved, readKept } from "./shared/browser-store.ts";
import { reply, type OnReport } from "./shared/messages.ts";
import { tracked } from "./tracked.ts";

export type Source = { readonly file: Blob } | { readonly packet: NewPacket } | { readonly keptId: string };

/** What is wrong with a file that could be read in part. */
export interface Defects {
  readonly damage: string | null;
  readonly faults: readonly string[];
}

let document: OpenDocument;
let autosave: Autosave;
/** The file as it came, which is quicker to keep than the tree until that changes. */
let original: Uint8Array | null = null;

async function read(bytes: Uint8Array, progress: ProgressTracker): Promise<Defects & { root: Packet }> {
  const { root, damage, faults } = toTree(await openFile(bytes, { progress }), progress);
  return { root, damage, faults: [...faults, ...findFaults(root, progress)] };
}

async function load(source: Source, progress: ProgressTracker): Promise<Defects> {
  if ("packet" in source) {
    document = new OpenDocument(createPacket(source.packet), false);
    return { damage: null, faults: [] };
  }
  const stored = "keptId" in source ? await readKept(source.keptId) : null;
  const bytes = "file" in source ? await bytesOf(source.file) : stored?.bytes;
  if (!bytes) throw new InputError("That document is no longer kept in this browser.");
  const { root, damage, faults } = await read(bytes, progress);
  document = new OpenDocument(root, stored?.kept.unsaved ?? damage !== null);
  original = damage ? null : bytes;
  return { damage, faults: stored ? [] : faults };
}

async function bytesOf(file: Blob): Promise<Uint8Array> {
  checkFileSize(file.size);
  return new Uint8Array(await file.arrayBuffer());
}

/** `keeping` counts the requests to keep the document, for comparing with `AutosaveStatus.kept`. */
function afterChange(update: Update): Update & { keeping: number } {
  original = null;
  autosave.request();
  return { ...update, keeping: autosave.requested };
}

function triangulationOf(id: number): Triangulation | null {
  const { content } = document.packet(id);
  try {
    return isTriangulated(content) ? content.read() : null;
  } catch (error) {
    if (error instanceof FacetryError) return null;
    throw error;
  }
}

const worker = {
  load: (source: Source, onReport: OnReport) =>
    tracked(onReport, undefined, (progress) => load(source, progress)),

  /** The page has accepted the document; from now on it is kept in the browser under this id. */
  begin: (id: string, name: string, onStatus: (status: AutosaveStatus) => void) =>
    reply(() => {
      autosave = new Autosave(
        () => ({
          kept: { id, name, updated: Date.now(), unsaved: document.unsaved },
          contents: original ?? writeRga(document.root),
        }),
        onStatus,
      );
      autosave.request();
      autosave.flush().then(forgetOldSaved).catch(console.warn);
      return { ...document.whole(), keeping: autosave.requested };
    }),

  view: (id: number) => reply(() => document.view(id)),
  triangulations: (ids: readonly number[]) => reply(() => ids.map(triangulationOf)),
  change: (change: Change) =>
    reply(() => ({ ...afterChange(document.change(change)), revision: document.revision(change.id) })),
  step: (direction: "undo" | "redo") => reply(() => afterChange(document.step(direction))),
  markSaved: () => reply(() => afterChange(document.markSaved())),
  flush: () => reply(() => autosave.flush()),

  /** Reads a file into a tree of its own, which a later change can move into the document. */
  readBranch: (file: File, onReport: OnReport, cancelFlag?: Int32Array) =>
    tracked(onReport, cancelFlag, async (progress) => {
      const { root, damage, faults } = await read(await bytesOf(file), progress);
      root.label ||= file.name;
      return { id: document.idOf(root), damage, faults };
    }),

  write: (id: number, onReport: OnReport, cancelFlag?: Int32Array) =>
    tracked(onReport, cancelFlag, (progress) => {
      progress.stage("Writing packets", 0.5);
      const text = writeRga(document.packet(id), progress);
      progress.stage("Compressing");
      return gzipText(text, progress);
    }),
};

export type DocumentWorker = typeof worker;

expose(worker);
