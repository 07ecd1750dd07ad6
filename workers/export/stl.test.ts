import { STLLoader } from "three/addons/loaders/STLLoader.js";
import { expect, test } from "vitest";
import { add, cross, dot, pointAt, withLength } from "../../engine/maths/point.ts";
import { solidsStl } from "./stl.ts";

const tetrahedron = (corners) => corners.map((_, facet) => corners.toSpliced(facet, 1));

/** The unit cube at a place, as the six tetrahedra round its diagonal. */
function cube(place) {
  return ["012", "021", "102", "120", "201", "210"].map((order) => {
    const corners = [place];
    for (const axis of order) corners.push(corners.at(-1).with(+axis, place[+axis] + 1));
    return tetrahedron(corners);
  });
}

/** Reads the file with three's loader, and checks that it is closed and that its normals agree with its corners. */
function measure(solids) {
  const { position, normal } = new STLLoader().parse(solidsStl(solids).buffer).attributes;
  const edges = [];
  let volume = 0;
  for (let at = 0; at < position.count; at += 3) {
    const [first, second, third] = [0, 1, 2].map((corner) => pointAt(position.array, at + corner));
    const outward = withLength(cross(add(second, first, -1), add(third, first, -1)), 1);
    expect(dot(outward, pointAt(normal.array, at))).toBeCloseTo(1);
    volume += dot(first, cross(second, third)) / 6;
    edges.push([first, second], [second, third], [third, first]);
  }
  const spelled = edges.map((edge) => edge.join(" "));
  expect(new Set(spelled).size).toBe(edges.length);
  expect(new Set(edges.map((edge) => edge.toReversed().join(" ")))).toEqual(new Set(spelled));
  expect([Math.min(...position.array), Math.max(...position.array)]).toEqual([0, 100]);
  return { triangles: position.count / 3, volume, position };
}

test("a cube of six tetrahedra is twelve triangles round a litre", () => {
  const { triangles, volume } = measure(cube([3, -7, 0.1]));
  expect(triangles).toBe(12);
  expect(volume).toBeCloseTo(1e6, 0);
});

test("corners that differ by rounding are welded", () => {
  const shaken = cube([0, 0, 0]).map((solid, at) =>
    solid.map((face) => face.map((point) => add(point, [1, -1, 1], 1e-12 * at))),
  );
  const { attributes } = new STLLoader().parse(solidsStl(shaken).buffer);
  expect(attributes.position.count).toBe(36);
});

test("solids that are apart are shells of their own", () => {
  const { triangles, volume } = measure([...cube([0, 0, 0]), ...cube([3, 0, 0])]);
  expect(triangles).toBe(24);
  expect(volume).toBeCloseTo(2 * 25 ** 3, 0);
});

test("cubes that touch along an edge still have every edge in two triangles", () => {
  const { volume } = measure([...cube([0, 0, 0]), ...cube([1, 1, 0])]);
  expect(volume / (2 * 50 ** 3)).toBeCloseTo(1, 3);
  expect(volume).toBeLessThan(2 * 50 ** 3);
});

test("the model stands upright, and is not its mirror image", () => {
  const { position } = measure([
    tetrahedron([
      [0, 0, 0],
      [1, 0, 0],
      [0, 4, 0],
      [0, 0, 2],
    ]),
  ]);
  const corners = new Set(Array.from({ length: 12 }, (_, at) => pointAt(position.array, at).join()));
  expect([...corners].sort()).toEqual(["0,0,0", "0,50,0", "0,50,100", "25,50,0"]);
});

test("nothing to print is refused", () => {
  expect(() => solidsStl([])).toThrow("nothing to print");
});
