import { Buffer } from "node:buffer";
import fc from "fast-check";
import { expect, test } from "vitest";
import { triangulationContent } from "../../packet/content.ts";
import { Packet } from "../../packet/packet.ts";
import { triangulations } from "../../testing/arbitraries.ts";
import { openTree, signaturesIn } from "../../testing/files.ts";
import { fromIsoSig } from "../../triangulation/signatures/signature-reader.ts";
import { openFile, openLongList } from "../open.ts";
import { writeFile } from "../write.ts";
import { doubtsAbout } from "./read.ts";

const [A, B] = ["cPcbbbiht", "fvPQcdecedekrsnrs"];
const PLAIN = [
  [A, A],
  [B, B],
];
const NAMED = [
  ["Knot é", A],
  ["L(8,3) # S", B],
];
const TABLE = `Census of two\n\nname;volume;signature\nKnot é;2,03;${A}\n;;\nL(8,3) # S;;"${B}"\n`;

test.each([
  ["lines", `${A}\n${B}`, PLAIN],
  ["old Mac line ends and a mark", `\ufeff${A}\r${B}\r`, PLAIN],
  [
    "a title, a rule and comments",
    `This is a census\n${"-".repeat(60)}\n% note\n  ${A}  # first\n\n${B}\n`,
    PLAIN,
  ],
  ["a header alone", `isoSig\n${A}\n${B}\nisoSig\n`, PLAIN],
  ["numbered lines", `1 ${A}\n2 ${B}`, PLAIN],
  ["one line", `${A}, ${B}`, PLAIN],
  ["JSON", JSON.stringify([A, B]), PLAIN],
  ["JSON in a fence, with a comment", "```json\n// two\n" + JSON.stringify([A, B]) + "\n```", PLAIN],
  ["a Python list", `[\n '${A}',\n '${B}',\n]`, PLAIN],
  ["JSON objects", JSON.stringify({ rows: NAMED.map(([name, sig]) => ({ sig, name })) }, null, 1), NAMED],
  ["JSON by label", JSON.stringify(Object.fromEntries(NAMED)), NAMED],
  ["JSON Lines", NAMED.map(([label, isoSig]) => JSON.stringify({ label, isoSig })).join("\n"), NAMED],
  ["semicolons", TABLE, NAMED],
  ["Windows-1252", Buffer.from(TABLE, "latin1"), NAMED],
  ["UTF-16", Buffer.from(`\ufeff${TABLE}`, "utf16le"), NAMED],
  ["commas without quotes", NAMED.join("\n"), NAMED],
  [
    "Markdown",
    `| name | sig |\n|---|---|\n${NAMED.map((row) => `| ${row.join(" | ")} |`).join("\n")}`,
    NAMED,
  ],
  ["names with spaces before", NAMED.map((row) => row.join(" ")).join("\n"), NAMED],
  ["names with spaces after", NAMED.map(([name, sig]) => `${sig} ${name}`).join("\n"), NAMED],
  [
    "dehydrations",
    "m004 CABBBBAEI\nP fapaadecedenbokbo",
    [
      ["m004", A],
      ["P", B],
    ],
  ],
])("a list is read from %s", async (_, file, expected) => {
  const { root, faults } = await openTree(file);
  expect(signaturesIn(root)).toEqual(expected);
  expect(faults).toEqual([]);
});

test("lines that fail are reported by number, even the first, and kept in a text packet", async () => {
  const { root, faults } = await openTree(`Title\ncPcbbbih\n${A}\n\nfvPQ\n${B}\n`);
  expect(faults.map((fault) => fault.split(":")[0])).toEqual(["line 2", "line 5"]);
  expect(signaturesIn(root)).toEqual(PLAIN);
  expect(root.children.at(-1).content.text).toContain("cPcbbbih");
});

test("choices override the guess, and a wrong one is refused", async () => {
  const file = `first,second,note\n${A},${B},x\n${B},${A},y\n`;
  const { root } = await openTree(file, { column: "Second", labelColumn: 2, skip: 1 });
  expect(signaturesIn(root)).toEqual([
    ["x", B],
    ["y", A],
  ]);
  expect(signaturesIn((await openTree(file, { skip: 2, column: 0, labelColumn: null })).root)).toEqual([
    [B, B],
  ]);
  await expect(openTree(file, { column: 2 })).rejects.toThrow("column 3");
  await expect(openTree(file, { labelColumn: "name" })).rejects.toThrow('no column "name"');
});

test("a doubtful dimension or encoding is said", async () => {
  expect(doubtsAbout((await openFile(Buffer.from("baa"))).list)[0]).toContain("dimension 4 too");
  const bytes = Buffer.from(`\xd3\xe7\xe5\xeb,${A}`, "latin1");
  let guesses = 0;
  await openTree(bytes, { onGuess: () => guesses++ });
  expect(guesses).toBe(1);
  expect(signaturesIn((await openTree(bytes, { encoding: "windows-1251" })).root)).toEqual([["Узел", A]]);
});

test("decorations are kept, and written back until an edit outdates them", async () => {
  const { root } = await openTree(`name,sig\nfilled,${A}_BaaB(1,0)\ntaut,${A}_12\n`);
  expect(root.children.map(({ tags }) => tags)).toEqual([
    [`decorated: ${A}_BaaB(1,0)`],
    [`decorated: ${A}_12`],
  ]);
  root.children[1].content = triangulationContent(fromIsoSig(B, 3));
  expect((await writeFile(root, "signatures")).text).toBe(`${A}_BaaB(1,0)\n${B}\n`);
});

test("a list reads the same however its bytes are cut into chunks", () => {
  const bytes = Buffer.from(`${TABLE}"two\nlines";;${A}`.replaceAll("\n", "\r\n"));
  for (let length = 4; length < 40; length++) {
    const chunks = Array.from({ length: Math.ceil(bytes.length / length) }, (_, at) =>
      bytes.subarray(at * length, (at + 1) * length),
    );
    const entries = [...openLongList(() => chunks, {}).list.entries()];
    expect(entries.map(({ line, label }) => [line, label])).toEqual([
      [4, "Knot é"],
      [6, "L(8,3) # S"],
      [7, "two\nlines"],
    ]);
  }
});

const labels = fc.string({
  unit: fc.constantFrom(...Array.from("=+-@#%'\",;|\t\n (é)<a"), "//", A),
  minLength: 1,
  maxLength: 6,
});

function container(rows) {
  const root = new Packet();
  for (const [label, triangulation] of rows)
    root.insert(new Packet(label, triangulationContent(triangulation)));
  return root;
}

test("a CSV table reads back with its labels and dimensions", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(labels, triangulations()), { minLength: 1, maxLength: 4 }),
      async (rows) => {
        const { root } = await openTree((await writeFile(container(rows), "csv")).text);
        expect(signaturesIn(root)).toEqual(signaturesIn(container(rows)));
        expect(root.children.map(({ content }) => content.dimension)).toEqual(
          rows.map(([, { dimension }]) => dimension),
        );
      },
    ),
    { numRuns: 400 },
  );
});

test("a list of signatures reads back, and names what it leaves out", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(triangulations(), { minLength: 1, maxLength: 4 }), async (all) => {
      const kept = all.filter(({ dimension }) => dimension === all[0].dimension);
      const { text, omissions } = await writeFile(container(all.map((one) => ["", one])), "signatures");
      const { root } = await openTree(text);
      expect(omissions).toHaveLength(all.length - kept.length);
      expect(root.children[0].content.dimension).toBe(all[0].dimension);
      expect(signaturesIn(root).map(([, signature]) => signature)).toEqual(
        signaturesIn(container(kept.map((one) => ["", one]))).map(([, signature]) => signature),
      );
    }),
  );
});
