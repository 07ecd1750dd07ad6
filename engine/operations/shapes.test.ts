import { expect, test } from "vitest";
import { distance } from "../maths/point.ts";
import { read } from "../testing/operations.ts";
import { orientableSurface } from "../triangulation/examples/surfaces.ts";

test("the polyhedron of a torus of two triangles is a square in the plane, with its diagonal glued", () => {
  const { corners, stuck } = read(orientableSurface(1), "polyhedron").value;
  expect(stuck).toHaveLength(1);
  expect(corners.map((triangle) => triangle.map(([, , z]) => z))).toEqual([
    [0, 0, 0],
    [0, 0, 0],
  ]);
  const [[simplex, facet]] = stuck;
  const ends = corners[simplex].toSpliced(facet, 1);
  for (const end of ends)
    expect(distance(...ends) / distance(end, corners[simplex][facet])).toBeCloseTo(Math.SQRT2);
});
