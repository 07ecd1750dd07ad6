/** Runs the built command, so `npm run build:cli` comes first. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { readDecomposition, writeGraph } from "../engine/formats/graph/pace.ts";
import { grid } from "../engine/testing/graphs.ts";
import { widthOf } from "../engine/treewidth/decomposition.ts";

const folder = mkdtempSync(join(tmpdir(), "facetry-treewidth-"));
afterAll(() => rmSync(folder, { recursive: true }));

const facetry = (words, input = "") =>
  spawnSync(process.execPath, ["dist/cli/facetry.js", ...words], { input, encoding: "utf8" });

test("treewidth --exact prints a narrowest decomposition", () => {
  const { stdout } = facetry(["treewidth", "-", "--exact"], writeGraph(grid(5, 6)));
  expect(stdout).toMatch(/^c Treewidth 5\n/);
  expect(widthOf(readDecomposition(stdout, grid(5, 6)))).toBe(5);
});

test("a search that runs out of time prints its best so far", () => {
  const { stdout, status } = facetry(
    ["treewidth", "-", "--exact", "--seconds", "0"],
    writeGraph(grid(20, 20)),
  );
  const upper = Number(/^c Treewidth from \d+ to (\d+)\n/.exec(stdout)[1]);
  expect([status, widthOf(readDecomposition(stdout, grid(20, 20)))]).toEqual([0, upper]);
});

test("a decomposition that fails a condition is refused, with the condition", () => {
  const own = join(folder, "own.td");
  writeFileSync(own, "s td 1 2 3\nb 1 1 2\n");
  const { stderr, status } = facetry(["treewidth", "-", "--from", own], writeGraph(grid(1, 3)));
  expect([status, stderr]).toEqual([
    1,
    `facetry: ${own}: vertex 3 is in no bag, but every vertex must be in one.\n`,
  ]);
});

test("compute --links reads a list of codes, reports a bad one, and does the rest", () => {
  const { stdout, stderr, status } = facetry(
    ["compute", "jones,dt", "-", "--links", "--json", "--jobs", "2"],
    "4 6 4\ndabcabcv-\n[[1,4,2,3],[4,1,3,2]]\n",
  );
  expect(
    stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toEqual([
    { label: "dabcabcv-", jones: "-x^8 + x^6 + x^2", dt: "4 6 2" },
    { label: "[[1,4,2,3],[4,1,3,2]]", jones: "-x^5 - x", dt: null },
  ]);
  expect([status, stderr]).toEqual([1, expect.stringContaining("line 1, position 5: 4 appears twice")]);
  expect(facetry(["compute", "jones", "-"]).stderr).toContain("add --links");
});
