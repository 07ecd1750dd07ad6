/** A list of signatures or dehydrations, read row by row so that its length costs no memory. */
import { quoted } from "../../words.ts";
import { cellsOf, isRemark, linesOf, type Line, type Pieces } from "./cells.ts";
import { describeNotation, guessNotation, isDecorated, type Notation } from "./codes.ts";
import { looksLikeJson, toJsonLines } from "./json.ts";
import { dimensionIn, guessLayout, type Layout, type ListChoices } from "./layout.ts";

export interface ListEntry {
  /** In a JSON document, the number of the row. */
  readonly line: number;
  /** With its decorations. It has not been checked. */
  readonly code: string;
  readonly label: string;
  readonly notation: Notation;
}

export interface SignatureList {
  readonly layout: Layout;
  readonly lines: () => Generator<Line>;
  readonly entries: () => Generator<ListEntry>;
}

export function readSignatureList(pieces: Pieces, choices: ListChoices = {}): SignatureList {
  const respelled = respell(pieces);
  const lines = (): Generator<Line> => linesOf(respelled === null ? pieces() : [respelled]);
  const layout = guessLayout(lines(), choices);
  function* entries(): Generator<ListEntry> {
    for (const line of lines()) {
      const entry = entryAt(line, layout);
      if (entry) yield entry;
    }
  }
  return { layout, lines, entries };
}

/** Null for a line that is not data, such as a header that comes again where two files were joined. */
export function entryAt({ number, text }: Line, layout: Layout): ListEntry | null {
  const { skip, separator, column, labelColumn, dimensionColumn, headings } = layout;
  if (number <= skip || isRemark(text)) return null;
  const cells = cellsOf(text, separator);
  const code = cells[column]?.trim() ?? "";
  if (code && code === headings[column]) return null;
  const notation = (dimensionColumn !== null && dimensionIn(cells[dimensionColumn])) || layout.notation;
  return { line: number, code, notation, label: (labelColumn !== null && cells[labelColumn]) || code };
}

/** A JSON document, or one line that holds nothing but codes, with a row on each line. Otherwise null. */
function respell(pieces: Pieces): string | null {
  function* withoutRemarks(): Generator<Line> {
    for (const line of linesOf(pieces())) if (!isRemark(line.text)) yield line;
  }
  const [first, second] = withoutRemarks();
  if (!first) return null;
  if (looksLikeJson(`${first.text}\n${second?.text ?? ""}\n`) || /^\s*[[{]\s*$/.test(first.text))
    return toJsonLines(Array.from(withoutRemarks(), ({ text }) => text).join("\n"));
  if (second || !/[\s,;]/.test(first.text.trim())) return null;
  const words = first.text.split(/[\s;"']+|,(?![-+\d .]+\))/).filter(Boolean);
  const areCodes = words.slice(0, 20).every((word) => guessNotation(word) !== null);
  return areCodes && words.length > 1 && words[0] !== words[1] ? words.join("\n") : null;
}

/** What was guessed and could be wrong. */
export function doubtsAbout({ layout: { notation, rival } }: SignatureList): string[] {
  if (rival === null) return [];
  return [`It is read as ${describeNotation(notation)}, but reads as ${describeNotation(rival)} too.`];
}

/** For whoever computes from a list, where there is no packet to keep a decoration. */
export function decorationNote({ line, code }: ListEntry): string | null {
  if (!isDecorated(code)) return null;
  return `line ${line}: ${quoted(code)} is decorated. Values are those of the bare triangulation, without angles, curves or fillings.`;
}
