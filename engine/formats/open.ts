/** The one way in: tells a file's format by its content. Each reader is imported only when it is needed. */
import { FacetryError, InputError } from "../errors.ts";
import { checkFileSize } from "../limits.ts";
import { isTriangulated, triangulationContent } from "../packet/content.ts";
import { Packet } from "../packet/packet.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { fromIsoSig } from "../triangulation/signature-reader.ts";
import { quoted, uncapitalised } from "../words.ts";
import { decodeText } from "./decode-text.ts";
import type { Unpacked } from "./gzip.ts";
import { graphContent, paceKind } from "./pace-content.ts";
import type { ReadTree } from "./rga/read.ts";
import { readSignatureList, type SignatureList } from "./signature-list.ts";
import { looksLikeSnapPea, readSnapPea, snapPeaContent } from "./snappea.ts";

export interface OpenOptions {
  /** Of the signatures in a list; otherwise it is worked out. */
  readonly dimension?: number;
  /** Whether a list holds link codes; otherwise it does only if it has no triangulation. */
  readonly links?: boolean;
  readonly progress?: ProgressTracker;
  /** A faster way to unpack sound data, if the platform has one. Where it returns null, the engine's own is used. */
  readonly gunzip?: (packed: Uint8Array) => Uint8Array | null;
}

/** A list is not made into packets until someone needs them, so that a long one can be streamed. */
export type OpenedFile =
  ({ readonly format: "tree" } & ReadTree) | { readonly format: "list"; readonly list: SignatureList };

export async function openFile(packed: Uint8Array, options: OpenOptions = {}): Promise<OpenedFile> {
  const { bytes, damage } = await unpack(packed, options);
  try {
    const opened = await readText(checkedText(bytes), options);
    if (!damage) return opened;
    if (opened.format === "tree") return { ...opened, damage };
  } catch (error) {
    if (!damage || !(error instanceof InputError)) throw error;
  }
  throw new InputError(damage);
}

async function unpack(packed: Uint8Array, { progress, gunzip }: OpenOptions): Promise<Unpacked> {
  checkFileSize(packed.length);
  if (packed[0] !== 0x1f || packed[1] !== 0x8b) return { bytes: packed, damage: null };
  progress?.stage("Unpacking", 0.2);
  const bytes = gunzip?.(packed);
  return bytes ? { bytes, damage: null } : (await import("./gzip.ts")).gunzip(packed, progress);
}

const OTHER_FORMATS: readonly [RegExp, string][] = [
  [
    /^(Regina|Normal)\0/,
    "in the old binary format of Regina 2.4 and earlier, which Regina 7 cannot read either",
  ],
  [/^%PDF-/, "a PDF document, not a Regina file"],
  [/^(.PNG|GIF8|\xff\xd8\xff)/, "a picture, not a Regina file"],
  // oxlint-disable-next-line no-control-regex
  [/^PK\x03\x04/, "a zip archive; unpack it, and open the file inside"],
];

function checkedText(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  const other = OTHER_FORMATS.find(([mark]) => mark.test(start));
  if (other) throw new InputError(`The file is ${other[1]}.`);
  const text = decodeText(bytes);
  if (!/\S/.test(text)) throw new InputError("The file is empty.");
  return text;
}

async function readText(text: string, { dimension, links, progress }: OpenOptions): Promise<OpenedFile> {
  progress?.stage("Reading packets", 0.3);
  if (/^\s*</.test(text))
    return { format: "tree", ...(await import("./rga/read.ts")).readRga(text, progress) };
  if (looksLikeSnapPea(text)) {
    return { format: "tree", root: new Packet(readSnapPea(text).name, snapPeaContent(text)), damage: null };
  }
  if (paceKind(text)) return { format: "tree", root: graphPacket(text), damage: null };
  return readList(text, dimension, links);
}

function graphPacket(text: string): Packet {
  if (paceKind(text) === "decomposition")
    throw new InputError(
      "The file is a tree decomposition. Open its graph first, and then open this from the Treewidth tools, or with --from.",
    );
  const content = graphContent(text);
  content.read();
  return new Packet("", content);
}

async function readList(text: string, dimension?: number, links = false): Promise<OpenedFile> {
  const codes = (): Promise<typeof import("./link/codes.ts")> => import("./link/codes.ts");
  try {
    if (!links) return { format: "list", list: readSignatureList(text, dimension) };
  } catch (error) {
    if (!(await codes()).looksLikeLinkCodes(text)) throw error;
  }
  return { format: "tree", root: (await codes()).readLinkCodes(text), damage: null };
}

/** Any file as packets. The lines of a list that cannot be read go into a text packet, and are also the faults. */
export function toTree(opened: OpenedFile, progress?: ProgressTracker): ReadTree & { faults: string[] } {
  if (opened.format === "tree") return { ...opened, faults: [] };
  const root = new Packet("Signatures");
  const faults: string[] = [];
  progress?.openStage("Reading signatures");
  for (const { line, signature } of opened.list.entries()) {
    progress?.count();
    const fault = faultIn(() =>
      root.insert(new Packet(signature, triangulationContent(fromIsoSig(signature, opened.list.dimension)))),
    );
    if (fault) faults.push(`line ${line}: ${fault}`);
  }
  if (faults.length > 0)
    root.insert(new Packet("Lines that could not be read", { type: "text", text: faults.join("\n") }));
  return { root, damage: null, faults };
}

/** Reads every triangulation and link, and names those that are impossible. */
export function findFaults(root: Packet, progress?: ProgressTracker): string[] {
  const packets = [...root.walk()];
  progress?.stage("Checking gluings");
  return packets.flatMap(({ packet: { label, content } }, done) => {
    progress?.advance(done, packets.length);
    const fault = (isTriangulated(content) || content.type === "link") && faultIn(content.read);
    return fault ? [`packet ${quoted(label)}: ${fault}`] : [];
  });
}

function faultIn(read: () => unknown): string | null {
  try {
    read();
    return null;
  } catch (error) {
    if (error instanceof FacetryError) return uncapitalised(error.message);
    throw error;
  }
}
