/** Runs the built command, so `npm run build:cli` comes first. */
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

function notesOf(words, input = "") {
  const done = spawnSync(process.execPath, ["dist/cli/facetry.js", ...words], { input, encoding: "utf8" });
  expect(done.status).toBe(0);
  return done.stderr.split("\n").filter(Boolean);
}

test.each(["1", "2"])("each kind of null has its reason once, with %s jobs", (jobs) => {
  const list = "cPcbbbiht\nbkaagj\nbkaajn\ncPcbbbadu\ncPcbbbadu\n";
  expect(notesOf(["compute", "volume,genus", "-", "--jobs", jobs], list)).toEqual([
    expect.stringMatching(/line 1: genus is null: .*dimension 2/),
    expect.stringMatching(/line 2: volume is null: .*closed/),
    expect.stringMatching(/line 4: volume is null: no hyperbolic structure was found/),
  ]);
});

test("the properties that ignore a filling are named, and no others", () => {
  expect(notesOf(["compute", "volume,homology,homologyFilled,size", "cPcbbbiht_BaCB(5,1)"])).toEqual([
    expect.stringContaining("filling is ignored by homology, size,"),
  ]);
  expect(notesOf(["compute", "homology", "cPcbbbiht_BaCB(0,0)"])).toEqual([]);
});

test("an operation that drops the curves says so", () => {
  expect(notesOf(["compute", "size", "cPcbbbiht_BaCB", "--after", "simplify,truncate"])).toEqual([
    expect.stringContaining("truncate does not keep the meridians"),
  ]);
});

test("a filling that is only in a plain packet's tag is said to be left out", () => {
  const gluings = "<simplex>1 0 1 8 1 6 1 18</simplex><simplex>0 0 0 10 0 12 0 6</simplex>";
  const tag = '<tag name="decorated: cPcbbbiht_BaCB(5,1)"/>';
  const file = `<regina engine="7.0"><tri dim="3" size="2" perm="index" label="M">${gluings}${tag}</tri></regina>`;
  expect(notesOf(["compute", "volume", "-"], file)).toEqual([expect.stringContaining("is not applied")]);
});

test("a diagram that is not planar is announced as virtual", () => {
  expect(notesOf(["compute", "size", "-", "--links"], "[[2,5,3,6],[3,6,4,1],[4,1,5,2]]").join()).toContain(
    "virtual",
  );
});

test.each([
  'name,sig,filling\nm,cPcbbbiht_BaCB,"(5,1)"\n',
  "cPcbbbiht_BaCB [(5,1)]\ncPcbbbiht_BaCB [(6,1)]\n",
  'cPcbbbiht_BaCB,"(5,1)"\ncPcbbbiht_BaCB,"(6,1)"\n',
  '[{"sig": "cPcbbbiht_BaCB", "filling": [5, 1]}]',
])("a filling in a column of its own is said not to be read: %j", (list) => {
  expect(notesOf(["compute", "volume", "-"], list)).toEqual([
    expect.stringMatching(/not read|is read, and not/),
  ]);
});

test("shapes that are not geometric say so", () => {
  expect(notesOf(["compute", "shapes", "cPcbbbiht_BaCB(4,0)"])).toEqual([
    expect.stringContaining("nongeometric"),
  ]);
});

test("a long JSON list with Python's NaN is refused where it breaks off, and not taken for whole", () => {
  const input = `[${'{"sig": "baa", "volume": NaN},'.repeat(110_000)}{"sig": "ba`;
  const words = ["dist/cli/facetry.js", "compute", "size", "-", "--dim", "3", "--shard", "1/1000"];
  const { status, stderr } = spawnSync(process.execPath, words, { input, encoding: "utf8" });
  expect([status, stderr]).toEqual([1, expect.stringContaining("standard input: the JSON is incomplete")]);
});

test("the doubt about a nongeometric solution is not displaced by a second remark", () => {
  expect(notesOf(["compute", "cuspShapes", "cPcbbbiht_BaCB(4,0)"])).toEqual([
    expect.stringMatching(/not established.*filled cusp/),
  ]);
});
