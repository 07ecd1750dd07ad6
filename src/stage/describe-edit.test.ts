import { expect, test } from "vitest";
import { describeEdit } from "./describe-edit.ts";

test("a 2-3 move on tetrahedra 0 and 3 of five", () => {
  expect(describeEdit(Int32Array.of(-1, 0, 1, -1, 2), 6)).toEqual({
    added: [3, 4, 5],
    lines: ["New: 3–5", "Removed: 0, 3", "Renumbered: 1–2 → 0–1, 4 → 2"],
  });
});
