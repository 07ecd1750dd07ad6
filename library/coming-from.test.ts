/** The tables of docs/coming-from.md name only what exists. */
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";

const rows = readFileSync("docs/coming-from.md", "utf8")
  .split("\n")
  .filter((line) => line.startsWith("|"))
  .map((line) => line.split("|").slice(1));

const named = (column, pattern) => [
  ...new Set(rows.flatMap((cells) => Array.from(cells[column].matchAll(pattern), ([, name]) => name))),
];

function textOf(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((name) => /(?<!\.test)\.tsx?$/.test(name));
  return files.map((name) => readFileSync(join(folder, name), "utf8")).join("\n");
}

test("each command of the page has that title", () => {
  const source = textOf("src") + textOf("engine/operations");
  const titles = named(1, /\*\*(.*?)\*\*/g);
  expect(titles.length).toBeGreaterThan(20);
  expect(titles.filter((title) => !new RegExp(`[">\\s]${String(title)}["<\\n]`).test(source))).toEqual([]);
});

const facetry = (...words) =>
  spawnSync(process.execPath, ["dist/cli/facetry.js", ...words], { encoding: "utf8" });

test.each(named(2, /`(.*?)`/g))("facetry %s", (call) => {
  const [command, ...words] = call.split(" ");
  if (command === "compute") {
    const { status, stderr } = facetry(
      command,
      ...words,
      call.includes("--links") ? "eabcdbadcvbZa" : "cPcbbbiht",
    );
    // Some of the properties do not apply to these two, which is noted and is no failure.
    expect([status, stderr.replace(/^facetry: .*: \S+ is null: .+\n/gm, "")]).toEqual([0, ""]);
  } else {
    expect(facetry(command, "--help").stdout).toMatch(
      new RegExp(`Usage: facetry ${command}.*${words.join()}`, "s"),
    );
  }
});

test("each name of the library is declared", () => {
  const declarations = textOf("dist/library/types");
  const isDeclared = (name) =>
    new RegExp(`^(export declare \\w+|    (get)?) ?${name}\\b`, "m").test(declarations);
  expect(named(3, /`(.*?)`/g).filter((name) => !isDeclared(name))).toEqual([]);
});
