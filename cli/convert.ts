import { renameSync, rmSync, writeFileSync } from "node:fs";
import { extname } from "node:path";
import { gzipSync } from "node:zlib";
import { findFaults, markRecovered, toTree } from "../engine/formats/open.ts";
import { formatOfExtension, isPacked, type OutputFormat } from "../engine/formats/output-formats.ts";
import { writeFile } from "../engine/formats/write.ts";
import { quoted, uncapitalised } from "../engine/words.ts";
import type { InputOptions } from "./input-options.ts";
import { aboutFile, displayName, namingFile, readInput, reportFaultIn } from "./input.ts";
import { print, reportFailure, UsageError } from "./output.ts";

export interface ConvertOptions extends InputOptions {
  readonly to?: OutputFormat;
  readonly recover?: boolean;
}

/** A packet whose gluings are impossible is reported, and in an .rga file it is written as it was read. */
export async function convert(input: string, output: string, options: ConvertOptions): Promise<void> {
  const format = options.to ?? formatOfExtension(extname(output).slice(1).toLowerCase());
  if (!format) {
    throw new UsageError(
      `${quoted(output)} does not end in .rga, .tri, .sig, .dehydration or .csv. Name its format with --to.`,
    );
  }
  const opened = await readInput(input, options, options.recover);
  const { root, damage, faults } = await namingFile(input, () => toTree(opened));
  if (damage) markRecovered(root);
  const { text, omissions } = await namingFile(input, () => writeFile(root, format));
  if (output === "-") await print(text);
  else writeWhole(output, isPacked(format) ? gzipSync(text) : text);
  if (damage)
    reportFailure(`${displayName(input)}: ${uncapitalised(damage)} What comes before that is written.`);
  const impossible = opened.format === "tree" ? findFaults(root) : [];
  for (const fault of new Set([...faults, ...impossible, ...omissions])) reportFaultIn(input, fault);
}

/** The contents go to a neighbouring file first, so that a failure leaves what was there. */
function writeWhole(path: string, contents: Uint8Array | string): void {
  const temporary = `${path}.${process.pid}.partial`;
  try {
    writeFileSync(temporary, contents);
    renameSync(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw aboutFile(path, error);
  }
}
