import type { InputOptions } from "./input-options.ts";
import { readTree, reportFaultIn } from "./input.ts";
import { RowPrinter, type OutputOptions, type Row } from "./output.ts";

const COLUMNS = ["label", "type", "tags"];
/** Rows are printed in batches of about this length, counting each as its label and tags and this much more. */
const [BATCH_CHARACTERS, ROW_CHARACTERS] = [2_000_000, 40];

export async function tree(file: string, options: InputOptions & OutputOptions): Promise<void> {
  const { root, faults } = await readTree(file, options);
  const forPeople = !options.json && !options.csv;
  const printer = new RowPrinter(forPeople ? COLUMNS : ["depth", ...COLUMNS], options);
  let rows: Row[] = [];
  let characters = 0;
  for (const { packet, depth } of root.walk()) {
    const { label, content, tags } = packet;
    rows.push(
      forPeople
        ? { label: "  ".repeat(depth) + label, type: content.type, tags: tags.join(", ") }
        : { depth, label, type: content.type, tags },
    );
    characters += ROW_CHARACTERS + 2 * depth + label.length + tags.join().length;
    if (characters < BATCH_CHARACTERS) continue;
    await printer.print(rows);
    [rows, characters] = [[], 0];
  }
  await printer.print(rows);
  for (const fault of faults) reportFaultIn(file, fault);
}
