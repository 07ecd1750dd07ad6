import { messageOf } from "../engine/errors.ts";
import { namesOf } from "../engine/operations/operations.ts";
import { readArguments } from "../engine/operations/parameters.ts";
import { findProperty, properties, type Owner } from "../engine/operations/properties.ts";
import { typedEdits, wordOf } from "../engine/operations/typed-edits.ts";
import { quoted } from "../engine/words.ts";
import type { InputOptions, Shard } from "./input-options.ts";
import { displayName, readInput, reportFaultIn } from "./input.ts";
import { itemsOf } from "./items.ts";
import { reportNoteOnce, RowPrinter, UsageError, type OutputOptions } from "./output.ts";
import { terminalProgress } from "./progress.ts";
import { loadPlan, type Item, type Outcome, type Plan, type PlannedEdit } from "./rows.ts";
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

export async function compute(asked: string, file: string, options: ComputeOptions): Promise<void> {
  const plan = makePlan(asked, options);
  const items = itemsOf(await readInput(file, options), file, plan.links, options.shard ?? EVERY_ROW);
  const batches =
    options.jobs > 1
      ? (await import("./jobs.ts")).outcomesInJobs(plan, items, options.jobs)
      : outcomesHere(plan, items);
  const printer = new RowPrinter(["label", ...plan.properties], options);
  for await (const outcomes of batches) {
    await printer.print(outcomes.filter((outcome) => "row" in outcome).map(({ row }) => row));
    for (const outcome of outcomes) {
      if ("fault" in outcome) reportFaultIn(file, outcome.fault);
      else if (outcome.notes)
        for (const text of outcome.notes.texts)
          reportNoteOnce(text, `${displayName(file)}, first at ${outcome.notes.place}: ${text}`);
    }
  }
  // A shard may have no rows, and still has its header.
  await printer.print([]);
}

function makePlan(asked: string, { after, links = false }: ComputeOptions): Plan {
  const listed = (text: string): string[] => text.split(",").map((name) => name.trim());
  for (const property of listed(asked)) checkProperty(property, links ? "link" : "triangulation");
  return { properties: listed(asked), edits: after === undefined ? [] : listed(after).map(editOf), links };
}

function checkProperty(property: string, owner: Owner): void {
  try {
    findProperty(owner, property);
  } catch (error) {
    throw new UsageError(messageOf(error) + (adviceOn(property.split(":")[0], owner) || SEE_HELP));
  }
}

function adviceOn(name: string, owner: Owner): string {
  const propertiesOf = (kind: Owner): string[] => properties[kind].map((property) => property.name);
  if (propertiesOf(owner).includes(name)) return "";
  if (propertiesOf("link").includes(name)) return " For links, add --links.";
  if (/[./\\]/.test(name)) return " The properties come first, then the file.";
  return suggestion(name, propertiesOf(owner));
}

function editOf(asked: string): PlannedEdit {
  const [word] = asked.split(":");
  const edit = typedEdits.find((each) => each.word === word);
  const words = typedEdits.map((each) => each.word);
  if (!edit && namesOf("edit").some((name) => wordOf(name) === word))
    throw new UsageError(
      `${word} needs a list or a second triangulation. Use the page, the library or Python for it.`,
    );
  if (!edit)
    throw new UsageError(`There is no operation ${quoted(word)}.${suggestion(word, words) || SEE_HELP}`);
  try {
    return { word, name: edit.name, parameters: readArguments(edit.record.parameters ?? {}, asked) };
  } catch (error) {
    throw new UsageError(messageOf(error) + SEE_HELP);
  }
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
