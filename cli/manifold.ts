import { spellGroup } from "../engine/notation/abelian-group.ts";
import { FacetryError, InputError, isRefusal } from "../engine/errors.ts";
import { decodeText } from "../engine/formats/text/decode-text.ts";
import { nameOf } from "../engine/notation/manifold-name.ts";
import { load } from "../engine/operations/run.ts";
import { isoSig } from "../engine/triangulation/signatures/signature.ts";
import { quoted, uncapitalised } from "../engine/words.ts";
import { displayName, readBytes } from "./input.ts";
import { notesOnce } from "./notes.ts";
import { reportFailure, RowPrinter, type OutputOptions, type Row } from "./output.ts";

/** Rows are printed this many at a time, so that a long list of names streams. */
const BATCH_SIZE = 200;

const note = notesOnce();

export async function manifold(name: string, options: OutputOptions): Promise<void> {
  const printer = new RowPrinter(["name", "homology", "isoSig"], options);
  const rowOf = await loadRowOf();
  if (name !== "-") return printer.print([rowOf(name)]);
  const lines = decodeText(await readBytes(name)).split(/\r\n?|\n/);
  if (lines.every((line) => line.trim() === ""))
    throw new InputError(`${displayName(name)}: there is no name in it.`);
  for (let start = 0; start < lines.length; start += BATCH_SIZE)
    await printer.print(
      lines.slice(start, start + BATCH_SIZE).flatMap((line, at) => rowsOfLine(rowOf, line, start + at + 1)),
    );
}

function rowsOfLine(rowOf: (name: string) => Row, line: string, number: number): Row[] {
  try {
    return line.trim() === "" ? [] : [rowOf(line)];
  } catch (error) {
    if (!(error instanceof FacetryError)) throw error;
    reportFailure(`${displayName("-")}, line ${number}: ${error.message}`);
    return [];
  }
}

/** The operations are loaded once, since a list may hold very many names. */
async function loadRowOf(): Promise<(name: string) => Row> {
  const [read, triangulate] = await Promise.all([load("readManifoldName"), load("triangulateName")]);
  return (name) => {
    const { standard, homology } = read(name, {});
    const row = { name: nameOf(standard), homology: spellGroup(homology) };
    try {
      return { ...row, isoSig: isoSig(triangulate(name, {})) };
    } catch (error) {
      if (!isRefusal(error, "limit")) throw error;
      note(quoted(name.trim()), `isoSig is null: ${uncapitalised(error.message)}`);
      return { ...row, isoSig: null };
    }
  };
}
