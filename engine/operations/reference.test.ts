/** Writes the manual's reference page from the records. After a change to them, `npm run reference` renews it. */
import { format, resolveConfig } from "prettier";
import { expect, test } from "vitest";
import { recordsOf } from "./operations.ts";
import { describeParameter, usageOf } from "./parameters.ts";
import { properties } from "./properties.ts";
import { typedEdits } from "./typed-edits.ts";

const PAGE = "docs/operations.md";
/** A longer example would stretch its table. */
const LONGEST_EXAMPLE = 70;

const code = (text) => `\`${text}\``;
const row = (cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |\n`;
const table = (headings, rows) => [headings, headings.map(() => "-"), ...rows].map(row).join("");

/** A parameter's title, where it says more than the name. */
const titleOf = (name, { title }) => (title.toLowerCase().includes(name) ? "" : ` (${title.toLowerCase()})`);

function meaning(summary, schema = {}) {
  const parameters = Object.entries(schema).map(
    ([name, each]) => ` ${code(name)}${titleOf(name, each)} is ${describeParameter(each)}.`,
  );
  return summary + parameters.join("");
}

function propertyRows(owner) {
  return properties[owner].map(({ name, summary, free, computation: { example, subject } }) => {
    const value = JSON.stringify(example.gives[name]);
    const isShown = value?.length <= LONGEST_EXAMPLE && (subject === owner || owner === "triangulation");
    return [
      code(usageOf(name, free)),
      meaning(summary, free),
      isShown ? `${code(example.of.replace("2:", ""))} gives ${code(value)}` : "",
    ];
  });
}

function editRow([name, { summary, parameters, preserves }]) {
  const word = typedEdits.find((edit) => edit.name === name)?.word;
  const kept = { gluings: "the gluings", manifold: "the manifold" }[preserves] ?? "";
  return [code(name), word ? code(usageOf(word, parameters ?? {})) : "", meaning(summary, parameters), kept];
}

const constructionRow = ([name, { title, summary, parameters }]) => [
  code(name),
  title,
  meaning(summary, parameters),
];

const text = `# Operations

This page lists every property, edit and construction. It is written from their records by \`npm run reference\`.

${table(
  ["Where", "A property", "An edit", "A construction"],
  [
    [
      "The page",
      "**Search commands…**, then **Compute:** and its title",
      "The **Triangulation** menu, or **Search commands…**",
      "**New triangulation…**",
    ],
    [
      "[Command line](command-line.md)",
      code("facetry compute homology:2 FILE"),
      code("--after double-cover"),
      "",
    ],
    [
      "[Library](library.md)",
      code('compute(t, "homology:2")'),
      code('edit(t, "doubleCover")'),
      code('construct("lens", { p: 8, q: 3 })'),
    ],
    [
      "[Python](scripting.md)",
      code('t.compute("homology:2")'),
      code('t.edit("doubleCover")'),
      code('regina.construct("lens", p=8, q=3)'),
    ],
  ],
)}
Arguments follow a property's name in order, each after a colon, and those in brackets may be left out. A null answer
means that the value is unknown or that the property does not apply, and never that there is none. The page and the
command line give the reason, the library passes it to \`onNote\`, and Python gives it as a warning. In those two, a
property that does not apply throws an error instead.

## Properties of triangulations

${table(["Name", "Meaning", "Example"], propertyRows("triangulation"))}
## Properties of links

On the command line these need \`--links\`.

${table(["Name", "Meaning", "Example"], propertyRows("link"))}
## Edits

The command line takes edits after \`--after\`, except those that need a list or a second triangulation.

${table(["Name", "On the command line", "Meaning", "It keeps"], recordsOf("edit").map(editRow))}
## Constructions

${table(["Name", "Title", "Meaning"], recordsOf("construction").map(constructionRow))}`;

test("the manual's reference page says what the records do", async () => {
  await expect(await format(text, { ...(await resolveConfig(PAGE)), filepath: PAGE })).toMatchFileSnapshot(
    `../../${PAGE}`,
  );
});
