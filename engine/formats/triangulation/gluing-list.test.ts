import fc from "fast-check";
import { expect, test } from "vitest";
import { triangulations } from "../../testing/arbitraries.ts";
import { areIdentical } from "../../triangulation/isomorphisms/identical.ts";
import { fromGluings } from "../../triangulation/from-gluings.ts";
import { isoSig } from "../../triangulation/signatures/signature.ts";
import { readGluingList, writeGluingList } from "./gluing-list.ts";

test("both languages read back as they were written", () => {
  fc.assert(
    fc.property(
      triangulations([2, 3, 4, 5, 15]),
      fc.constantFrom("typescript", "python"),
      (source, language) => {
        expect(areIdentical(readGluingList(writeGluingList(source, language)), source)).toBe(true);
      },
    ),
  );
});

test("the lists are written as each language calls for", () => {
  const solidTorus = fromGluings(3, 1, [[0, 0, 0, [1, 2, 3, 0]]]);
  expect(writeGluingList(solidTorus, "typescript")).toBe(
    "const triangulation = fromGluings(3, 1, [\n  [0, 0, 0, [1, 2, 3, 0]],\n]);\n",
  );
  expect(writeGluingList(solidTorus, "python")).toBe(
    "tri = Triangulation3.fromGluings(1, [\n    (0, 0, 0, Perm4(1, 2, 3, 0)),\n])\n",
  );
});

test.each([
  "\ufeffimport regina # fromGluings(\r\nt = regina.Triangulation3.fromGluings(1, [\r\n\t(0, 0, 0, regina.Perm4([1,2,3,0]))])\r\nprint(t)",
  ">>> t = Triangulation3.fromGluings(1, [\n...   [ 0, 0, 0, [1,2,3,0] ]])",
  "Triangulation<3> tri = Triangulation<3>::fromGluings(1, {\n { 0, 0, 0, {1,2,3,0} }});",
  'import { fromGluings } from "facetry";\nfromGluings(3, /* size */ 1, [[0, 0, 0, [1, 2, 3, 0]] // core\n]);',
  "[[0,\u00a00, 0, [1, 2, 3, 0]]]",
])("pasted text is read: %j", (text) => {
  expect(isoSig(readGluingList(text))).toBe("bGaj");
});

test("Regina's short permutations are understood", () => {
  const read = readGluingList("Triangulation3.fromGluings(2, [(0, 0, 1, Perm4()), (0, 1, 1, Perm4(1, 2))])");
  expect([read.gluing(0, 0), read.gluing(0, 1)]).toEqual([
    [0, 1, 2, 3],
    [0, 2, 1, 3],
  ]);
});

test.each([
  ["", "There is no call of fromGluings"],
  ["[]", "does not tell the dimension"],
  ["fromGluings(3, 1, [\n[0, 0, 0, [1, 2", "incomplete: the bracket on line 2"],
  ["fromGluings(1, [])", "takes the dimension, the size and a list"],
  ["fromGluings(3, 1, [\n\n[0, 0, 7, [1, 2, 3, 0]]])", "Line 3: there is no tetrahedron 7"],
  ["fromGluings(3, 1, [[0, 0, 0, [1, 1, 3, 0]]])", "is not a permutation"],
  ["fromGluings(3, 1, [[0, 0, [1, 2, 3, 0]]])", "a gluing is a simplex, its facet"],
  ["fromGluings(3, 1.5, [])", 'not "1.5"'],
  ["fromGluings(3, n, [])", 'not "n"'],
  ["fromGluings(3, 99999999999, [])", "past the limit"],
  ["fromGluings(16, 1, [])", "from 2 to 15"],
  ["[".repeat(100), "nested too deeply"],
])("%j is refused", (text, message) => {
  expect(() => readGluingList(text)).toThrow(message);
});
