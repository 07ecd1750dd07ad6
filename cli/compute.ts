import { computations, parseProperty } from "../engine/catalogue/computations.ts";
import { operations, type PlainEditName } from "../engine/catalogue/edits.ts";
import { linkComputations, parseLinkProperty } from "../engine/catalogue/links.ts";
import { messageOf } from "../engine/errors.ts";
import { quoted } from "../engine/words.ts";
import type { Shard } from "./input-options.ts";
import { displayName, readInput, type InputOptions } from "./input.ts";
import { itemsOf } from "./items.ts";
import { notesOnce } from "./notes.ts";
import { reportFailure, RowPrinter, UsageError, type OutputOptions } from "./output.ts";
import { terminalProgress } from "./progress.ts";
import { loadPlan, type Item, type Outcome, type Plan } from "./rows.ts";
import { suggestion } from "./suggest.ts";

export interface ComputeOptions extends InputOptions, OutputOptions {
  readonly after?: string;
  readonly jobs: number;
  readonly shard?: Shard;
}

const EVERY_ROW: Shard = { first: 0, step: 1 };
const SEE_HELP = " See facetry compute --help.";
/** Rows wait at most about this long to be printed. */
const FLUSH_MILLISECONDS = 50;

export async function compute(properties: string, file: string, options: ComputeOptions): Promise<void> {
  const plan = makePlan(properties, options);
  const items = itemsOf(await readInput(file, options), file, plan.links, options.shard ?? EVERY_ROW);
  const batches =
    options.jobs > 1
      ? (await import("./jobs.ts")).outcomesInJobs(plan, items, options.jobs)
      : outcomesHere(plan, items);
  const printer = new RowPrinter(["label", ...plan.properties], options);
  const note = notesOnce();
  for await (const outcomes of batches) {
    await printer.print(outcomes.filter((outcome) => "row" in outcome).map(({ row }) => row));
    for (const outcome of outcomes) {
      if ("fault" in outcome) reportFailure(`${displayName(file)}, ${outcome.fault}`);
      else if (outcome.notes)
        for (const text of outcome.notes.texts)
          note(`${displayName(file)}, first at ${outcome.notes.place}`, text);
    }
  }
  // A shard may have no rows, and still has its header.
  await printer.print([]);
}

function makePlan(properties: string, { after, links = false }: ComputeOptions): Plan {
  const names = properties.split(",").map((name) => name.trim());
  for (const name of names) checkProperty(name, links);
  return { properties: names, operations: after?.split(",").map(editOf) ?? [], links };
}

function checkProperty(property: string, links: boolean): void {
  try {
    (links ? parseLinkProperty : parseProperty)(property);
  } catch (error) {
    throw new UsageError(messageOf(error) + (adviceOn(property.split(":")[0], links) || SEE_HELP));
  }
}

function adviceOn(name: string, links: boolean): string {
  const records = links ? linkComputations : computations;
  if (Object.hasOwn(records, name)) return "";
  if (!links && Object.hasOwn(linkComputations, name)) return " For links, add --links.";
  if (/[./\\]/.test(name)) return " The properties come first, then the file.";
  return suggestion(name, Object.keys(records));
}

function editOf(operation: string): PlainEditName {
  const edit = operations().get(operation.trim());
  if (edit) return edit;
  throw new UsageError(
    `There is no operation ${quoted(operation)}.${suggestion(operation, operations().keys()) || SEE_HELP}`,
  );
}

async function* outcomesHere(plan: Plan, items: Iterable<Item>): AsyncGenerator<Outcome[]> {
  const outcomeOf = await loadPlan(plan);
  let batch: Outcome[] = [];
  let flushed = Date.now();
  for (const item of items) {
    const progress = terminalProgress();
    batch.push(outcomeOf(item, progress));
    progress?.finish();
    if (Date.now() - flushed < FLUSH_MILLISECONDS) continue;
    yield batch;
    [batch, flushed] = [[], Date.now()];
  }
  if (batch.length > 0) yield batch;
}
