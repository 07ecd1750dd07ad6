import { FacetryError, InputError, resultOrRefusal } from "../../errors.ts";
import type { TriangulatedContent } from "../../packet/content.ts";
import { Packet } from "../../packet/packet.ts";
import type { ProgressTracker } from "../../progress/progress-tracker.ts";
import type { Triangulation } from "../../triangulation/triangulation.ts";
import { capitalised, uncapitalised } from "../../words.ts";
import { writeSnapPea } from "../triangulation/snappea-writer.ts";
import { isDecorated, readCode } from "./codes.ts";
import { DECORATED_TAG } from "./decorated-tag.ts";
import type { ListEntry, SignatureList } from "./read.ts";

/** A container of the triangulations. The lines that cannot be read go into a last text packet, and are the faults. */
export function listPackets(
  { layout, entries }: SignatureList,
  progress?: ProgressTracker,
): { root: Packet; faults: string[] } {
  const root = new Packet(layout.notation === "dehydration" ? "Dehydrations" : "Signatures");
  const [faults, record]: string[][] = [[], []];
  let lastCode = "";
  progress?.openStage("Reading signatures");
  for (const entry of entries()) {
    const { line, code, label, notation } = entry;
    progress?.count();
    lastCode = code;
    const read = resultOrRefusal(() => readCode(code, notation));
    if (read instanceof FacetryError) {
      faults.push(`line ${line}: ${uncapitalised(read.message)}`);
      record.push(`${faults.at(-1)}\n    ${label === code ? code : `${label}    ${code}`}\n`);
      continue;
    }
    const packet = new Packet(label, contentOf(entry, read));
    if (isDecorated(code)) packet.tags = [DECORATED_TAG + code];
    root.insert(packet);
  }
  // One signature with a mistake in its decoration is no list, and there is nothing to keep.
  if (root.children.length === 0 && faults.length === 1 && isDecorated(lastCode))
    throw new InputError(capitalised(faults[0]));
  if (faults.length > 0)
    root.insert(new Packet("Lines that could not be read", { type: "text", text: record.join("") }));
  return { root, faults };
}

/** A signature is far smaller than its triangulation, so it is what the packet keeps. */
function contentOf({ code, notation, label }: ListEntry, checked: Triangulation): TriangulatedContent {
  const read = (): Triangulation => readCode(code, notation);
  if (!checked.peripheral) return { type: "triangulation", dimension: checked.dimension, read };
  return {
    type: "snappea",
    dimension: 3,
    read,
    get text() {
      return writeSnapPea(read(), label);
    },
  };
}
