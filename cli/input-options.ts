import { InvalidArgumentError, Option, type Command } from "commander";
import { SEPARATORS, type Separator } from "../engine/formats/list/separators.ts";

/** These options override the guesses about a list. Columns count from 0 here, and from 1 as they are typed. */
export interface InputOptions {
  readonly dim?: number;
  readonly dehydrations?: boolean;
  readonly column?: number | string;
  readonly labelColumn?: number | string;
  readonly skip?: number;
  readonly separator?: Separator;
  readonly encoding?: string;
  readonly links?: boolean;
}

export const NO_LABELS = "none";

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

/** A shard takes every `step`th row from the `first`, which counts from 0 here and from 1 as it is typed. */
export interface Shard {
  readonly first: number;
  readonly step: number;
}

export function shard(text: string): Shard {
  const [index, step] = /^(\d{1,9})\/(\d{1,9})$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (index >= 1 && index <= step) return { first: index - 1, step };
  throw new InvalidArgumentError("It must be I/N with I from 1 to N, such as 3/8.");
}

function column(text: string): number | string {
  return /^\d+$/.test(text) ? wholeNumber(1, 10_000)(text) - 1 : text;
}

export function withInputOptions(command: Command): Command {
  return command
    .optionsGroup("Reading a list (each is otherwise guessed):")
    .option("--dim <n>", "the dimension of the signatures", wholeNumber(2, 15))
    .addOption(new Option("--dehydrations", "it holds dehydrations").conflicts("dim"))
    .option("--column <column>", "where the signatures are: a number from 1, or a heading", column)
    .option("--label-column <column>", `where the labels are, or ${NO_LABELS}`, column)
    .option("--skip <n>", "the number of lines at the top that are not data", wholeNumber(0, 1e9))
    .addOption(new Option("--separator <name>", "what stands between columns").choices(SEPARATORS))
    .option("--encoding <name>", "such as windows-1251 or macintosh")
    .optionsGroup("Options:");
}
