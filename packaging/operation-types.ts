/** This file writes out the declarations of `library/operation-types.ts` from the records of the operations. */
import { recordsOf } from "../engine/operations/operations.ts";
import { usageOf, type Schema } from "../engine/operations/parameters.ts";
import { properties, type Owner } from "../engine/operations/properties.ts";

type Member = [name: string, type: string, comment: string];

function declared(name: string, comment: string, members: readonly Member[]): string {
  const lines = members.map(([key, type, summary]) => `    /** ${summary} */\n    ${key}: ${type};\n`);
  return `/** ${comment} */\nexport interface ${name} {\n${lines.join("")}}\n`;
}

function propertiesOf(owner: Owner): Member[] {
  return properties[owner].map(({ name, type, summary, free }) => {
    const usage = usageOf(name, free);
    return [name, type.declaration, usage === name ? summary : `${summary} Ask for \`${usage}\`.`];
  });
}

function typeOf(schema: Schema = {}): string {
  const fields = Object.entries(schema).map(
    ([key, { declaration, fallback }]) =>
      `readonly ${key}${fallback === undefined ? "" : "?"}: ${declaration}`,
  );
  return fields.length === 0 ? "object" : `{ ${fields.join("; ")} }`;
}

function parametersOf(kind: "edit" | "construction"): Member[] {
  return recordsOf(kind).map(([name, { parameters, summary }]) => [name, typeOf(parameters), summary]);
}

const ANSWERS =
  'What `compute` answers, as `facetry compute --json` does. Null means "not found", never "there is none".';

export const operationTypes = [
  'import type { Triangulation } from "./triangulation.ts";\n',
  declared("TriangulationProperties", ANSWERS, propertiesOf("triangulation")),
  declared("LinkProperties", ANSWERS, propertiesOf("link")),
  declared("Constructions", "The parameters of each construction.", parametersOf("construction")),
  declared("Edits", "The parameters of each edit.", parametersOf("edit")),
].join("");
