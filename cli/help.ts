import { computations } from "../engine/catalogue/computations.ts";
import { edits, operations } from "../engine/catalogue/edits.ts";
import { linkComputations } from "../engine/catalogue/links.ts";
import type { Computation } from "../engine/catalogue/record.ts";

const NAME_WIDTH = 22;

export function propertyHelp(): string {
  const after = [...operations()].map(([operation, name]) => helpLine(operation, edits[name].summary));
  return [
    "",
    "Properties:",
    ...propertyLines(computations),
    "",
    "Properties with --links:",
    ...propertyLines(linkComputations),
    "",
    "Operations for --after:",
    ...after,
  ].join("\n");
}

function propertyLines(records: Record<string, Pick<Computation, "argument" | "summary">>): string[] {
  return Object.entries(records).map(([name, { argument, summary }]) =>
    helpLine(argument ? `${name}[:${argument.name}]` : name, summary),
  );
}

function helpLine(name: string, summary: string): string {
  return `  ${name.length > NAME_WIDTH ? `${name}\n  ${" ".repeat(NAME_WIDTH)}` : name.padEnd(NAME_WIDTH)} ${summary}`;
}
