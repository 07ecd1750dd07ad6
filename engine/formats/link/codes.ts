/** Reads a text of links: a list of codes, a table with a header, or a drawing by PLink. */
import { FacetryError, InputError, resultOrRefusal, type OnNote } from "../../errors.ts";
import { checkPacketCount } from "../../limits.ts";
import type { LinkDiagram } from "../../link/diagram.ts";
import { linkContent } from "../../packet/content.ts";
import { Packet } from "../../packet/packet.ts";
import { uncapitalised } from "../../words.ts";
import { cellsOf, isRemark, linesOf, piecesOf, take } from "../list/cells.ts";
import type { Line } from "../text/lines.ts";
import { hasName, isLinkCode, readLinkCode, startsLikeCode } from "./any-code.ts";
import { isLetterPermutation } from "./dowker.ts";
import { fromPLink, PLINK_HEADER } from "./plink.ts";
import { bracketsOpened, findHeader, rowReader, type ColumnChoices, type TableRow } from "./table.ts";
import { checkCodeLength, CodeFault, MAX_CODE_LENGTH } from "./tokens.ts";

export { readLinkCode };

const SAMPLE_LINES = 20;
const SAMPLE_CHARACTERS = 1_000_000;
const LABEL_LENGTH = 80;
const MOST_NOTED_LINES = 10;

interface LinkEntry extends TableRow {
  /** The numbers of the code's lines. */
  readonly lines: readonly number[];
  /** Whether a position in the code is one in its lines, as it is not for a cell. */
  readonly isWholeLines: boolean;
}

/** The lines that are not blank, comments or rules. `_` alone is the empty link. */
function* dataLines(text: string): Generator<Line> {
  for (const line of linesOf(piecesOf(text)))
    if (!isRemark(line.text) || line.text.trim() === "_") yield line;
}

function firstLines(text: string): Line[] {
  return take(dataLines(text.slice(0, SAMPLE_CHARACTERS)), SAMPLE_LINES);
}

/** Each line is a code, but a code goes on while its brackets are open. If they never close, it ends at its line. */
function* listEntries(lines: Iterable<Line>): Generator<LinkEntry> {
  let held: Line[] = [];
  let [depth, length] = [0, 0];
  const apart = (): LinkEntry[] => held.map((line) => entryOf([line]));
  for (const line of lines) {
    length += line.text.length;
    if (hasName(line.text) || length > MAX_CODE_LENGTH) {
      yield* apart();
      [held, depth, length] = [[], 0, line.text.length];
    }
    held.push(line);
    if (length <= MAX_CODE_LENGTH && (depth += bracketsOpened(line.text)) > 0) continue;
    yield entryOf(held);
    [held, depth, length] = [[], 0, 0];
  }
  yield* apart();
}

function entryOf(lines: readonly Line[]): LinkEntry {
  const text = lines.map((line) => line.text).join("\n");
  // A spreadsheet puts a lone column's cells in quotes too.
  const isQuoted = text.length <= MAX_CODE_LENGTH && /^\s*["'“‘][^\t]*$/.test(text);
  const code = isQuoted ? cellsOf(text, "tab")[0] : text;
  const label = code
    .trim()
    .slice(0, LABEL_LENGTH)
    .replace(/\s*\n\s*/g, " ");
  return {
    label,
    code,
    read: readLinkCode,
    lines: lines.map(({ number }) => number),
    isWholeLines: !isQuoted,
  };
}

function* entriesOf(text: string, choices: ColumnChoices, onNote?: OnNote): Generator<LinkEntry> {
  const header = findHeader(firstLines(text));
  if (!header) {
    if (choices.column !== undefined || choices.labelColumn !== undefined)
      onNote?.("No column was chosen, since the file has no header that names a notation for links.");
    return yield* listEntries(dataLines(text));
  }
  const rowOf = rowReader(header, choices, onNote);
  for (const { number, text: line } of dataLines(text)) {
    checkCodeLength(line);
    const row = number > header.line && rowOf(line);
    if (row) yield { ...row, label: row.label.slice(0, LABEL_LENGTH), lines: [number], isWholeLines: false };
  }
}

function readEntry(entry: LinkEntry, onNote?: OnNote): LinkDiagram {
  const read = resultOrRefusal(() => entry.read(entry.code, onNote));
  if (read instanceof CodeFault) throw new InputError(`${placeOf(entry, read.position)}: ${read.reason}`);
  if (!(read instanceof FacetryError)) return read;
  read.message = `Line ${entry.lines[0]}: ${uncapitalised(read.message)}`;
  throw read;
}

function placeOf({ code, lines, isWholeLines }: LinkEntry, position: number): string {
  if (!isWholeLines) return `Line ${lines[0]}, position ${position} of the code`;
  const before = code.slice(0, position - 1).split("\n");
  return `Line ${lines[before.length - 1] ?? lines[0]}, position ${before.at(-1)!.length + 1}`;
}

/** Whether the text starts with something that was meant as links, or soon has a code that can be read. */
export function looksLikeLinkCodes(text: string): boolean {
  if (PLINK_HEADER.test(text)) return true;
  const lines = firstLines(text);
  // Ordinary words can be DT codes in letters, so those do not count.
  const isReadable = ({ code }: LinkEntry): boolean => !isLetterPermutation(code.trim()) && isLinkCode(code);
  return (
    startsLikeCode(lines[0]?.text ?? "") || !!findHeader(lines) || [...listEntries(lines)].some(isReadable)
  );
}

/**
 * A link packet, or a container of them. In a list, a bad code is a fault of its own packet alone, and a code's notes
 * come when its packet is first read.
 */
export function readLinkCodes(text: string, onNote?: OnNote, choices: ColumnChoices = {}): Packet {
  if (PLINK_HEADER.test(text)) return new Packet("", linkContent(fromPLink(text)));
  const noteOnLine = lineNotes(onNote);
  const packetOf = (entry: LinkEntry): Packet =>
    new Packet(entry.label, {
      type: "link",
      code: entry.code.trim(),
      read: () => readEntry(entry, (note) => noteOnLine(entry.lines[0], note)),
    });
  const entries: LinkEntry[] = [];
  for (const entry of entriesOf(text, choices, onNote)) checkPacketCount(1 + entries.push(entry));
  if (entries.length === 0) throw new InputError("The file has no link code, only comments or a header.");
  if (entries.length === 1) return new Packet(entries[0].label, linkContent(readEntry(entries[0], onNote)));
  const root = new Packet("Links");
  for (const entry of entries) root.insert(packetOf(entry));
  return root;
}

/** Says each note once for each line, and in full only for the first, so that a long list does not bury its results. */
function lineNotes(onNote?: OnNote): (line: number, note: string) => void {
  const linesByNote = new Map<string, Set<number>>();
  return (line, note) => {
    const lines = linesByNote.get(note) ?? new Set();
    if (lines.has(line) || lines.size > MOST_NOTED_LINES) return;
    linesByNote.set(note, lines.add(line));
    const [first] = lines;
    if (line === first) onNote?.(`Line ${line}: ${uncapitalised(note)}`);
    else if (lines.size <= MOST_NOTED_LINES) onNote?.(`Line ${line} is like line ${first}.`);
    else onNote?.(`Line ${line} is like line ${first}, and later such lines are not named.`);
  };
}
