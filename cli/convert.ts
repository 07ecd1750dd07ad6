import { renameSync, rmSync, writeFileSync } from "node:fs";
import { extname } from "node:path";
import { gzipSync } from "node:zlib";
import { findFaults, toTree } from "../engine/formats/open.ts";
import { writeRga } from "../engine/formats/rga/write.ts";
import { quoted } from "../engine/words.ts";
import { aboutFile, displayName, readInput, type InputOptions } from "./input.ts";
import { reportFailure, UsageError } from "./output.ts";

/** A packet whose gluings are impossible is reported, and written as it was read. */
export async function convert(input: string, output: string, options: InputOptions): Promise<void> {
  if (extname(output).toLowerCase() !== ".rga") {
    throw new UsageError(`${quoted(output)} does not end in .rga, so its format is not known.`);
  }
  const { root, faults } = toTree(await readInput(input, options));
  writeWhole(output, gzipSync(writeRga(root)));
  for (const fault of [...faults, ...findFaults(root)]) reportFailure(`${displayName(input)}, ${fault}`);
}

/** Through a neighbouring file, so that a failure leaves what was there. */
function writeWhole(path: string, bytes: Uint8Array): void {
  const temporary = `${path}.${process.pid}.partial`;
  try {
    writeFileSync(temporary, bytes);
    renameSync(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw aboutFile(path, error);
  }
}
