/** Every file is opened here, and its format is told by its content. Each reader is imported only when it is needed. */
import { InputError, refusalOf, type OnNote } from "../errors.ts";
import { checkFileSize, checkLimit, checkPacketCount } from "../limits.ts";
import { isTriangulated, triangulationContent } from "../packet/content.ts";
import { Packet } from "../packet/packet.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { quoted, uncapitalised } from "../words.ts";
import { isGzip, refuseOtherFormats, textFormat, type TextFormat } from "./detect.ts";
import { graphContent, paceKind } from "./graph/pace-content.ts";
import { PIECE_LENGTH, piecesOf, take } from "./list/cells.ts";
import { isCode } from "./list/codes.ts";
import type { ListChoices } from "./list/layout.ts";
import { listPackets } from "./list/packets.ts";
import { noteOnColumns, readSignatureList, type ListEntry, type SignatureList } from "./list/read.ts";
import type { ReadTree } from "./rga/read.ts";
import { decodePieces, decodeText, ENCODING_DOUBT, type Decoding } from "./text/decode-text.ts";
import type { Unpacked } from "./text/gzip.ts";

export interface OpenOptions extends ListChoices, Decoding {
  /** Whether a list holds link codes; otherwise it does only if it has no triangulation. */
  readonly links?: boolean;
  readonly onNote?: OnNote;
  readonly progress?: ProgressTracker;
  /** A faster way to unpack sound data, if the platform has one. Where it returns null, the engine's own is used. */
  readonly gunzip?: (packed: Uint8Array) => Uint8Array | null;
}

/** A list is not made into packets until someone needs them, so that a long one can be streamed. */
export type OpenedFile =
  ({ readonly format: "tree" } & ReadTree) | { readonly format: "list"; readonly list: SignatureList };

/** This tag marks a triangulation that came from an orbifold. */
export const DROPPED_ORDERS_TAG = "edge orders dropped";

const SAMPLE_ENTRIES = 20;
const LONGEST_UNCOUNTED_LIST = 50_000;
/** A list of more bytes than this is decoded as it is needed. */
export const LONGEST_HELD_LIST = 1 << 20;
/** These formats are read whole into objects, which take many times the memory of their text. */
const MOST_ORB_CHARACTERS = 10_000_000;
const MOST_LINK_CHARACTERS = 200_000_000;

export async function openFile(packed: Uint8Array, options: OpenOptions = {}): Promise<OpenedFile> {
  const { bytes, damage } = await unpack(packed, options);
  try {
    refuseOtherFormats(bytes);
    const list = bytes.length > LONGEST_HELD_LIST ? openLongList(() => chunksOf(bytes), options) : null;
    const opened = list ?? (await readText(decodeText(bytes, options), options));
    if (!damage) return opened;
    if (opened.format === "tree") return { ...opened, damage };
  } catch (error) {
    if (!damage || !(error instanceof InputError)) throw error;
  }
  throw new InputError(damage);
}

function* chunksOf(bytes: Uint8Array): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += PIECE_LENGTH) yield bytes.subarray(at, at + PIECE_LENGTH);
}

/** Opens a list too long to hold, which `chunks` reads anew on each call. Any other kind of file gives null. */
export function openLongList(chunks: () => Iterable<Uint8Array>, options: OpenOptions): OpenedFile | null {
  const [head] = chunks();
  if (isGzip(head) || options.links) return null;
  try {
    refuseOtherFormats(head);
    const [start] = decodePieces([head], { encoding: options.encoding });
    if (textFormat(start) !== "list") return null;
    const list = readSignatureList(() => decodePieces(chunks(), options), options);
    return isConvincing(list) ? openedList(list, options) : null;
  } catch (error) {
    // It may yet be link codes. If not, `openFile` will refuse it too.
    if (error instanceof InputError) return null;
    throw error;
  }
}

async function unpack(packed: Uint8Array, { progress, gunzip }: OpenOptions): Promise<Unpacked> {
  checkFileSize(packed.length);
  if (!isGzip(packed)) return { bytes: packed, damage: null };
  progress?.stage("Unpacking", 0.2);
  const bytes = gunzip?.(packed);
  return bytes ? { bytes, damage: null } : (await import("./text/gzip.ts")).gunzip(packed, progress);
}

async function readText(text: string, options: OpenOptions): Promise<OpenedFile> {
  const format = textFormat(text);
  options.progress?.stage("Reading packets", 0.3);
  if (format === "list") return readList(text, options);
  if (format === "rga")
    return { format: "tree", ...(await import("./rga/read.ts")).readRga(text, options.progress) };
  return { format: "tree", root: await PACKET_READERS[format](text, options), damage: null };
}

/** The formats that are neither a tree of packets nor a list of triangulations. */
const PACKET_READERS: Record<
  Exclude<TextFormat, "rga" | "list">,
  (text: string, options: OpenOptions) => Packet | Promise<Packet>
> = {
  async snappea(text, { onNote }) {
    const { readSnapPea, snapPeaContent, withStandardTitle } = await import("./triangulation/snappea.ts");
    const data = withStandardTitle(text, onNote);
    return new Packet(readSnapPea(data, onNote).name, snapPeaContent(data));
  },
  async orb(text, { onNote }) {
    checkLimit(text.length, MOST_ORB_CHARACTERS, "characters in an Orb file");
    const { name, triangulation, orders } = (await import("./triangulation/orb.ts")).readOrb(text);
    const packet = new Packet(name, triangulationContent(triangulation));
    if (orders.length > 0) {
      // The tag stays with the packet, long after the note has gone.
      packet.tags = [DROPPED_ORDERS_TAG];
      onNote?.(
        `The orders of its edges (${orders.join(", ")}) are dropped. Every value is that of the bare triangulation, not of the orbifold.`,
      );
    }
    // Cone angles, shapes and the diagram have no other place.
    packet.insert(new Packet("Orb file", { type: "text", text: text.replace(/\r\n?/g, "\n") }));
    return packet;
  },
  async gluings(text, { onNote }) {
    const { readGluingList } = await import("./triangulation/gluing-list.ts");
    return new Packet("Gluing list", triangulationContent(readGluingList(text, onNote)));
  },
  async links(text, { onNote, column, labelColumn }) {
    checkLimit(text.length, MOST_LINK_CHARACTERS, "characters in a file of links");
    return (await import("./link/codes.ts")).readLinkCodes(text, onNote, { column, labelColumn });
  },
  pace(text) {
    if (paceKind(text) === "decomposition")
      throw new InputError(
        "The file is a tree decomposition. Open its graph first, and then open this from the Treewidth tools, or with --from.",
      );
    const content = graphContent(text);
    content.read();
    return new Packet("", content);
  },
};

async function readList(text: string, options: OpenOptions): Promise<OpenedFile> {
  const isLinks = async (): Promise<boolean> => (await import("./link/codes.ts")).looksLikeLinkCodes(text);
  try {
    const list = options.links ? null : readSignatureList(() => piecesOf(text), options);
    if (list && (isConvincing(list) || !(await isLinks()))) return openedList(list, options);
  } catch (error) {
    if (!(error instanceof InputError && (await isLinks()))) throw error;
  }
  return { format: "tree", root: await PACKET_READERS.links(text, options), damage: null };
}

/**
 * Whether a list's first rows are triangulations. "a", the empty one, proves little: it also stands in lists of links.
 */
function isConvincing({ entries }: SignatureList): boolean {
  const sample = take(entries(), SAMPLE_ENTRIES);
  return (
    sample.every(({ code }) => code === "a") ||
    sample.some(({ code, notation }) => code !== "a" && isCode(code, notation))
  );
}

function openedList(list: SignatureList, { column, onNote }: OpenOptions): OpenedFile {
  const note = column === undefined && noteOnColumns(list);
  if (note) onNote?.(note);
  return { format: "list", list };
}

/** Makes any opened file into packets. The faults are the lines of a list that cannot be read. */
export function toTree(opened: OpenedFile, progress?: ProgressTracker): ReadTree & { faults: string[] } {
  if (opened.format === "tree") return { ...opened, faults: [] };
  const { list } = opened;
  return { ...listPackets({ ...list, entries: () => limitedEntries(list) }, progress), damage: null };
}

/**
 * Opens a file as packets, and marks them if it is damaged. The doubts are the readers' notes and guesses, each once.
 * A list of links adds to them later, as each of its packets is first read.
 */
export async function readAsTree(
  bytes: Uint8Array,
  options: OpenOptions,
): Promise<ReadTree & { faults: string[]; doubts: ReadonlySet<string>; list: SignatureList | null }> {
  const doubts = new Set<string>();
  const opened = await openFile(bytes, {
    ...options,
    onGuess: () => doubts.add(ENCODING_DOUBT),
    onNote: (note) => doubts.add(note),
  });
  const { root, damage, faults } = toTree(opened, options.progress);
  if (damage) markRecovered(root);
  return { root, damage, faults, doubts, list: opened.format === "list" ? opened.list : null };
}

/** Counting rows is far quicker than reading them, so a list that proves long is counted before it is read on. */
function* limitedEntries({ entries }: SignatureList): Generator<ListEntry> {
  let [read, packets] = [0, 1];
  for (const entry of entries()) {
    if (++read === LONGEST_UNCOUNTED_LIST) for (const _ of entries()) checkPacketCount(++packets);
    yield entry;
  }
}

/** Marks what is left of a damaged file, so that it is never taken for the whole, even once it is saved. */
export function markRecovered(root: Packet): void {
  root.label = `${root.label} (incomplete, recovered)`.trim();
}

/** Reads every triangulation and link, and names those that are impossible. */
export function findFaults(root: Packet, progress?: ProgressTracker): string[] {
  const packets = [...root.walk()];
  progress?.stage("Checking gluings");
  return packets.flatMap(({ packet: { label, content } }, done) => {
    progress?.advance(done, packets.length);
    const fault = (isTriangulated(content) || content.type === "link") && refusalOf(content.read);
    return fault ? [`packet ${quoted(label)}: ${uncapitalised(fault)}`] : [];
  });
}
