import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { spellGroup } from "../notation/abelian-group.ts";
import { firstHomology } from "../algebra/first-homology.ts";
import { asRegina } from "../notation/typeset.ts";
import { blockName } from "../notation/standard-name.ts";
import { isIdeal, isValid } from "../topology/manifold-conditions.ts";
import { spaceOf } from "../manifold/blocks/region.ts";
import { construct } from "../manifold/construct.ts";
import { homologyOf } from "../manifold/homology.ts";
import { nameOf } from "../notation/manifold-name.ts";
import { readManifold } from "../notation/read-name.ts";
import { isSettled, standardForm } from "../manifold/standard-form.ts";
import { identity } from "../maths/permutation.ts";
import { Random } from "../maths/random.ts";
import { randomlyRelabelled, randoms, triangulations } from "../testing/arbitraries.ts";
import { randomDesign, randomGraph, randomMatrix, randomSpace } from "../testing/manifolds.ts";
import { barycentricSubdivision } from "../triangulation/constructions/barycentric-subdivision.ts";
import { layeredLensSpace, layeredSolidTorus } from "../triangulation/examples/layered.ts";
import { nearbyTriangulations } from "../triangulation/moves/pachner-graph.ts";
import { fromIsoSig } from "../triangulation/signatures/signature-reader.ts";
import { isCompactManifold } from "./compact.ts";
import { identify } from "./identify.ts";
import { findParts } from "./partial.ts";
import { manifoldName, recognise, recogniseBest, typesetStandard } from "./recognise.ts";

const standardName = (triangulation) => asRegina(typesetStandard(triangulation));
const read = (signature) => fromIsoSig(signature, 3);
const homologyOfName = (name) => spellGroup(homologyOf(readManifold(name)));
const tetrahedraOf = ({ regions, parts }) =>
  [...regions.flatMap((region) => region.blocks), ...parts]
    .flatMap((part) => part.tetrahedra)
    .sort((a, b) => a - b);

/** The manifolds, and the triangulations' names where there is one, are those that Regina gives. */
const CENSUS = [
  ["cPcbbbahh", "layered loop", "RP3", "C(2)"],
  ["gLMzQbcdefffhhhhhxq", "layered loop", "S3/Q24", "C~(6)"],
  ["jLAMzMPbcbdefghiihhwqqhhqxk", "layered lens space", "L(181,70)", "L(181,70)"],
  ["cPcbbbaai", "trivial triangulation", "L(3,1)", "L'(3,1)"],
  ["dLQbcccahqx", "trivial triangulation", "RP2 x S1", "N(3,1)"],
  ["cPcbbbiht", "census triangulation", "Figure eight knot complement", "SnapPea m004"],
  ["kLAMLLMkbcbdegiiijjhxjxxjdasqj", "augmented triangular solid torus", "S3/P120 x Z133", "A(3,-13 | 5,-3)"],
  ["kLAMzLPkbcbdefhijjjhhjqqqnqanc", "augmented triangular solid torus", "S3/D336", "J(1 | 4,-17)"],
  ["kLLLwQAkcdgffihiijjhshashsqxqn", "augmented triangular solid torus", "S3/Q76 x Z3", "X(5 | 3,-4)"],
  ["iLLLMQccegfhhhgghqhaqjswr", "layered chain pair", "SFS [S2: (2,1) (5,1) (5,-4)]", "C(4,4)"],
  ["fvPQcceddeerrnskr", "plugged triangular solid torus", "S3/P48", "P'(0)"],
  ["jLLLMPQcdgefhihiihshewkunmi", "plugged triangular solid torus", "SFS [S2: (2,1) (3,1) (9,-8)]", "P(1,3)"],
  ["kLLvMPQkcdffjgihijjhsajqscncml", "layered torus bundle", "T x I / [ 5,4 | 1,1 ]"],
  ["gvLQQcedffefvksidsi", "layered torus bundle", "T x I / [ -1,1 | -1,0 ]"],
  ["lLLLAPPPccdgfehijikkkhshaqpihkagw", "layered torus bundle", "T x I / [ 6,1 | 1,0 ]"],
  ["kLLAMLAkcdeceghhijjqsmnqpfnwhw", "blocked Seifert fibred space", "SFS [S2: (2,1) (2,1) (3,2) (4,3)]"],
  ["lLAwwMPMccbbdfghijjkkhqnxjqmlarmk", "blocked Seifert fibred space", "SFS [RP2: (3,1) (11,7)]"],
  ["lLALPMzMccbcfffghijkkwwhrragqhxqw", "blocked Seifert fibred space", "SFS [D_: (2,1) (18,7)]"],
  ["lLALPLPMcbccfffiiijkkrrbwwawgqaqw", "blocked Seifert fibred space", "SFS [A=/o2: (4,1)]"],
  [
    "kLALALMkcbbeffihijjqhknmxemrpw",
    "blocked Seifert pair",
    "SFS [D: (2,1) (2,1)] U/m SFS [D: (2,1) (7,3)], m = [ 1,1 | 0,1 ]",
  ],
  [
    "lLALAwMPcbccfefgijjkkrrhuhwawihrw",
    "blocked Seifert pair",
    "SFS [D: (2,1) (3,1)] U/m SFS [M: (2,1)], m = [ -1,2 | 0,1 ]",
  ],
  [
    "jLALMLQbcceffhiiiemkbtilubc",
    "blocked Seifert triple",
    "SFS [D: (2,1) (2,1)] U/m SFS [A: (2,1)] U/n SFS [D: (2,1) (2,1)], m = [ 0,1 | 1,0 ], n = [ 0,1 | 1,0 ]",
  ],
  ["kLLzLPQkacehgjihjijnkxaxtpknkw", "blocked Seifert loop", "SFS [A: (3,1)] / [ 0,1 | 1,0 ]"],
  ["lLLLLzQQccddfjkihjikkpkrkaopoadek", "blocked Seifert loop", "SFS [A: (2,1)] / [ 0,-1 | 1,3 ]"],
  ["kLLLLPQkbcgfhijijijtsmgskqsmkm", "plugged torus bundle", "SFS [A: (2,1)] / [ 0,1 | 1,-3 ]"],
];

const WEEKS = "jLvAMPQadfgghhiiijaqgjqxims";

describe.each(CENSUS)("%s, a %s", (signature, family, name, standard) => {
  test(`is ${name} under any labelling`, () => {
    const random = new Random(1);
    for (let round = 0; round < 8; round++) {
      const triangulation = randomlyRelabelled(random, read(signature));
      const found = recogniseBest(triangulation);
      expect([found.family, manifoldName(triangulation)]).toEqual([family, name]);
      expect(tetrahedraOf(found)).toEqual(identity(triangulation.size));
      expect(standardName(triangulation)).toBe(standard ?? standardName(read(signature)));
    }
  });

  test("has that name on every recognised triangulation near it", () => {
    let budget = 60;
    for (const { triangulation } of nearbyTriangulations(read(signature), { height: 2 })) {
      const found = recognise(triangulation);
      if (found && isSettled(found.manifold)) expect(manifoldName(triangulation)).toBe(name);
      if (--budget === 0) break;
    }
    expect(homologyOfName(name)).toBe(spellGroup(firstHomology(read(signature))));
  });
});

test("layered families stay exact past 2⁵³", () => {
  const [p, q] = [354224848179261915075n, 135301852344706746049n];
  expect(manifoldName(layeredLensSpace(p, q))).toBe(`L(${p},${q})`);
  expect(standardName(layeredSolidTorus(q, p))).toBe(`LST(${q},${p},${p + q})`);
});

test("a layered lens space is snapped exactly when it has an edge of degree one", () => {
  const closures = ["bkaagb", "bkaagj", "bkaajj", "bkaajn"].map((signature) => recognise(read(signature)));
  const snapped = closures.filter((found) => found.closure === "snapped");
  expect(snapped.map((found) => nameOf(found.manifold))).toEqual(["S3"]);
});

test("a construction is recognised as what it was made from, under any labelling", () => {
  fc.assert(
    fc.property(randoms, (random) => {
      const bundle = () => ({ kind: "torus-bundle", monodromy: randomMatrix(random) });
      const manifold = [() => randomSpace(random, random.below(3)), () => randomGraph(random), bundle][
        random.below(3)
      ]();
      fc.pre(isSettled(manifold));
      expect(manifoldName(randomlyRelabelled(random, construct(manifold)))).toBe(
        nameOf(standardForm(manifold)),
      );
    }),
  );
});

test("blocks that are joined at random have the homology of their space, and are found again", () => {
  fc.assert(
    fc.property(randoms, (random) => {
      const { triangulation, region } = randomDesign(random);
      const space = spaceOf(region, "rings");
      expect(space !== null).toBe(isCompactManifold(triangulation));
      if (!space) return;
      expect(spellGroup(homologyOf(space))).toBe(spellGroup(firstHomology(triangulation)));
      expect(manifoldName(randomlyRelabelled(random, triangulation))).toBe(nameOf(standardForm(space)));
    }),
    { numRuns: 400 },
  );
});

test("among random gluings only manifolds are named, each with its own homology", () => {
  fc.assert(
    fc.property(triangulations([3], 3), (triangulation) => {
      expect(isCompactManifold(triangulation)).toBe(isValid(triangulation) && !isIdeal(triangulation));
      const name = manifoldName(triangulation);
      if (name)
        expect([isValid(triangulation), homologyOfName(name)]).toEqual([
          true,
          spellGroup(firstHomology(triangulation)),
        ]);
    }),
    { numRuns: 1500 },
  );
});

test("the parts of an unrecognised triangulation are reported", () => {
  expect(recognise(read(WEEKS))).toBeNull();
  const { regions, parts } = findParts(read(WEEKS));
  expect(
    [...regions.flatMap((region) => region.blocks.map(blockName)), ...parts.map((part) => part.name)].join(),
  ).toContain("LST(");
  const tetrahedra = tetrahedraOf({ regions, parts });
  expect(new Set(tetrahedra).size).toBe(tetrahedra.length);
});

describe("identify", () => {
  test.each([
    ["gLLAQbdedfffdwqsujs", "S3/P120 x Z7"],
    ["jLLzLQQaceighgihijkxuhuppkr", "SFS [S2: (2,1) (4,1) (11,-8)]"],
  ])("names %s, which is in no family, and gives evidence", (signature, name) => {
    const found = identify(read(signature));
    expect([found.name, manifoldName(found.triangulation)]).toEqual([name, name]);
  });

  test("names a subdivided lens space", () => {
    expect(identify(barycentricSubdivision(layeredLensSpace(8, 3))).name).toBe("L(8,3)");
  });

  test("does not guess at the Weeks manifold", () => {
    expect(identify(read(WEEKS), undefined, "quick")).toBeNull();
  });
});
