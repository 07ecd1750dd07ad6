/** Files as packets, with what is wrong with them and what had to be guessed. */
import { FacetryError, InputError } from "../../engine/errors.ts";
import { isRemark } from "../../engine/formats/list/cells.ts";
import type { ListChoices } from "../../engine/formats/list/layout.ts";
import { previewOf, type ListPreview } from "../../engine/formats/list/preview.ts";
import { findFaults, readAsTree } from "../../engine/formats/open.ts";
import { checkFileSize } from "../../engine/limits.ts";
import { Packet } from "../../engine/packet/packet.ts";
import type { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import { uncapitalised } from "../../engine/words.ts";
import { describeFindings, isLoss, type Fault } from "../shared/faults.ts";

export type Choices = ListChoices & { readonly encoding?: string };

/** What is wrong with a file that could be read in part. */
export interface Defects {
  readonly damage: string | null;
  readonly faults: readonly Fault[];
}

interface ReadList {
  readonly file: File;
  readonly packet: Packet;
  readonly preview: ListPreview;
  readonly faultCount: number;
}

export interface ReadFiles extends Defects {
  readonly root: Packet;
  readonly lists: readonly ReadList[];
}

export async function bytesOf(file: Blob): Promise<Uint8Array> {
  checkFileSize(file.size);
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new InputError("It cannot be read. If it is a folder, open the files inside it.");
  }
}

export async function readBytes(
  bytes: Uint8Array,
  progress: ProgressTracker,
  choices: Choices = {},
): Promise<Defects & { root: Packet; preview: ListPreview | null }> {
  const { root, damage, faults, doubts, list } = await readAsTree(bytes, { ...choices, progress });
  if (list) return { root, damage, faults, preview: previewOf(list, [...doubts]) };
  const impossible = findFaults(root, progress);
  return {
    root,
    damage,
    faults: [...impossible, ...Array.from(doubts, (note) => ({ note }))],
    preview: null,
  };
}

/** A file that is to be part of a document. A lone signature needs no container, and has no layout to correct. */
export async function readBranch(
  file: File,
  progress: ProgressTracker,
  choices?: Choices,
): Promise<ReadFiles> {
  const { root, preview, ...defects } = await readBytes(await bytesOf(file), progress, choices);
  if (preview || !root.label) root.label = file.name;
  if (!preview) return { ...defects, root, lists: [] };
  if (choices || needsReview(preview))
    return { ...defects, root, lists: [{ file, packet: root, preview, faultCount: defects.faults.length }] };
  const [only] = root.children;
  only.detach();
  return { ...defects, root: only, lists: [] };
}

export function needsReview({ rows: all, doubts }: ListPreview): boolean {
  const rows = all.filter(({ isSkipped, cells }) => !(isSkipped && isRemark(cells[0])));
  return rows.length > 1 || rows[0].cells.length > 1 || doubts.length > 0;
}

/** Several files side by side in one container. One that is refused costs the others nothing. */
export async function readTogether(files: readonly File[], progress: ProgressTracker): Promise<ReadFiles> {
  const root = new Packet();
  const lists: ReadList[] = [];
  const faults: string[] = [];
  const notes: Fault[] = [];
  for (const file of files) {
    try {
      const read = await readBranch(file, progress);
      root.insert(read.root);
      lists.push(...read.lists);
      if (read.damage)
        faults.push(`${file.name}: ${uncapitalised(read.damage)} What could be recovered is marked as such.`);
      const text = describeFindings(file.name, read.faults);
      if (read.faults.some(isLoss)) faults.push(text);
      else if (text) notes.push({ note: text });
    } catch (error) {
      if (!(error instanceof FacetryError) || error.kind === "cancelled") throw error;
      faults.push(`${file.name}: ${uncapitalised(error.message)}`);
    }
  }
  if (root.children.length === 0) throw new InputError(faults.join(" "));
  return { root, lists, damage: null, faults: [...faults, ...notes] };
}
