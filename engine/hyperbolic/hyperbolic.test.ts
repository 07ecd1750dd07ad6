/** Volumes and cusp shapes are the published ones: Thurston's notes, and the censuses of Weeks and his co-authors. */
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { spellGroup } from "../notation/abelian-group.ts";
import { readLinkCode } from "../formats/link/codes.ts";
import { writeSnapPea } from "../formats/triangulation/snappea-writer.ts";
import { readSnapPea } from "../formats/triangulation/snappea.ts";
import { diagramFromWalks } from "../link/diagram.ts";
import { Random } from "../maths/random.ts";
import { randomlyRelabelled, randoms } from "../testing/arbitraries.ts";
import { cuspShapes, volume } from "../testing/geometry.ts";
import { scrambled } from "../testing/moves.ts";
import { validate } from "../testing/validate.ts";
import { barycentricSubdivision } from "../triangulation/constructions/barycentric-subdivision.ts";
import { fromIsoSig } from "../triangulation/signatures/signature-reader.ts";
import { canonise, isometrySig } from "./canonical.ts";
import { complement } from "../link/complement.ts";
import { cross, cuspCover, intersections, nextCorner, OTHER_SHEET } from "./cusp-cover.ts";
import { asSnapPea } from "./snappea-form.ts";
import { withCurves } from "./cusp-shapes.ts";
import { gluingEquations, slopeEquations } from "./equations.ts";
import { filledHomology } from "./filled-homology.ts";
import { linearSystem } from "../maths/linear-solver.ts";
import { markingOf, withFillings, withMarking } from "./peripheral.ts";
import { randomise, withoutFiniteVertices } from "./retriangulate.ts";
import { edgeParameter } from "./shape.ts";
import { solve } from "./solve.ts";

const from = (signature) => fromIsoSig(signature, 3);
const [FIGURE_EIGHT, SISTER, GIESEKING] = ["cPcbbbiht", "cPcbbbdxm", "bkaaid"].map(from);
const link = (code) => complement(readLinkCode(code));
const WHITEHEAD = link("[[6,1,7,2],[10,7,5,8],[4,5,1,6],[2,10,3,9],[8,4,9,3]]");
const BORROMEAN = link("[[6,1,7,2],[12,8,9,7],[4,12,1,11],[10,5,11,6],[8,4,5,3],[2,9,3,10]]");
const FIVE_TWO = link("[[1,5,2,4],[3,9,4,8],[5,1,6,10],[7,3,8,2],[9,7,10,6]]");
const homologyOf = (triangulation, ...fillings) =>
  spellGroup(filledHomology(withFillings(triangulation, fillings)));

describe("volumes", () => {
  test.each([
    ["the figure-eight complement", FIGURE_EIGHT, 2.029883212819],
    ["the Gieseking manifold", GIESEKING, 1.01494160641],
    ["the Whitehead link", WHITEHEAD, 3.663862376709],
    ["the Borromean rings", BORROMEAN, 7.327724753418],
    ["the knot 5₂", FIVE_TWO, 2.828122088331],
    [
      "the (5,1) filling of the figure-eight",
      withFillings(withCurves(FIGURE_EIGHT), [[5, 1]]),
      0.981368828892,
    ],
  ])("%s", (_, triangulation, expected) => expect(volume(triangulation)).toBeCloseTo(expected, 11));

  test("the estimated precision is not too bold", () => {
    const { type, volume, precision } = solve(FIGURE_EIGHT);
    expect(type).toBe("geometric");
    expect(precision).toBeGreaterThanOrEqual(12);
    expect(Math.abs(volume - 2.029883212819307)).toBeLessThan(10 ** -precision);
  });

  test("finite vertices make no difference", () => {
    expect(volume(barycentricSubdivision(GIESEKING))).toBeCloseTo(1.01494160641, 10);
  });

  test("the trefoil, the unlink and the exceptional fillings of the figure-eight have none", () => {
    const trefoil = link("dabcabcv-");
    expect(["flat", "degenerate"]).toContain(solve(trefoil).type);
    expect(volume(trefoil)).toBeNull();
    const unlink = complement(diagramFromWalks([], [[], []]));
    expect([volume(unlink), homologyOf(unlink, [0, 0], [3, 1])]).toEqual([null, "Z + Z_3"]);
    for (let slope = -4; slope <= 4; slope++)
      expect(volume(withFillings(withCurves(FIGURE_EIGHT), [[slope, 1]]))).toBeNull();
  });

  test.each([
    ["baa", "boundary faces"],
    ["bkaagj", "closed"],
    ["cPcbbbihtbkaaid", "disconnected"],
    ["cMcabbjgj", "invalid"],
    ["cMcabbidt", "neither a torus nor a Klein bottle"],
    ["a", "empty"],
  ])("%s is refused with its reason", (signature, reason) => {
    expect(() => volume(from(signature))).toThrow(reason);
  });
});

describe("peripheral curves", () => {
  test("the figure-eight's cusp has shape 2√3 i, and its sister's is hexagonal", () => {
    expect(cuspShapes(FIGURE_EIGHT)).toEqual([
      { re: expect.closeTo(0, 10), im: expect.closeTo(2 * Math.sqrt(3), 10) },
    ]);
    expect(cuspShapes(SISTER)).toEqual([
      { re: expect.closeTo(0.5, 10), im: expect.closeTo(Math.sqrt(0.75), 10) },
    ]);
  });

  test("a link has its own meridians and longitudes, in a positive basis", () => {
    const [{ re, im }] = cuspShapes(FIVE_TWO);
    expect([Math.abs(re), im]).toEqual([expect.closeTo(2.4902446675, 9), expect.closeTo(2.9794470665, 9)]);
    expect([homologyOf(FIVE_TWO, [0, 1]), homologyOf(FIVE_TWO, [7, 2])]).toEqual(["Z", "Z_7"]);
    expect(homologyOf(BORROMEAN, [0, 1], [0, 1], [0, 1])).toBe("3 Z");
    const { meridian, longitude, cusps } = markingOf(BORROMEAN);
    const crossings = intersections(cuspCover(BORROMEAN), meridian, longitude);
    expect(cusps.map(({ surface }) => crossings[surface])).toEqual([1, 1, 1]);
  });

  test("the positive knot 5₂ has its exceptional slopes at 1, 2 and 3, and not at their negatives", () => {
    const volumes = [-3, -2, -1, 1, 2, 3].map((slope) => volume(withFillings(FIVE_TWO, [[slope, 1]])));
    expect(volumes.map((found) => found !== null)).toEqual([true, true, true, false, false, false]);
  });

  test("a Klein bottle is filled only along its meridian", () => {
    expect(() => withFillings(GIESEKING, [[1, 1]])).toThrow("Klein bottle");
    expect(homologyOf(GIESEKING, [1, 0])).toBe("Z");
  });

  test("the shapes satisfy the printed equations", () => {
    const filled = withFillings(asSnapPea(FIGURE_EIGHT), [[5, 1]]);
    const angles = solve(filled)
      .shapes.flatMap((shape) => [0, 1, 2].map((kind) => edgeParameter(shape, kind)))
      .map(({ re, im }) => Math.atan2(im, re));
    const [first, second, meridian, longitude] = gluingEquations(filled).map((row) =>
      row.reduce((sum, entry, at) => sum + entry * angles[at], 0),
    );
    for (const sum of [first, second, 5 * meridian + longitude]) expect(sum).toBeCloseTo(2 * Math.PI, 10);
  });

  test("the figure-eight's spun-normal surfaces have boundary slopes ±4", () => {
    const marked = asSnapPea(FIGURE_EIGHT);
    const [edge] = gluingEquations(marked);
    const matching = edge.map(
      (_, at) => edge[at - (at % 3) + ((at + 1) % 3)] - edge[at - (at % 3) + ((at + 2) % 3)],
    );
    const [meridian, longitude] = slopeEquations(marked);
    const slopes = [0, 1, 2].flatMap((first) =>
      [3, 4, 5]
        .filter((second) => matching[first] * matching[second] < 0)
        .map((second) => {
          const along = (row) =>
            row[first] * Math.abs(matching[second]) + row[second] * Math.abs(matching[first]);
          return along(longitude) / along(meridian);
        }),
    );
    expect(slopes.toSorted((a, b) => a - b)).toEqual([-4, -4, 4, 4]);
  });

  test("curves and fillings survive randomising, and a SnapPea file", () => {
    const sources = [
      withFillings(WHITEHEAD, [
        [7, 2],
        [0, 0],
      ]),
      withFillings(FIVE_TWO, [[-5, 3]]),
      withFillings(GIESEKING, [[3, 0]]),
    ];
    const holds = (source, seed) => {
      const { triangulation } = readSnapPea(writeSnapPea(randomise(source, seed), "M"));
      expect(filledHomology(triangulation)).toEqual(filledHomology(source));
      expect(volume(triangulation)).toBeCloseTo(volume(source), 9);
    };
    fc.assert(fc.property(fc.constantFrom(...sources), fc.nat(), holds), { numRuns: 30 });
  });

  test("curves survive the removal of finite vertices", () => {
    const holds = (source, random) => {
      const marked = withCurves(randomlyRelabelled(random, scrambled(random, source, 15)));
      const filled = withFillings(marked, [source === GIESEKING ? [4, 0] : [7, 3]]);
      expect(filledHomology(withoutFiniteVertices(filled))).toEqual(filledHomology(filled));
      expect(cuspShapes(marked)[0].im).toBeCloseTo(cuspShapes(source)[0].im, 9);
    };
    fc.assert(fc.property(fc.constantFrom(FIGURE_EIGHT, SISTER, GIESEKING), randoms, holds), { numRuns: 12 });
  });

  test("a SnapPea packet is oriented, and its curves are those that the lens showed before", () => {
    const holds = (random) => {
      const source = randomlyRelabelled(random, WHITEHEAD);
      const fillings = [
        [5, 2],
        [-6, 1],
      ];
      const converted = withFillings(asSnapPea(source), fillings);
      expect(writeSnapPea(converted, "W")).toContain("\noriented_manifold");
      expect(volume(converted)).toBeCloseTo(volume(withFillings(withCurves(source), fillings)), 10);
    };
    fc.assert(fc.property(randoms, holds), { numRuns: 10 });
  });

  test("a trivial loop in a meridian changes nothing", () => {
    const marking = markingOf(FIVE_TWO);
    const cover = cuspCover(FIVE_TWO);
    for (const point of new Set(
      cover.pointAt.filter((point, corner) => point >= 0 && !(corner & OTHER_SHEET)),
    )) {
      const meridian = marking.meridian.slice();
      cover.pointAt.forEach((at, corner) => at === point && cross(cover, meridian, nextCorner(corner)));
      expect(volume(withMarking(FIVE_TWO, { ...marking, meridian }))).toBeCloseTo(2.828122088331, 11);
    }
  });

  test("curves that do not close up are refused", () => {
    const { peripheral } = withCurves(FIGURE_EIGHT);
    const broken = FIGURE_EIGHT.withPeripheral({ ...peripheral, curves: peripheral.curves.with(1, 9) });
    expect(() => volume(broken)).toThrow("does not close up");
  });
});

describe("canonical triangulations", () => {
  test("the figure-eight's is its two regular tetrahedra, and tells it from its sister of equal volume", () => {
    const knot = link("[[4,2,5,1],[8,6,1,5],[6,3,7,4],[2,7,3,8]]");
    expect(isometrySig(knot)).toBe("cPcbbbiht");
    expect([FIGURE_EIGHT, SISTER].map((other) => isometrySig(other))).toEqual(["cPcbbbiht", "cPcbbbdxm"]);
    expect(isometrySig(link("dabcabcv-"))).toBeNull();
  });

  test("the Borromean rings are two octahedra: 8 faces with 3 sides each", () => {
    expect(validate(canonise(BORROMEAN)).size).toBe(24);
    expect(isometrySig(randomise(BORROMEAN, 3))).toBe(isometrySig(BORROMEAN));
  });
});

test.each([7, 200])(
  "linear systems of size %i are solved, whatever becomes of the first one's pivots",
  (size) => {
    const random = new Random(size);
    const pattern = Array.from({ length: size }, (_, row) => [
      (row + 1) % size,
      random.below(size),
      random.below(size),
    ]);
    const system = linearSystem(size);
    for (const weights of [
      [1, 1, 1],
      [1.1, 1, 1],
      [1, 1e-14, 0],
    ]) {
      const expected = Array.from({ length: 2 * size }, () => random.next());
      system.clear();
      pattern.forEach((columns, row) =>
        columns.forEach((column, at) => {
          const [re, im] = [random.next() + 0.5, random.next()].map((part) => part * weights[at]);
          const [x, y] = expected.slice(2 * column);
          system.add(row, column, re, im);
          system.add(row, size, re * x - im * y, re * y + im * x);
        }),
      );
      expect(Array.from(system.solve()).slice(0, 2 * size)).toEqual(
        expected.map((part) => expect.closeTo(part, 7)),
      );
    }
  },
);
