/** Files as people write them, and files past a limit. */
import { expect, test } from "vitest";
import { LimitError } from "../errors.ts";
import { FIGURE_EIGHT_ORB, openTree, signaturesIn } from "../testing/files.ts";
import { fromIsoSig } from "../triangulation/signatures/signature-reader.ts";
import { guessNotation } from "./list/codes.ts";
import { readSignatureList } from "./list/read.ts";
import { writeSnapPea } from "./triangulation/snappea-writer.ts";
import { parseFragment } from "./xml/parse.ts";

const [A, B] = ["cPcbbbiht", "fvPQcdecedekrsnrs"];
const SNAPPEA = writeSnapPea(fromIsoSig(A, 3), "m004");
const regina = (inside) => `<regina engine="7.3"><container>${inside}</container></regina>`;

async function openWithNotes(file) {
  const notes = [];
  return { ...(await openTree(file, { onNote: (note) => notes.push(note) })), notes };
}

/** Each row's label and code, which must not depend on where the text is cut into pieces. */
function rowsOf(text) {
  const [whole, ...others] = [text.length, 1, 2, 7].map((length) => {
    const pieces = text.match(new RegExp(`[^]{1,${length}}`, "g"));
    return Array.from(readSignatureList(() => pieces).entries(), ({ label, code }) =>
      label === code ? code : `${label}=${code}`,
    );
  });
  for (const rows of others) expect(rows).toEqual(whole);
  return whole;
}

test.each([
  [
    `[{"name":"NaN, \\"]\\\\","sig":"${A}","v":NaN},{"v":-Infinity,"sig":"${B}","name":NaN}]`,
    [`NaN, "]\\=${A}`, B],
  ],
  [`{"name":"x","sig":"${A}","v":Infinity}\n{"name":"y","sig":"${B}","v":NaN}`, [`x=${A}`, `y=${B}`]],
  [`[{'name': "it's", 'sig': '${A}', 'v': nan, 'ok': True, 'w': None,},]`, [`it's=${A}`]],
  [`[[1, "${A}"], [2, "${B}"]]`, [A, B]],
  [`[\n[\n"",\n"${A}"\n]\n,\n[\n"-",\n"${B}"\n]\n]`, [A, B]],
  [`{"title": "Two", "rows": ["${A}", "${B}"], "count": 2}`, [A, B]],
  [`{"one": "${A}", "more": ["${B}", "${A}"]}`, [`one=${A}`, `more=${B}`, `more=${A}`]],
  [`{"name": "x", "sig": "${A}", "shapes": [1, 2]}`, [`x=${A}`]],
  [`${A}_BaCB(5,1)\n${A}_BaCB(5, 1)(0,0)`, [`${A}_BaCB(5,1)`, `${A}_BaCB(5, 1)(0,0)`]],
  [`sig,name\n${A}_BaCB(5,1),x`, [`x=${A}_BaCB(5,1)`]],
  [`# Three\n${A}(5, 1), ${B};cV6cqb\n`, [`${A}(5, 1)`, B, "cV6cqb"]],
  ["name,class,sig\nb12,chain,cV6cqb\nc73,blue,fFuC8hYTOTa", ["b12=cV6cqb", "c73=fFuC8hYTOTa"]],
])("%s is read however it is cut", (text, expected) => {
  expect(rowsOf(text)).toEqual(expected);
});

test.each([
  [`["${A}", "${B}"`, "incomplete"],
  [`["${A}" "${B}"]`, "damaged at item 1"],
  [`["${A}",, "${B}"]`, "damaged at item 2"],
  [`["${A}"} `, "damaged"],
  [`["${A}"] "${B}"`, "damaged"],
  [`{"x" "${A}"}`, "damaged"],
  [`["${A}", NaNa]`, "damaged at item 2"],
])("%s is refused as %s", async (text, cause) => {
  await expect(openTree(text)).rejects.toThrow(cause);
});

test("ordinary words and numbers are not codes", () => {
  const words = "and all abc blue chain class closed edge data by b12 c73 m004 K4a1 3_1 -1 2.03 -dim".split(
    " ",
  );
  expect(words.filter((word) => guessNotation(word) !== null)).toEqual([]);
});

test("a long list is read as it comes, whether it is JSON or one line", () => {
  for (const [start, row, end] of [
    ["[", `"${A}",`, "]"],
    ['{"rows":[', `{"sig":"${A}"},`, "]}"],
    ["", `${A} `, ""],
  ]) {
    const pieces = [start, ...Array.from({ length: 110 }, () => row.repeat(1000)), end];
    let count = 0;
    for (const { code } of readSignatureList(() => pieces).entries()) count += Number(code === A);
    expect(count).toBe(110_000);
  }
});

test.each(["%Triangulation", "% triangulation", "% made by me\n% today", "# note\n% Triangulation", ""])(
  "a SnapPea file that starts with %j is kept with the title that Regina needs",
  async (title) => {
    const { root, notes } = await openWithNotes(SNAPPEA.replace("% Triangulation", title));
    expect([root.label, root.content.text, notes]).toEqual(["m004", SNAPPEA, []]);
  },
);

test.each([
  [FIGURE_EIGHT_ORB.replace("0 1.000", "1 2.000"), "orders of its edges (2) are dropped"],
  [FIGURE_EIGHT_ORB.replace("0 1.000", "1 0.000"), "(∞)"],
  [SNAPPEA + SNAPPEA, "follows the last tetrahedron"],
  [`${B}\n${SNAPPEA}`, "text above"],
  ["t = Triangulation3.fromGluings(1, [])\nt.newTetrahedron()", "t.newTetrahedron()"],
  [`${A} ${B}\n${B} ${A}\n`, "in column 2"],
  [`${A}\t(5,1)\n${A}\t(1,2)\n`, '"(5,1)" in column 2'],
])("what a reader drops is said (%#)", async (file, note) => {
  expect((await openWithNotes(file)).notes).toEqual([expect.stringContaining(note)]);
});

test("an Orb file is marked only if an edge has an order", async () => {
  const plain = await openWithNotes(FIGURE_EIGHT_ORB);
  expect([plain.root.tags, plain.notes, signaturesIn(plain.root)]).toEqual([[], [], [["Figure eight", A]]]);
  const { root } = await openTree(FIGURE_EIGHT_ORB.replace("0 1.000", "1 3.000"));
  expect(root.tags).toEqual(["edge orders dropped"]);
});

test("a long text keeps its references, line ends and literal sections", () => {
  const { text } = parseFragment(
    `${"&lt;\r\n&#233;".repeat(300_000)}<!-- <a> --><![CDATA[&lt;<b>]]><c/>lost`,
  );
  expect(text === `${"<\né".repeat(300_000)}&lt;<b>`).toBe(true);
});

test.each([
  ["1,200,000 packets", () => regina("<container/>".repeat(1_200_000))],
  ["1,200,000 packets", () => `${A}\n${"baa\n".repeat(1_200_000)}`],
  ["1,200,000 packets", () => "DT:[4,6,2]\n".repeat(1_200_000)],
  ["characters in one row", () => `["${"b".repeat(50_000_001)}"]`],
  ["punctuation marks", () => `["${A}", ${"[".repeat(1_100_000)}${"]".repeat(1_100_000)}]`],
  ["attributes", () => regina(`<container${' a=""'.repeat(1001)}/>`)],
  ["nested XML elements", () => regina("<a>".repeat(1002))],
  ["edges in a graph", () => "p tw 10 10000001\n"],
])("a file past the limit of %s is refused", async (limit, file) => {
  const error = await openTree(file()).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(LimitError);
  expect(error.message).toContain(limit);
});
