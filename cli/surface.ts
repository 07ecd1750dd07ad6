import { decodeText } from "../engine/formats/text/decode-text.ts";
import { letteringsDiffer, STANDARD_NAME } from "../engine/mapping-class/standard-surfaces.ts";
import { unusedKeys } from "../engine/mapping-class/surface-file.ts";
import { genusOf, puncturesOf } from "../engine/mapping-class/surface.ts";
import { quoted } from "../engine/words.ts";
import { displayName, forEachLine, namingFile, readBytes } from "./input.ts";
import { reportNote, RowPrinter, UsageError, type OutputOptions } from "./output.ts";
import { withProgress } from "./progress.ts";
import { verbs } from "./surface-verbs.ts";
import { loadSurface, type ListOptions, type SurfaceSource } from "./surface-words.ts";

export interface SurfaceOptions extends OutputOptions, ListOptions {
  readonly radius: number;
}

export async function surface(
  verbName: string,
  file: string,
  input: readonly string[],
  options: SurfaceOptions,
): Promise<void> {
  const verb = verbs.get(verbName);
  if (!verb)
    throw new UsageError(
      `There is no verb ${quoted(verbName)}. The verbs are ${[...verbs.keys()].join(", ")}.`,
    );
  const unknown = input.find((part) => /^-[^\d]/.test(part));
  if (unknown) throw new UsageError(`There is no option ${quoted(unknown)}.`);
  const text = input.join(" ");
  if (file === "-" && text === "-")
    throw new UsageError("Standard input cannot hold both the surface and the input.");
  const source = await namingFile(file, () => readSource(file));
  noteOnSurface(file, source);
  const printer = new RowPrinter(verb.columns(options), options);
  const answer = async (line: string): Promise<void> =>
    printer.print([
      await withProgress((progress) => verb.answer(line.trim(), { ...source, options, progress })),
    ]);
  await (text === "-" ? forEachLine("there is nothing in it.", answer) : answer(text));
}

async function readSource(file: string): Promise<SurfaceSource> {
  const source = STANDARD_NAME.test(file) ? { name: file } : { text: decodeText(await readBytes(file)) };
  return { source, equipped: loadSurface(source) };
}

function noteOnSurface(file: string, { source, equipped: { surface } }: SurfaceSource): void {
  if ("text" in source) {
    const unused = unusedKeys(source.text).map((key) => quoted(key));
    if (unused.length > 0)
      reportNote(
        `${displayName(file)}: no use is made of ${unused.join(", ")}. A surface has triangles, curves, arcs and classes.`,
      );
  } else if (file.startsWith("S_") && letteringsDiffer(genusOf(surface), puncturesOf(surface).length))
    reportNote(
      `${file} has Facetry's letters. For a published monodromy, in flipper's or Twister's letters, use flipper:${file}.`,
    );
}
