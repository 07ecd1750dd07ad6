import fc from "fast-check";
import { expect, test } from "vitest";
import { identity } from "../../maths/permutation.ts";
import { randoms } from "../../testing/arbitraries.ts";
import { presentation } from "../../testing/presentations.ts";
import { abelianisation } from "./presentation.ts";
import { simplifyPresentation } from "./simplify-presentation.ts";
import { spelledOut } from "./word.ts";

const S3 = ["012", "021", "102", "120", "201", "210"].map((images) => images.split("").map(Number));

function evaluate(word, images) {
  const step = (point, letter) =>
    letter & 1 ? images[letter >> 1].indexOf(point) : images[letter >> 1][point];
  return identity(3).map((point) => spelledOut(word).reduce(step, point));
}

function mapsToS3({ generators, relations }) {
  let maps = [[]];
  for (let at = 0; at < generators; at++) maps = maps.flatMap((map) => S3.map((image) => [...map, image]));
  return maps.filter((map) => relations.every((word) => evaluate(word, map).join("") === "012"));
}

test("the definitions match the homomorphisms to S₃ before simplifying with those after", () => {
  fc.assert(
    fc.property(randoms, (random) => {
      const randomWord = () =>
        Array.from({ length: random.below(12) }, () => "aabcABC"[random.below(7)]).join("");
      const before = presentation(3, ...Array.from({ length: random.below(4) }, randomWord));
      const after = simplifyPresentation(before);
      const carried = mapsToS3(before).map((map) => after.definitions.map((word) => evaluate(word, map)));
      expect(carried.map(String).sort()).toEqual(mapsToS3(after).map(String).sort());
      expect(abelianisation(after)).toEqual(abelianisation(before));
    }),
    { numRuns: 300 },
  );
});

test("a primitive relation goes, though no generator appears in it once", () => {
  expect(simplifyPresentation(presentation(2, "aabaabab"))).toMatchObject({ generators: 1, relations: [] });
});

test("huge powers are reduced by Euclid's algorithm", () => {
  const relations = [[[0, 6n * 10n ** 30n]], [[0, 6n * 7n ** 30n]]];
  expect(simplifyPresentation({ generators: 1, relations }).relations).toEqual([[[0, 6]]]);
});
