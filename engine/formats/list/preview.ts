import { cellsOf } from "./cells.ts";
import { faultOfCode } from "./codes.ts";
import type { Layout } from "./layout.ts";
import { doubtsAbout, entryAt, type SignatureList } from "./read.ts";

interface PreviewRow {
  readonly line: number;
  readonly cells: readonly string[];
  readonly isSkipped: boolean;
  readonly fault: string | null;
}

export interface ListPreview {
  readonly layout: Layout;
  readonly rows: readonly PreviewRow[];
  readonly doubts: readonly string[];
}

const MOST_SKIPPED = 4;
const MOST_READ = 6;
const MOST_CELLS = 100;
const LONGEST_CELL = 200;

/** The last lines before the data, and the first of it, as they are read. */
export function previewOf(list: SignatureList, doubts: readonly string[] = []): ListPreview {
  const { layout } = list;
  const [above, rows]: PreviewRow[][] = [[], []];
  for (const line of list.lines()) {
    const entry = entryAt(line, layout);
    const isSplit = entry !== null || (line.number === layout.skip && layout.headings.length > 0);
    const cells = isSplit ? cellsOf(line.text, layout.separator) : [line.text];
    const row = {
      line: line.number,
      cells: cells.slice(0, MOST_CELLS).map((cell) => cell.slice(0, LONGEST_CELL)),
      isSkipped: entry === null,
      fault: entry && faultOfCode(entry.code, entry.notation),
    };
    if (entry || rows.length > 0) rows.push(row);
    else if (above.push(row) > MOST_SKIPPED) above.shift();
    if (rows.length === MOST_READ) break;
  }
  return { layout, rows: [...above, ...rows], doubts: [...doubts, ...doubtsAbout(list)] };
}
