import { expect, test } from "vitest";
import { construct } from "../../../engine/manifold/construct.ts";
import { readManifold } from "../../../engine/notation/read-name.ts";
import { ProgressTracker } from "../../../engine/progress/progress-tracker.ts";
import { findStructure, previewDesign } from "../../../workers/jobs/structure.ts";
import { layOutOrbifold } from "./orbifold-layout.ts";

const regionOf = async (name) =>
  (await findStructure(construct(readManifold(name)), null, new ProgressTracker())).pieces[0];

test.each([
  ["SFS [T: (2,1)]", "a b A B"],
  ["SFS [RP2/n2: (2,1) (3,1)]", "a a"],
])("the sides round the base of %s spell %s", async (name, word) => {
  const { sides } = layOutOrbifold(await regionOf(name));
  const letters = sides
    .filter((side) => side.state === "paired")
    .map(({ number, ends: [[x, y], [toX, toY]] }) => ({ number, clockwise: x * toY - y * toX > 0 }));
  const spelled = letters.map(({ number, clockwise }) => {
    const letter = "ab"[[...new Set(letters.map((other) => other.number))].indexOf(number)];
    return clockwise === letters.find((other) => other.number === number).clockwise
      ? letter
      : letter.toUpperCase();
  });
  expect(spelled.join(" ")).toBe(word);
});

test.each([1, 2, 3])("a lone reflector strip of length %i has room, and its annuli are free", (length) => {
  const { region } = previewDesign([{ block: { kind: "reflector", length, twisted: false } }]);
  const { blocks, sides } = layOutOrbifold(region);
  expect(blocks[0].room).toBeGreaterThan(20);
  expect(sides.map((side) => side.state)).toEqual(new Array(length).fill("open"));
});
