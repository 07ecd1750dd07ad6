import { FacetryError, InputError } from "../engine/errors.ts";
import { decodeText } from "../engine/formats/text/decode-text.ts";
import { letteringsDiffer, STANDARD_NAME } from "../engine/mapping-class/standard-surfaces.ts";
import { unusedKeys } from "../engine/mapping-class/surface-file.ts";
import { genusOf, puncturesOf } from "../engine/mapping-class/surface.ts";
import { quoted } from "../engine/words.ts";
import { aboutFile, displayName, readBytes } from "./input.ts";
import { reportFailure, reportNote, RowPrinter, UsageError, type OutputOptions, type Row } from "./output.ts";
import { terminalProgress } from "./progress.ts";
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
  const source = await readSource(file);
  noteOnSurface(file, source);
  const explained = new Set<string>();
  const explain = (reason: string, detail = ""): void => {
    if (!explained.has(reason)) reportNote(reason + detail);
    explained.add(reason);
  };
  const printer = new RowPrinter(verb.columns(options), options);
  const answer = async (line: string): Promise<Row> => {
    const progress = terminalProgress();
    try {
      return await verb.answer(line.trim(), { ...source, options, progress, explain });
    } finally {
      progress?.finish();
    }
  };
  if (text !== "-") return printer.print([await answer(text)]);
  const lines = decodeText(await readBytes(text)).split(/\r\n?|\n/);
  if (lines.every((line) => line.trim() === ""))
    throw new InputError(`${displayName(text)}: there is nothing in it.`);
  for (const [at, line] of lines.entries()) {
    try {
      if (line.trim() !== "") await printer.print([await answer(line)]);
    } catch (error) {
      if (!(error instanceof FacetryError)) throw error;
      reportFailure(`${displayName(text)}, line ${at + 1}: ${error.message}`);
    }
  }
}

async function readSource(file: string): Promise<SurfaceSource> {
  try {
    const bytes = STANDARD_NAME.test(file) ? null : await readBytes(file);
    const source = bytes ? { text: decodeText(bytes) } : { name: file };
    return { source, equipped: loadSurface(source) };
  } catch (error) {
    throw aboutFile(file, error);
  }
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
