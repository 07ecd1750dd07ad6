import { parseProperty } from "../engine/catalogue/computations.ts";
import { operations } from "../engine/catalogue/edits.ts";
import { linkComputations, parseLinkProperty } from "../engine/catalogue/links.ts";
import { FacetryError, InputError, messageOf } from "../engine/errors.ts";
import { decorationNote } from "../engine/formats/list/read.ts";
import type { OpenedFile } from "../engine/formats/open.ts";
import { isTriangulated, type LinkContent, type TriangulatedContent } from "../engine/packet/content.ts";
import { quoted } from "../engine/words.ts";
import { displayName, readInput, type InputOptions } from "./input.ts";
import { reportFailure, reportNote, RowPrinter, UsageError, type OutputOptions } from "./output.ts";
import { terminalProgress } from "./progress.ts";
import { loadPlan, type Item, type Outcome, type Plan } from "./rows.ts";

export interface ComputeOptions extends InputOptions, OutputOptions {
  readonly after?: string;
  readonly jobs: number;
}

/** Rows wait at most about this long to be printed. */
const FLUSH_MILLISECONDS = 50;

export async function compute(properties: string, file: string, options: ComputeOptions): Promise<void> {
  const plan = makePlan(properties, options);
  const items = itemsOf(await readInput(file, options), file, plan.links);
  const batches =
    options.jobs > 1
      ? (await import("./jobs.ts")).outcomesInJobs(plan, items, options.jobs)
      : outcomesHere(plan, items);
  const printer = new RowPrinter(["label", ...plan.properties], options);
  let count = 0;
  for await (const outcomes of batches) {
    count += outcomes.length;
    await printer.print(outcomes.filter((outcome) => "row" in outcome).map(({ row }) => row));
    for (const outcome of outcomes)
      if ("fault" in outcome) reportFailure(`${displayName(file)}, ${outcome.fault}`);
  }
  if (count === 0)
    throw new InputError(`${displayName(file)}: there is no ${plan.links ? "link" : "triangulation"} in it.`);
}

function makePlan(properties: string, { after, links = false }: ComputeOptions): Plan {
  const names = properties.split(",").map((name) => name.trim());
  try {
    names.forEach(links ? parseLinkProperty : parseProperty);
  } catch (error) {
    const forLinks = !links && names.every((name) => Object.hasOwn(linkComputations, name));
    throw new UsageError(
      `${messageOf(error)} ${forLinks ? "For links, add --links." : "See facetry compute --help."}`,
    );
  }
  const steps = (after?.split(",") ?? []).map((operation) => {
    const edit = operations().get(operation.trim());
    if (!edit)
      throw new UsageError(`There is no operation ${quoted(operation)}. See facetry compute --help.`);
    return edit;
  });
  return { properties: names, operations: steps, links };
}

function* itemsOf(opened: OpenedFile, file: string, links: boolean): Generator<Item> {
  if (opened.format === "list") {
    let note: string | null = null;
    for (const entry of opened.list.entries()) {
      if (!note && (note = decorationNote(entry))) reportNote(`${displayName(file)}, ${note}`);
      yield entry;
    }
    return;
  }
  for (const { packet } of opened.root.walk()) {
    const { label, content } = packet;
    if ((links && content.type === "link") || (!links && isTriangulated(content)))
      yield packetItem(label, content);
  }
}

function packetItem(label: string, content: TriangulatedContent | LinkContent): Item {
  try {
    return content.type === "link" ? { label, diagram: content.read() } : { label, data: content.read() };
  } catch (error) {
    if (error instanceof FacetryError) return { label, fault: error.message };
    throw error;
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
