import { Buffer } from "node:buffer";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { FacetryError } from "../errors.ts";
import { randoms, triangulations } from "../testing/arbitraries.ts";
import { EVERY_PACKET, FIGURE_EIGHT_ORB, openTree, signaturesIn } from "../testing/files.ts";
import { isConnected } from "../triangulation/components.ts";
import { fromIsoSig } from "../triangulation/signatures/signature-reader.ts";
import { isoSig } from "../triangulation/signatures/signature.ts";
import { dehydrate, rehydrate } from "./triangulation/dehydration.ts";
import { writeGluingList } from "./triangulation/gluing-list.ts";
import { findFaults } from "./open.ts";
import { readRga } from "./rga/read.ts";
import { writeOlderRga } from "./rga/write-older.ts";
import { writeSnapPea } from "./triangulation/snappea-writer.ts";
import { writeFile } from "./write.ts";

const knot = fromIsoSig("cPcbbbiht", 3);

test.each([
  ["cPcbbbiht", "cabbbbtqi"],
  ["fvPQcdecedekrsnrs", "fapaadecedenbokbo"],
  ["bkaaid", "baaaatl"],
  ["a", "aaa"],
])("Regina dehydrates %s as %s", (signature, dehydration) => {
  expect(dehydrate(fromIsoSig(signature, 3))).toBe(dehydration);
  expect(isoSig(rehydrate(dehydration))).toBe(signature);
});

test("a dehydration reads back, where there is one", () => {
  fc.assert(
    fc.property(triangulations([3], 25), (triangulation) => {
      const exists = isConnected(triangulation) && !triangulation.neighbours.includes(-1);
      if (exists) expect(isoSig(rehydrate(dehydrate(triangulation)))).toBe(isoSig(triangulation));
      else expect(() => dehydrate(triangulation)).toThrow("dehydration");
    }),
  );
});

test.each([
  ["an Orb file", FIGURE_EIGHT_ORB],
  ["a Casson file", FIGURE_EIGHT_ORB.replace(/^[^]*known\n/, "").replaceAll("0 1.000  1  1", "")],
  ["a SnapPea file", writeSnapPea(knot, "m004")],
  ["a gluing list", writeGluingList(knot, "python")],
])("%s is told by its content, however it was saved", async (_, text) => {
  for (const file of [
    text,
    `\ufeff\n${text.replaceAll("\n", "\r\n\r\n")}`,
    Buffer.from(text, "utf16le"),
    gzipSync(text),
  ])
    expect(signaturesIn((await openTree(file)).root).map(([, signature]) => signature)).toEqual([
      "cPcbbbiht",
    ]);
});

test("a SnapPea file that is written reads back with its name", async () => {
  const { text } = await writeFile((await openTree(FIGURE_EIGHT_ORB)).root, "snappea");
  expect(signaturesIn((await openTree(text)).root)).toEqual([["Figure eight", "cPcbbbiht"]]);
  await expect(writeFile(readRga(EVERY_PACKET).root, "snappea")).rejects.toThrow("holds one triangulation");
});

test.each([
  [" \n", "empty"],
  ["Regina\0\0", "old binary format"],
  ["\0\0\0\0\0", "binary"],
  ["<html></html>", "not a Regina file"],
  ["-".repeat(60), "No triangulation"],
  ["cPcbbbih", "ends too soon"],
  ['["cPcbbbiht", "cPc', "incomplete"],
  [FIGURE_EIGHT_ORB.slice(0, FIGURE_EIGHT_ORB.indexOf("  2  0")), "incomplete"],
  [FIGURE_EIGHT_ORB.replace("2wu", "2wz"), 'Line 7: "2wz"'],
  [FIGURE_EIGHT_ORB.replace("2wu", "9999999wu"), "limit of 5 million"],
])("%j is refused as %s", async (file, cause) => {
  await expect(openTree(file)).rejects.toThrow(cause);
});

test("unpacking stops at the limit", async () => {
  const members = new Array(60).fill(gzipSync(Buffer.alloc(10_000_000)));
  await expect(openTree(Buffer.concat(members))).rejects.toThrow("limit of 500 MB");
});

const INSERTS = [
  ...Array.from("<>/\"'&-_(,[]{}#\n\0 9"),
  "-1",
  "99999999999",
  "1e400",
  "__proto__",
  "</tri>",
  "<anon>",
  "<anonref id='t'/>",
  "é",
];

function mutated(random, original) {
  let bytes = Buffer.from(original);
  for (let left = 1 + random.below(3); left > 0; left--) {
    const [start, other] = [random.below(bytes.length + 1), random.below(bytes.length + 1)];
    const inserts = [
      Buffer.from(INSERTS[random.below(INSERTS.length)]),
      Buffer.of(random.below(256)),
      bytes.subarray(other, other + 30),
      Buffer.of(),
    ];
    const removed = [0, 1, 1, 3, 40, bytes.length][random.below(6)];
    bytes = Buffer.concat([
      bytes.subarray(0, start),
      inserts[random.below(4)],
      bytes.subarray(start + removed),
    ]);
  }
  return bytes;
}

test.each([
  ["a newer .rga", EVERY_PACKET],
  ["an older .rga", writeOlderRga(readRga(EVERY_PACKET).root)],
  ["gzip", gzipSync(EVERY_PACKET)],
  ["SnapPea", writeSnapPea(knot, "m004")],
  ["Orb", FIGURE_EIGHT_ORB],
  ["a gluing list", writeGluingList(knot, "typescript")],
  ["CSV", 'Title\nname,dim,sig\n"a, b",3,cPcbbbiht_12\nc,4,cMkabbb+aAa3blb\n'],
  ["JSON", '{"rows": [{"name": "a", "sig": "cPcbbbiht"}, ["b", "bkaaid"]]}'],
  ["dehydrations", "cabbbbaei\nfapaadecedenbokbo\n"],
  ["a PACE graph", "c two\np tw 3 2\n1 2\n2 3\n"],
  ["link codes", "PD[X[1,5,2,4],X[3,1,4,6],X[5,3,6,2]]\nDT: 4 6 2\ndabcabcv-\n"],
])("%s, mutated, is refused with a reason, or is read and can be saved", async (_, original) => {
  await fc.assert(
    fc.asyncProperty(randoms, async (random) => {
      const opened = await openTree(mutated(random, original)).catch((error) => error);
      if (opened instanceof Error) {
        expect(opened).toBeInstanceOf(FacetryError);
        return;
      }
      const faults = findFaults(opened.root);
      const saved = await openTree((await writeFile(opened.root, "rga")).text);
      expect(saved.damage).toBeNull();
      expect([...saved.root.walk()]).toHaveLength([...opened.root.walk()].length);
      expect(findFaults(saved.root).length).toBeLessThanOrEqual(faults.length);
    }),
    { numRuns: 150 },
  );
});
