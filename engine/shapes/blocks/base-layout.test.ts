import { expect, test } from "vitest";
import { buildDesign } from "../../manifold/blocks/design.ts";
import { construct } from "../../manifold/construct.ts";
import { cross } from "../../maths/point.ts";
import { readManifold } from "../../notation/read-name.ts";
import { recogniseBest } from "../../recognition/recognise.ts";
import { layOutBase } from "./base-layout.ts";

test.each([
  ["SFS [T: (2,1)]", "a b A B"],
  ["SFS [RP2/n2: (2,1) (3,1)]", "a a"],
])("the sides round the base of %s spell %s", (name, word) => {
  const { sides } = layOutBase(recogniseBest(construct(readManifold(name))).regions[0]);
  const letters = sides
    .filter((side) => side.state === "paired")
    .map(({ number, ends }) => ({ number, clockwise: cross(...ends)[1] < 0 }));
  const spelled = letters.map(({ number, clockwise }) => {
    const letter = "ab"[[...new Set(letters.map((other) => other.number))].indexOf(number)];
    return clockwise === letters.find((other) => other.number === number).clockwise
      ? letter
      : letter.toUpperCase();
  });
  expect(spelled.join(" ")).toBe(word);
});

test.each([1, 2, 3])("a lone reflector strip of length %i has room, and its annuli are free", (length) => {
  const { region } = buildDesign([{ block: { kind: "reflector", length, twisted: false } }]);
  const { cells, sides } = layOutBase(region);
  expect(cells[0].room).toBeGreaterThan(0.2);
  expect(sides.map((side) => side.state)).toEqual(new Array(length).fill("open"));
});
