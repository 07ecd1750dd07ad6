/** The volumes are the published ones: Thurston's notes, the Hodgson–Weeks census, and Mednykh and Rasskazov's formula. */
import { describe, expect, test } from "vitest";
import { spellGroup } from "../notation/abelian-group.ts";
import { readLinkCode } from "../formats/link/codes.ts";
import { readCode } from "../formats/list/codes.ts";
import { Random } from "../maths/random.ts";
import { namesOf, operations } from "../operations/operations.ts";
import { randomlyRelabelled } from "../testing/arbitraries.ts";
import { complement } from "../link/complement.ts";
import { cuspShapes, readVolume, volume } from "../testing/geometry.ts";
import { runWith } from "../testing/operations.ts";
import { withCurves } from "./cusp-shapes.ts";
import { filledHomology } from "./filled-homology.ts";
import { withFillings } from "./peripheral.ts";
import { randomise } from "./retriangulate.ts";
import { roundedShapes, solve } from "./solve.ts";

const read = (code) => readCode(code, 3);
const figureEight = (filling) => read(`cPcbbbiht_BaCB(${filling})`);

/** Of the figure-eight cone manifold: the integral of arcosh(1 + cos t − cos 2t), from the cone angle to 2π/3. */
function coneVolume(order) {
  // The substitution t = 2π/3 − u² takes away the square root at the end, for Simpson's rule.
  const [steps, end] = [2000, Math.sqrt((2 * Math.PI) / 3 - (2 * Math.PI) / order)];
  let sum = 0;
  for (let step = 1; step <= steps; step++) {
    const u = (end * step) / steps;
    const t = (2 * Math.PI) / 3 - u * u;
    sum += (step === steps ? 1 : 2 + 2 * (step % 2)) * 2 * u * Math.acosh(1 + Math.cos(t) - Math.cos(2 * t));
  }
  return (sum * end) / steps / 3;
}

describe("a filling's volume", () => {
  test("a knot filled along its meridian is the 3-sphere, and has none on any triangulation", () => {
    const fiveTwo = complement(readLinkCode("[[1,5,2,4],[3,9,4,8],[5,1,6,10],[7,3,8,2],[9,7,10,6]]"));
    for (const knot of [figureEight("0,0"), fiveTwo])
      for (let seed = 0; seed < 6; seed++) {
        const sphere = withFillings(randomise(knot, seed), [[seed % 2 ? 1 : -1, 0]]);
        expect(volume(sphere)).toBeNull();
        expect(["geometric", "nongeometric"]).not.toContain(solve(sphere).type);
        expect(Math.abs(solve(sphere).volume)).not.toBeCloseTo(volume(knot), 3);
      }
  });

  test.each([3.5, 4, 5, 6.5, 100])("the figure-eight knot with the cone angle 2π/%d has its own", (order) => {
    expect(volume(figureEight(`${order},0`))).toBeCloseTo(coneVolume(order), 9);
  });

  test("its spherical and Euclidean cone manifolds have none", () => {
    for (const order of [0.5, 2, 2.5, 3]) expect(volume(figureEight(`${order},0`))).toBeNull();
  });

  test("one that rests on nongeometric solutions comes with a warning", () => {
    expect(readVolume(figureEight("5,1"))).toMatchObject({
      value: expect.closeTo(0.981368828892, 11),
      remark: null,
    });
    expect(readVolume(figureEight("4,0"))).toMatchObject({
      value: expect.closeTo(0.5074708032, 10),
      remark: expect.stringContaining("not established"),
    });
  });

  test("a basis of long curves costs no digits", () => {
    // The longitude is the knot's plus 64³ meridians.
    expect(volume(read("cPcbbbiht_BaUcaabB(-262139,1)"))).toBeCloseTo(0.981368828892, 11);
  });
});

test("shapes have no digit that is wrong", () => {
  const places = (value) => String(value).split(".")[1]?.length ?? 0;
  const [cusp] = cuspShapes(figureEight("0,0"));
  const [shape] = roundedShapes(solve(figureEight("0,0")));
  for (const [value, exact] of [
    [cusp.im, 2 * Math.sqrt(3)],
    [shape.im, Math.sqrt(3) / 2],
  ]) {
    expect(places(value)).toBeGreaterThan(11);
    expect(value).toBe(Number(exact.toFixed(places(value))));
  }
  expect([cusp.re, shape.re]).toEqual([0, 0.5]);
});

describe("edits of a filled triangulation", () => {
  const parameters = {
    simplex: 0,
    facet: 0,
    locked: true,
    text: "a note",
    height: 1,
    neighbour: 0,
    images: [1, 0, 2, 3],
    kind: "pachner",
    faceDimension: 2,
    face: 0,
    other: read("bkaagj"),
  };
  const keeping = namesOf("edit").filter(
    (name) =>
      (operations[name].withCurves || operations[name].preserves === "gluings") && name !== "canonise",
  );
  const whitehead = withCurves(randomlyRelabelled(new Random(3), read("eLMkbbdddemdxi")));
  const sources = [
    figureEight("5,1"),
    withFillings(whitehead, [
      [0, 0],
      [7, 2],
    ]),
    read("bkaaid(4,0)"),
  ];

  test.each(keeping)("%s gives the same filled manifold", (name) => {
    for (const source of sources) {
      const { triangulation } = runWith(name, source, parameters);
      expect(spellGroup(filledHomology(triangulation))).toBe(spellGroup(filledHomology(source)));
      expect(volume(triangulation)).toBeCloseTo(volume(source), 9);
    }
  });

  test("simplification takes a subdivision back to two tetrahedra, with the filling", () => {
    const { triangulation } = runWith("simplify", runWith("subdivide", figureEight("5,1")).triangulation);
    expect([triangulation.size, volume(triangulation)]).toEqual([2, expect.closeTo(0.981368828892, 11)]);
  });

  test("reflection takes a cusp's shape to minus its conjugate", () => {
    const { triangulation } = runWith("reflect", read("dLQbcccdero_baab"));
    expect(cuspShapes(triangulation)).toEqual([
      { re: expect.closeTo(-0.0537699636, 9), im: expect.closeTo(0.3267853197, 9) },
    ]);
  });

  test.each(namesOf("edit").filter((name) => !keeping.includes(name)))("%s refuses it", (name) => {
    expect(() => runWith(name, figureEight("5,1"), parameters)).toThrow(/filling/);
  });

  test("a filled triangulation cannot be summed with a plain one either", () => {
    expect(() => runWith("connectedSum", read("bkaagj"), { other: figureEight("5,1") })).toThrow(
      "Dehn filling",
    );
  });

  test("an edit that cannot keep curves still applies where nothing is filled", () => {
    const { triangulation } = runWith("doubleCover", read("bkaaid_baab"));
    expect([triangulation.size, triangulation.peripheral]).toEqual([2, undefined]);
  });
});
