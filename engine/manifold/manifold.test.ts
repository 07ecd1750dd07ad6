import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { spellGroup } from "../notation/abelian-group.ts";
import { firstHomology } from "../algebra/first-homology.ts";
import { asRegina, asTex } from "../notation/typeset.ts";
import { isValid } from "../topology/manifold-conditions.ts";
import { randoms } from "../testing/arbitraries.ts";
import { randomGraph, randomMatrix, randomSpace } from "../testing/manifolds.ts";
import { alternatives } from "./alternatives.ts";
import { addCrosscap, addHandle, baseClass, SPHERE } from "./base-orbifold.ts";
import { construct } from "./construct.ts";
import { homologyOf } from "./homology.ts";
import { isHyperbolic } from "./manifold.ts";
import { inverted, times } from "./matrix.ts";
import { nameOf, structureOf, typesetName } from "../notation/manifold-name.ts";
import { readManifold } from "../notation/read-name.ts";
import { complementAllFibres, fibre, insertFibre, reduce, reflect } from "./seifert-space.ts";
import { compareManifolds, standardForm } from "./standard-form.ts";
import { namingSteps } from "../recognition/naming-steps.ts";

const standardName = (manifold) => nameOf(standardForm(manifold));
const homology = (manifold) => spellGroup(homologyOf(manifold));

const manifolds = fc.oneof(
  randoms.map((random) => randomSpace(random, random.below(3))),
  randoms.map(randomGraph),
  randoms.map((random) => ({ kind: "torus-bundle" as const, monodromy: randomMatrix(random) })),
);

describe("names", () => {
  test.each([
    ["L(7,5)", "L(7,2)", "Z_7"],
    ["L(0,1)", "S2 x S1", "Z"],
    ["SFS [S2: (2,1) (3,-1)]", "S3", "0"],
    ["SFS [RP2/n2: (3,1)]", "L(12,5)", "Z_12"],
    ["SFS [RP2/n2: (3,4)]", "S3/Q16 x Z3", "Z_2 + Z_6"],
    ["SFS [S2: (2,-1) (3,1) (5,1)]", "S3/P120", "0"],
    ["SFS [S2: (2,1) (3,1) (3,-1)]", "S3/P'72", "Z_9"],
    ["SFS [S2: (2,1) (2,1) (11,-3)]", "S3/D352", "Z_32"],
    ["SFS [S2: (2,1) (3,-1) (7,-1)]", "SFS [S2: (2,1) (3,1) (7,-6)]", "0"],
    ["SFS [S2: (2,1) (4,1) (4,-3)]", "T x I / [ 0,1 | -1,0 ]", "Z + Z_2"],
    ["SFS [RP2: (3,1) (5,1) (1,1)]", "SFS [RP2: (3,1) (5,4)]", "Z"],
    ["SFS [RP2: (1,1)]", "S2 x~ S1", "Z"],
    ["SFS [D_: (2,1)]", "RP2 x S1", "Z + Z_2"],
    ["SFS [RP2/n2]", "RP3 # RP3", "2 Z_2"],
    ["T x I / [ 1,0 | 3,1 ]", "SFS [T: (1,3)]", "2 Z + Z_3"],
    ["T x I / [ 3,-1 | 1,0 ]", "T x I / [ 2,1 | 1,1 ]", "Z"],
    ["M/n2 x~ S1", "SFS [D: (2,1) (2,1)]", "Z + Z_2"],
    ["SFS [D: (5,2)]", "B2 x S1", "Z"],
    ["Genus 3 handlebody", "Genus 3 handlebody", "3 Z"],
    ["m004", "Figure eight knot complement", "Z"],
    [" s³/q₈ × Z3", "S3/Q8 x Z3", "Z_2 + Z_6"],
    ["sfs[S2:(2,1),(3,1),(7,−6)]", "SFS [S2: (2,1) (3,1) (7,-6)]", "0"],
    ["L(100000000000000000000001,2)", "L(100000000000000000000001,2)", "Z_100000000000000000000001"],
  ])("%s is %s, with homology %s", (given, name, group) => {
    const manifold = readManifold(given);
    expect([standardName(manifold), homology(manifold)]).toEqual([name, group]);
  });

  test.each([
    ["L(6,4)", "position 2: the numbers 6 and 4 are not coprime"],
    ["SFS [S2: (2,1) (4,2)]", "position 16: the numbers of the fibre (4,2) are not coprime"],
    ["SFS [S2: (0,1)]", "position 10: the first number of the fibre (0,1) must not be zero"],
    ["SFS [S2: (2,1)", 'position 15: expected "]", but the name ends'],
    ["SFS [RP2/n4: (2,1)]", "position 6: the class n4 needs a base of genus at least 3"],
    ["T x I / [ 2,0 | 0,1 ]", "position 9: the matrix has determinant 2"],
    ["SFS [S2: (2,1)] / [ 0,1 | 1,0 ]", "position 1: this piece must have two boundary tori"],
    ["S3/P120 x Z5", "position 4: no 3-manifold has a group of this name"],
    ["S3/Q0", "position 4: no 3-manifold"],
    ["Genus 99999999 handlebody", "position 7: this must be from 0 to 1,000"],
    ["L(5,2) x", "position 8: expected the end of the name"],
    ["", "position 1: expected a name"],
  ])("%j is refused at %s", (name, message) => {
    expect(() => readManifold(name)).toThrow(message);
  });

  test("a presentation is read back from its structure", () => {
    fc.assert(
      fc.property(manifolds, (manifold) => {
        expect(readManifold(structureOf(manifold))).toEqual(manifold);
      }),
    );
  });

  test.each([
    ["S3/P'72 x Z5", String.raw`S^{3}/P'_{72} \times \mathbb{Z}_{5}`],
    ["RP3 # RP3", String.raw`\mathbb{R}P^{3} \mathbin{\#} \mathbb{R}P^{3}`],
    ["KB x S1", String.raw`\text{KB }\times S^{1}`],
    ["Genus 2 handlebody", String.raw`\text{Genus }2\text{ handlebody}`],
    [
      "Or, g=2 + 2 punctures/o2 x~ S1",
      String.raw`\text{Or}, g=2 + 2\text{ punctures}/o_{2} \mathbin{\tilde{\times}} S^{1}`,
    ],
    ["SFS [D_: (2,1)]", String.raw`\text{SFS }[\bar{D}: (2,1)]`],
    [
      "T x I / [ 2,1 | 1,1 ]",
      String.raw`T \times I / \left[\begin{smallmatrix} 2 & 1 \\ 1 & 1 \end{smallmatrix}\right]`,
    ],
  ])("%s in TeX", (name, tex) => expect(asTex(typesetName(readManifold(name)))).toBe(tex));

  test("the working ends in the name", () => {
    fc.assert(
      fc.property(
        manifolds,
        (manifold) => asRegina(namingSteps(manifold).at(-1).result) === standardName(manifold),
      ),
    );
  });
});

describe("Seifert fibred spaces", () => {
  test("handles and crosscaps lead to Orlik's classes", () => {
    const crosscaps = (...reversing) =>
      baseClass(reversing.reduce((base, flag) => addCrosscap(base, flag), SPHERE));
    expect([
      crosscaps(false),
      crosscaps(true),
      crosscaps(true, true, false),
      crosscaps(false, false, true),
    ]).toEqual(["n1", "n2", "n3", "n4"]);
    expect(baseClass(addHandle(SPHERE, true))).toBe("o2");
  });

  test("inserting, reflecting and complementing fibres", () => {
    const space = insertFibre(readManifold("SFS [T: (3,1)]"), fibre(-5, 3));
    expect([space, reflect(space), complementAllFibres(space), reduce(space)].map(structureOf)).toEqual([
      "SFS [T: (3,1) (5,-3)]",
      "SFS [T: (3,2) (5,-2)]",
      "SFS [T: (3,2) (5,-2)]",
      "SFS [T: (3,1) (5,-3)]",
    ]);
    expect(() => insertFibre(space, fibre(4, 2))).toThrow("not coprime");
  });

  test("a mirror image has the same name", () => {
    fc.assert(
      fc.property(
        randoms.map((random) => randomSpace(random, random.below(2))),
        (space) => standardName(reflect(space)) === standardName(space),
      ),
    );
  });

  test("a space whose mirror image has the same obstruction still has the same name", () => {
    const names = ["SFS [S2: (3,2) (5,3) (7,4) (11,-16)]", "SFS [S2: (3,1) (5,2) (7,3) (11,-17)]"];
    expect(names.map((name) => standardName(readManifold(name)))).toEqual([names[1], names[1]]);
  });

  // A closed flat manifold is determined by its orientability and its homology.
  test.each([
    ["Z + 2 Z_2", "KB/n2 x~ S1", "SFS [S2: (2,1) (2,1) (2,1) (2,-3)]", "T x I / [ -1,0 | 0,-1 ]"],
    ["Z + Z_3", "SFS [S2: (3,1) (3,1) (3,-2)]", "T x I / [ 0,-1 | 1,-1 ]"],
    ["Z + Z_2", "SFS [S2: (2,1) (4,1) (4,-3)]", "T x I / [ 0,-1 | 1,0 ]"],
    ["Z", "SFS [S2: (2,1) (3,1) (6,-5)]", "T x I / [ 0,-1 | 1,1 ]"],
    ["2 Z + Z_2", "KB x S1", "T/o2 x~ S1", "A= x S1", "T x I / [ 1,0 | 0,-1 ]"],
    ["2 Z", "M_ x S1", "SFS [KB: (1,1)]", "SFS [T/o2: (1,1)]", "T x I / [ 0,1 | 1,0 ]"],
    ["Z + 2 Z_2", "SFS [D_: (2,1) (2,1)]", "A=/o2 x~ S1", "KB/n3 x~ S1"],
    ["Z + Z_4", "SFS [RP2: (2,1) (2,1)]", "M_/n2 x~ S1", "SFS [KB/n3: (1,1)]"],
  ])("the flat manifold with homology %s that is %s has one name", (group, ...names) => {
    const fibrations = names.map(readManifold);
    expect(new Set(fibrations.map(homology))).toEqual(new Set([group]));
    expect(new Set(fibrations.map(standardName)).size).toBe(1);
  });

  test("filling an alternative along the converted curve gives the same closed manifold", () => {
    const filled = (space, { alpha, beta }) => {
      const added = insertFibre(space, { alpha, beta });
      return { ...added, base: { ...added.base, punctures: 0 } };
    };
    fc.assert(
      fc.property(randoms, (random) => {
        const space = randomSpace(random, 1);
        for (const { space: other, conversions } of alternatives(space)) {
          const [a, b, c, d] = inverted(conversions[0]);
          const converted = { alpha: 37n * b + 11n * d, beta: 37n * a + 11n * c };
          expect(standardName(filled(other, converted))).toBe(standardName(filled(space, fibre(11, 37))));
        }
      }),
    );
  });
});

test("a torus bundle's name survives conjugating and inverting its monodromy", () => {
  fc.assert(
    fc.property(randoms, (random) => {
      const [monodromy, change] = [randomMatrix(random), randomMatrix(random)];
      const other = times(inverted(change), times(inverted(monodromy), change));
      return (
        standardName({ kind: "torus-bundle", monodromy }) ===
        standardName({ kind: "torus-bundle", monodromy: other })
      );
    }),
  );
});

test("a construction is valid, and has the homology of the presentation and of the standard form", () => {
  fc.assert(
    fc.property(manifolds, (manifold) => {
      const triangulation = construct(manifold);
      const group = spellGroup(firstHomology(triangulation));
      expect([isValid(triangulation), homology(manifold), homology(standardForm(manifold))]).toEqual([
        true,
        group,
        group,
      ]);
    }),
  );
});

test.each(["L(1000000007,1)", "SFS [T: (1,99999999999)]", "T x I / [ 1,99999999999 | 0,1 ]"])(
  "%s is too large to construct",
  (name) => {
    expect(() => construct(readManifold(name))).toThrow("limit of 20,000 tetrahedra");
  },
);

test("manifolds sort from lens spaces to hyperbolic ones", () => {
  const names = [
    "S3",
    "L(5,1)",
    "L(5,2)",
    "L(11,2)",
    "S3/Q8",
    "SFS [T: (1,1)]",
    "T x I / [ 2,1 | 1,1 ]",
    "SnapPea m003",
  ];
  const sorted = names.toReversed().map(readManifold).sort(compareManifolds);
  expect(sorted.map(nameOf)).toEqual(names);
  expect(sorted.filter(isHyperbolic).map(nameOf)).toEqual(["SnapPea m003"]);
});
