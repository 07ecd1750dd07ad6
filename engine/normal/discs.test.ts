import fc from "fast-check";
import { expect, test } from "vitest";
import { UnionFind } from "../maths/union-find.ts";
import { randoms } from "../testing/arbitraries.ts";
import { summedSurfaces } from "../testing/surfaces.ts";
import { validate } from "../testing/validate.ts";
import { classic } from "../triangulation/examples/classics.ts";
import { layeredLensSpace } from "../triangulation/examples/layered.ts";
import { fromIsoSig } from "../triangulation/signatures/signature-reader.ts";
import { eulerCharacteristic } from "../triangulation/skeleton/skeleton.ts";
import { cutAlong } from "./cut-along.ts";
import { arcsOf, discAcross, discsOf } from "./discs.ts";
import { vertexSurfaces } from "./enumerate.ts";
import { whyUnfit } from "./matching-equations.ts";
import { countByTransmission, countPointByPoint } from "./orbits.ts";
import { eulerOf, propertiesOf } from "./properties.ts";
import { topologyOf } from "./topology.ts";

/** Glues the discs together as polygons, and counts the cells and components of the result. */
function assemble(surface) {
  const discs = [...discsOf(surface)];
  const numbers = new Map(discs.map((disc, at) => [JSON.stringify(disc), at]));
  const corners = new Map();
  const cornerAt = ({ tetrahedron, type, number }, { face, vertex }, other) => {
    // An octagon meets two of its edges twice, once near each end.
    const twice = type >= 7 && (vertex ^ other) === type - 6;
    const key = `${tetrahedron} ${type} ${number} ${twice ? `${vertex}>${other}` : (1 << vertex) | (1 << other)}`;
    expect(other).not.toBe(face);
    if (!corners.has(key)) corners.set(key, corners.size);
    return corners.get(key);
  };
  const [points, pieces] = [new UnionFind(8 * discs.length), new UnionFind(discs.length)];
  let [arcs, merged, joined] = [0, 0, 0];
  discs.forEach((disc, at) => {
    for (const arc of arcsOf(disc.type)) {
      const across = discAcross(surface, disc, arc);
      arcs += across ? 0.5 : 1;
      for (const end of [0, 1, 2, 3].filter((vertex) => vertex !== arc.face && vertex !== arc.vertex)) {
        const corner = cornerAt(disc, arc, end);
        const image = across && surface.triangulation.image(disc.tetrahedron, arc.face, end);
        if (across) merged += points.unite(corner, cornerAt(across.disc, across.arc, image));
      }
      if (!across) continue;
      expect(discAcross(surface, across.disc, across.arc)).toEqual({ disc, arc });
      joined += pieces.unite(at, numbers.get(JSON.stringify(across.disc)));
    }
  });
  return { euler: corners.size - merged - arcs + discs.length, components: discs.length - joined };
}

test.each(["standard", "almost-normal"])(
  "the Euler characteristic counted disc by disc equals the one from %s coordinates",
  (coordinates) => {
    const holds = (surface) => {
      expect(assemble(surface)).toEqual({
        euler: eulerOf(surface),
        components: topologyOf(surface).components,
      });
    };
    fc.assert(fc.property(summedSurfaces(coordinates), holds), { numRuns: 60 });
  },
);

test("orbits counted by transmission are those counted point by point", () => {
  const holds = (random) => {
    const size = 1 + random.below(200);
    const pairings = Array.from({ length: random.below(6) }, () => {
      const width = random.below(size + 1);
      const start = () => random.below(size - width + 1);
      return { low: start(), high: start(), width, reverses: random.below(3) === 0 };
    });
    expect(countByTransmission(size, pairings)).toBe(countPointByPoint(size, pairings));
  };
  fc.assert(fc.property(randoms, holds), { numRuns: 3000 });
});

test("2k + 1 times a one-sided projective plane is k spheres and the plane, however large k is", () => {
  const plane = vertexSurfaces(layeredLensSpace(2, 1), "standard").find((surface) => eulerOf(surface) === 1);
  const times = (factor) => ({
    ...plane,
    discs: plane.discs.map((count) => count && BigInt(count) * factor),
  });
  const half = 10n ** 30n;
  expect(topologyOf(times(2n * half))).toEqual({ components: half, twoSided: true, orientable: true });
  expect(topologyOf(times(2n * half + 1n))).toEqual({
    components: half + 1n,
    twoSided: false,
    orientable: false,
  });
});

test("RP² × S¹ holds a two-sided projective plane", () => {
  expect(
    vertexSurfaces(classic("rp2xS1"), "standard").map((surface) => propertiesOf(surface)),
  ).toContainEqual(expect.objectContaining({ euler: 1, twoSided: true, orientable: false }));
});

test("each quadrilateral of a lone tetrahedron links two opposite edges", () => {
  const links = vertexSurfaces(fromIsoSig("baa", 3), "quad").map(
    (surface) => propertiesOf(surface).edgeLinks,
  );
  expect(links.sort(([first], [second]) => first - second)).toEqual([
    [0, 5],
    [1, 4],
    [2, 3],
  ]);
});

test("cutting along a surface adds its Euler characteristic to that of the triangulation", () => {
  const holds = (surface) => {
    const cut = validate(cutAlong(surface));
    expect(whyUnfit(cut)).toBeNull();
    expect(eulerCharacteristic(cut)).toBe(eulerCharacteristic(surface.triangulation) + eulerOf(surface));
  };
  fc.assert(fc.property(summedSurfaces("almost-normal"), holds), { numRuns: 30 });
});
