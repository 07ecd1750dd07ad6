import fc from "fast-check";
import { expect, test } from "vitest";
import { isClassical, writhe } from "../../link/diagram.ts";
import { Packet } from "../../packet/packet.ts";
import { braids, closedBraid } from "../../testing/graphs.ts";
import { jones } from "../../treewidth/jones.ts";
import { findFaults, openFile } from "../open.ts";
import { writeRga } from "../rga/write.ts";
import { readLinkCode } from "./codes.ts";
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
])("%s is a right-handed trefoil", (code) => {
  const knot = readLinkCode(code);
  expect([knotSignature(knot), writhe(knot)]).toEqual(["dabcabcv-", 3]);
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
