import { expect, test } from "vitest";
import { readSplits } from "./splits.ts";

test("stored splits are read, and entries that are not percentages are left out", () => {
  const stored = '{"a": 40.5, "b": "40", "c": -1, "d": 101, "e": null, "f": 1e999, "g": 100}';
  expect([...readSplits(stored)]).toEqual([
    ["a", 40.5],
    ["g", 100],
  ]);
});

test.each([null, "", "null", "7", '"text"', '{"a": 4'])("storage that holds %j gives no splits", (stored) => {
  expect(readSplits(stored).size).toBe(0);
});
