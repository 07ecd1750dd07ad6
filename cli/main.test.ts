/** Runs the built command, so `npm run build:cli` comes first. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { SAMPLE } from "../e2e/sample.ts";

const COMMAND = "dist/cli/facetry.js";
const folder = mkdtempSync(join(tmpdir(), "facetry-cli-"));
afterAll(() => rmSync(folder, { recursive: true }));

function facetry(words, input = "") {
  return spawnSync(process.execPath, [COMMAND, ...words], { input, encoding: "utf8" });
}

function file(name, contents) {
  writeFileSync(join(folder, name), contents);
  return join(folder, name);
}

const rows = ({ stdout }) =>
  stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
const sample = file("sample.rga", SAMPLE);

test("tree lists packets in preorder, and convert keeps them", () => {
  const listed = rows(facetry(["tree", sample, "--json"]));
  expect(listed.map(({ depth, type }) => `${depth} ${type}`)).toEqual([
    "0 container",
    "1 container",
    "2 triangulation",
    "1 container",
    "2 triangulation",
    "1 text",
  ]);
  expect(listed[2]).toEqual({ depth: 2, label: "Figure eight", type: "triangulation", tags: ["knot"] });
  const copy = join(folder, "copy.rga");
  expect(facetry(["convert", sample, copy]).status).toBe(0);
  expect(rows(facetry(["tree", copy, "--json"]))).toEqual(listed);
  expect(readdirSync(folder).filter((name) => name.startsWith("copy"))).toEqual(["copy.rga"]);
});

test("compute gives each property under the name typed, and null where it does not apply", () => {
  expect(rows(facetry(["compute", "homology,homology:3,genus", sample, "--json"]))).toEqual([
    { label: "Figure eight", homology: "Z", "homology:3": "0", genus: null },
    { label: "Lens space", homology: "Z_5", "homology:3": "Z", genus: null },
  ]);
});

test("a signature stands in place of a file, and operations come first", () => {
  expect(facetry(["compute", "size", "cPcbbbiht", "--after", "subdivide", "--csv"]).stdout).toBe(
    "label,size\r\ncPcbbbiht,48\r\n",
  );
});

test.each(["1", "2"])("an operation takes arguments after colons, with %s jobs", (jobs) => {
  const after = (edits, signature) =>
    rows(facetry(["compute", "isoSig", signature, "--after", edits, "--json", "--jobs", jobs]))[0].isoSig;
  // By Regina, these are the figure-eight complement before and after a 2-3 move on triangle 0.
  expect(after("simplify-exhaustively:1", "dLQbcccdegj")).toBe("cPcbbbiht");
  expect(after("move:pachner:2:0", "cPcbbbiht")).toBe("dLQbcccdegj");
  expect(after("add-simplex, remove-simplex:2", "cPcbbbiht")).toBe("cPcbbbiht");
});

test.each([
  ["simplify-exhaustively", /The argument height is missing\. Write simplify-exhaustively:height\./],
  ["simplify-exhaustively:x", /must be a whole number from 0 up, not "x"/],
  ["simplify-exhaustively:-1", /must be a whole number from 0 up, not -1/],
  ["simplify-exhaustively:1.5", /must be a whole number from 0 up, not "1.5"/],
  ["simplify-exhaustively:1:2", /too many arguments/],
  ["simplify:1", /simplify takes no argument/],
  ["lock-simplex:0:yes", /must be true or false, not "yes"/],
  ["simplify-exhaustivly:1", /no operation "simplify-exhaustivly"\. Did you mean simplify-exhaustively\?/],
  ["simplifyExhaustively:1", /Did you mean simplify-exhaustively\?/],
  ["connected-sum", /connected-sum needs a list or a second triangulation/],
])("--after %s is a mistake of usage, found before any row", (after, message) => {
  const { status, stdout, stderr } = facetry(["compute", "size", sample, "--after", after]);
  expect([status, stdout, stderr]).toEqual([2, "", expect.stringMatching(message)]);
});

test("a row that an operation refuses is reported, and the others are still done", () => {
  const after = (edits, list) => facetry(["compute", "size", "-", "--json", "--after", edits], list);
  const removed = after("remove-simplex:1", "bkaaid\ncPcbbbiht\n");
  expect([removed.status, removed.stderr]).toEqual([1, expect.stringMatching(/line 1: .*tetrahedron 1/)]);
  expect(rows(removed)).toEqual([{ label: "cPcbbbiht", size: 1 }]);
  expect(after("simplify-exhaustively:1", "cPcbbbiht_BaCB(5,1)\n").stderr).toMatch(
    /cannot keep a Dehn filling/,
  );
});

test("jobs keep the order of the rows", () => {
  const list = "cPcbbbiht\nbkaajn\nfvPQcdecedekrsnrs\n".repeat(300);
  const groups = rows(facetry(["compute", "homology", "-", "--jobs", "3", "--json"], list)).map(
    ({ homology }) => homology,
  );
  expect(groups.join(",") + ",").toBe("Z,Z_5,0,".repeat(300));
});

test("one bad line is reported, and the rest are still done", () => {
  const done = facetry(["compute", "size", "-", "--json"], "cPcbbbiht\ncPcbbbih\nbkaajn\n");
  expect([done.status, rows(done).map(({ size }) => size)]).toEqual([1, [2, 1]]);
  expect(done.stderr).toMatch(/^facetry: standard input, line 2: .*ends too soon\.\n$/);
});

test.each([
  [["compute", "size", join(folder, "absent.rga")], 1, "no such file"],
  [["tree", file("empty.rga", "")], 1, "empty"],
  [["tree", file("short.rga", SAMPLE.slice(0, -40))], 1, "incomplete"],
  [["compute", "colour", sample], 2, 'no property "colour"'],
  [["compute", "isosig", sample], 2, "Did you mean isoSig?"],
  [["compute", "size", sample, "--after", "simplfy"], 2, "Did you mean simplify?"],
  [["comptue", "size", sample, "--json"], 2, "Did you mean compute?"],
  [["compute", sample, "size"], 2, "properties come first"],
  [["compute", "size", "cPcbbbih"], 1, "not a signature"],
  [["compute", "size", sample, "--links"], 1, "leave out --links"],
  [["compute", "size", sample, "--shard", "0/2"], 2, "from 1 to N"],
  [["compute", "size", sample, "--shard", "3/2"], 2, "from 1 to N"],
  [["compute", "size", sample, "--jobs", "0"], 2, "whole number"],
  [["convert", sample, join(folder, "out.docx")], 2, "docx"],
])("%j fails with one line", (words, status, cause) => {
  const done = facetry(words);
  expect([done.status, done.stdout, done.stderr.trim().split("\n").length]).toEqual([status, "", 1]);
  expect(done.stderr).toContain(cause);
});

test.runIf(process.platform !== "win32")("a closed pipe ends the command quietly", () => {
  const list = file("long.txt", "cPcbbbiht\n".repeat(50_000));
  const done = spawnSync(
    "sh",
    ["-c", '"$0" "$1" compute size "$2" --json | head -n 1', process.execPath, COMMAND, list],
    { encoding: "utf8" },
  );
  expect([done.stdout, done.stderr]).toEqual(['{"label":"cPcbbbiht","size":2}\n', ""]);
});

test("manifold reads a name on each line, and reports a bad one without stopping", () => {
  const result = facetry(["manifold", "-", "--json"], "\uFEFFm004\r\nL(6,4)\r\n\r\nL(1000000007,1)\r\n");
  expect(rows(result)).toEqual([
    { name: "Figure eight knot complement", homology: "Z", isoSig: "cPcbbbiht" },
    { name: "L(1000000007,1)", homology: "Z_1000000007", isoSig: null },
  ]);
  expect(result.stderr).toContain('line 2: "L(6,4)", position 2: the numbers 6 and 4 are not coprime');
  expect(result.status).toBe(1);
});

test("a signature that starts with a dash is an argument, and is read back from lists", () => {
  const long = `-b-L${"Mz".repeat(20)}QbcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+++${"h".repeat(62)}rw`;
  const expected = [{ label: long, size: 63 }];
  expect(rows(facetry(["compute", "size", long, "--json"]))).toEqual(expected);
  for (const format of ["csv", "signatures"]) {
    const { stdout } = facetry(["convert", "--dim", "3", long, "-", "--to", format]);
    expect(rows(facetry(["compute", "size", "-", "--json"], stdout))).toEqual(expected);
  }
  expect(facetry(["tree", long, "-dehydrations"]).stderr).toContain("unknown option '-dehydrations'");
});
