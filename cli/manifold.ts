import { spellGroup } from "../engine/notation/abelian-group.ts";
import { isRefusal } from "../engine/errors.ts";
import { nameOf } from "../engine/notation/manifold-name.ts";
import { load } from "../engine/operations/run.ts";
import { isoSig } from "../engine/triangulation/signatures/signature.ts";
import { quoted, uncapitalised } from "../engine/words.ts";
import { forEachLine } from "./input.ts";
import { reportNoteOnce, RowPrinter, type OutputOptions, type Row } from "./output.ts";

/** Rows are printed this many at a time, so that a long list of names streams. */
const BATCH_SIZE = 200;

export async function manifold(name: string, options: OutputOptions): Promise<void> {
  const printer = new RowPrinter(["name", "homology", "isoSig"], options);
  const rowOf = await loadRowOf();
  if (name !== "-") return printer.print([rowOf(name)]);
  const batch: Row[] = [];
  await forEachLine("there is no name in it.", async (line) => {
    if (batch.push(rowOf(line)) === BATCH_SIZE) await printer.print(batch.splice(0));
  });
  await printer.print(batch);
}

/** The operations are loaded once, since a list may hold very many names. */
async function loadRowOf(): Promise<(name: string) => Row> {
  const [read, triangulate] = await Promise.all([load("readManifoldName"), load("triangulateName")]);
  return (name) => {
    const { standard, homology } = read({})(name);
    const row = { name: nameOf(standard), homology: spellGroup(homology) };
    try {
      return { ...row, isoSig: isoSig(triangulate({})(name)) };
    } catch (error) {
      if (!isRefusal(error, "limit")) throw error;
      const note = `isoSig is null: ${uncapitalised(error.message)}`;
      reportNoteOnce(note, `${quoted(name.trim())}: ${note}`);
      return { ...row, isoSig: null };
    }
  };
}
