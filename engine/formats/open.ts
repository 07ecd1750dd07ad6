/** The one way in: tells a file's format by its content. Each reader is imported only when it is needed. */
import { FacetryError, InputError } from "../errors.ts";
import { checkFileSize } from "../limits.ts";
import { isTriangulated, triangulationContent } from "../packet/content.ts";
import { Packet } from "../packet/packet.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import { quoted, uncapitalised } from "../words.ts";
import { decodePieces, decodeText, type Decoding } from "./decode-text.ts";
import { isGzip, refuseOtherFormats, textFormat, type TextFormat } from "./detect.ts";
import type { Unpacked } from "./gzip.ts";
import type { ListChoices } from "./list/layout.ts";
import { listPackets } from "./list/packets.ts";
import { readSignatureList, type SignatureList } from "./list/read.ts";
import { graphContent, paceKind } from "./pace-content.ts";
import type { ReadTree } from "./rga/read.ts";

export interface OpenOptions extends ListChoices, Decoding {
  /** Whether a list holds link codes; otherwise it does only if it has no triangulation. */
  readonly links?: boolean;
  /** Hears, in whole sentences, what a reader drops or takes for granted in a file that it can read. */
  readonly onNote?: (note: string) => void;
  readonly progress?: ProgressTracker;
  /** A faster way to unpack sound data, if the platform has one. Where it returns null, the engine's own is used. */
  readonly gunzip?: (packed: Uint8Array) => Uint8Array | null;
}

/** A list is not made into packets until someone needs them, so that a long one can be streamed. */
export type OpenedFile =
  ({ readonly format: "tree" } & ReadTree) | { readonly format: "list"; readonly list: SignatureList };

const PIECE_CHARACTERS = 1 << 16;

export async function openFile(packed: Uint8Array, options: OpenOptions = {}): Promise<OpenedFile> {
  const { bytes, damage } = await unpack(packed, options);
  try {
    refuseOtherFormats(bytes);
    const opened = await readText(decodeText(bytes, options), options);
    if (!damage) return opened;
    if (opened.format === "tree") return { ...opened, damage };
  } catch (error) {
    if (!damage || !(error instanceof InputError)) throw error;
  }
  throw new InputError(damage);
}

/** For a file too long to hold, which is read anew each time that `chunks` is called. Null unless it is a plain list. */
export function openLongList(chunks: () => Iterable<Uint8Array>, options: OpenOptions): OpenedFile | null {
  const [head] = chunks();
  if (isGzip(head) || options.links) return null;
  try {
    refuseOtherFormats(head);
    const [start] = decodePieces([head], { encoding: options.encoding });
    if (textFormat(start) !== "list") return null;
    return { format: "list", list: readSignatureList(() => decodePieces(chunks(), options), options) };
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
  return bytes ? { bytes, damage: null } : (await import("./gzip.ts")).gunzip(packed, progress);
}

async function readText(text: string, options: OpenOptions): Promise<OpenedFile> {
  const format = textFormat(text);
  options.progress?.stage("Reading packets", 0.3);
  if (format === "list") return readList(text, options);
  if (format === "rga")
    return { format: "tree", ...(await import("./rga/read.ts")).readRga(text, options.progress) };
  return { format: "tree", root: await PACKET_READERS[format](text), damage: null };
}

/** The formats that hold one thing. */
const PACKET_READERS: Record<
  Exclude<TextFormat, "rga" | "list">,
  (text: string) => Packet | Promise<Packet>
> = {
  async snappea(text) {
    const { readSnapPea, snapPeaContent } = await import("./snappea.ts");
    const data = text.slice(text.search(/^[ \t]*% ?Triangulation/im));
    return new Packet(readSnapPea(data).name, snapPeaContent(data));
  },
  async orb(text) {
    const { name, triangulation } = (await import("./orb.ts")).readOrb(text);
    const packet = new Packet(name, triangulationContent(triangulation));
    // Cone angles, shapes and the diagram have no other place.
    packet.insert(new Packet("Orb file", { type: "text", text: text.replace(/\r\n?/g, "\n") }));
    return packet;
  },
  async gluings(text) {
    const { readGluingList } = await import("./gluing-list.ts");
    return new Packet("Gluing list", triangulationContent(readGluingList(text)));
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
  const codes = (): Promise<typeof import("./link/codes.ts")> => import("./link/codes.ts");
  function* pieces(): Generator<string> {
    for (let at = 0; at < text.length; at += PIECE_CHARACTERS) yield text.slice(at, at + PIECE_CHARACTERS);
  }
  try {
    if (!options.links) return { format: "list", list: readSignatureList(pieces, options) };
  } catch (error) {
    if (!(await codes()).looksLikeLinkCodes(text)) throw error;
  }
  return { format: "tree", root: (await codes()).readLinkCodes(text), damage: null };
}

/** Any file as packets. The faults are the lines of a list that cannot be read. */
export function toTree(opened: OpenedFile, progress?: ProgressTracker): ReadTree & { faults: string[] } {
  return opened.format === "tree"
    ? { ...opened, faults: [] }
    : { ...listPackets(opened.list, progress), damage: null };
}

/** So that what is left of a damaged file is never taken for the whole, even once it is saved. */
export function markRecovered(root: Packet): void {
  root.label = `${root.label} (incomplete, recovered)`.trim();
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
