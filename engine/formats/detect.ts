/** Tells a format from the start of a file, without loading its reader. */
import { InputError } from "../errors.ts";
import { paceKind } from "./graph/pace-content.ts";

export type TextFormat = "rga" | "snappea" | "orb" | "pace" | "gluings" | "links" | "list";

/** Only this much of a text is searched for a header, so that telling the format of a long file is quick. */
const HEAD_CHARACTERS = 20_000;

const OTHER_FORMATS: readonly [RegExp, string][] = [
  [
    /^(Regina|Normal)\0/,
    "in the old binary format of Regina 2.4 and earlier, which Regina 7 cannot read either",
  ],
  [/^%PDF-/, "a PDF document, not a Regina file"],
  [/^(\x89PNG|GIF8[79]a|\xff\xd8\xff)/, "a picture, not a Regina file"],
  /* oxlint-disable no-control-regex */
  [/^PK\x03\x04/, "a zip archive or a workbook; unpack it, or save its sheet as CSV"],
  [/^\xd0\xcf\x11\xe0/, "an Office document; save its sheet as CSV"],
  [/^(BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd)/, "compressed with something other than gzip; unpack it first"],
  /* oxlint-enable no-control-regex */
  [/^SQLite f/, "an SQLite database; export its table as CSV"],
];

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

export function refuseOtherFormats(bytes: Uint8Array): void {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  const other = OTHER_FORMATS.find(([mark]) => mark.test(start));
  if (other) throw new InputError(`The file is ${other[1]}.`);
}

/** The format of a text. One that is in no other format is taken for a list. */
export function textFormat(text: string): TextFormat {
  const start = text.search(/\S/);
  if (start < 0) throw new InputError("The file is empty.");
  const head = text.slice(start, start + HEAD_CHARACTERS);
  if (head[0] === "<") return "rga";
  if (head.includes("\0")) throw new InputError("No triangulation was found: the file is binary, not text.");
  if (/^% ?(Virtual )?Link Projection/i.test(head)) return "links";
  // SnapPea itself takes any comment for the title, so the header below it tells too.
  if (/^[ \t]*% ?Triangulation[ \t]*$|(manifold|orientability)\s+CS_(un)?known\b/im.test(head))
    return "snappea";
  if (/^% ?orb[ \t]*$/im.test(head) || /^[ \t]*1[ \t][-\d. \t]{0,60}\d[u-x]{2}(\s|$)/m.test(head))
    return "orb";
  if (paceKind(text)) return "pace";
  return /fromGluings\s*\(|^[[{]\s*[[({]\s*\d+,\s*\d+,\s*\d+,\s*[^-+\d\s]/.test(head) ? "gluings" : "list";
}
