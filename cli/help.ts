import { computations } from "../engine/catalogue/computations.ts";
import { edits, operations } from "../engine/catalogue/edits.ts";
import type { Computation } from "../engine/catalogue/record.ts";

export function propertyHelp(): string {
  const properties = Object.entries<Computation>(computations).map(([name, { argument, summary }]) =>
    helpLine(argument ? `${name}[:${argument.name}]` : name, summary),
  );
  const after = [...operations()].map(([operation, name]) => helpLine(operation, edits[name].summary));
  return ["", "Properties:", ...properties, "", "Operations for --after:", ...after].join("\n");
}

function helpLine(name: string, summary: string): string {
  return `  ${name.padEnd(22)} ${summary}`;
}
