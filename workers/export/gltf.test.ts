import { Box3, Vector3 } from "three";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";
import { expect, test } from "vitest";
import { cross, dot, pointAt } from "../../engine/maths/point.ts";
import { plainDrawing } from "../../src/stage/export/plain-drawing.ts";
import { Drawing } from "../../src/stage/solid/drawing.ts";
import { drawingGlb } from "./gltf.ts";

function volumeOf({ geometry }) {
  const { array } = geometry.toNonIndexed().attributes.position;
  let volume = 0;
  for (let at = 0; at < array.length / 3; at += 3)
    volume += dot(pointAt(array, at), cross(pointAt(array, at + 1), pointAt(array, at + 2))) / 6;
  return volume;
}

test("three's loader reads the colours, the glass and the edges, at the stated size", async () => {
  const drawing = new Drawing();
  const triangle = (z) => [
    [0, 0, z],
    [10, 0, z],
    [0, 5, z],
  ];
  drawing.polygon(triangle(0), "#0072b2", 1);
  drawing.polygon(triangle(1), "#e69f00", 0.25);
  drawing.line([0, 0, 0], [0, 5, 0], "#009e73");
  drawing.rod([2, 2, 0], [2, 2, 1], 0.1, "#cc79a7");
  drawing.arrows([2, 2, 0], [8, 2, 0], 1, 1, "#56b4e9");
  drawing.ball([3, 3, 0], 1, "#d55e00");
  const { scene, parser } = await new GLTFLoader().parseAsync(
    drawingGlb(plainDrawing(drawing), 'é "x"').buffer,
    "",
  );
  expect(parser.json.nodes[0].name).toBe('é "x"');
  expect(parser.json.extensionsUsed).toBeUndefined();
  const parts = scene.children[0].children;
  expect(
    parts.map(({ type, material }) => [type, material.color.getHexString(), material.transparent]),
  ).toEqual([
    ["Mesh", "0072b2", false],
    ["Mesh", "e69f00", true],
    ["LineSegments", "009e73", false],
    ["Mesh", "cc79a7", false],
    ["Mesh", "56b4e9", false],
    ["Mesh", "d55e00", false],
  ]);
  expect(parts[1].material.opacity).toBe(0.25);
  const box = new Box3().setFromObject(scene);
  expect(box.getSize(new Vector3()).x).toBeCloseTo(0.3);
  expect(box.getCenter(new Vector3()).length()).toBeCloseTo(0);
  // The cone and the ball face outwards, and are inscribed in the true ones.
  for (const share of [
    volumeOf(parts[4]) / ((Math.PI * 1.15 * 2.1) / 3),
    volumeOf(parts[5]) / ((4 * Math.PI) / 3),
  ]) {
    expect(share).toBeGreaterThan(0.85);
    expect(share).toBeLessThan(1);
  }
});

test("an empty drawing is refused", () => {
  expect(() => drawingGlb(plainDrawing(new Drawing()), "")).toThrow("Nothing is shown");
});
