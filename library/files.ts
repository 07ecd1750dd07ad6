import { InputError } from "../engine/errors.ts";
import type { ListChoices } from "../engine/formats/list/layout.ts";
import { doubtsAbout } from "../engine/formats/list/read.ts";
import { SEPARATORS } from "../engine/formats/list/separators.ts";
import { readAsTree } from "../engine/formats/open.ts";
import { isPacked, OUTPUT_FORMATS } from "../engine/formats/output-formats.ts";
import { writeFile } from "../engine/formats/write.ts";
import { checkDimension } from "../engine/triangulation/builder.ts";
import {
  checkBoolean,
  checkChoice,
  checkCount,
  checkKey,
  checkOptions,
  checkText,
  refuse,
} from "../engine/checks.ts";
import type { Tracked } from "./common.ts";
import { Packet } from "./packet.ts";

/** Any option that is left out is guessed. Columns count from 0. */
export interface ReadOptions extends Tracked {
  /** A list holds signatures of this dimension, or dehydrations, or link codes. */
  readonly holds?: number | "dehydrations" | "links";
  /** A list's codes are in the column with this number or heading. */
  readonly column?: number | string;
  /** A list's labels are in this column. With null, each code is its own label. */
  readonly labelColumn?: number | string | null;
  /** The number of lines at the top of a list that are not data. */
  readonly skip?: number;
  readonly separator?:
    "json" | "tab" | "semicolon" | "comma" | "bar" | "spaces" | "first-space" | "last-space";
  /** The text's encoding is a label of the Encoding Standard, such as "windows-1251". */
  readonly encoding?: string;
  /** Whether to give what comes before the damage in a file that is cut short or corrupt, instead of refusing it. */
  readonly recover?: boolean;
}

export interface ReadResult {
  readonly root: Packet;
  /** The warnings tell of damage, lines that could not be read, what was dropped, and guesses that could be wrong. */
  readonly warnings: string[];
}

/** Reads any format that the workbench opens, and tells which it is by the file's content. */
export async function readPackets(
  file: Uint8Array | ArrayBuffer | string,
  options: ReadOptions = {},
): Promise<ReadResult> {
  checkOptions(options, "holds", "column", "labelColumn", "skip", "separator", "encoding", "recover");
  const { holds, recover = false, progress } = options;
  const encoding = typeof file === "string" ? "utf-8" : options.encoding;
  const { root, damage, faults, doubts, list } = await readAsTree(bytesOf(file), {
    ...listChoices(options),
    links: holds === "links",
    encoding: encoding === undefined ? encoding : checkText("The encoding", encoding),
    progress,
  });
  if (!checkBoolean("Whether to recover", recover) && damage) throw new InputError(damage);
  const guesses = list ? doubtsAbout(list) : [];
  return {
    root: Packet.wrap(root),
    warnings: [...(damage ? [damage] : []), ...doubts, ...guesses, ...faults],
  };
}

function bytesOf(file: Uint8Array | ArrayBuffer | string): Uint8Array {
  if (typeof file === "string") return new TextEncoder().encode(file);
  if (file instanceof ArrayBuffer) return new Uint8Array(file);
  return file instanceof Uint8Array ? file : refuse("A file", "its bytes or its text", file);
}

function listChoices({ holds, column, labelColumn, skip, separator }: ReadOptions): ListChoices {
  if (typeof holds === "number") checkDimension(holds);
  else if (holds !== undefined)
    checkChoice("What a list holds, if not a dimension,", holds, ["dehydrations", "links"]);
  for (const place of [column, labelColumn ?? undefined])
    if (place !== undefined && typeof place !== "string") checkCount("A column", place);
  if (skip !== undefined) checkCount("The number of lines to skip", skip);
  if (separator !== undefined) checkChoice("The separator", separator, SEPARATORS);
  const notation = holds === "dehydrations" ? "dehydration" : holds === "links" ? undefined : holds;
  return { notation, column, labelColumn, skip, separator };
}

export interface WriteOptions extends Tracked {
  /** The default format is "rga". Regina 6 and earlier need "rga-older". */
  readonly format?: "rga" | "rga-older" | "snappea" | "signatures" | "dehydrations" | "csv";
  /** Whether the file is gzipped, as by default an .rga file is. */
  readonly compress?: boolean;
}

export interface WriteResult {
  readonly bytes: Uint8Array;
  /** Each omission names something that the format could not hold, with the reason. */
  readonly omissions: string[];
}

/** Writes a file of a packet and all below it. */
export async function writePackets(root: Packet, options: WriteOptions = {}): Promise<WriteResult> {
  const { format = "rga", progress } = checkOptions(options, "format", "compress");
  checkKey("The format", format, OUTPUT_FORMATS);
  const compress = checkBoolean("Whether to compress", options.compress ?? isPacked(format));
  const { text, omissions } = await writeFile(Packet.unwrap(root), format, progress);
  const bytes = compress
    ? (await import("../engine/formats/text/gzip.ts")).gzipText(text, progress)
    : new TextEncoder().encode(text);
  return { bytes, omissions: [...omissions] };
}
