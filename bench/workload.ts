import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export interface Figure {
  readonly title: string;
  readonly value: number;
  readonly unit: string;
  readonly atMost?: number;
  readonly atLeast?: number;
  readonly note?: string;
}

export type Workload = () => Figure[] | Promise<Figure[]>;

export const FACETRY = [process.execPath, "dist/cli/facetry.js"];
const ROUNDS = 3;

/** Returns a command's output, or throws an error with what it said. */
export function run([program, ...words]: readonly string[]): string {
  const { status, stdout, stderr, error } = spawnSync(program, words, {
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  if (status !== 0) throw error ?? new Error(`${program} ${words.join(" ")} failed: ${stderr}`);
  return stdout;
}

/** Returns the best wall-clock time of a few runs of a whole process, and its output. */
export function timed(command: readonly string[], rounds = ROUNDS): { seconds: number; output: string } {
  let [seconds, output] = [Infinity, ""];
  for (let round = 0; round < rounds; round++) {
    const started = performance.now();
    output = run(command);
    seconds = Math.min(seconds, (performance.now() - started) / 1000);
  }
  return { seconds, output };
}

let scratch: string | undefined;

/** Writes a file that lasts until the benchmark ends. */
export function scratchFile(name: string, contents: string | Uint8Array): string {
  if (!scratch) process.on("exit", () => rmSync(scratch!, { recursive: true }));
  scratch ??= mkdtempSync(join(tmpdir(), "facetry-bench-"));
  writeFileSync(join(scratch, name), contents);
  return join(scratch, name);
}

/** Runs one of `probes` in a process of its own, so that its peak memory is its own. */
export function probe(name: string, argument = ""): { seconds: number; megabytes: number } {
  return JSON.parse(run([process.execPath, "dist/bench/probe.js", name, argument])) as {
    seconds: number;
    megabytes: number;
  };
}
