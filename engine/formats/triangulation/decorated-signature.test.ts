/** The volumes, homology groups and cusp shapes are those that SnapPy gives for these strings. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { spellGroup } from "../../notation/abelian-group.ts";
import { relabelWithCurves } from "../../hyperbolic/carry-curves.ts";
import { filledHomology } from "../../hyperbolic/filled-homology.ts";
import { identity } from "../../maths/permutation.ts";
import { Packet } from "../../packet/packet.ts";
import { randoms } from "../../testing/arbitraries.ts";
import { openTree } from "../../testing/files.ts";
import { cuspShapes, volume } from "../../testing/geometry.ts";
import { decoratedSignature } from "./decorated-signature.ts";
import { readCode } from "../list/codes.ts";
import { writeSnapPea } from "./snappea-writer.ts";
import { snapPeaContent } from "./snappea.ts";
import { writeFile } from "../write.ts";

const read = (code) => readCode(code, 3);
const homologyOf = (code) => spellGroup(filledHomology(read(code)));

test.each([
  ["cPcbbbiht_baab", -2, 3.4641016151],
  ["cPcbbbiht_BaCB", 0, 3.4641016151],
  ["dLQbcccdero_baab", 0.0537699636, 0.3267853197],
])("%s has SnapPy's cusp shape", (code, re, im) => {
  expect(cuspShapes(read(code))).toEqual([{ re: expect.closeTo(re, 9), im: expect.closeTo(im, 9) }]);
});

test("the filling is along the decoration's curves", () => {
  expect(volume(read("cPcbbbiht_BaCB(5,1)"))).toBeCloseTo(0.981368828892, 11);
  expect(homologyOf("cPcbbbiht_BaCB( 5.0, 1 )")).toBe("Z_5");
  // The longitude here is the knot's plus 64 meridians, so the slope is (−59 + 64, 1) again.
  expect(volume(read("cPcbbbiht_BaScbB(-59,1)"))).toBeCloseTo(0.981368828892, 11);
});

test("a bare signature can have other curves than the identity decoration", () => {
  expect(homologyOf("eLMkbbdddemdxi(0,0)(5,1)")).toBe("Z + Z_7");
  expect(homologyOf("eLMkbbdddemdxi_baabbaab(0,0)(5,1)")).toBe("Z");
});

test("a permutation renumbers the cusps, and missing brackets leave the last ones unfilled", () => {
  expect(homologyOf("eLMkbbdddemdxi_ba(5,1)")).toBe("Z");
});

test("taut angles and an empty decoration give no curves", () => {
  for (const code of ["cPcbbbiht_12", "cPcbbbiht_", "cMcabbjqs_"])
    expect(read(code).peripheral).toBeUndefined();
});

test.each([
  ["cPcbbbiht_bbbb", "do not cross exactly once"],
  ["cPcbbbiht_baa", "it needs 1, 4 or 5"],
  ["cPcbbbiht_baas", "not a list of numbers"],
  ["cPcbbbiht_bbaab", "a number of its own"],
  ["cPcbbbiht_bauaaaeb", "past a million"],
  ["cPcbbbiht_baab(1,0)(1,0)", "2 fillings for 1 cusp"],
  ["cPcbbbiht_baab(1/2,1)", "is not a filling"],
  ["cPcbbbiht_12(1,0)", "no meridian and longitude"],
  ["eLMkbbdddemdxi_baabBaab", "opposite orientations"],
  ["bkaaid_bbab", "Klein bottle"],
  ["bkaaid_baab(1,1)", "Klein bottle"],
  ["bkaagj(1,0)", "closed"],
])("%s is refused with the reason", (code, reason) => expect(() => read(code)).toThrow(reason));

test("the written string depends on the manifold's curves, and not on its labels", () => {
  const codes = [
    "cPcbbbiht_BaCB(5,1)",
    "eLMkbbdddemdxi_babaabBaaB(0,0)(5,2)",
    "dLQbcccdero_Baab(2.5,1)",
    "bkaaid(3,0)",
  ];
  const holds = (code, random) => {
    const source = read(code);
    const simplices = random.shuffled(identity(source.size));
    const vertices = simplices.map(() => random.shuffled(identity(4)));
    const written = decoratedSignature(relabelWithCurves(source, { simplices, vertices }));
    expect(written).toBe(decoratedSignature(source));
    expect(volume(read(written))).toBeCloseTo(volume(source), 10);
  };
  fc.assert(fc.property(fc.constantFrom(...codes), randoms, holds), { numRuns: 30 });
  expect(decoratedSignature(read("cPcbbbiht_bacb(5,1)"))).toBe("cPcbbbiht_BaCB(5,1)");
});

test("a filling survives a list, a Regina file and a change; a dehydration refuses it", async () => {
  const listed = await openTree("cPcbbbiht_bacb(5,1)\n");
  const { root } = await openTree((await writeFile(listed.root, "rga")).text);
  expect(volume(root.children[0].content.read())).toBeCloseTo(0.981368828892, 11);
  expect((await writeFile(root, "signatures")).text).toBe("cPcbbbiht_bacb(5,1)\n");
  const changed = snapPeaContent(writeSnapPea(read("cPcbbbiht_bacb(6,1)"), ""));
  root.children[0].content = changed;
  for (const packet of [root, new Packet("Untagged", changed)])
    expect((await writeFile(packet, "signatures")).text).toBe("cPcbbbiht_BaCB(6,1)\n");
  await expect(writeFile(root, "dehydrations")).rejects.toThrow("cannot hold a filling");
});

test("one signature with a wrong decoration is refused, but in a list it costs only its own row", async () => {
  await expect(openTree("cPcbbbiht_baa\n")).rejects.toThrow(/^Line 1: .*it needs 1, 4 or 5/);
  const { root, faults } = await openTree("cPcbbbiht_baa\ncPcbbbiht_baab\ncPcbbbiht_12\n");
  expect(root.children.map(({ content }) => content.type)).toEqual(["snappea", "triangulation", "text"]);
  expect(faults).toHaveLength(1);
});
