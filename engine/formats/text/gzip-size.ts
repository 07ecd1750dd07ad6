/**
 * Adds up the lengths in gzip data (RFC 1951 and 1952) without producing it. The size in a file's trailer will not do: it
 * is that of the last member alone, modulo 2³², and in a file that is cut short it is noise.
 */
import { checkFileSize } from "../../limits.ts";

/** Data that unpacks to less than this is not worth measuring first. */
export const LARGEST_UNMEASURED = 64_000_000;
/** Past this many packed bytes, counting is no quicker than unpacking up to the limit. */
const LONGEST_COUNTED = 8_000_000;

const END_OF_BLOCK = 256;
const CODE_LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

/** Refuses at once a small file that unpacks past the limit. Any damage is left for the unpacking to report. */
export function checkUnpackedSize(packed: Uint8Array): void {
  checkFileSize(unpackedSize(packed.subarray(0, LONGEST_COUNTED)));
}

/** The size to which all the members of a gzip file unpack, up to the place where the data ends or is corrupt. */
export function unpackedSize(packed: Uint8Array): number {
  const counter = new SizeCounter(packed);
  try {
    for (;;) counter.member();
  } catch (error) {
    if (error instanceof EndOfSoundData) return counter.size;
    throw error;
  }
}

class EndOfSoundData extends Error {}

/** A canonical Huffman code: how many words it has of each length, and its symbols in the order of their words. */
interface HuffmanCode {
  readonly counts: Uint16Array;
  readonly symbols: readonly number[];
}

function codeOf(lengths: readonly number[]): HuffmanCode {
  const counts = new Uint16Array(16);
  for (const length of lengths) counts[length]++;
  const used = [...lengths.keys()].filter((symbol) => lengths[symbol] > 0);
  return { counts, symbols: used.sort((first, second) => lengths[first] - lengths[second]) };
}

const FIXED_CODES = [
  codeOf(
    Array.from({ length: 288 }, (_, symbol) => (symbol < 144 || symbol >= 280 ? 8 : symbol < 256 ? 9 : 7)),
  ),
  codeOf(new Array<number>(30).fill(5)),
];

class SizeCounter {
  size = 0;
  readonly #bytes: Uint8Array;
  #bit = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  member(): void {
    if (this.#read(24) !== 0x088b1f) throw new EndOfSoundData();
    const flags = this.#read(8);
    this.#skipBytes(6);
    if (flags & 4) this.#skipBytes(this.#read(16));
    for (const textFlag of [8, 16]) if (flags & textFlag) while (this.#read(8) !== 0);
    if (flags & 2) this.#skipBytes(2);
    for (let isLast = 0; !isLast;) {
      isLast = this.#read(1);
      const kind = this.#read(2);
      if (kind === 3) throw new EndOfSoundData();
      if (kind === 0) this.#storedBlock();
      else this.#codedBlock(kind === 1 ? FIXED_CODES : this.#readCodes());
    }
    this.#skipBytes(8);
  }

  #storedBlock(): void {
    this.#skipBytes(0);
    const length = this.#read(16);
    this.#skipBytes(2 + length);
    this.size += length;
  }

  #codedBlock([lengths, distances]: readonly HuffmanCode[]): void {
    for (let symbol; (symbol = this.#symbol(lengths)) !== END_OF_BLOCK;) {
      const length = symbol < END_OF_BLOCK ? 1 : this.#matchLength(symbol - END_OF_BLOCK - 1);
      if (symbol > END_OF_BLOCK) this.#read(Math.max(0, (this.#symbol(distances) >> 1) - 1));
      this.size += length;
    }
  }

  #matchLength(code: number): number {
    if (code >= 28) return 258;
    if (code < 8) return 3 + code;
    const extraBits = (code >> 2) - 1;
    return 3 + ((4 + (code & 3)) << extraBits) + this.#read(extraBits);
  }

  #readCodes(): HuffmanCode[] {
    const [lengthCount, distanceCount, given] = [this.#read(5) + 257, this.#read(5) + 1, this.#read(4) + 4];
    const codeLengths = CODE_LENGTH_ORDER.map(() => 0);
    for (const symbol of CODE_LENGTH_ORDER.slice(0, given)) codeLengths[symbol] = this.#read(3);
    const code = codeOf(codeLengths);
    const lengths: number[] = [];
    while (lengths.length < lengthCount + distanceCount) {
      const symbol = this.#symbol(code);
      const length = symbol < 16 ? symbol : symbol === 16 ? (lengths.at(-1) ?? 0) : 0;
      let times = symbol < 16 ? 1 : symbol === 18 ? 11 + this.#read(7) : 3 + this.#read(symbol - 14);
      while (times-- > 0) lengths.push(length);
    }
    return [codeOf(lengths.slice(0, lengthCount)), codeOf(lengths.slice(lengthCount))];
  }

  /** The words of one length are consecutive numbers, and come before every start of a longer one. */
  #symbol({ counts, symbols }: HuffmanCode): number {
    for (let length = 1, place = 0, shorter = 0; length < counts.length; length++) {
      place = 2 * place + this.#read(1);
      if (place < counts[length]) return symbols[shorter + place];
      place -= counts[length];
      shorter += counts[length];
    }
    throw new EndOfSoundData();
  }

  #read(bits: number): number {
    if (this.#bit + bits > 8 * this.#bytes.length) throw new EndOfSoundData();
    let value = 0;
    for (let at = 0; at < bits; at++, this.#bit++)
      value |= ((this.#bytes[this.#bit >> 3] >> (this.#bit & 7)) & 1) << at;
    return value;
  }

  /** Moves to the start of a byte, and then past this many bytes. */
  #skipBytes(count: number): void {
    this.#bit = 8 * (Math.ceil(this.#bit / 8) + count);
  }
}
