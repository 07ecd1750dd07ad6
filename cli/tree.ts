import { toTree } from "../engine/formats/open.ts";
import { displayName, readInput, type InputOptions } from "./input.ts";
import { reportFailure, RowPrinter, type OutputOptions, type Row } from "./output.ts";

export async function tree(file: string, options: InputOptions & OutputOptions): Promise<void> {
  const { root, faults } = toTree(await readInput(file, options));
  const forPeople = !options.json && !options.csv;
  const rows = Array.from(root.walk(), ({ packet: { label, content, tags }, depth }): Row =>
    forPeople
      ? { label: "  ".repeat(depth) + label, type: content.type, tags: tags.join(", ") }
      : { depth, label, type: content.type, tags },
  );
  await new RowPrinter(Object.keys(rows[0]), options).print(rows);
  for (const fault of faults) reportFailure(`${displayName(file)}, ${fault}`);
}
