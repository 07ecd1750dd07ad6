import { expect, test } from "vitest";
import { validate } from "../testing/validate.ts";
import { TriangulationBuilder } from "./builder.ts";
import { addSimplices, describeSimplex, isolate, join, removeSimplices, unjoin } from "./edit.ts";
import { GluingTable } from "./gluing-table.ts";
import { readDestination } from "./facet-names.ts";
import { fromIsoSig } from "./signatures/signature-reader.ts";

const loose = new TriangulationBuilder(3, 2).build();
const figureEight = fromIsoSig("cPcbbbiht", 3);

test("a gluing is seen from both sides, and leaves the old value as it was", () => {
  const { triangulation } = join(loose, 0, 3, 1, [1, 2, 3, 0]);
  expect(triangulation.partner(1, 0)).toEqual({ simplex: 0, facet: 3 });
  expect(triangulation.gluing(1, 0)).toEqual([3, 0, 1, 2]);
  expect(loose.partner(0, 3)).toBeNull();
  expect(unjoin(triangulation, 1, 0).triangulation).toEqual(loose);
});

test("gluing a facet anew frees its old partner", () => {
  const once = join(loose, 0, 3, 1, [0, 1, 2, 3]).triangulation;
  const twice = validate(join(once, 0, 3, 1, [0, 1, 3, 2]).triangulation);
  expect([twice.partner(1, 3), twice.partner(1, 2)]).toEqual([null, { simplex: 0, facet: 3 }]);
});

test.each([
  [0, [1, 0, 2, 3], "Face 0 (012) cannot be glued to itself."],
  [2, [0, 1, 2, 3], "There is no tetrahedron 2 among 2 tetrahedra."],
  [1, [0, 1, 1, 3], "[0, 1, 1, 3] is not a permutation of 0 to 3."],
])("an impossible gluing to %i by %j is refused", (neighbour, gluing, message) => {
  expect(() => join(loose, 0, 3, neighbour, gluing)).toThrow(message);
});

test("a facet that is taken is not stolen", () => {
  const three = addSimplices(figureEight).triangulation;
  expect(() => join(three, 2, 0, 0, [0, 1, 2, 3])).toThrow("Face 0 (123) is already glued.");
});

test("removing a simplex renumbers the rest, with their descriptions", () => {
  const described = describeSimplex(figureEight, 1, "kept").triangulation;
  const { triangulation, destinations } = removeSimplices(described, [0]);
  expect([...destinations]).toEqual([-1, 0]);
  expect([triangulation.description(0), ...triangulation.neighbours]).toEqual(["kept", -1, -1, -1, -1]);
  expect(isolate(figureEight, 1).triangulation).toEqual(loose);
});

test("the table's notation gives the images of a facet's vertices in order", () => {
  for (const text of ["1 (203)", "1(203)", " 1 203 ", "1 (2, 0, 3)"]) {
    expect(readDestination(loose, 2, text)).toEqual({ neighbour: 1, gluing: [2, 0, 1, 3] });
  }
});

test.each([
  ["5 (012)", "There is no tetrahedron 5"],
  ["1 (01)", "Give 3 vertices"],
  ["1 (011)", "Vertex 1 appears twice"],
  ["1 (014)", "There is no vertex 4"],
  ["one", "like 0 (012)"],
])("the entry %s says what is wrong", (text, message) => {
  expect(() => readDestination(loose, 0, text)).toThrow(message);
});

test("a table whose two sides disagree is refused", () => {
  const table = new GluingTable(2, 2);
  for (const gluing of [
    [0, 1, 2],
    [0, 2, 1],
  ]) {
    table.push(gluing[1] === 1 ? 1 : 0, gluing);
    table.push(-1, null);
    table.push(-1, null);
  }
  expect(() => table.toTriangulation()).toThrow(
    "Edge 0 (12) is glued to 1 (12), which is not glued back in the same way.",
  );
});

test("a size past the limit is refused before anything is allocated", () => {
  expect(() => new TriangulationBuilder(15, 4e9)).toThrow("limit of 5 million");
});
