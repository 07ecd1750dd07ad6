import { expect, test } from "vitest";
import { cuspTilings, withCurves } from "../../../engine/hyperbolic/cusp-shapes.ts";
import { solve } from "../../../engine/hyperbolic/solve.ts";
import { fromIsoSig } from "../../../engine/triangulation/signatures/signature-reader.ts";
import { layOutTorus, shapeSpots } from "./layout.ts";
import { readCoefficient, spellComplex } from "./notation.ts";

const area = (u, v) => Math.abs(u.re * v.im - u.im * v.re);

test.each(["cPcbbbiht", "bkaaid", "gLLPQccdefffhggaacv"])(
  "the tiles of %s have the area of the parallelogram, and are in the picture",
  (signature) => {
    const marked = withCurves(fromIsoSig(signature, 3));
    const { triangles, meridian, longitude } = layOutTorus(
      cuspTilings(marked, solve(marked).shapes)[0],
      400,
      200,
    );
    const areas = triangles.map(
      ({ corners: [a, b, c] }) =>
        area({ re: b.re - a.re, im: b.im - a.im }, { re: c.re - a.re, im: c.im - a.im }) / 2,
    );
    expect(areas.reduce((sum, part) => sum + part)).toBeCloseTo(area(meridian, longitude), 6);
    expect(triangles.every(({ centre: { re, im } }) => re > 0 && re < 400 && im > 0 && im < 200)).toBe(true);
  },
);

test("the three parameters of one tetrahedron share a spot", () => {
  const apex = { re: 0.5, im: 0.5 };
  expect(shapeSpots([apex, { re: 1, im: 1 }, { re: 0, im: 1 }])).toEqual([{ apex, tetrahedra: [0, 1, 2] }]);
});

test("coefficients are read as people type them, and rounding leaves no minus zero", () => {
  expect(["", " −3 ", "+2.5", "-", "1e3", "2000000"].map(readCoefficient)).toEqual([
    0,
    -3,
    2.5,
    null,
    null,
    null,
  ]);
  expect(spellComplex({ re: -1e-12, im: -2 }, 2)).toBe("0.00 - 2.00i");
});
