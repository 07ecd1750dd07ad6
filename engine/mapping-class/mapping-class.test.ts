import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { spellGroup } from "../notation/abelian-group.ts";
import { homology } from "../topology/homology.ts";
import { Random } from "../maths/random.ts";
import { isoSig } from "../triangulation/signatures/signature.ts";
import { facesOf } from "../triangulation/skeleton/skeleton.ts";
import { classify } from "./classify.ts";
import { EquippedSurface } from "./equipped.ts";
import { intersection } from "./lamination.ts";
import { act, dehnTwist, equals, halfTwist, inverse, orderOf, power, product } from "./mapping-class.ts";
import { mappingTorus } from "./mapping-torus.ts";
import { boundaryOf } from "./multiarc.ts";
import { standardSurface } from "./standard-surfaces.ts";
import { readSurfaceFile, writeSurfaceFile } from "./surface-file.ts";
import { genusOf, isomorphism, puncturesOf, surfaceFromTriangles } from "./surface.ts";
import { edgeArc } from "./weights.ts";

const RUNS = { seed: 1, numRuns: 25 };
const torus = standardSurface(1, 1);
const genusTwo = standardSurface(2, 1);
const typeOf = (equipped, word) => classify(equipped.mappingClass(word));
const moved = (equipped, seed, names) => {
  const mover = equipped.mappingClass(equipped.randomWord(12, { seed }));
  return names.map((name) => act(mover, typeof name === "string" ? equipped.lamination(name) : name));
};

describe("relations, wherever a random class has moved the curves", () => {
  test.each([
    [1, 1],
    [1, 3],
    [2, 1],
    [3, 2],
  ])("twists along a chain braid or commute on S_%i_%i", (genus, punctures) => {
    const equipped = standardSurface(genus, punctures);
    const { surface } = equipped;
    expect([genusOf(surface), puncturesOf(surface).length]).toEqual([genus, punctures]);
    const chain = "abcdefg".slice(0, genus === 1 ? 2 : 2 * genus + 1).split("");
    fc.assert(
      fc.property(fc.nat(), fc.subarray(chain, { minLength: 2, maxLength: 2 }), (seed, names) => {
        const curves = moved(equipped, seed, names);
        const [x, y] = curves.map((curve) => dehnTwist(surface, curve));
        const adjacent = chain.indexOf(names[1]) === chain.indexOf(names[0]) + 1;
        expect(intersection(surface, ...curves)).toBe(adjacent ? 1n : 0n);
        expect(equals(product(surface, [x, y, x]), product(surface, [y, x, y]))).toBe(adjacent);
        expect(equals(product(surface, [x, y]), product(surface, [y, x]))).toBe(!adjacent);
      }),
      RUNS,
    );
  });

  test.each([
    [0, 4],
    [0, 6],
    [1, 3],
  ])("half twists braid, and square to the twist round the arc, on S_%i_%i", (genus, punctures) => {
    const equipped = standardSurface(genus, punctures);
    const { surface } = equipped;
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const arcs = moved(equipped, seed, ["s_0", "s_1"]);
        const [x, y] = arcs.map((arc) => halfTwist(surface, arc));
        expect(equals(product(surface, [x, y, x]), product(surface, [y, x, y]))).toBe(true);
        expect(equals(power(x, 2n), dehnTwist(surface, boundaryOf(surface, arcs[0])))).toBe(true);
        expect(equals(power(x, -7n), halfTwist(surface, arcs[0], -7n))).toBe(true);
      }),
      RUNS,
    );
  });

  test("the lantern relation holds round three pairs of punctures", () => {
    const equipped = standardSurface(0, 8);
    const { surface } = equipped;
    const round = (...edges) =>
      boundaryOf(
        surface,
        edgeArc(surface, 0).map((_, edge) => (edges.includes(edge) ? -1n : 0n)),
      );
    const [holes, outer] = [[round(0), round(2), round(4)], round(0, 1, 2, 3, 4)];
    const [x, y] = [round(0, 1, 2), round(2, 3, 4)];
    // The third curve is the first, once the last two pairs have changed places.
    const z = act(equipped.mappingClass("S_3.S_2.S_4.S_3"), x);
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const twists = (curves) =>
          product(
            surface,
            moved(equipped, seed, curves).map((curve) => dehnTwist(surface, curve)),
          );
        expect(
          [
            equals(twists([x, y, z]), twists([...holes, outer])),
            equals(twists([x, z, y]), twists([...holes, outer])),
          ].filter(Boolean),
        ).toHaveLength(1);
      }),
      RUNS,
    );
  });

  test("a conjugate of a twist is the twist about the image", () => {
    fc.assert(
      fc.property(fc.nat(), fc.constantFrom(..."abcdef".split("")), (seed, name) => {
        const mover = genusTwo.mappingClass(genusTwo.randomWord(12, { seed }));
        const conjugate = product(genusTwo.surface, [mover, genusTwo.mappingClass(name), inverse(mover)]);
        expect(equals(conjugate, dehnTwist(genusTwo.surface, act(mover, genusTwo.lamination(name))))).toBe(
          true,
        );
      }),
      RUNS,
    );
  });
});

describe("types", () => {
  test("on the torus, the trace in SL(2, Z) decides", () => {
    const matrices = { a: [1, 1, 0, 1], A: [1, -1, 0, 1], b: [1, 0, -1, 1], B: [1, 0, 1, 1] };
    const times = ([a, b, c, d], [p, q, r, s]) => [
      a * p + b * r,
      a * q + b * s,
      c * p + d * r,
      c * q + d * s,
    ];
    fc.assert(
      fc.property(fc.array(fc.constantFrom(..."aAbB".split("")), { maxLength: 14 }), (letters) => {
        const [a, b, c, d] = letters.map((letter) => matrices[letter]).reduce(times, [1, 0, 0, 1]);
        const trace = a + d;
        const found = typeOf(torus, letters.join(""));
        if (Math.abs(trace) > 2) expect(found.minimalPolynomial).toEqual([1n, BigInt(-Math.abs(trace)), 1n]);
        else if (Math.abs(trace) === 2 && (b || c)) expect(found.type).toBe("reducible");
        else expect(found).toEqual({ type: "periodic", order: [2, 3, 4, 6, 1][trace + 2] });
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  test("chains have the orders that the chain relation gives", () => {
    expect(orderOf(genusTwo.mappingClass("abcd"))).toBe(10);
    expect(orderOf(standardSurface(0, 7).mappingClass("s_0s_1s_2s_3s_4s_5"))).toBe(7);
    expect(orderOf(standardSurface(0, 3).mappingClass("s_0"))).toBe(2);
  });

  test("a torus with seven punctures has a translation of order 7, which is past Wiman's bound", () => {
    // Seven squares stand in a ring. Square i has the edges i across, 7 + i upright and 14 + i diagonal.
    const surface = surfaceFromTriangles(
      [0, 1, 2, 3, 4, 5, 6].flatMap((i) => [
        [i, 7 + ((i + 1) % 7), ~(14 + i)],
        [14 + i, ~i, ~(7 + i)],
      ]),
    );
    const moves = [{ kind: "relabel", images: isomorphism(surface, 0, surface, 2) }];
    expect(classify({ surface, moves })).toEqual({ type: "periodic", order: 7 });
  });

  test.each([
    // The curves a and b fill a one-holed torus, outside which lie both punctures.
    [1, 2, "b.A", "s_0.s_0.c.s_0.a.c"],
    // None of these curves meets a, so the class fixes it.
    [2, 1, "C.d.f.d.E", "B.a.e.D.a.f.e"],
  ])("on S_%i_%i, %s stays reducible where a conjugate crosses every edge", (genus, punctures, word, by) => {
    expect(typeOf(standardSurface(genus, punctures), `(${by}).${word}.(${by})^-1`).type).toBe("reducible");
  });

  test.each([
    [0, 5, "S_0.S_4.b.S_3", "s_3.A.A.d.s_2.s_0.d.a"],
    [2, 1, "E.d.F.C.b.e.A", "D.C.b.a.D.F"],
  ])("on S_%i_%i, a conjugate of %s has its type and dilatation", (genus, punctures, word, by) => {
    const equipped = standardSurface(genus, punctures);
    expect(typeOf(equipped, `(${by}).${word}.(${by})^-1`)).toEqual(typeOf(equipped, word));
  });

  test("the least dilatations  of 4- and 5-braids are found (Ko, Los and Song; Ham and Song)", () => {
    expect(typeOf(standardSurface(0, 5), "s_0.s_1.S_2").minimalPolynomial).toEqual([1n, -2n, 0n, -2n, 1n]);
    const found = typeOf(standardSurface(0, 6), "s_0.s_1.s_2.s_3.s_0.s_1");
    expect(found.minimalPolynomial).toEqual([1n, -1n, -1n, -1n, 1n]);
    expect(found.dilatation).toBeCloseTo(1.722083805739, 11);
  });

  test("a class with pseudo-Anosov pieces is reducible, even when it exchanges them", () => {
    expect(typeOf(genusTwo, "aB").type).toBe("reducible");
    expect(typeOf(genusTwo, "aBd^3E").type).toBe("reducible");
    const exchange = "s_2s_1s_0.s_3s_2s_1.s_4s_3s_2";
    expect(typeOf(standardSurface(0, 7), `s_0.S_1.${exchange}`).type).toBe("reducible");
  });

  test.each([
    [0, 6],
    [1, 3],
    [2, 2],
  ])("a square has the same type, and the squared dilatation, on S_%i_%i", (genus, punctures) => {
    const equipped = standardSurface(genus, punctures);
    for (let seed = 0; seed < 15; seed++) {
      const word = equipped.randomWord(4 + new Random(seed).below(20), { seed });
      const [once, twice] = [typeOf(equipped, word), typeOf(equipped, `${word}.${word}`)];
      expect(twice.type).toBe(once.type);
      expect((twice.dilatation ?? 1) / (once.dilatation ?? 1) ** 2).toBeCloseTo(1, 10);
    }
  });
});

describe("mapping tori", () => {
  test("a.B gives the figure-eight knot complement", () => {
    expect(isoSig(mappingTorus(torus.mappingClass("aB")))).toBe("cPcbbbiht");
  });

  test.each([
    [1, 1, "", "3 Z", 1],
    [1, 1, "a^5", "2 Z + Z_5", 1],
    [1, 1, "ababab", "Z + 2 Z_2", 1],
    [0, 3, "s_0", "2 Z", 2],
    [0, 5, "", "5 Z", 5],
  ])("on S_%i_%i, that of '%s' has homology %s", (genus, punctures, word, group, cusps) => {
    const bundle = mappingTorus(standardSurface(genus, punctures).mappingClass(word));
    expect([spellGroup(homology(bundle)), facesOf(bundle, 0).count]).toEqual([group, cusps]);
  });
});

describe("names", () => {
  test("a word is read greedily, with or without dots", () => {
    const [a, b] = ["a", "b"].map((name) => torus.lamination(name));
    const equipped = EquippedSurface.from(torus.surface, [
      { name: "ab", item: b },
      a,
      torus.mappingClass("aB"),
    ]);
    expect(equipped.letters).toEqual(["a", "A", "b", "B", "ab", "AB"]);
    expect(equipped.decompose("aba.b AB").map(({ letter }) => letter)).toEqual(["ab", "a", "b", "AB"]);
    expect(equals(equipped.mappingClass("B"), torus.mappingClass("bA"))).toBe(true);
  });

  test("a file keeps huge weights exactly", () => {
    const curve = act(torus.mappingClass("a^100000000000000000000"), torus.lamination("b"));
    const text = writeSurfaceFile(EquippedSurface.from(torus.surface, [curve]));
    expect(readSurfaceFile(text).lamination("a")).toEqual(curve);
  });

  test("refusals name their cause", () => {
    expect(() => torus.mappingClass("a.b.x")).toThrow('Unknown letter "x" at position 5');
    expect(() => torus.lamination("1,1,1")).toThrow(/triangle with sides \(.*\) is crossed 1, 1 and 1/);
    expect(() => halfTwist(torus.surface, edgeArc(torus.surface, 0))).toThrow("both ends at one puncture");
    expect(() => readSurfaceFile('{"triangles": [[0,1,2],[0,-2,-3]]}')).toThrow("side 0 a second time");
    expect(() => typeOf(torus, "a^99999999999.B")).toThrow("flips");
  });
});
