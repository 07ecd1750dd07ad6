import { expect, test } from "vitest";
import { spellFactors } from "../../notation/group-name.ts";
import { presentation, triangleGroup } from "../../testing/presentations.ts";
import { recogniseGroup } from "./recognise-group.ts";

test.each([
  ["0", presentation(0)],
  ["Free(3)", presentation(3)],
  ["FreeProduct( Z, Z_2, Z_3 )", presentation(3, "aaa", "cc")],
  ["Z + Z_2", presentation(2, "aa", "abaB")],
  ["Z_11", presentation(5, "abC", "bcD", "cdE", "deA", "eaB")],
  ["Non-abelian of order 6", presentation(2, "aa", "bbb", "abab")],
  ["Klein bottle group", presentation(2, "abaB")],
  ["Orientable surface group of genus 2", presentation(4, "abcdABCD")],
  ["(2,5) torus knot group", presentation(2, "aaaaaBB")],
])("%s is recognised", (name, group) => {
  expect(spellFactors(recogniseGroup(group))).toBe(name);
});

test("no name is guessed", () => {
  for (const group of [triangleGroup(2, 3, 7), presentation(2, "abab"), presentation(3, "abAB", "acAC")])
    expect(recogniseGroup(group)).toBeNull();
});
