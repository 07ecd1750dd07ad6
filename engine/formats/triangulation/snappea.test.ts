import { expect, test } from "vitest";
import { areIdentical } from "../../triangulation/isomorphisms/identical.ts";
import { fromIsoSig } from "../../triangulation/signatures/signature-reader.ts";
import { writeSnapPea } from "./snappea-writer.ts";
import { readSnapPea } from "./snappea.ts";

const plain = fromIsoSig("cPcbbbiht", 3);
const marked = plain.withPeripheral({
  cuspAt: new Int32Array(8),
  curves: new Int32Array(128).map((_, at) => (at % 7) - 3),
  fillings: [[5, -1.5]],
});

test("gluings, names, curves and fillings are read as they were written", () => {
  const { name, triangulation } = readSnapPea(writeSnapPea(marked, "Nœud\nde huit"));
  expect(name).toBe("Nœud de huit");
  expect(areIdentical(triangulation, plain)).toBe(true);
  expect(triangulation.peripheral).toEqual(marked.peripheral);
  expect(readSnapPea(writeSnapPea(plain, "")).triangulation.peripheral).toBeUndefined();
});

test("an unsuitable triangulation is refused with the reason", () => {
  expect(() => writeSnapPea(fromIsoSig("baa", 3), "")).toThrow("boundary faces");
  expect(() => writeSnapPea(fromIsoSig("cPcbbbihtcPcbbbiht", 3), "")).toThrow("disconnected");
});

test("a filling that is not a number is named", () => {
  expect(() => readSnapPea(writeSnapPea(marked, "").replace("-1.5", "x"))).toThrow("filling of cusp 0");
});
