import { LimitError } from "./errors.ts";

export const MIN_DIMENSION = 2;
export const MAX_DIMENSION = 15;
/** These three limits keep a document within the memory and the stack of a browser's tab. */
export const MAX_SIMPLICES = 5_000_000;
export const MAX_FILE_BYTES = 500_000_000;
export const MAX_PACKET_DEPTH = 1000;
/** The most packets in a document. A small triangulation's packet takes about 700 bytes, so these fit in 1 GB of heap. */
export const MAX_PACKETS = 1_200_000;
/** The most tags in a file, counted with `<anon>`, `<anonref>` and the attributes of a packet beyond the usual ones. */
export const MAX_TAGS = 2_000_000;
/** A packet may have this many attributes before further ones count as tags. */
export const USUAL_ATTRIBUTES = 6;
/** The most elements, attributes and comments in one packet's XML, which are all held at once. */
const MAX_XML_PARTS = 5_000_000;
/** The longest line of a list, item of a JSON list, or XML tag: room for a signature of 5 million tetrahedra. */
export const MAX_ROW_CHARACTERS = 50_000_000;
/** The page keeps this many characters from the end of a script's output. */
export const MAX_OUTPUT_CHARACTERS = 2_000_000;

/** A signature tries n (d + 1)! starts: up to here that is quick, and past the maximum it is hopeless. */
export const QUICK_SIGNATURE_DIMENSION = 6;
export const MAX_SIGNATURE_DIMENSION = 9;
/** This bounds the coefficients of a filling or a change of basis, so that a core is long enough to tell from none. */
export const LARGEST_COEFFICIENT = 1_000_000;

/** Call this before allocating for a number of simplices that came from input, or from multiplying one. */
export function checkSize(size: number): void {
  if (size > MAX_SIMPLICES) {
    const count = size.toLocaleString("en");
    throw new LimitError(`${count} simplices is past the limit of 5 million in one triangulation.`);
  }
}

export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) throw new LimitError("The file is past the limit of 500 MB after unpacking.");
}

/** The count is of the packets that a document has or would have, with its root. */
export function checkPacketCount(count: number): void {
  checkLimit(count, MAX_PACKETS, "packets in one document");
}

export function checkRowLength(characters: number): void {
  checkLimit(characters, MAX_ROW_CHARACTERS, "characters in one row of a list");
}

export function checkTagCount(count: number): void {
  checkLimit(count, MAX_TAGS, "tags and unknown attributes in one file");
}

export function checkXmlParts(count: number): void {
  checkLimit(count, MAX_XML_PARTS, "XML elements and attributes in one packet");
}

/** Refuses a count that is past a limit. In the message, `things` goes after the number. */
export function checkLimit(count: number, limit: number, things: string): void {
  if (count > limit)
    throw new LimitError(`That is past the limit of ${limit.toLocaleString("en")} ${things}.`);
}
