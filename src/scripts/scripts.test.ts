import { expect, test } from "vitest";
import { MAX_OUTPUT_CHARACTERS } from "../../engine/limits.ts";
import { nameFor } from "../viewers/script/variable-name.ts";
import { isComplete } from "./entry.ts";
import { EMPTY_TRANSCRIPT, extended } from "./transcript.ts";

test.each([
  ["t.size()", true],
  ["print('a:')  # (see:", true],
  ["t[1:]", true],
  ["for t in x: print(t)", true],
  ["for t in x:", false],
  ["for t in x:\n    print(t)", false],
  ["for t in x:\n    print(t)\n    ", true],
  ["f(1,", false],
  ["f(1,\n2)", true],
  ["s = '''a\n", false],
  ["s = '''a\nb'''", true],
  ["1 + \\", false],
])("Enter after %j runs it: %s", (code, runs) => {
  expect(isComplete(code)).toBe(runs);
});

test("output runs on within a stream, and only its end is kept", () => {
  const passages = [
    ["output", "a"],
    ["output", "b"],
    ["error", "c"],
  ].map(([kind, text]) => ({ kind, text }));
  const short = passages.reduce(extended, EMPTY_TRANSCRIPT);
  expect(short).toEqual({ passages: [{ kind: "output", text: "ab" }, passages[2]], isCut: false });
  const long = extended(short, { kind: "output", text: "d".repeat(MAX_OUTPUT_CHARACTERS - 2) });
  expect([long.isCut, ...long.passages.map(({ text }) => text[0])]).toEqual([true, "b", "c", "d"]);
});

test("a variable is named after its packet, with a name that Python allows and that is free", () => {
  const named = ["Poincaré Homology Sphere", "3-Manifolds", "∞", "Class", "Root", "Knots"];
  expect(named.map((label) => nameFor(label, ["knots", "knots2"]))).toEqual([
    "poincare_homology",
    "manifolds",
    "packet",
    "class2",
    "root2",
    "knots3",
  ]);
});
