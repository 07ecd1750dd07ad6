import fc from "fast-check";
import { expect, test } from "vitest";
import { readRga } from "../formats/rga/read.ts";
import { writeRga } from "../formats/rga/write.ts";
import { triangulationContent } from "../packet/content.ts";
import { Packet } from "../packet/packet.ts";
import { randomlyRelabelled, randoms, triangulations } from "../testing/arbitraries.ts";
import { randomlyLocked } from "../testing/moves.ts";
import { removeSimplices, unjoin } from "./edit.ts";
import { lockBoundary, lockFacet, lockSimplex, unlockAll } from "./locks.ts";
import { fromIsoSig } from "./signatures/signature-reader.ts";
import { isoSig } from "./signatures/signature.ts";

const figureEight = fromIsoSig("cPcbbbiht", 3);
const tetrahedron = fromIsoSig("baa", 3);

test("a glued facet is locked and unlocked from either side", () => {
  const { simplex, facet } = figureEight.partner(0, 2);
  const locked = lockFacet(figureEight, 0, 2).triangulation;
  expect([locked.lockMask(0), locked.lockMask(simplex)]).toEqual([1 << 2, 1 << facet]);
  expect(lockFacet(locked, simplex, facet, false).triangulation.locks).toBeUndefined();
  expect(figureEight.locks).toBeUndefined();
});

test("locking the boundary locks only free facets, and no change gives the same value", () => {
  expect(lockBoundary(tetrahedron).triangulation.lockMask(0)).toBe(0b1111);
  expect(lockBoundary(figureEight).triangulation).toBe(figureEight);
  expect(unlockAll(figureEight).triangulation).toBe(figureEight);
  expect(unlockAll(lockSimplex(figureEight, 1).triangulation).triangulation.locks).toBeUndefined();
});

test("what is locked cannot be unglued or removed, and what is missing cannot be locked", () => {
  expect(() => unjoin(lockFacet(figureEight, 0, 3).triangulation, 0, 3)).toThrow("Face 0 (012) is locked.");
  expect(() => removeSimplices(lockSimplex(figureEight, 1).triangulation, [1])).toThrow(
    "Tetrahedron 1 is locked.",
  );
  expect(() => lockSimplex(figureEight, 2)).toThrow("no tetrahedron 2");
  expect(() => lockFacet(figureEight, 0, 4)).toThrow("no face 4");
});

test("a signature ends with a full stop and a lock mask for each simplex", () => {
  expect(isoSig(lockSimplex(tetrahedron, 0).triangulation)).toBe("baa.q");
  expect(isoSig(lockBoundary(tetrahedron).triangulation)).toBe("baa.p");
});

test("a signature with locks does not depend on the labelling, and reads back", () => {
  const holds = (plain, random) => {
    const locked = randomlyLocked(random, plain);
    const signature = isoSig(locked);
    expect(signature.includes(".")).toBe(locked.locks !== undefined);
    expect(isoSig(randomlyRelabelled(random, locked))).toBe(signature);
    expect(isoSig(fromIsoSig(signature, plain.dimension))).toBe(signature);
  };
  fc.assert(fc.property(triangulations([2, 3, 4, 5], 4), randoms, holds));
});

function written(triangulation) {
  const root = new Packet();
  root.insert(new Packet("Locked", triangulationContent(triangulation)));
  return writeRga(root);
}

test("a file holds locks in hexadecimal, and they read back", () => {
  const locked = lockFacet(lockSimplex(tetrahedron, 0).triangulation, 0, 3).triangulation;
  expect(written(locked)).toContain('lock="18"');
  const holds = (plain, random) => {
    const source = randomlyLocked(random, plain);
    const { packet } = [...readRga(written(source)).root.walk()].at(-1);
    expect(packet.content.read().locks).toEqual(source.locks);
  };
  fc.assert(fc.property(triangulations([2, 3, 4, 8]), randoms, holds));
});
