import { spellGroup } from "../engine/notation/abelian-group.ts";
import { FacetryError, InputError, isRefusal } from "../engine/errors.ts";
import { decodeText } from "../engine/formats/text/decode-text.ts";
import { construct } from "../engine/manifold/construct.ts";
import { homologyOf } from "../engine/manifold/homology.ts";
import type { Manifold } from "../engine/manifold/manifold.ts";
import { nameOf } from "../engine/notation/manifold-name.ts";
import { readManifold } from "../engine/notation/read-name.ts";
import { standardForm } from "../engine/manifold/standard-form.ts";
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
  if (name !== "-") return printer.print([rowOf(name)]);
  const lines = decodeText(await readBytes(name)).split(/\r\n?|\n/);
  if (lines.every((line) => line.trim() === ""))
    throw new InputError(`${displayName(name)}: there is no name in it.`);
  for (let start = 0; start < lines.length; start += BATCH_SIZE)
    await printer.print(
      lines.slice(start, start + BATCH_SIZE).flatMap((line, at) => rowsOfLine(line, start + at + 1)),
    );
}

function rowsOfLine(line: string, number: number): Row[] {
  try {
    return line.trim() === "" ? [] : [rowOf(line)];
  } catch (error) {
    if (!(error instanceof FacetryError)) throw error;
    reportFailure(`${displayName("-")}, line ${number}: ${error.message}`);
    return [];
  }
}

function rowOf(name: string): Row {
  const given = readManifold(name);
  return {
    name: nameOf(standardForm(given)),
    homology: spellGroup(homologyOf(given)),
    isoSig: signatureOf(given, name.trim()),
  };
}

/** The signature of a triangulation of the manifold, or null if that would have too many tetrahedra. */
function signatureOf(given: Manifold, name: string): string | null {
  try {
    return isoSig(construct(given));
  } catch (error) {
    if (!isRefusal(error, "limit")) throw error;
    note(quoted(name), `isoSig is null: ${uncapitalised(error.message)}`);
    return null;
  }
}
