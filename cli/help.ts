import { describeParameter, usageOf, type Schema } from "../engine/operations/parameters.ts";
import { properties, type Owner } from "../engine/operations/properties.ts";
import { typedEdits } from "../engine/operations/typed-edits.ts";

const NAME_WIDTH = 22;

export function propertyHelp(): string {
  const linesOf = (owner: Owner): string[] =>
    properties[owner].flatMap(({ name, free, summary }) => entry(name, free, summary));
  return [
    "",
    "Properties:",
    ...linesOf("triangulation"),
    "",
    "Properties with --links:",
    ...linesOf("link"),
    "",
    "Operations for --after:",
    ...typedEdits.flatMap(({ word, record }) => entry(word, record.parameters ?? {}, record.summary)),
  ].join("\n");
}

function entry(name: string, schema: Schema, summary: string): string[] {
  const parameters = Object.entries(schema).map(([key, parameter]) =>
    helpLine("", `  ${key}: ${describeParameter(parameter)}`),
  );
  return [helpLine(usageOf(name, schema), summary), ...parameters];
}

function helpLine(name: string, summary: string): string {
  return `  ${name.length > NAME_WIDTH ? `${name}\n  ${" ".repeat(NAME_WIDTH)}` : name.padEnd(NAME_WIDTH)} ${summary}`;
}
