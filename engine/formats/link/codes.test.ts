import fc from "fast-check";
import { expect, test } from "vitest";
import { isClassical, walksOf, writhe } from "../../link/diagram.ts";
import { spellLaurent } from "../../notation/polynomial.ts";
import { Packet } from "../../packet/packet.ts";
import { braids, closedBraid } from "../../testing/graphs.ts";
import { jones } from "../../quantum/jones.ts";
import { ALPHABET } from "../../triangulation/signatures/signature-digits.ts";
import { findFaults, openFile } from "../open.ts";
import { writeRga } from "../rga/write.ts";
import { looksLikeLinkCodes, readLinkCode, readLinkCodes } from "./codes.ts";
import { dowkerCode, fromDowker } from "./dowker.ts";
import { fromGauss, fromOrientedGauss, gaussCode, orientedGaussCode } from "./gauss.ts";
import { fromKnotSignature, knotSignature } from "./knot-signature.ts";
import { fromPlanarDiagram, planarDiagramCode } from "./planar-diagram.ts";

const open = async (text) => (await openFile(new TextEncoder().encode(text))).root;
const diagrams = braids.map(({ strings, word }) => closedBraid(strings, word));

test("the figure-eight knot has the codes that Regina gives it", () => {
  const knot = readLinkCode("->1 +<2 -<3 +>4 ->2 +<1 -<4 +>3");
  expect([planarDiagramCode, gaussCode, dowkerCode, knotSignature].map((write) => write(knot))).toEqual([
    "PD[X[2, 7, 3, 8], X[4, 2, 5, 1], X[6, 3, 7, 4], X[8, 6, 1, 5]]",
    "-1 2 -3 4 -2 1 -4 3",
    "6 8 2 4",
    "eabcdbadcvbZa",
  ]);
});

test.each([
  "PD[X[1, 5, 2, 4], X[3, 1, 4, 6], X[5, 3, 6, 2]]",
  "[(0,4,1,3),(2,0,3,5),(4,2,5,1)]",
  "1 -2 3 -1 2 -3",
  "{1, −2, 3, −1, 2, −3}",
  "+<1 ->2 +<3 ->1 +<2 ->3",
  "4 6 2",
  "DT:[(4,6,2)]",
  "bca",
  " dabcabcv- ",
  "X1524 X3146 X5362",
  "X_{1,5,2,4} X_{3146} X<sub>5362</sub>",
  "X10,5,2,4 X3,10,4,6 X5362",
  "1,5,2,4; 3,1,4,6; 5,3,6,2",
  "GaussCode[1, -2, 3, -1, 2, -3]",
  "O1+U2+O3+U1+O2+U3+",
  "O1+, U2+, O3+, U1+, O2+, U3+",
  "[4;6;2]",
  "DT: bca",
  "DT:cacbca",
  "cacbca.001",
  "DT[(4,6,2)], [0,0,1]",
  "([(4, 6, 2)], [False, False, True])",
  "BR(2,{1,1,1})",
  "braid: 1 1 1",
  "dh9K",
  "dbcabcav-",
])("%s is a right-handed trefoil", (code) => {
  const knot = readLinkCode(code);
  expect([knotSignature(knot), writhe(knot)]).toEqual(["dabcabcv-", 3]);
});

// The values are Regina's and SnapPy's. A circle on its own multiplies one by −x − 1/x.
test.each([
  ["{{1, -2}, {2, -1}}", 2, "-x^5 - x"],
  ["1 -2; 2 -1", 2, "-x^5 - x"],
  ["O1-U2-,U1-O2-", 2, "-x^-1 - x^-5"],
  ["DT:[(4,),(2,)], [0,1]", 2, "-x^5 - x"],
  ["DT:[(4,),(2,)], [1,0]", 2, "-x^-1 - x^-5"],
  ["DT[cacBCA.001]", 1, "x^-2 + x^-6 - x^-8"],
  ["DT[fcbbbcDEfAb.010110]", 3, "2 + x^-4 + x^-8"],
  ["X1425 X3641 X5263", 1, "x^-2 + x^-6 - x^-8"],
  ["PD[X[1,5,2,4], X[3,1,4,6], X[5,3,6,2], Loop[7]]", 2, "x^9 - x^5 - x^3 - x"],
  ["BR[3, {1,1,1}]", 2, "x^9 - x^5 - x^3 - x"],
  ["braid: 1 -2 1 -2 1 -2", 3, "-x^6 + 3 x^4 - 2 x^2 + 4 - 2 x^-2 + 3 x^-4 - x^-6"],
  ["_", 0, "0"],
  ["aa", 2, "-x - x^-1"],
  ["cabcabjp", 2, "-x^5 - x"],
  ["ctB", 2, "-x^5 - x"],
  ["actB", 3, "x^6 + x^4 + x^2 + 1"],
  ["dabcabcvacabcabjp", 3, "x^4 + x^2 + 2 + x^-2 - x^-8"],
  ["dhfKctB", 3, "x^4 + x^2 + 2 + x^-2 - x^-8"],
])("%s has %i components and the Jones polynomial %s", (code, components, polynomial) => {
  const link = readLinkCode(code);
  expect([link.starts.length, spellLaurent(jones(link))]).toEqual([components, polynomial]);
});

test.each(["DT:[(8,10,2),(6,4)]", "DTCode[{6,8},{2,10,4}]", "6 8 | 2 10 4", "DT:ebbccdaeb"])(
  "%s is the Whitehead link or its mirror image",
  (code) => {
    expect(["-x^3 + x - 2 x^-1 + x^-3 - 2 x^-5 + x^-7", "x^7 - 2 x^5 + x^3 - 2 x + x^-1 - x^-3"]).toContain(
      spellLaurent(jones(readLinkCode(code))),
    );
  },
);

test("a link's Gauss code gives it or its mirror image, unless there is a note of doubt", () => {
  fc.assert(
    fc.property(diagrams, (link) => {
      const numbers = walksOf(link).map((walk) =>
        walk.map((strand) => ((strand >> 1) + 1) * (strand & 1 ? 1 : -1)),
      );
      const notes = [];
      const read = fromGauss(JSON.stringify(numbers), (note) => notes.push(note));
      expect(walksOf(read)).toEqual(walksOf(link));
      const mirror = { ...link, signs: link.signs.map((sign) => -sign) };
      if (notes.length === 0) expect([jones(link), jones(mirror)]).toContainEqual(jones(read));
    }),
  );
});

test.each([
  ["4 6 2 10 12 8", [/composite or split/]],
  ["DT:[(4,6,2),(10,12,8)]", [/composite or split/]],
  ["DT:[(4,6,2,10,12,8)], [0,0,1,1,1,0]", []],
  ["4 6 2 8", []],
  ["1 -2, 2 -1", [/not taken to part components/]],
  ["braid: {{1,1,1}, {1,2,1,2}}", [/2 braid words/]],
])("%s has the notes %s", (code, expected) => {
  const notes = [];
  readLinkCode(code, (note) => notes.push(note));
  expect(notes).toEqual(expected.map((note) => expect.stringMatching(note)));
});

test("the virtual trefoil has Kauffman's Jones polynomial, and no code that would lose it", () => {
  const knot = readLinkCode("O1+O2+U1+U2+");
  expect([isClassical(knot), spellLaurent(jones(knot))]).toEqual([false, "-x^5 + x^3 + x^2"]);
  expect(() => gaussCode(knot)).toThrow(/virtual knot/);
  expect(() => dowkerCode(knot)).toThrow(/virtual knot/);
  expect(readLinkCode("O1+;U1+").starts).toHaveLength(2);
});

test("a second-generation signature may have more than 62 crossings", () => {
  const signature = `-b${"-".repeat(11)}haaaaaaaaaavvvvvvvvvv9${"-".repeat(10)}${ALPHABET.slice(0, 63)}`;
  expect(knotSignature(readLinkCode(signature))).toBe(knotSignature(closedBraid(2, Array(63).fill(1))));
});

test("a code past the limit is refused", () => {
  expect(() => readLinkCode("1 ".repeat(1_000_001))).toThrow(/2 million characters/);
  expect(() => readLinkCode("a".repeat(10_001))).toThrow(/10,000 components/);
});

test("every code of a knot reads back", () => {
  fc.assert(
    fc.property(
      diagrams.filter(({ starts }) => starts.length === 1),
      (knot) => {
        const signature = knotSignature(knot);
        expect(fromOrientedGauss(orientedGaussCode(knot))).toEqual(knot);
        expect(knotSignature(fromKnotSignature(signature))).toBe(signature);
        expect(knotSignature(fromPlanarDiagram(planarDiagramCode(knot)))).toBe(signature);
        expect(gaussCode(fromGauss(gaussCode(knot)))).toBe(gaussCode(knot));
        expect(dowkerCode(fromDowker(dowkerCode(knot)))).toBe(dowkerCode(knot));
        expect(isClassical(knot)).toBe(true);
      },
    ),
  );
});

test("a signature with more than 62 crossings reads back", () => {
  const knot = closedBraid(2, Array(101).fill(1));
  expect(knotSignature(knot)).toMatch(/^-cLb/);
  expect(jones(fromKnotSignature(knotSignature(knot)))).toEqual(jones(knot));
});

test("a link survives saving, and its PD code keeps its Jones polynomial", async () => {
  await fc.assert(
    fc.asyncProperty(diagrams, async (link) => {
      const saved = writeRga(new Packet("Link", { type: "link", read: () => link }));
      expect((await open(saved)).content.read()).toEqual(link);
      if (!link.starts.includes(-1))
        expect(jones(fromPlanarDiagram(planarDiagramCode(link)))).toEqual(jones(link));
    }),
  );
});

test.each([
  ["PD[X[1,5,2,4], X[3,1,4], X[5,3,6,2]]", /Position 17: a crossing needs four arcs, but this has 3/],
  ["[[1,5,2,4],[3,1,4,6],[5,3,7,2]]", /Position 19: arc 6 appears only once/],
  ["[[1,5,2,4],[4,6,3,1],[5,3,6,2]]", /the third arc of a crossing must leave it/],
  ["1 -2 3 -1 2 3", /Position 13: the knot passes over crossing 3 a second time/],
  ["1 -2 x -1 2 -3", /Position 6: "x" is not a whole number/],
  ["1 2 -1 -2", /No knot in the plane/],
  ["+<1 -<1", /Position 5: crossing 1 needs one < and one >/],
  ["4 6 4", /Position 5: 4 appears twice/],
  ["4 8 2", /Position 3: .* from 2 to 6, not 8/],
  ["dabcabcv", /has 9 characters or more, but this has 8/],
  ["dabcabzv-", /Position 7: there is no crossing 25/],
  ["--------------", /Position 2: .* cannot take 63 digits/],
  ["-e----abc", /16,777,215 crossings .* but this has 9/],
  ["dh9Kc", /Position 5: with 2 crossings here/],
  ["dh9a", /Position 4: crossing 0 cannot have its second visit/],
  ["bZ", /Position 2: /],
  ["cabcabjp!", /Position 9: "!" cannot be/],
  ["DT:[(4,6,2)", /Position 4: this bracket is never closed/],
  ["DT:[(4,6,2]]", /Position 11: expected "\)"/],
  ["4 6 2]", /Position 6: "]" closes no bracket/],
  ["DT:[(6,8),2,10,4]", /Position 11: either every component/],
  ["DT:[X(4,6,2)]", /cannot be in a DT code/],
  ["DT:[(4,6,2)], [0,1]", /3 crossings, but 2 flips/],
  ["DT:cacbca.021", /Position 12: a flip is 0 or 1/],
  [`DT:${"ab".repeat(41)}`, /26 crossings at most/],
  ["DT:cadbca", /starts with its numbers of crossings/],
  ["{{1}, {-1}}", /No link in the plane/],
  ["O1+U2+O3+U1-O2+U3+", /Position 10: crossing 1 needs the same sign/],
  ["O1+U2+V3+", /Position 7: "V3\+" is not a step/],
  ["[[1,5,2,4,3,1,4,6],[5,3,6,2]]", /this has 8/],
  ["X1425 X3641 Y5263", /Position 13: "Y5263" is not a whole number/],
  ["PD[X[1,1,2,2], Loop[2]]", /arc 2 is a loop/],
  ["BR[3,{1,3}]", /Position 9: a braid on 3 strings has no generator 3/],
  ["BR[999999999999,{1}]", /10,000 strings/],
  ["[".repeat(20), /nested too deeply/],
])("%s is refused", (code, message) => {
  expect(() => readLinkCode(code)).toThrow(message);
});

test("a bad code in a list is named by its line, and is kept as text on saving", async () => {
  const root = await open(
    "# knots\r\nPD[X[1,5,2,4],\r\n X[3,1,4,6], X[5,3,6,2]]\r\n4 6 4\r\neabcdbadcvbZa\r\n",
  );
  expect(findFaults(root)).toEqual([expect.stringMatching(/line 4, position 5: 4 appears twice/)]);
  expect((await open(writeRga(root))).children.map(({ content }) => content.type)).toEqual([
    "link",
    "text",
    "link",
  ]);
});

const summarised = (root) =>
  root.children.map(({ label, content }) => {
    try {
      return [label, writhe(content.read())];
    } catch (error) {
      return [label, error.message];
    }
  });

test("a bracket that is left open costs one line, and a fault is placed on the line that has it", () => {
  const root = readLinkCodes('[[1,5,2,4],[3,1\n4 6 2\n_\nPD[X[1,5,2,4],\n\n X[3,1,4,q]]\n"ctB"');
  expect(summarised(root).map(([, result]) => result)).toEqual([
    "Line 1, position 12: this bracket is never closed.",
    3,
    0,
    'Line 6, position 10: "q" is not a whole number.',
    2,
  ]);
});

test("a list's note names its line, once", () => {
  const notes = [];
  const root = readLinkCodes("4 6 2\n4 6 2 10 12 8\n4 6 2 10 12 8", (note) => notes.push(note));
  findFaults(root);
  findFaults(root);
  expect(notes).toEqual([
    expect.stringMatching(/^Line 2: the diagram is composite/),
    "Line 3 is like line 2.",
  ]);
});

test.each([
  "Name,PD Notation\n3_1,[[1;5;2;4];[3;1;4;6];[5;3;6;2]]\nL2a1{1},{{4;2;3;1};{2;4;1;3}}",
  'My links\n"Signature","Name","Braid Notation"\r\n-2,"3_1","{1,1,1}"\r\n-1,"L2a1{1}","{2, {1,1}}"',
  "name;braid_notation;braid_index\nName;Braid Notation;Braid Index\n3_1;[1;1;1];2\nL2a1{1};[1;1];2",
  "Name\tDT Notation\tBraid Notation\n3_1\t[4, 6, 2]\t[1,1,1]\nL2a1{1}\tnone\t[1,1]",
  "label,gauss\n3_1,1 -2 3 -1 2 -3\nL2a1{1},{{1,-2},{2,-1}}",
])("the table %j has a trefoil and a Hopf link", (text) => {
  expect(looksLikeLinkCodes(text)).toBe(true);
  expect(summarised(readLinkCodes(text))).toEqual([
    ["3_1", 3],
    ["L2a1{1}", 2],
  ]);
});

test("a table's row is refused if its code is missing or spills over, and its column can be chosen", () => {
  const text = "Name,Braid,DT\n0_1,,\n3_1,1,1,1,4 6 2\nleft,-1 -1 -1,4 6 2";
  expect(summarised(readLinkCodes(text))).toEqual([
    ["0_1", 'Line 2: the row has nothing under "Braid".'],
    ["3_1", expect.stringMatching(/Line 3: the row has 5 cells/)],
    ["left", -3],
  ]);
  expect(summarised(readLinkCodes(text, undefined, { column: "dt" }))[2]).toEqual(["left", 3]);
});

test.each([
  ["_0 ^0", "^0 _0", /passes .* crossing 0 twice/],
  ["_0 _0", "^0", /each strand exactly once/],
  ["_0 ^3", "^0", /"\^3" is not a strand/],
])(
  "a file's link with connections %s and components %s is refused",
  async (connections, components, message) => {
    const { content } = await open(
      `<regina engine="7.3"><link><crossings size="1">+</crossings><connections>${connections}</connections><components>${components}</components></link></regina>`,
    );
    expect(content.read).toThrow(message);
  },
);
