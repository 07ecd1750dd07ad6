import { expect, test } from "vitest";
import { spellGroup } from "../notation/abelian-group.ts";
import { volume } from "../testing/geometry.ts";
import { homology } from "../topology/homology.ts";
import { classify } from "./classify.ts";
import { intersection } from "./lamination.ts";
import { mappingTorus } from "./mapping-torus.ts";
import { flipperSurface, namedSurface } from "./standard-surfaces.ts";

test.each([2, 3, 4, 6])(
  "in genus %i, flipper's letters are a chain and two curves that each meet one of it",
  (genus) => {
    const { surface, laminations } = flipperSurface(genus, 1);
    const curves = [...laminations.values()];
    const earlierNeighbour = (at) => (at < 2 * genus ? at - 1 : at === 2 * genus ? at - 2 : at - 5);
    expect(new Set(curves.map(String)).size).toBe(2 * genus + 2);
    curves.forEach((curve, at) => {
      for (let other = 0; other < at; other++)
        expect(intersection(surface, curve, curves[other])).toBe(other === earlierNeighbour(at) ? 1n : 0n);
    });
  },
);

// The dilatations are flipper's, and the volumes and groups are those of Regina's census.
test.each([
  ["m038", "flipper:S_2_1", "abcdeF", 1.72208380574, 3.1772932786, "Z"],
  ["m098", "flipper:S_3_1", "abcdcegh", 1.50613567955, 3.5089171871, "Z + Z_5"],
  ["m016", "flipper:S_5_1", "abcdefghil", 1.17628081826, 2.8281220883, "Z"],
  ["m130", "flipper:S_1_2", "aaabcx", 2.29663026289, 3.6638623767, "Z + Z_8"],
])("%s has the fibre %s and the monodromy %s", (_, name, word, dilatation, expected, group) => {
  const monodromy = namedSurface(name).mappingClass(word);
  const torus = mappingTorus(monodromy);
  expect(classify(monodromy).dilatation).toBeCloseTo(dilatation, 10);
  expect(volume(torus)).toBeCloseTo(expected, 8);
  expect(spellGroup(homology(torus, 1))).toBe(group);
});

test.each(["flipper:S_0_4", "flipper:S_1_3", "flipper:S_2_2", "flipper:SB_4"])("%s is refused", (name) => {
  expect(() => namedSurface(name)).toThrow("give the curves in a surface file");
});
