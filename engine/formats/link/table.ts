/** A table of named links, as KnotInfo and LinkInfo export it. Its header says which notation each column is in. */
import { InputError, type OnNote } from "../../errors.ts";
import { counted, quoted } from "../../words.ts";
import { cellsOf, chosenColumn, nameColumn } from "../list/cells.ts";
import type { ListChoices } from "../list/layout.ts";
import { DELIMITERS } from "../list/separators.ts";
import type { Line } from "../text/lines.ts";
import { isLinkCode, readLinkCode, startsLikeCode, type LinkReader } from "./any-code.ts";
import { fromBraid } from "./braid.ts";
import { fromDowker } from "./dowker.ts";
import { fromGauss } from "./gauss.ts";
import { fromKnotSignature } from "./knot-signature.ts";
import { fromPlanarDiagram } from "./planar-diagram.ts";

export type ColumnChoices = Pick<ListChoices, "column" | "labelColumn">;

interface TableHeader {
  readonly line: number;
  readonly separator: keyof typeof DELIMITERS;
  readonly headings: readonly string[];
}

export interface TableRow {
  readonly label: string;
  readonly code: string;
  readonly read: LinkReader;
}

/**
 * A column's notation is told by the letters of its heading. The notations that tell a link from its mirror image come
 * first. A plain "Signature" is KnotInfo's numerical invariant.
 */
const NOTATIONS: readonly (readonly [RegExp, LinkReader])[] = [
  [/^(pd|planardiagram)(notation|code|presentation)?(vector|knottheory|math)?$/, fromPlanarDiagram],
  [/^(oriented|signed)gauss(notation|code)?$/, fromGauss],
  [/^braid(notation|word)?$/, fromBraid],
  [/^(knot|link)sig(nature)?$/, fromKnotSignature],
  [/^(dt|dowker(thistlethwaite)?)(notation|code)?$/, fromDowker],
  [/^gauss(notation|code)?$/, fromGauss],
];
const LABELS = [/^(knot|link)?name$/, /^(label|knot|link)$/, /^id$/];

const lettersOf = (heading: string): string => heading.toLowerCase().replace(/[^a-z]/g, "");

function notationOf(heading: string): LinkReader | undefined {
  return NOTATIONS.find(([pattern]) => pattern.test(lettersOf(heading)))?.[1];
}

/** The first line that names a notation, if only titles come before it. */
export function findHeader(lines: readonly Line[]): TableHeader | undefined {
  for (const { number, text } of lines) {
    if (startsLikeCode(text) || isLinkCode(text)) break;
    const [header] = (["tab", "comma", "semicolon", "bar"] as const)
      .map((separator) => ({ line: number, separator, headings: cellsOf(text, separator) }))
      .filter(({ headings }) => headings.some((heading) => !/\d/.test(heading) && notationOf(heading)))
      .sort((one, other) => other.headings.length - one.headings.length);
    if (header) return header;
  }
  return undefined;
}

/** The function that takes a line to its row, or to nothing if it is one more header. */
export function rowReader(
  header: TableHeader,
  choices: ColumnChoices,
  onNote?: OnNote,
): (line: string) => TableRow | undefined {
  const { headings } = header;
  const matching = (pattern: RegExp): number[] =>
    [...headings.keys()].filter((at) => pattern.test(lettersOf(headings[at])));
  const codeColumns = NOTATIONS.flatMap(([pattern]) => matching(pattern));
  const column = existingColumn(headings, choices.column) ?? codeColumns[0];
  const labelColumn =
    choices.labelColumn === null
      ? -1
      : (existingColumn(headings, choices.labelColumn) ?? LABELS.flatMap(matching)[0]);
  const heading = quoted(headings[column]);
  if (choices.column === undefined && codeColumns.length > 1)
    onNote?.(`The table has ${codeColumns.length} columns of codes, and ${heading} was read.`);
  const read = notationOf(headings[column]) ?? readLinkCode;
  return (line) => {
    const cells = cellsUnder(header, line);
    const code = cells[column] ?? "";
    if (!/\d/.test(code) && notationOf(code)) return undefined;
    const count = cells.findLastIndex(Boolean) + 1;
    const fault =
      count > headings.length
        ? `The row has ${count} cells, but the header has ${counted(headings.length, "column")}. Put the code in quotes.`
        : !code && `The row has nothing under ${heading}.`;
    const refuse = (): never => {
      throw new InputError(`${fault}`);
    };
    return { label: cells[labelColumn] || code, code: fault ? line : code, read: fault ? refuse : read };
  };
}

function existingColumn(
  headings: readonly string[],
  choice: number | string | undefined,
): number | undefined {
  if (choice === undefined) return undefined;
  const column = chosenColumn(headings, choice);
  if (column in headings) return column;
  throw new InputError(`The table has no ${nameColumn(choice)}.`);
}

/** A code that is not in quotes may have the separator inside its brackets. */
function cellsUnder({ separator, headings }: TableHeader, line: string): string[] {
  const parts = cellsOf(line, separator);
  if (parts.length <= headings.length) return parts;
  const cells: string[] = [];
  let depth = 0;
  for (const part of parts) {
    cells.push(depth > 0 ? cells.pop()! + DELIMITERS[separator] + part : part);
    depth = Math.max(0, depth + bracketsOpened(part));
  }
  return cells;
}

/** The number of opening brackets, less that of closing ones. */
export function bracketsOpened(text: string): number {
  let depth = 0;
  for (const character of text)
    depth += Number("[({".includes(character)) - Number("])}".includes(character));
  return depth;
}
