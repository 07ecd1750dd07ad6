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

const written = (...passages) =>
  passages.reduce((transcript, [kind, text]) => extended(transcript, { kind, text }), EMPTY_TRANSCRIPT);

test("output runs on within a stream, and is divided only between lines", () => {
  const { blocks, isCut } = written(["output", "a\n".repeat(150) + "b"], ["output", "c\n"], ["error", "d"]);
  expect(blocks).toEqual([
    { kind: "output", text: "a\n".repeat(100), number: 0, lines: 100 },
    { kind: "output", text: `${"a\n".repeat(50)}bc\n`, number: 1, lines: 51 },
    { kind: "error", text: "d", number: 2, lines: 1 },
  ]);
  expect(isCut).toBe(false);
});

test.each([
  ["many lines", "a\n".repeat(150_000), 2 * 100_000],
  ["one long line", "a".repeat(MAX_OUTPUT_CHARACTERS + 1), MAX_OUTPUT_CHARACTERS],
])("of %s only the end is kept", (_, text, length) => {
  const { blocks, isCut } = written(["error", "first"], ["output", text]);
  expect([isCut, blocks.map((block) => block.text).join("").length]).toEqual([true, length]);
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
