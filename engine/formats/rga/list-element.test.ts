import { expect, test } from "vitest";
import { angleStructures } from "../../normal/angle-structures.ts";
import { vertexSurfaces } from "../../normal/enumerate.ts";
import { accepts } from "../../normal/filter.ts";
import { classic } from "../../triangulation/examples/classics.ts";
import { fromIsoSig } from "../../triangulation/signatures/signature-reader.ts";
import { filterElement, filterOf } from "./filter-element.ts";
import { angleListElement, readAngleList, readHypersurfaceList, surfaceListElement } from "./list-element.ts";
import { readSurfaceList } from "./read-surface-list.ts";
import { readRga } from "./read.ts";

const knot = classic("figureEight");
const tetrahedron = fromIsoSig("baa", 3);
const stored = (coords, body) => ({ name: "surfaces", attributes: { type: "5", coords }, body });

test.each(["standard", "quad", "almost-normal", "quad-oct"])(
  "a list in %s coordinates reads back",
  (coordinates) => {
    const surfaces = vertexSurfaces(knot, coordinates).map(({ discs }) => ({
      name: '<a "name">',
      vector: discs,
    }));
    const list = { coordinates, which: "vertex", surfaces };
    expect(readSurfaceList(surfaceListElement(list, knot.size), knot)).toEqual(list);
  },
);

test("an older list has only its own coordinates, which may pass 2⁵³", () => {
  const { surfaces } = readSurfaceList(
    stored("1", '<surface len="3">\r\n\t1 9007199254740993 <euler value="7"/></surface>'),
    tetrahedron,
  );
  expect(surfaces[0].vector).toEqual([0, 0, 0, 0, 0, 9007199254740993n, 0, 0, 0, 0]);
});

test.each([
  ["0", '<surface len="7"> 0 1 </surface>', "its triangulation needs 14"],
  ["0", '<surface len="14"> 14 1 </surface>', "impossible coordinate"],
  ["0", '<surface len="14"> 0 -1 </surface>', "impossible coordinate"],
  ["0", '<surface len="14"> 4 inf </surface>', "impossible coordinate"],
  ["0", '<surface len="14"> 0 </surface>', "impossible coordinate"],
  ["0", '<surface len="14"> 0 1 </surface>', "do not match up"],
  ["1", '<surface len="6"> 0 1 </surface>', "do not match up"],
  ["77", "", "unknown coordinate system"],
])("a damaged list is refused: %s %s", (coords, body, message) => {
  expect(() => readSurfaceList(stored(coords, body), knot)).toThrow(message);
});

test("angle structures read back, and hypersurfaces are read", () => {
  const list = { tautOnly: true, structures: angleStructures(knot, true) };
  expect(readAngleList(angleListElement(list), knot.size)).toEqual(list);
  expect(
    readHypersurfaceList(stored("0", '<hypersurface enc="287" len="15"> 14 2 </hypersurface>'), 1),
  ).toEqual({
    hasTetrahedra: true,
    hypersurfaces: [{ name: "", vector: [...Array(14).fill(0), 2] }],
  });
});

test("a filter for tori or discs is read, applied and written", () => {
  const { root } = readRga(`<regina><filtercomb op="or">
    <filterprop orbl="T-" compact="T-" realbdry="-F" euler="0"/><textdata>Not a part.</textdata>
    <filterprop compact="T-" realbdry="T-" euler="1"/></filtercomb></regina>`);
  const filter = filterOf(root);
  const torus = { compact: true, euler: 0, orientable: true, realBoundary: false };
  const spun = { compact: false, euler: null, orientable: null, realBoundary: false };
  const surfaces = [torus, { ...torus, euler: 1, realBoundary: true }, { ...torus, orientable: false }, spun];
  expect(surfaces.map((surface) => accepts(filter, surface))).toEqual([true, true, false, false]);
  expect(surfaces.some((surface) => accepts({ ...filter, kind: "and" }, surface))).toBe(false);
  expect(accepts({ ...filter.parts[0], compact: "TF" }, spun)).toBe(true);
  expect(filterElement(filter.parts[0]).attributes).toEqual({
    orbl: "T-",
    compact: "T-",
    realbdry: "-F",
    euler: "0",
  });
});
