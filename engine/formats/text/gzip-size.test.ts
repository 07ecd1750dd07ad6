import { Buffer } from "node:buffer";
import { constants, gunzipSync, gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { unpackedSize } from "./gzip-size.ts";

const runs = fc.array(fc.tuple(fc.string({ size: "medium" }), fc.nat(60)), { maxLength: 30 });
const texts = runs.map((parts) => parts.map(([text, times]) => text.repeat(times)).join(""));
const strategies = fc.constantFrom(constants.Z_DEFAULT_STRATEGY, constants.Z_FIXED, constants.Z_HUFFMAN_ONLY);
const members = fc
  .tuple(texts, fc.nat(9), strategies)
  .map(([text, level, strategy]) => gzipSync(text, { level, strategy, memLevel: 1 }));

test("the count is the size that zlib unpacks, and for a file cut short it is no more", () => {
  fc.assert(
    fc.property(fc.array(members, { minLength: 1, maxLength: 3 }), fc.nat(), (parts, cut) => {
      const packed = Buffer.concat(parts);
      expect(unpackedSize(packed)).toBe(gunzipSync(packed).length);
      expect(unpackedSize(packed.subarray(0, cut % packed.length))).toBeLessThanOrEqual(unpackedSize(packed));
    }),
    { seed: 1 },
  );
});

test("the optional parts of a header are passed over", () => {
  const [head, data] = [
    [0x1f, 0x8b, 8, 2 + 4 + 8 + 16, 0, 0, 0, 0, 0, 3],
    gzipSync("x".repeat(1000)).subarray(10),
  ];
  const optional = Buffer.from("\x03\0a\0bcensus.rga\0a comment\0??");
  expect(unpackedSize(Buffer.concat([Buffer.from(head), optional, data]))).toBe(1000);
});
