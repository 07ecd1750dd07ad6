/** Runs the built command, so `npm run build:cli` comes first. */
import { execFile, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";

const COMMAND = resolve("dist/cli/facetry.js");
const folder = mkdtempSync(join(tmpdir(), "facetry-shard-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, contents) {
  writeFileSync(join(folder, name), contents);
  return name;
}

const sorted = (rows) => rows.toSorted((first, second) => (first < second ? -1 : 1));
const linesOf = (text) => text.split(/\r?\n/).filter(Boolean);

function compute(...words) {
  return new Promise((done) =>
    execFile(
      process.execPath,
      [COMMAND, "compute", ...words],
      { cwd: folder, maxBuffer: 1e8 },
      (error, stdout, stderr) =>
        done({ status: error?.code ?? 0, rows: linesOf(stdout), faults: linesOf(stderr) }),
    ),
  );
}

const shardsOf = (count, words) =>
  Promise.all(Array.from({ length: count }, (_, at) => compute(...words, "--shard", `${at + 1}/${count}`)));

const CODES = ["cPcbbbiht", "bkaajn", "fvPQcdecedekrsnrs", "cMcabbjqs", "cPcbbblxu"];
const table = (rows) =>
  `name,sig\n${Array.from({ length: rows }, (_, at) => `row ${at + 1},${CODES[at % 5]}\n`).join("")}`;
const census = file("census.csv", table(11));
const tetrahedron = (neighbour, at) =>
  `<tri dim="3" size="1" perm="index" label="${at}"><simplex> ${neighbour} ${Math.min(neighbour, 0)} -1 -1 -1 -1 -1 -1 </simplex></tri>`;

test("a shard is every Nth row from the Ith, and one with no rows is no failure", async () => {
  const { rows } = await compute("size", census, "--json", "--shard", "2/4");
  expect(rows.map((row) => JSON.parse(row).label)).toEqual(["row 2", "row 6", "row 10"]);
  expect(await compute("size", census, "--csv", "--shard", "12/12")).toEqual({
    status: 0,
    rows: ["label,size"],
    faults: [],
  });
});

test.each([
  [
    "a table with remarks, a second header and a bad row",
    file("joined.csv", `${table(4)}\n# More\nbad,cPcbbbih\n${table(3)}`),
    7,
    1,
  ],
  ["a list that is read from the disk as it goes", file("long.csv", table(60_000)), 60_000, 0],
  ["a gzipped JSON list", file("list.json.gz", gzipSync(JSON.stringify(CODES))), 5, 0],
  [
    "a Regina file with a bad packet",
    file(
      "bad.rga",
      `<regina engine="7.0"><container>${[-1, 7, -1].map(tetrahedron).join("")}</container></regina>`,
    ),
    2,
    1,
  ],
  ["one signature", "cPcbbbiht", 1, 0],
  ["link codes", file("links.txt", "dabcabcv-\n4 6 8 2\n4 6 3\n4 8 10 2 6\n"), 3, 1, "--links"],
])(
  "the shards of %s have the rows and faults of one run",
  async (_, input, rowCount, faultCount, ...more) => {
    const words = ["size", input, "--json", ...more];
    const [whole, shards] = await Promise.all([compute(...words), shardsOf(3, words)]);
    expect([whole.rows.length, whole.faults.length]).toEqual([rowCount, faultCount]);
    expect(sorted(shards.flatMap(({ rows }) => rows))).toEqual(sorted(whole.rows));
    expect(shards.flatMap(({ faults }) => faults)).toEqual(whole.faults);
    expect(shards.map(({ status }) => status)).toEqual(shards.map(({ faults }) => Math.sign(faults.length)));
  },
);

test.each([[["--csv"]], [["--csv", "--jobs", "2"]], [[]]])(
  "with %j, each shard has the header, and a randomised operation does not depend on the rows before",
  async (options) => {
    const words = ["isoSig,group", census, "--after", "subdivide,simplify"];
    const cells = ({ rows }) => rows.map((row) => row.split(/ {2,}/));
    const [header, ...rows] = cells(await compute(...words, ...options.slice(0, 1)));
    const shards = (await shardsOf(2, [...words, ...options])).map(cells);
    expect(rows).toHaveLength(11);
    expect(shards).toEqual([0, 1].map((first) => [header, ...rows.filter((_, at) => at % 2 === first)]));
  },
);

/** The shell block of the manual that has the given words, run as it is printed there. */
function runRecipe(words) {
  const blocks = readFileSync("docs/command-line.md", "utf8").matchAll(/^```sh\n(.*?)^```/gms);
  const [, recipe] = [...blocks].find(([block]) => block.includes(words));
  writeFileSync(join(folder, "facetry"), `#!/bin/sh\nexec "${process.execPath}" "${COMMAND}" "$@"\n`, {
    mode: 0o755,
  });
  const env = { ...process.env, HOME: folder, PATH: `${folder}:${process.env.PATH}` };
  const { status, stderr } = spawnSync("bash", ["-ec", recipe], { cwd: folder, env, encoding: "utf8" });
  expect(status, stderr).toBe(0);
}

const hasParallel = spawnSync("parallel", ["--version"], { encoding: "utf8" }).stdout?.startsWith(
  "GNU parallel",
);

test.runIf(hasParallel)("the manual's recipe for GNU parallel gives the rows of one run", async () => {
  const whole = await compute(
    "homology,manifold",
    file("census.sig", `${CODES.join("\n")}\n`.repeat(4)),
    "--json",
  );
  runRecipe("parallel ");
  expect(whole.rows).toHaveLength(20);
  expect(linesOf(readFileSync(join(folder, "rows.jsonl"), "utf8"))).toEqual(whole.rows);
});
